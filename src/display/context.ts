import { Extent } from '../geometry/extent.js';
import { Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { ClipState, Target } from './command.js';

/** Anti-aliasing and hairlines reach this many pixels beyond a shape's box. */
export const FRINGE = 1.5;

/** Where part of a frame is being drawn. Boxes are in the target's pixels. */
export interface Context {
  readonly target: Target;
  readonly clip: ClipState;
  /** What the target and clips leave in sight. */
  readonly visible: Extent;
  /** What may soon be in sight, and changes less often: costly content near it is kept ready. */
  readonly horizon: Extent;
}

/** A box around what `matrix` maps into `extent`. */
export function viewOf(extent: Extent, matrix: MatrixLike): Extent {
  const inverse = new Matrix();
  inverse.invert(matrix);
  return new Extent().copy(extent).grow(FRINGE).transform(inverse);
}
