import type { Extent } from '../../../geometry/extent.js';
import type { MatrixLike } from '../../../geometry/matrix.js';
import type { DrawKey } from '../quads/last-draw.js';
import type { ClipState, DrawTarget } from './command.js';

/** Where part of a frame is being drawn. Boxes are in the target's pixels. */
export interface DrawContext {
  readonly target: DrawTarget;
  readonly clip: ClipState;
  /** What the target and clips leave in sight. */
  readonly visible: Extent;
  /** What may soon be in sight, and changes less often: costly content near it is kept ready. */
  readonly prefetchArea: Extent;
}

export function drawKeyOf(matrix: MatrixLike, alpha: number, { clip, visible }: DrawContext): DrawKey {
  const { a, b, c, d, e, f } = matrix;
  const { minX, minY, maxX, maxY } = visible;
  const numbers = [a, b, c, d, e, f, alpha, minX, minY, maxX, maxY, clip.mask ? NaN : clip.features];
  return { matrix, visible, numbers: numbers.concat(clip.numbers) };
}
