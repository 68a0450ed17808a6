// The `colors` and `sizes` of `Points`.
import { show } from '../base/check.js';
import { EXPECTED_COLOR, readRgba } from '../color/read-color.js';
import type { PointSizes } from '../figures/point-grid.js';
import { toPointColor } from '../figures/points-figure.js';
import { refuse } from '../scene/readers.js';

/** A longer typed array is used where it is, which saves millions of points their memory. */
const LONGEST_COPIED = 2 ** 16;

function listOf(value: unknown, what: string): ArrayLike<unknown> {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  return isList ? (value as ArrayLike<unknown>) : refuse(`an array or typed array of ${what}`);
}

const isKept = (list: ArrayLike<unknown>): boolean =>
  ArrayBuffer.isView(list) && list.length > LONGEST_COPIED;

export function pointColors(value: unknown): ArrayLike<number> {
  const list = listOf(value, 'colours');
  const copy = isKept(list) ? null : new Int32Array(list.length);
  for (let i = 0; i < list.length; i++) {
    const rgba =
      readRgba(list[i]) ?? refuse(`${EXPECTED_COLOR} for each point, but point ${i} has ${show(list[i])}`);
    if (copy) copy[i] = toPointColor(rgba);
  }
  return copy ?? (list as ArrayLike<number>);
}

export function pointSizes(value: unknown): PointSizes {
  const list = listOf(value, 'numbers');
  let largest = 0;
  let hasHairlines = false;
  for (let i = 0; i < list.length; i++) {
    const size = list[i];
    if (typeof size !== 'number' || Math.abs(size) === Infinity)
      refuse(`a finite number or NaN for each point, but point ${i} has ${show(size)}`);
    if (size > largest) largest = size;
    hasHairlines ||= size === 0;
  }
  const values = list as ArrayLike<number>;
  return { values: isKept(list) ? values : Float64Array.from(values), largest, hasHairlines };
}
