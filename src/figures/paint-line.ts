// How lines and dots describe themselves to a painter. These are not methods, so that an app without any bundles neither.
import { BLACK, type Paint, type PaintSource } from '../paint/paint.js';
import type { PaintedBox, Painter } from './painter.js';

/** What shapes without an inside are painted with: the stroke, or else the fill, or else black. */
export function lineSource(paint: Paint): PaintSource {
  return paint.stroke ?? paint.fill ?? BLACK;
}

/** Path effects are ignored. */
export function paintLine(
  painter: Painter,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  paint: Paint,
  width = paint.strokeWidth,
  source = lineSource(paint),
): void {
  const length = Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2);
  if (length === 0 && paint.strokeCap === 'butt') return;
  const box = painter.setBox((x1 + x2 - length) / 2, (y1 + y2) / 2, length, 0, 0, 0);
  if (length > 0) {
    box.cos = (x2 - x1) / length;
    box.sin = (y2 - y1) / length;
  }
  paintSegment(painter, box, paint, paint.strokeCap === 'butt', width, source);
}

/** A dot as wide as the stroke: round if the cap is, and otherwise square. */
export function paintDot(
  painter: Painter,
  x: number,
  y: number,
  paint: Paint,
  width = paint.strokeWidth,
  source = lineSource(paint),
): void {
  paintSegment(painter, painter.setBox(x, y, 0, 0, 0, 0), paint, false, width, source);
}

/** Gives a flat box its stroke's width and caps. */
function paintSegment(
  painter: Painter,
  box: PaintedBox,
  paint: Paint,
  isButt: boolean,
  width: number,
  source: PaintSource,
): void {
  const reach = width / 2;
  if (reach < 0) return;
  if (reach === 0) {
    // A hairline around the flat box also reaches half a pixel past its ends.
    box.strokeWidth = 0;
    if (isButt) box.halfWidth = Math.max(box.halfWidth - painter.hairlineReach, 0);
  } else {
    box.halfHeight = reach;
    if (!isButt) box.halfWidth += reach;
    if (paint.strokeCap === 'round') box.rx = box.ry = reach;
  }
  painter.paintBox(box, source, paint);
}
