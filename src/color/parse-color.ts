import { reject, show } from '../geometry/check.js';
import { stringToRgba } from './color-strings.js';
import type { ColorValue } from './color-value.js';
import { swapRedAndBlue } from './rgba.js';

/** Any CSS colour string, a number `0xRRGGBB`, or a `Color`, `HSVColor` or `HSLColor`. */
export type ColorLike = string | number | ColorValue;

const EXPECTED = 'a CSS colour, a number 0xRRGGBB or a Color';

/** Like `toRgba`, but gives `undefined` for what is not a colour. */
export function tryRgba(value: unknown): number | undefined {
  if (typeof value === 'number')
    return (value & 0xffffff) === value ? swapRedAndBlue(value) | (255 << 24) : undefined;
  if (typeof value === 'string') return stringToRgba(value);
  const rgba = (value as ColorValue | undefined)?.rgba;
  return typeof rgba === 'number' ? rgba : undefined;
}

/** Any colour as unpremultiplied sRGB in a signed 32-bit integer: r | g << 8 | b << 16 | a << 24. */
export function toRgba(value: unknown): number {
  const rgba = tryRgba(value);
  if (rgba === undefined) throw new TypeError(`expected ${EXPECTED}, got ${show(value)}`);
  return rgba;
}

/** `toRgba` for an argument of a public function, which the error names. */
export function checkColor(where: string, name: string, value: unknown): number {
  return tryRgba(value) ?? reject(where, name, EXPECTED, value);
}
