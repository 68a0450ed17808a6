// Paths are rasterised by the CPU, for just the pixels that they are drawn on.
import type { PathFigure } from '../../../figures/path-figure.js';
import { Extent } from '../../../geometry/extent.js';
import { areaScale, Matrix } from '../../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import { coverPath, planPath } from '../../shared/path-plan.js';
import { COORDINATE_COST } from '../quads/costs.js';
import { writeStrips } from '../quads/coverage-quads.js';
import { findPixels } from '../quads/find-pixels.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { CoverageMasks, type CoverageMask } from './coverage-masks.js';

const toDevice = /* @__PURE__ */ new Matrix();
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
  const { quality } = painter;
  // In motion, a figure that is seen for the first time is likely never to be seen again.
  const isFleeting = quality === 'moving' && !masks.knows(figure);
  const plan = planPath(
    figure,
    toDevice,
    window,
    isFleeting ? 'fleeting' : quality === 'draft' ? 'draft' : 'none',
  );
  painter.work += plan.polygons.coords.length * COORDINATE_COST;
  return masks.add(figure, toDevice, window, coverPath(plan, toDevice, window), plan.isRough);
}
