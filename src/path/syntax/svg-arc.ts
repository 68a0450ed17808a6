import { cosDegrees, DEGREES_PER_RADIAN, sinDegrees } from '../../geometry/angle.js';
import { writeArc } from '../ellipse.js';
import type { PathWriter } from '../path-writer.js';

/** SVG's `A` command, from the pen to (x, y). Radii too small to reach grow, and a radius of 0 gives a line. */
export function writeSvgArc(
  writer: PathWriter,
  radiusX: number,
  radiusY: number,
  rotation: number,
  large: boolean,
  clockwise: boolean,
  x: number,
  y: number,
): void {
  const rx = Math.abs(radiusX);
  const ry = Math.abs(radiusY);
  const cos = cosDegrees(rotation);
  const sin = sinDegrees(rotation);
  // Half the chord, in the space where the ellipse is the unit circle.
  const halfX = (cos * (x - writer.x) + sin * (y - writer.y)) / (2 * rx);
  const halfY = (cos * (y - writer.y) - sin * (x - writer.x)) / (2 * ry);
  const half = Math.hypot(halfX, halfY);
  if (!(half > 0 && half < Infinity)) {
    writer.lineTo(x, y);
    return;
  }
  const growth = Math.max(1, half);
  // The arcsine magnifies rounding near 1, which would knock a half circle off its centre.
  const small = half > 1 - 1e-13 ? 180 : 2 * Math.asin(half) * DEGREES_PER_RADIAN;
  const sign = clockwise ? 1 : -1;
  const sweep = sign * (large ? 360 - small : small);
  const middle = Math.atan2(halfY, halfX) * DEGREES_PER_RADIAN - sign * 90;
  if (!large && small < 1e-6) writer.lineTo(x, y);
  else writeArc(writer, rx * growth, ry * growth, middle - sweep / 2, sweep, x, y, rotation);
}
