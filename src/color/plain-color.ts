// A shortcut for the strings that code builds on every frame, such as `hsl(${hue} 80% 50%)`:
// one pass over the characters, and no garbage. Anything unusual is left to the full reader.
import { hslToRgba } from './color-spaces.js';
import { packRgba } from './rgba.js';

// The pass notes the layout of the arguments as a decimal number, with one digit for each token.
const NUMBER = 1;
const PERCENT = 2;
const COMMA = 3;
const SLASH = 4;

const values = /* @__PURE__ */ new Float64Array(4);

/** Reads unsigned decimals into `values` up to a final `)`. Returns their layout, or 0 on meeting anything else. */
function readLayout(text: string, from: number): number {
  const last = text.length - 1;
  if (text.charCodeAt(last) !== 41) return 0;
  let layout = 0;
  let count = 0;
  let code = text.charCodeAt(from);
  for (let at = from; at < last;) {
    if (code >= 48 && code <= 57) {
      let value = 0;
      for (; code >= 48 && code <= 57; code = text.charCodeAt(++at)) value = value * 10 + (code - 48);
      if (code === 46) {
        code = text.charCodeAt(++at);
        if (code < 48 || code > 57) return 0;
        for (let place = 0.1; code >= 48 && code <= 57; place *= 0.1, code = text.charCodeAt(++at))
          value += (code - 48) * place;
      }
      if (count === 4 || value > 1e9) return 0;
      values[count++] = value;
      layout = layout * 10 + NUMBER;
      if (code !== 37) continue;
      layout = layout * 10 + PERCENT;
    } else if (code === 44) layout = layout * 10 + COMMA;
    else if (code === 47) layout = layout * 10 + SLASH;
    else if (code !== 32) return 0;
    code = text.charCodeAt(++at);
  }
  if (count === 3) values[3] = 1;
  return layout;
}

/** Lower-case `rgb()` of numbers, or `hsl()` of a number and two percentages, with a number for alpha. */
export function readPlainColor(text: string): number | undefined {
  const bracket = text.charCodeAt(3) === 97 ? 4 : 3;
  if (text.charCodeAt(bracket) !== 40) return undefined;
  const layout = readLayout(text, bracket + 1);
  // In order: a b c | a b c / d | a, b, c | a, b, c, d
  const isRgb = layout === 111 || layout === 11141 || layout === 13131 || layout === 1313131;
  const isHsl = layout === 11212 || layout === 1121241 || layout === 1312312 || layout === 131231231;
  if (isRgb && text.startsWith('rgb')) return packRgba(values[0], values[1], values[2], values[3] * 255);
  if (isHsl && text.startsWith('hsl') && values[1] <= 100 && values[2] <= 100) {
    return hslToRgba(values[0], values[1] / 100, values[2] / 100, values[3]);
  }
  return undefined;
}
