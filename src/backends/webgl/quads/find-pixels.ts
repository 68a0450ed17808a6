import type { Extent } from '../../../geometry/extent.js';
import { Matrix } from '../../../geometry/matrix.js';
import type { QuadPainter } from './quad-painter.js';

const toDevice = /* @__PURE__ */ new Matrix();

/** Sets `out` to the device pixels in sight that `extent` may touch, and returns whether there are any. */
export function findPixels(painter: QuadPainter, extent: Extent, out: Extent): boolean {
  const { buffer } = painter.writer;
  buffer.extent.union(painter.lastExtent.copy(extent).transform(painter.matrix));
  buffer.needsPixels = painter.dependsOnView = true;
  out.copy(extent).transform(toDevice.multiply(buffer.toDevice, painter.matrix)).grow(1).roundOut();
  buffer.isCut ||= !buffer.visible.covers(out);
  return !out.intersect(buffer.visible).isEmpty;
}
