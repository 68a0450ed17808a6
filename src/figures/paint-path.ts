// How shapes describe paths to a painter. These are not methods, so that an app with no paths bundles no stroker.
import type { Box, Painter } from './painter.js';
import { PathFigure } from './path-figure.js';
import { BLACK, type Paint, type PaintSource } from '../paint/paint.js';
import { ovalPath, rectPath, roundRectPath } from '../path/basic-paths.js';
import type { FillRule, PathData } from '../path/path-data.js';
import { longLineOf } from '../path/reduce/long-line.js';
import { paintLongLine } from './paint-long-line.js';
import { paintPathFigure } from './paint-path-figure.js';
import { strokeEvenly, withBoxTracer } from './stage-space.js';
import { strokeWithPen } from './stroke-path.js';

export { paintPathFigure };

export const strokePath = /* @__PURE__ */ withBoxTracer(traceBox, strokeWithPen);

/** Fills, then strokes. With neither a fill nor a stroke, fills black. */
export function paintPath(painter: Painter, path: PathData, rule: FillRule, paint: Paint): void {
  if (paint.fill !== null || paint.stroke === null)
    paintPathFigure(painter, PathFigure.fill(path, rule), paint.fill ?? BLACK, paint);
  if (paint.stroke === null) return;
  const line = paint.pathEffect ? null : longLineOf(path);
  if (line) painter.setShapeBounds(line.extent);
  if (!(line && paintLongLine(painter, line, paint.stroke, paint)))
    strokePath(painter, path, paint.stroke, paint);
}

/** `painter.roundRect` for any corners and joins. */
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
  painter.roundRect(x, y, width, height, rx, ry, paint, traceBox);
}

export function traceBox(painter: Painter, box: Box, source: PaintSource, paint: Paint): void {
  const { cx, cy, halfWidth, halfHeight, rx, ry } = box;
  // The outline of a stroked ellipse is not an ellipse, and a bevel is not a box's corner.
  const isBevelled =
    paint.strokeJoin === 'bevel' || (paint.strokeJoin === 'miter' && paint.strokeMiter < Math.SQRT2);
  const needsPath = paint.pathEffect || rx !== ry || (rx === 0 && isBevelled);
  if (needsPath || !strokeEvenly(painter, box, source, paint))
    strokePath(painter, memoPath(painter, boxPath, cx, cy, halfWidth, halfHeight, rx, ry), source, paint);
}

/** Calls `make`, unless the node's last path was made in the same way. What is cached for a path goes by its identity. */
export function memoPath<A extends unknown[]>(
  { node }: Painter,
  make: (...args: A) => PathData,
  ...args: A
): PathData {
  const last = node.pathMemo;
  if (last?.make === make && args.every((value, i) => value === last.args[i])) return last.path;
  const path = make(...args);
  node.pathMemo = { make, args, path };
  return path;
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
