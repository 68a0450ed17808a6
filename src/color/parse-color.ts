import { reject, show } from '../geometry/check.js';
import type { ColorValue } from './color-value.js';
import { parseCssColor } from './css-color.js';
import { swapRedAndBlue } from './rgba.js';

/** Any CSS colour string, a number `0xRRGGBB`, or a `Color`, `HSVColor` or `HSLColor`. */
export type ColorLike = string | number | ColorValue;

const EXPECTED = 'a CSS colour, a number 0xRRGGBB or a Color';
const MAX_CACHED_COLORS = 1024;
const MAX_CACHED_LENGTH = 100;
const cache = /* @__PURE__ */ new Map<string, number>();

/** Has the browser, if there is one, work out `color-mix()`, `calc()` and relative colours. */
function computeInBrowser(text: string): number | undefined {
  const isComputed = /color-mix\(|\(\s*from\s|\(.*\(/is.test(text);
  // A canvas would take currentcolor for black.
  if (!isComputed || /currentcolor/i.test(text) || typeof OffscreenCanvas === 'undefined') return undefined;
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) return undefined;
  // A style that the canvas refuses leaves this gradient in place.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  return typeof context.fillStyle === 'string' ? parseCssColor(context.fillStyle) : undefined;
}

function stringToRgba(text: string): number | undefined {
  let rgba = cache.get(text);
  if (rgba !== undefined) return rgba;
  rgba = parseCssColor(text) ?? computeInBrowser(text);
  if (rgba !== undefined && text.length <= MAX_CACHED_LENGTH) {
    if (cache.size === MAX_CACHED_COLORS) cache.clear();
    cache.set(text, rgba);
  }
  return rgba;
}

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
