import { cosDegrees, sinDegrees } from '../geometry/angle.js';
import type { PathWriter } from './path-writer.js';

/** A cubic this long strays from its circle by four millionths of the radius, so arcs stay round under zoom. */
const MAX_CUBIC_DEGREES = 45;

/**
 * Continues from the pen, which must be at the angle `start` of an ellipse with radii `rx` and `ry`, through `sweep`
 * degrees to exactly (endX, endY). The ellipse's own x axis is turned by `rotation` degrees.
 */
export function writeArc(
  writer: PathWriter,
  rx: number,
  ry: number,
  start: number,
  sweep: number,
  endX: number,
  endY: number,
  rotation = 0,
): void {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / MAX_CUBIC_DEGREES - 1e-6));
  const handle = (4 / 3) * Math.tan((sweep / count) * (Math.PI / 720));
  const ux = rx * cosDegrees(rotation);
  const uy = rx * sinDegrees(rotation);
  const vx = -ry * sinDegrees(rotation);
  const vy = ry * cosDegrees(rotation);
  let { x, y } = writer;
  let cos = cosDegrees(start);
  let sin = sinDegrees(start);
  const cx = x - ux * cos - vx * sin;
  const cy = y - uy * cos - vy * sin;
  for (let i = 1; i <= count; i++) {
    const x1 = x + handle * (vx * cos - ux * sin);
    const y1 = y + handle * (vy * cos - uy * sin);
    cos = cosDegrees(start + (sweep * i) / count);
    sin = sinDegrees(start + (sweep * i) / count);
    x = i === count ? endX : cx + ux * cos + vx * sin;
    y = i === count ? endY : cy + uy * cos + vy * sin;
    writer.cubicTo(x1, y1, x - handle * (vx * cos - ux * sin), y - handle * (vy * cos - uy * sin), x, y);
  }
}

/** Adds an arc of the oval in a box, reached by a line if `connect` is set and by a move otherwise. */
export function writeOvalArc(
  writer: PathWriter,
  x: number,
  y: number,
  width: number,
  height: number,
  start: number,
  sweep: number,
  connect: boolean,
): PathWriter {
  const rx = width / 2;
  const ry = height / 2;
  start %= 360;
  const startX = x + rx * (1 + cosDegrees(start));
  const startY = y + ry * (1 + sinDegrees(start));
  if (!connect) writer.moveTo(startX, startY);
  else if (Math.abs(startX - writer.x) + Math.abs(startY - writer.y) > 1e-9 * (rx + ry))
    writer.lineTo(startX, startY);
  const end = sweep % 360 ? start + sweep : start;
  if (sweep)
    writeArc(writer, rx, ry, start, sweep, x + rx * (1 + cosDegrees(end)), y + ry * (1 + sinDegrees(end)));
  return writer;
}
