import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { DrawKey } from '../quads/last-draw.js';
import type { ClipState, Target } from './command.js';

/** Anti-aliasing and hairlines reach this many pixels beyond a shape's box. */
export const FRINGE = 1.5;

/** Where part of a frame is being drawn. Boxes are in the target's pixels. */
export interface DrawContext {
  readonly target: Target;
  readonly clip: ClipState;
  /** What the target and clips leave in sight. */
  readonly visible: Extent;
  /** What may soon be in sight, and changes less often: costly content near it is kept ready. */
  readonly prefetchArea: Extent;
}

/** A box around what `matrix` maps into `extent`. */
export function viewOf(extent: Extent, matrix: MatrixLike): Extent {
  const inverse = new Matrix();
  inverse.invert(matrix);
  return new Extent().copy(extent).grow(FRINGE).transform(inverse);
}

export function drawKeyOf(matrix: MatrixLike, alpha: number, { clip, visible }: DrawContext): DrawKey {
  const { a, b, c, d, e, f } = matrix;
  const { minX, minY, maxX, maxY } = visible;
  const numbers = [a, b, c, d, e, f, alpha, minX, minY, maxX, maxY, clip.mask ? NaN : clip.features];
  return { matrix, visible, numbers: numbers.concat(clip.numbers) };
}
