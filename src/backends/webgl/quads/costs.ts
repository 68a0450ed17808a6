// What things cost a software GPU, in pixels of a plain fill. Only the choice of what to cache in motion goes by these.
import { Extent, viewOf } from '../../../geometry/extent.js';
import { areaScale, type MatrixLike } from '../../../geometry/matrix.js';
import type { QuadBuffer } from './quad-buffer.js';

export const QUAD_COST = 300;
/** Rasterising one x or y of a path. */
export const COORDINATE_COST = 4;
/** Drawing into another texture. */
export const PASS_COST = 30_000;

/** Roughly what drawing the part of a buffer in `pixels` costs. */
export function costOf(buffer: QuadBuffer, m: MatrixLike, pixels: Extent): number {
  const scale = areaScale(m);
  const built = new Extent().copy(buffer.extent);
  if (buffer.isPartial || buffer.isCut)
    built.intersect(buffer.isCut ? viewOf(buffer.visible, buffer.toDevice) : buffer.window);
  const share = Math.min((pixels.width * pixels.height) / (built.width * built.height * scale), 1) || 0;
  return buffer.area * scale * share + buffer.quadCount * QUAD_COST * (0.3 + 0.7 * share);
}
