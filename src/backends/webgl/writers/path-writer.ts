// Paths are rasterised by the CPU, for just the pixels that they are drawn on.
import type { PathFigure } from '../../../figures/path-figure.js';
import { addPoints, Extent, viewOf } from '../../../geometry/extent.js';
import { areaScale, isConformal, largestScale, Matrix } from '../../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import { coverFill } from '../../../path/coverage/cover-fill.js';
import { coverLine } from '../../../path/coverage/cover-line.js';
import { coverThinLine } from '../../../path/coverage/cover-thin-line.js';
import { arePolylines, type Polygons, type Polylines } from '../../../path/polygons.js';
import type { StrokeStyle } from '../../../path/stroke/stroke-style.js';
import { COORDINATE_COST } from '../quads/costs.js';
import { writeStrips } from '../quads/coverage-quads.js';
import { findPixels } from '../quads/find-pixels.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { CoverageMasks, type CoverageMask } from './coverage-masks.js';

/** A stroke under a pixel is drawn from its centre line, as in Skia. So is one of a pixel along this many segments. */
const LONG_PATH = 32;
/** Up to this many pixels wide, a passing stroke that is round throughout is drawn from its centre line too. */
const WIDEST_LINE = 4;
/** How far a mitre may stand out from a round join, in pixels, and still be drawn as one. */
const SLIGHTEST_MITER = 0.05;
/** How many times coarser than usual a curve may be flattened in a motion cache. */
const DRAFT_SLACK = 4;
const FEW_COORDINATES = 1024;

const toDevice = /* @__PURE__ */ new Matrix();
const tight = /* @__PURE__ */ new Extent();
const window = /* @__PURE__ */ new Extent();

export function writePath(
  painter: QuadPainter,
  figure: PathFigure,
  source: PaintSource,
  finish: Finish,
): void {
  const { buffer } = painter.writer;
  toDevice.multiply(buffer.toDevice, painter.matrix);
  if (!(areaScale(toDevice) > 1e-60) || !findPixels(painter, figure.extent, window)) return;
  const masks = painter.cache(CoverageMasks);
  const mask = masks.find(figure, toDevice, window, painter.quality) ?? rasterize(painter, figure, masks);
  painter.hold(mask);
  if (mask.isRough) painter.markRough();
  writeStrips(painter, mask, window.minX, window.minY, source, finish);
}

function rasterize(painter: QuadPainter, figure: PathFigure, masks: CoverageMasks): CoverageMask {
  const scale = largestScale(toDevice);
  const { stroke } = figure;
  const width = (stroke?.width ?? 0) * scale;
  const findView = (): Extent => viewOf(window, toDevice);
  const { quality } = painter;
  const slack = quality === 'draft' ? DRAFT_SLACK : 0;
  // In motion, a figure that is seen for the first time is likely never to be seen again.
  const isFleeting = quality === 'moving' && !masks.knows(figure);
  const isThin = width < 1.001;
  const isUnderPixel = width > 0 && width < 0.999;
  const mayBeLine =
    width &&
    (isThin || (isFleeting && width <= WIDEST_LINE)) &&
    !figure.shaped.filled &&
    (isUnderPixel || isConformal(toDevice));
  const centerLine = mayBeLine && (figure.centerLine.polygons(scale, findView, slack) as Polylines);
  const isLine =
    centerLine &&
    (isUnderPixel || (isThin ? isLong(figure, centerLine) : isRound(stroke!, centerLine, width)));
  const polygons = isLine ? centerLine : figure.polygons(scale, findView, slack);
  painter.work += polygons.coords.length * COORDINATE_COST;
  // A turned figure's box, or a mitred stroke's, has much to spare.
  const pixels =
    polygons.coords.length < FEW_COORDINATES
      ? addPoints(tight.clear(), polygons.coords, toDevice)
      : tight.copy(window);
  if (arePolylines(polygons)) pixels.grow(width / 2 + 1.5);
  if (pixels.roundOut().intersect(window).isEmpty) pixels.copy(window);
  const isLined = arePolylines(polygons);
  const isHurried = isLined ? !isThin : !figure.isResolved && (isFleeting || quality === 'draft');
  const coverage = !isLined
    ? coverFill(isHurried ? polygons : figure.resolved(polygons), figure.rule, toDevice, pixels)
    : isUnderPixel
      ? coverThinLine(polygons, stroke!, toDevice, pixels)
      : coverLine(polygons, width || 1, stroke!.cap === 'butt' ? 0.5 : 0, toDevice, pixels);
  if (isFleeting) (isLine ? figure.centerLine : figure).forget();
  return masks.add(figure, toDevice, window, coverage, isHurried || slack > 0);
}

/** Repeated points do not count. */
function isLong({ path }: PathFigure, { coords }: Polygons): boolean {
  if (path.verbs.length < LONG_PATH) return false;
  let count = 0;
  for (let i = 2; i < coords.length && count < LONG_PATH; i += 2)
    if (coords[i] !== coords[i - 2] || coords[i + 1] !== coords[i - 1]) count++;
  return count === LONG_PATH;
}

/** Whether a stroke that is `width` pixels wide covers just the points within half of that of its centre line. */
function isRound({ cap, join }: StrokeStyle, { coords, ends, closed }: Polylines, width: number): boolean {
  const leastCosine = 2 / (1 + SLIGHTEST_MITER / (width / 2)) ** 2 - 1;
  for (let contour = 0, start = 0; contour < ends.length; start = ends[contour++]) {
    const end = ends[contour];
    if (cap !== 'round' && (!closed[contour] || end - start < 6)) return false;
    let lastX = 0;
    let lastY = 0;
    // A closed contour's first segment comes round again, for the join before it.
    const count = join === 'round' ? 0 : (end - start) / 2 + (closed[contour] ? 1 : -1);
    for (let i = 0; i < count; i++) {
      const from = start + ((i * 2) % (end - start));
      const to = from + 2 < end ? from + 2 : start;
      const x = coords[to] - coords[from];
      const y = coords[to + 1] - coords[from + 1];
      if (x * lastX + y * lastY < leastCosine * Math.sqrt((x * x + y * y) * (lastX * lastX + lastY * lastY)))
        return false;
      if (!x && !y) continue;
      lastX = x;
      lastY = y;
    }
  }
  return true;
}
