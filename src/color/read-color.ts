import { reject } from '../base/check.js';
import { stringToRgba } from './color-strings.js';
import type { ColorValue } from './color-value.js';
import type { ColorNames } from './css-color.js';
import { swapRedAndBlue } from './rgba.js';

export const EXPECTED_COLOR = 'a CSS colour, a number 0xRRGGBB or a Color';

/**
 * Any colour as unpremultiplied sRGB in a signed 32-bit integer, r | g << 8 | b << 16 | a << 24, or `undefined`
 * for what is not one. Without `names` it asks the browser for them, which spares a stage from bundling them.
 */
export function readRgba(value: unknown, names?: ColorNames): number | undefined {
  if (typeof value === 'number')
    return (value & 0xffffff) === value ? swapRedAndBlue(value) | (255 << 24) : undefined;
  if (typeof value === 'string') return stringToRgba(value, names);
  const rgba = (value as ColorValue | undefined)?.rgba;
  return typeof rgba === 'number' ? rgba : undefined;
}

/** `readRgba` for a stage's `background` option, which the error names. */
export function checkBackground(where: string, value: unknown): number {
  return readRgba(value) ?? reject(where, 'background', EXPECTED_COLOR, value);
}
