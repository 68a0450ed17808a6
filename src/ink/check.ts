import { checkFinite, reject, show } from '../base/check.js';
import { AffineTransform } from '../geometry/affine-transform.js';
import { Matrix, type MatrixLike } from '../geometry/matrix.js';

/** Refuses a misspelt field, which would otherwise silently give the default. */
export function checkFields<T>(where: string, name: string, value: T, fields: readonly string[]): T {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    reject(where, name, 'an object', value);
  for (const field of Object.keys(value)) {
    if (!fields.includes(field))
      throw new TypeError(`${where}: ${name} has no field ${show(field)}; it takes ${fields.join(', ')}`);
  }
  return value;
}

export function checkWhole(where: string, name: string, value: unknown, min: number, max: number): number {
  const isWhole = Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
  return isWhole ? (value as number) + 0 : reject(where, name, `a whole number from ${min} to ${max}`, value);
}

/** Seeds that differ only in sign convention are one seed. */
export function checkSeed(where: string, name: string, value: unknown): number {
  return checkWhole(where, name, value, -(2 ** 31), 2 ** 32 - 1) >>> 0;
}

export function checkList(where: string, name: string, value: unknown, min: number, max = min): unknown[] {
  if (Array.isArray(value) && value.length >= min && value.length <= max) return Array.from(value);
  const count = min === max ? ` of ${min}` : max < Infinity ? ` of ${min} to ${max}` : '';
  return reject(where, name, `a list${count}`, value);
}

export function checkNumberList(where: string, name: string, value: unknown, count: number): number[] {
  return checkList(where, name, value, count).map((item, i) => checkFinite(where, `${name}[${i}]`, item) + 0);
}

/** Below this, no point of a stroke is mapped to infinity. */
const LARGEST_FACTOR = 1e100;

/** Reads a matrix in any form that `Transform` takes. Null for anything else, and for one with perspective. */
function tryTransform(value: unknown): AffineTransform | null {
  try {
    return AffineTransform.from(value as MatrixLike);
  } catch {
    return null;
  }
}

const AFFINE = 'a 2D matrix of six finite numbers, a to f';

export function checkTransform(where: string, name: string, value: unknown): AffineTransform {
  return tryTransform(value) ?? reject(where, name, AFFINE, value);
}

/** Calls `fail` with what was expected, unless `value` is a matrix with an inverse. */
export function readInvertible(value: unknown, fail: (expected: string) => never): AffineTransform {
  const matrix = tryTransform(value) ?? fail(AFFINE);
  const { a, b, c, d, e, f } = matrix;
  return [a, b, c, d, e, f].every((factor) => Math.abs(factor) < LARGEST_FACTOR) &&
    new Matrix().invert(matrix)
    ? matrix
    : fail('a transform that has an inverse, with values below 1e100');
}

export function checkInvertible(where: string, name: string, value: unknown): AffineTransform {
  return readInvertible(value, (expected) => reject(where, name, expected, value));
}

/** Freezes plain objects and lists all the way down. */
export function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** The changes given to a `copy`, without those that are undefined and so change nothing. */
export function checkChanges<T extends object>(where: string, changes: T, fields: readonly string[]): T {
  const entries = Object.entries(checkFields(where, 'options', changes, fields));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}
