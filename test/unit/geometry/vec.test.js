import { Vec } from 'drawscope';
import { expect, test } from 'vitest';
import { anyNumber, anyVec, expectNear, forAll } from '../../support/figures.js';

const v = (x, y) => new Vec(x, y);

test('arithmetic', () => {
  const a = v(3, 4);
  expect([
    a.add({ x: 1, y: 2 }),
    a.subtract(v(1, 2)),
    a.multiply(2),
    a.divide(2),
    a.negate(),
    a.orthogonal(),
  ]).toEqual([v(4, 6), v(2, 2), v(6, 8), v(1.5, 2), v(-3, -4), v(-4, 3)]);
  expect([
    a.magnitude,
    a.magnitudeSquared,
    a.dot(v(2, 1)),
    a.determinant(v(2, 1)),
    a.distanceTo(v(0, 8)),
  ]).toEqual([5, 25, 10, -5, 5]);
  expect(Vec.lerp(a, v(5, 0), 1.5)).toEqual(v(6, -2));
});

test('angles are clockwise degrees, exact on the axes', () => {
  expect([0, 90, 180, -90, 450].map((degrees) => Vec.fromDirection(degrees, 2))).toEqual([
    v(2, 0),
    v(0, 2),
    v(-2, 0),
    v(0, -2),
    v(0, 2),
  ]);
  expect([v(0, 1).direction, v(-1, 0).direction, v(-1, -0).direction]).toEqual([90, 180, -180]);
  expect([
    v(1, 0).signedAngleTo(v(0, -1)),
    v(1, 0).angleTo(v(0, -1)),
    v(-1, 0).signedAngleTo(v(1, 0)),
  ]).toEqual([-90, 90, 180]);
});

test('the unit of zero follows atan2, and tiny or huge vectors keep their direction', () => {
  expect([v(0, 0).unit(), v(-0, 0).unit(), v(0, -0).unit()]).toEqual([v(1, 0), v(-1, 0), v(1, -0)]);
  for (const size of [5e-324, 1.7e308]) expectNear(v(size, size).unit(), v(Math.SQRT1_2, Math.SQRT1_2));
});

test('tolerances', () => {
  const tilted = Vec.fromDirection(182);
  expect([3, 1].map((degrees) => v(1, 0).isParallelTo(tilted, degrees))).toEqual([true, false]);
  expect([3, 1].map((degrees) => v(0, 1).isPerpendicularTo(tilted, degrees))).toEqual([true, false]);
  expect([0.5, 0.4].map((tolerance) => v(0, 0).almostEquals(v(0.5, -0.5), tolerance))).toEqual([true, false]);
  expect([v(1, 2), v(1, 3), { x: 1, y: 2 }, null].map((other) => v(1, 2).equals(other))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test('direction and magnitude give the vector back, and angles add up', () => {
  forAll(anyVec, (a) => expectNear(Vec.fromDirection(a.direction, a.magnitude), a));
  forAll(anyVec, anyVec, (a, b) =>
    expectNear(Vec.fromDirection(a.direction + a.signedAngleTo(b), b.magnitude), b),
  );
  forAll(anyVec, anyVec, anyNumber, (a, b, k) => {
    expect(a.multiply(k).determinant(b)).toBeCloseTo(k * a.orthogonal().dot(b), 6);
  });
});

test('out takes the result, even when it is also the input, but a Vec stays immutable', () => {
  const out = { x: 1, y: 2 };
  expect(v(10, 20).subtract(out, out)).toBe(out);
  expect(out).toEqual({ x: 9, y: 18 });
  expect(() => v(1, 1).add(out, Vec.zero)).toThrow('a Vec is immutable');
});

test('bad input names the argument and the value', () => {
  expect(() => v(1, NaN)).toThrow('Vec: y must be a finite number, got NaN');
  expect(() => Vec.from({ x: '1', y: 2 })).toThrow(
    'Vec.from: point must be a point with finite x and y, got {x: "1", y: 2}',
  );
  expect(() => v(1, 1).divide(0)).toThrow('divisor must not be 0');
});
