import { areaScale, IDENTITY, isConformal } from '../geometry/matrix.js';
import { BLACK, type Paint, type PaintSource } from '../paint/paint.js';
import { ovalPath, rectPath, roundRectPath } from '../path/basic-paths.js';
import type { PathData } from '../path/path-data.js';
import { memoPath } from './memo-path.js';
import type { PaintedBox, Painter } from './painter.js';
import { penSpace } from './stage-space.js';
import { strokePath } from './stroke-path.js';

/** Fills and then strokes a rectangle, round rectangle or oval, whose radii must fit. */
export function paintRoundRect(
  painter: Painter,
  x: number,
  y: number,
  width: number,
  height: number,
  rx: number,
  ry: number,
  paint: Paint,
): void {
  const { fill, stroke } = paint;
  if (fill !== null || stroke === null)
    painter.fillRoundRect(x, y, width, height, rx, ry, fill ?? BLACK, paint);
  if (stroke !== null && width > 0 && height > 0 && paint.strokeWidth >= 0)
    strokeBox(painter, painter.setBox(x, y, width, height, rx, ry), stroke, paint);
}

/** Strokes a box as a box wherever its outline is one, and otherwise as a path. */
function strokeBox(painter: Painter, box: PaintedBox, source: PaintSource, paint: Paint): void {
  const { cx, cy, halfWidth, halfHeight, rx, ry } = box;
  const { strokeWidth, strokeJoin } = paint;
  // The outline of a stroked ellipse is not an ellipse, and a bevel is not a box's corner.
  const isBevelled = strokeJoin === 'bevel' || (strokeJoin === 'miter' && paint.strokeMiter < Math.SQRT2);
  if (!paint.pathEffect && rx === ry && !(rx === 0 && isBevelled)) {
    const toPen = strokeWidth ? penSpace(painter, paint) : IDENTITY;
    if (!toPen) return;
    if (isConformal(toPen)) {
      box.strokeWidth = strokeWidth / Math.sqrt(areaScale(toPen));
      box.hasRoundJoin = strokeJoin === 'round';
      return painter.paintBox(box, source, paint);
    }
  }
  strokePath(painter, memoPath(painter, boxPath, cx, cy, halfWidth, halfHeight, rx, ry), source, paint);
}

function boxPath(
  cx: number,
  cy: number,
  halfWidth: number,
  halfHeight: number,
  rx: number,
  ry: number,
): PathData {
  const rect = [cx - halfWidth, cy - halfHeight, halfWidth * 2, halfHeight * 2] as const;
  if (rx === 0) return rectPath(...rect);
  if (rx >= halfWidth && ry >= halfHeight) return ovalPath(...rect);
  return roundRectPath(...rect, [rx, ry, rx, ry, rx, ry, rx, ry]);
}
