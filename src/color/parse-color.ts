import NAMED_COLORS from 'color-name';
import { reject } from '../base/check.js';
import type { ColorValue } from './color-value.js';
import { EXPECTED_COLOR, readRgba } from './read-color.js';

/** Any CSS colour string, a number `0xRRGGBB`, or a `Color`, `HSVColor` or `HSLColor`. */
export type ColorLike = string | number | ColorValue;

/** `readRgba` for values, which must also work on a server. */
export function tryRgba(value: unknown): number | undefined {
  return readRgba(value, NAMED_COLORS);
}

/** `tryRgba` for an argument of a public function, which the error names. */
export function checkColor(where: string, name: string, value: unknown): number {
  return tryRgba(value) ?? reject(where, name, EXPECTED_COLOR, value);
}
