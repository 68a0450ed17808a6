import type { MatrixLike } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';

const MAX_SHOWN_CHARACTERS = 60;
const MAX_SHOWN_ITEMS = 6;

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') {
    return JSON.stringify(
      value.length > MAX_SHOWN_CHARACTERS ? `${value.slice(0, MAX_SHOWN_CHARACTERS)}…` : value,
    );
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  const list = <T>(items: T[], describeItem: (item: T) => string): string =>
    items
      .slice(0, depth ? MAX_SHOWN_ITEMS + 1 : 1)
      .map((item, i) => (depth && i < MAX_SHOWN_ITEMS ? describeItem(item) : '…'))
      .join(', ');
  if (Array.isArray(value)) return `[${list(value, (item) => describe(item, depth - 1))}]`;
  const type = value.constructor?.name;
  if (type && type !== 'Object') return `an instance of ${type}`;
  return `{${list(Object.entries(value), ([key, item]) => `${key.slice(0, MAX_SHOWN_CHARACTERS)}: ${describe(item, depth - 1)}`)}}`;
}

/** A short description of any value, for an error message. Never throws. */
export function show(value: unknown): string {
  try {
    return describe(value, 2);
  } catch {
    return 'an object';
  }
}

/** Throws "`where`: `name` must be `expected`, got `value`". */
export function reject(where: string, name: string, expected: string, value: unknown): never {
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`${where}: ${name} must be ${expected}, got ${show(value)}`);
}

export function checkFinite(where: string, name: string, value: unknown): number {
  return Number.isFinite(value) ? (value as number) : reject(where, name, 'a finite number', value);
}

/** Both ends are allowed. `max` may be `Infinity`; the value itself must be finite. */
export function checkRange(where: string, name: string, value: unknown, min: number, max: number): number {
  const number = checkFinite(where, name, value);
  if (number >= min && number <= max) return number;
  return reject(where, name, max === Infinity ? `at least ${min}` : `from ${min} to ${max}`, value);
}

export function checkOneOf<T>(where: string, name: string, value: unknown, options: readonly T[]): T {
  if (options.includes(value as T)) return value as T;
  return reject(where, name, `one of ${options.map(show).join(', ')}`, value);
}

export function checkPoint(where: string, name: string, value: unknown): Point {
  const point = value as Point | undefined;
  if (point && Number.isFinite(point.x) && Number.isFinite(point.y)) return point;
  return reject(where, name, 'a point with finite x and y', value);
}

export function checkMatrix(where: string, name: string, value: unknown): MatrixLike {
  if (typeof value !== 'object' || !value) reject(where, name, 'an object with a, b, c, d, e and f', value);
  const matrix = value as MatrixLike;
  for (const key of ['a', 'b', 'c', 'd', 'e', 'f'] as const)
    checkFinite(where, `${name}.${key}`, matrix[key]);
  return matrix;
}

/** Also refuses a misspelt option, which would otherwise silently give the default. */
export function checkOptions<T>(where: string, options: T, names: readonly string[]): T {
  if (typeof options !== 'object' || !options || Array.isArray(options))
    reject(where, 'options', 'an object', options);
  for (const name in options) checkOneOf(where, 'each option', name, names);
  return options;
}

export function checkPositive(where: string, name: string, value: unknown): number {
  return Number.isFinite(value) && (value as number) > 0
    ? (value as number)
    : reject(where, name, 'a number above 0', value);
}

/** An object whose members have yet to be checked. */
export type Fields = Record<string, unknown>;
