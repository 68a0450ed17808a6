// Paths are rasterised by the CPU, for just the pixels that they are drawn on.
import type { PathFigure } from '../../figures/path-figure.js';
import { addPoints, Extent, viewOf } from '../../geometry/extent.js';
import { areaScale, isConformal, largestScale, Matrix } from '../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../paint/paint.js';
import { coverFill, type Outline } from '../../path/coverage/cover-fill.js';
import { coverLine } from '../../path/coverage/cover-line.js';
import { resolveOverlaps } from '../../path/coverage/resolve-overlaps.js';
import { arePolylines, type Polygons } from '../../path/polygons.js';
import { COORDINATE_COST } from '../quads/costs.js';
import { writeStrips } from '../quads/coverage-quads.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { CoverageMasks, type CoverageMask } from './coverage-masks.js';

/** A stroke of at most a pixel along this many segments is drawn from its centre line, as Skia draws all such. */
const LONG_PATH = 32;
const FEW_COORDINATES = 1024;

const toDevice = /* @__PURE__ */ new Matrix();
const tight = /* @__PURE__ */ new Extent();
const window = /* @__PURE__ */ new Extent();
/** For polygons that have been drawn before: the same without overlaps, or null if there has been no time for that. */
const outlines = /* @__PURE__ */ new WeakMap<Polygons, Outline | null>();

export function writePath(
  painter: QuadPainter,
  figure: PathFigure,
  source: PaintSource,
  finish: Finish,
): void {
  const { buffer } = painter.writer;
  toDevice.multiply(buffer.toDevice, painter.matrix);
  if (!(areaScale(toDevice) > 1e-60) || !painter.findPixels(figure.extent, window)) return;
  const masks = painter.cache(CoverageMasks);
  const mask = masks.find(figure, toDevice, window, painter.quality) ?? rasterize(painter, figure, masks);
  painter.hold(mask);
  if (mask.isRough) buffer.markRough();
  writeStrips(painter, mask, window.minX, window.minY, source, finish);
}

function rasterize(painter: QuadPainter, figure: PathFigure, masks: CoverageMasks): CoverageMask {
  const scale = largestScale(toDevice);
  const { stroke } = figure;
  const width = (stroke?.width ?? 0) * scale;
  const findView = (): Extent => viewOf(window, toDevice);
  const mayBeThin = width && width < 1.001 && figure.path.verbs.length >= LONG_PATH && isConformal(toDevice);
  const centerLine = mayBeThin && figure.centerLine.polygons(scale, findView);
  const polygons = centerLine && isLong(centerLine) ? centerLine : figure.polygons(scale, findView);
  painter.work += polygons.coords.length * COORDINATE_COST;
  // A turned figure's box, or a mitred stroke's, has much to spare.
  const pixels =
    polygons.coords.length < FEW_COORDINATES
      ? addPoints(tight.clear(), polygons.coords, toDevice)
      : tight.copy(window);
  if (arePolylines(polygons)) pixels.grow(1);
  if (pixels.roundOut().intersect(window).isEmpty) pixels.copy(window);
  if (arePolylines(polygons)) {
    const coverage = coverLine(polygons, width || 1, stroke!.cap === 'butt' ? 0.5 : 0, toDevice, pixels);
    return masks.add(figure, toDevice, window, coverage, false);
  }

  // In motion, a shape that is seen for the first time is likely never to be seen again.
  let outline = figure.addsOverlaps ? polygons : outlines.get(polygons);
  const { quality } = painter;
  if (!outline) {
    const isHurried = quality === 'draft' || (quality === 'moving' && outline === undefined);
    outlines.set(polygons, (outline = isHurried ? null : resolveOverlaps(polygons, figure.rule)));
  }
  return masks.add(
    figure,
    toDevice,
    window,
    coverFill(outline ?? polygons, figure.rule, toDevice, pixels),
    !outline,
  );
}

/** Repeated points do not count. */
function isLong({ coords }: Polygons): boolean {
  let count = 0;
  for (let i = 2; i < coords.length && count < LONG_PATH; i += 2)
    if (coords[i] !== coords[i - 2] || coords[i + 1] !== coords[i - 1]) count++;
  return count === LONG_PATH;
}
