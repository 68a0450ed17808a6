// Numbers, lengths and angles. Here and beside it, a reader gives `undefined` for text that it does not understand.
import { DEGREES_PER_RADIAN } from '../../geometry/angle.js';
import { clamp } from '../../geometry/scalar.js';

export interface SvgLength {
  readonly value: number;
  readonly unit: 'px' | 'em' | '%';
}

/** Browsers hold values in 32-bit floats, so no file means more than this. */
const LARGEST = 3.4e38;
const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i;
const LISTED_NUMBER = /\s*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*,?/iy;
const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
  rem: 16,
};
const EMS: Record<string, number> = { em: 1, ex: 0.5, ch: 0.5 };
const DEGREES: Record<string, number> = { '': 1, deg: 1, grad: 0.9, rad: DEGREES_PER_RADIAN, turn: 360 };

/** A number times the factor of its unit. */
function readQuantity(text: string | undefined, units: Record<string, number>): number | undefined {
  const match = text === undefined ? null : QUANTITY.exec(text.trim());
  const unit = match?.[2].toLowerCase() ?? '';
  if (!match || !Object.hasOwn(units, unit)) return undefined;
  return clamp(Number(match[1]) * units[unit], -LARGEST, LARGEST);
}

export function readSvgNumber(text: string | undefined): number | undefined {
  return readQuantity(text, { '': 1 });
}

/** A number or a percentage. */
export function readRatio(text: string | undefined): number | undefined {
  return readQuantity(text, { '': 1, '%': 0.01 });
}

/** `readRatio`, clamped to 0–1. */
export function readFraction(text: string | undefined): number | undefined {
  const ratio = readRatio(text);
  return ratio && clamp(ratio, 0, 1);
}

/** In degrees. */
export function readAngle(text: string | undefined): number | undefined {
  return readQuantity(text, DEGREES);
}

export function readLength(text: string | undefined): SvgLength | undefined {
  if (text === undefined) return undefined;
  let value = readQuantity(text, PIXELS);
  if (value !== undefined) return { value, unit: 'px' };
  if ((value = readQuantity(text, EMS)) !== undefined) return { value, unit: 'em' };
  return (value = readQuantity(text, { '%': 1 })) === undefined ? undefined : { value, unit: '%' };
}

export function readLengths(text: string | undefined): SvgLength[] | undefined {
  const lengths = text?.match(/[^\s,]+/g)?.map(readLength);
  return lengths?.includes(undefined) ? undefined : (lengths as SvgLength[] | undefined);
}

/** `whole` is what 100% stands for. */
export function lengthInPixels({ value, unit }: SvgLength, fontSize: number, whole: number): number {
  if (unit === 'px') return value;
  return clamp(unit === 'em' ? value * fontSize : (value * whole) / 100, -LARGEST, LARGEST);
}

/** The numbers of a list, up to any fault. */
export function readNumbers(text = ''): number[] {
  const numbers: number[] = [];
  LISTED_NUMBER.lastIndex = 0;
  for (let match; (match = LISTED_NUMBER.exec(text));)
    numbers.push(clamp(Number(match[1]), -LARGEST, LARGEST));
  return numbers;
}
