// Generators and checks that the geometry tests share.
import { AffineTransform, Vec } from 'drawscope';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fuzz } from './fuzz.js';

/** Checks a property on seeded inputs. */
export const forAll = (...args) => fc.assert(fc.property(...args), fuzz(300, 7));

export const numberWithin = (limit) =>
  fc.integer({ min: -limit * 997, max: limit * 997 }).map((n) => n / 997);
export const anyNumber = numberWithin(100);
export const anyVec = fc.tuple(anyNumber, anyNumber).map(([x, y]) => new Vec(x, y));

const factor = fc.oneof(numberWithin(3), fc.constantFrom(0, 1, -1));
export const anyTransform = fc
  .tuple(factor, factor, factor, factor, anyNumber, anyNumber)
  .map((values) => AffineTransform.from(values));
export const invertibleTransform = anyTransform.filter((m) => Math.abs(m.determinant) > 0.05);

export function expectNear(actual, expected, tolerance = 1e-7) {
  expect(Math.hypot(actual.x - expected.x, actual.y - expected.y)).toBeLessThanOrEqual(tolerance);
}
