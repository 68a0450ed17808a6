// Strokes that are measured in stage pixels. A pen's space is the one in which it is round, and as wide as it says.
import { IDENTITY, Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { Paint } from '../paint/paint.js';
import type { Painter } from './painter.js';

const inverse = /* @__PURE__ */ new Matrix();

/**
 * The linear map from the node's coordinates to its pen's space; null if there is nothing to stroke. `width` is that of
 * its widest stroke.
 */
export function penSpace(painter: Painter, paint: Paint, width = paint.strokeWidth): MatrixLike | null {
  if (width < 0) return null;
  if (paint.strokeSpace === 'local') return IDENTITY;
  const toStage = painter.toStage(width * Math.max(paint.strokeMiter / 2, 1));
  return inverse.invert(toStage) ? toStage : null;
}
