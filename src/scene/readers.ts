// Readers check and convert prop values. The node adds its type, the prop and the value to what they throw.
import type { Point } from '../geometry/point.js';

export type Reader<T> = (value: unknown) => T;

export function refuse(expected: string): never {
  throw new TypeError(`expected ${expected}`);
}

export function number(value: unknown): number {
  return Number.isFinite(value) ? (value as number) : refuse('a finite number');
}

/** Clamps to 0–1, since springs overshoot. */
export function fraction(value: unknown): number {
  const given = number(value);
  return given < 0 ? 0 : given > 1 ? 1 : given;
}

export function boolean(value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse('true or false');
}

export function point(value: unknown): Point {
  const { x, y } = (value ?? {}) as Point;
  return Number.isFinite(x) && Number.isFinite(y) ? { x, y } : refuse('a point with a finite x and y');
}

export function handler<T>(value: unknown): T | null {
  return !value || typeof value === 'function' ? ((value || null) as T | null) : refuse('a function');
}

export function oneOf<T extends string>(options: readonly T[]): Reader<T> {
  return (value) => (options.includes(value as T) ? (value as T) : refuse(`one of ${options.join(', ')}`));
}

/** Also accepts null, which becomes `none`. */
export function optional<T, None = null>(read: Reader<T>, none = null as None): Reader<T | None> {
  return (value) => (value === null ? none : read(value));
}

/** Recognises one of our value classes by a member, so that nodes need not import, and bundle, the class. */
export function having<T>(member: string, expected: string): Reader<T | null> {
  return (value) =>
    value === null || (typeof value === 'object' && member in value) ? (value as T) : refuse(expected);
}

/** A reader for each of a node's values. */
export type Readers<V> = { readonly [Name in keyof V]: Reader<V[Name]> };
