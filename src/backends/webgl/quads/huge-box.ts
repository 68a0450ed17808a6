// 32-bit floats cannot place the edge of a box that is millions of pixels across, so such a box is cut to the view.
import { addBox } from '../../../figures/bounds-painter.js';
import type { PaintedBox } from '../../../figures/painter.js';
import { Extent, viewOf } from '../../../geometry/extent.js';
import { areaScale, IDENTITY, Matrix } from '../../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import { boxSpace, coverBox } from '../../shared/box-outline.js';
import { cutBox, isHugeBox } from '../../shared/huge-shapes.js';
import { StoredCoverage, writeStrips } from './coverage-quads.js';
import { findPixels } from './find-pixels.js';
import { LARGEST_LENGTH } from './quad-buffer.js';
import type { QuadPainter } from './quad-painter.js';

/** Returns a box that is safe to write, and looks the same near the view; or null if there is nothing left to write. */
export function cutHugeBox(
  painter: QuadPainter,
  box: PaintedBox,
  source: PaintSource,
  finish: Finish,
): PaintedBox | null {
  const { buffer } = painter.writer;
  const space = boxSpace(box, new Matrix().multiply(buffer.toDevice, painter.matrix));
  if (!isHugeBox(box, space, LARGEST_LENGTH)) return box;
  if (!(areaScale(space) > 0)) return null;
  if (!isHugeBox({ ...box, halfWidth: box.rx, halfHeight: box.ry }, space, LARGEST_LENGTH)) {
    addBox(buffer.extent, box, painter.matrix);
    buffer.isPartial = painter.dependsOnView = true;
    return cutBox(box, space, viewOf(buffer.window, boxSpace(box, painter.matrix), 0));
  }

  // Cutting would not make its corners or its stroke any smaller.
  const [extent, window] = [new Extent(), new Extent()];
  addBox(extent, box, IDENTITY);
  if (!findPixels(painter, extent, window)) return null;
  const coverage = new StoredCoverage(painter.store, coverBox(box, space, window));
  painter.hold(coverage);
  writeStrips(painter, coverage, 0, 0, source, finish);
  return null;
}
