import type { MatrixLike } from './matrix.js';
import type { Point } from './point.js';
import { pointResult, type MutablePoint, type Vec } from './vec.js';

export function mapPoint<Out extends MutablePoint = Vec>(m: MatrixLike, { x, y }: Point, out?: Out): Out {
  return pointResult(m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f, out);
}

/** Maps a displacement, on which translation has no effect. */
export function mapVector<Out extends MutablePoint = Vec>(m: MatrixLike, { x, y }: Point, out?: Out): Out {
  return pointResult(m.a * x + m.c * y, m.b * x + m.d * y, out);
}

/** A list of numbers that can be written to, such as an array or a `Float32Array`. */
export interface MutableNumbers {
  readonly length: number;
  [index: number]: number;
}

/** Maps x, y pairs. `out` may be `coordinates` itself. */
export function mapCoordinates(
  { a, b, c, d, e, f }: MatrixLike,
  coordinates: ArrayLike<number>,
  out: MutableNumbers,
): void {
  for (let i = 0; i < coordinates.length; i += 2) {
    const x = coordinates[i];
    const y = coordinates[i + 1];
    out[i] = a * x + c * y + e;
    out[i + 1] = b * x + d * y + f;
  }
}
