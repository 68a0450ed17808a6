import { cosDegrees, sinDegrees } from '../geometry/angle.js';
import { clamp } from '../geometry/scalar.js';
import {
  hslToRgba,
  hwbToRgba,
  labToRgba,
  oklabToRgba,
  PREDEFINED_SPACES,
  type Conversion,
} from './color-spaces.js';
import { eat, isAtEnd, readHexDigit, readName, readNumber, skipSpace, startScan } from './css-scanner.js';
import { packRgba } from './rgba.js';

/** The red, green and blue of named colours. */
export type ColorNames = Readonly<Record<string, readonly number[]>>;

// What an argument was written as. These are bits, so that the kinds in a list can be gathered with |.
const NUMBER = 1;
const PERCENT = 2;
const ANGLE = 4;
const NONE = 8;
const INVALID = 16;

const DEGREES_PER_UNIT: Record<string, number> = { deg: 1, grad: 0.9, rad: 57.29577951308232, turn: 360 };
// Browsers hold arguments in 32-bit floats. The same cap keeps infinities out of the conversions.
const LARGEST_ARGUMENT = 3.4e38;
/** In place of what 100% stands for, marks the argument that is a hue. */
const HUE = 0;

const values = [0.5, 0.5, 0.5, 0.5];
const kinds = [0, 0, 0, 0];
let hasCommas = false;

function lookUp<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function readArgument(index: number, hundredPercent: number): void {
  skipSpace();
  let value = readNumber();
  let kind = NUMBER;
  if (Number.isNaN(value)) {
    kind = readName() === 'none' ? NONE : INVALID;
    value = 0;
  } else if (eat('%')) {
    kind = hundredPercent === HUE ? INVALID : PERCENT;
    value = (value * hundredPercent) / 100;
  } else {
    const unit = readName();
    if (unit) {
      const degrees = lookUp(DEGREES_PER_UNIT, unit);
      kind = degrees && hundredPercent === HUE ? ANGLE : INVALID;
      value *= degrees ?? 0;
    }
  }
  values[index] = clamp(value, -LARGEST_ARGUMENT, LARGEST_ARGUMENT);
  kinds[index] = kind;
  skipSpace();
}

/** Reads three arguments, an optional alpha and the closing bracket. Each parameter is what 100% stands for. */
function readArguments(first: number, second: number, third: number, allowCommas = false): boolean {
  readArgument(0, first);
  hasCommas = allowCommas && eat(',');
  readArgument(1, second);
  if (hasCommas && !eat(',')) return false;
  readArgument(2, third);
  values[3] = 1;
  kinds[3] = NUMBER;
  if (eat(hasCommas ? ',' : '/')) readArgument(3, 1);
  const found = kinds[0] | kinds[1] | kinds[2] | kinds[3];
  return eat(')') && !(found & (hasCommas ? INVALID | NONE : INVALID));
}

function readRgb(): number | undefined {
  if (!readArguments(255, 255, 255, true)) return undefined;
  if (hasCommas && (kinds[0] | kinds[1] | kinds[2]) === (NUMBER | PERCENT)) return undefined;
  return packRgba(values[0], values[1], values[2], values[3] * 255);
}

function readHsl(): number | undefined {
  if (!readArguments(HUE, 100, 100, true) || (hasCommas && (kinds[1] | kinds[2]) !== PERCENT))
    return undefined;
  return hslToRgba(values[0], clamp(values[1] / 100, 0, 1), clamp(values[2] / 100, 0, 1), values[3]);
}

function readHwb(): number | undefined {
  if (!readArguments(HUE, 100, 100)) return undefined;
  return hwbToRgba(values[0], Math.max(0, values[1] / 100), Math.max(0, values[2] / 100), values[3]);
}

function readLab(convert: Conversion, white: number, fullAxis: number): number | undefined {
  if (!readArguments(white, fullAxis, fullAxis)) return undefined;
  return convert(clamp(values[0], 0, white), values[1], values[2], values[3]);
}

function readLch(convert: Conversion, white: number, fullChroma: number): number | undefined {
  if (!readArguments(white, fullChroma, HUE)) return undefined;
  const chroma = Math.max(0, values[1]);
  return convert(
    clamp(values[0], 0, white),
    chroma * cosDegrees(values[2]),
    chroma * sinDegrees(values[2]),
    values[3],
  );
}

function readPredefined(): number | undefined {
  skipSpace();
  const convert = lookUp(PREDEFINED_SPACES, readName());
  return convert && readArguments(1, 1, 1) ? convert(values[0], values[1], values[2], values[3]) : undefined;
}

function readHex(): number | undefined {
  let digits = 0;
  let count = 0;
  for (let digit = readHexDigit(); digit >= 0; digit = readHexDigit(), count++)
    digits = (digits << 4) | digit;
  if (count === 3 || count === 4) {
    if (count === 3) digits = (digits << 4) | 15;
    return packRgba(
      (digits >> 12) * 17,
      ((digits >> 8) & 15) * 17,
      ((digits >> 4) & 15) * 17,
      (digits & 15) * 17,
    );
  }
  if (count === 6) digits = (digits << 8) | 255;
  else if (count !== 8) return undefined;
  return packRgba(digits >>> 24, (digits >> 16) & 255, (digits >> 8) & 255, digits & 255);
}

function readColor(names: ColorNames): number | undefined {
  if (eat('#')) return readHex();
  if (eat('rgb(') || eat('rgba(')) return readRgb();
  if (eat('hsl(') || eat('hsla(')) return readHsl();
  if (eat('hwb(')) return readHwb();
  if (eat('lab(')) return readLab(labToRgba, 100, 125);
  if (eat('lch(')) return readLch(labToRgba, 100, 150);
  if (eat('oklab(')) return readLab(oklabToRgba, 1, 0.4);
  if (eat('oklch(')) return readLch(oklabToRgba, 1, 0.4);
  if (eat('color(')) return readPredefined();
  if (eat('transparent')) return 0;
  const named = lookUp(names, readName());
  return named && packRgba(named[0], named[1], named[2], 255);
}

/** Reads a colour in the syntax of CSS Color 4 into packed sRGB; `undefined` if `text` is not one. */
export function parseCssColor(text: string, names: ColorNames = {}): number | undefined {
  startScan(text);
  skipSpace();
  const rgba = readColor(names);
  return isAtEnd() ? rgba : undefined;
}
