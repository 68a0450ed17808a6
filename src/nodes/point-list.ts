import type { Point } from '../geometry/point.js';
import { refuse } from '../scene/readers.js';

/** Points as objects, or flat as x, y, x, y… in an array or typed array. */
export type PointList = readonly Point[] | ArrayLike<number>;

/** Reads a `PointList` into a flat copy, so that later changes to the original cannot bypass the check. */
export function pointList(value: unknown, allowsGaps = false): Float64Array {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value))
    refuse('an array of points, or a flat array of numbers');
  const list = value as ArrayLike<unknown>;
  const isFlat = typeof list[0] === 'number';
  if (isFlat && list.length % 2) refuse(`x, y pairs, but there are ${list.length} numbers`);
  if (isFlat && ArrayBuffer.isView(list)) {
    // Typed arrays hold only numbers, so one sum shows whether all are finite.
    const copy = new Float64Array(list as Float64Array);
    let sum = 0;
    for (let i = 0; i < copy.length; i++) if (!allowsGaps || copy[i] === copy[i]) sum += copy[i];
    if (Number.isFinite(sum)) return copy;
  }
  const coords = new Float64Array(isFlat ? list.length : list.length * 2);
  for (let i = 0; i < coords.length; i++) {
    const coordinate = isFlat ? list[i] : (list[i >> 1] as Point | null)?.[i & 1 ? 'y' : 'x'];
    if (!Number.isFinite(coordinate) && !(allowsGaps && Number.isNaN(coordinate))) {
      const expected = allowsGaps ? 'finite coordinates, or NaN for a gap' : 'finite coordinates';
      refuse(`${expected}, but point ${i >> 1} has ${String(coordinate)}`);
    }
    coords[i] = coordinate as number;
  }
  return coords;
}
