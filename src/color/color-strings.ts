// A cache in front of the CSS reader. Looking up or storing a new string costs as much as reading it,
// and an animated colour is never seen again. So only a sample of the misses is stored, and during a
// long run of misses only that sample is looked up. A colour that does repeat is soon in the sample.
import { platform, type Context2D } from '../base/platform.js';
import { parseCssColor, type ColorNames } from './css-color.js';

const MAX_CACHED_COLORS = 16384;
const MAX_CACHED_LENGTH = 200;
const SAMPLE_ONE_IN = 13;
const LONG_RUN = 64;

const cache = /* @__PURE__ */ new Map<string, number>();
let context: CanvasRenderingContext2D | Context2D | null | undefined;
let misses = 0;
let missesInARow = 0;

function store(text: string, rgba: number | undefined): number | undefined {
  if (rgba !== undefined && text.length <= MAX_CACHED_LENGTH) {
    if (cache.size === MAX_CACHED_COLORS) cache.clear();
    cache.set(text, rgba);
  }
  return rgba;
}

/** Has the browser, if there is one, work out names, `color-mix()`, `calc()` and relative colours. */
function computeInBrowser(text: string): number | undefined {
  const isComputed = /color-mix\(|\(\s*from\s|\(.*\(|^[^(#]*$/is.test(text);
  // A canvas would take currentcolor for black.
  if (!isComputed || /currentcolor/i.test(text)) return undefined;
  // A canvas of the document's also knows the page's system colours.
  context ??=
    globalThis.document?.createElement('canvas').getContext('2d', { willReadFrequently: true }) ??
    platform.createContext(1, 1);
  if (!context) return undefined;
  // A style that the canvas refuses leaves this gradient in place.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  return typeof context.fillStyle === 'string' ? parseCssColor(context.fillStyle) : undefined;
}

/** A CSS colour as packed sRGB; `undefined` if `text` is not one. */
export function stringToRgba(text: string, names?: ColorNames): number | undefined {
  const isSampled = misses === 0;
  const cached = isSampled || missesInARow < LONG_RUN ? cache.get(text) : undefined;
  if (cached !== undefined) {
    missesInARow = 0;
    return cached;
  }
  missesInARow++;
  misses = (misses + 1) % SAMPLE_ONE_IN;
  const rgba = parseCssColor(text, names);
  if (rgba === undefined) return cache.get(text) ?? store(text, computeInBrowser(text));
  return isSampled ? store(text, rgba) : rgba;
}
