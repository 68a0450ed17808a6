import { BLACK, type Paint } from '../paint/paint.js';
import type { FillRule, PathData } from '../path/path-data.js';
import { longLineOf } from '../path/reduce/long-line.js';
import { paintLongLine } from './paint-long-line.js';
import type { Painter } from './painter.js';
import { PathFigure } from './path-figure.js';
import { strokePath } from './stroke-path.js';

/** Fills, then strokes. With neither a fill nor a stroke, fills black. */
export function paintPath(painter: Painter, path: PathData, rule: FillRule, paint: Paint): void {
  if (paint.fill !== null || paint.stroke === null)
    painter.figure(PathFigure.fill(path, rule), paint.fill ?? BLACK, paint);
  if (paint.stroke === null) return;
  const line = paint.pathEffect ? null : longLineOf(path);
  if (line) painter.setShapeBounds(line.extent);
  if (!(line && paintLongLine(painter, line, paint.stroke, paint)))
    strokePath(painter, path, paint.stroke, paint);
}
