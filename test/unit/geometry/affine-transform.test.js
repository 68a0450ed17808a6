import { AffineTransform as T, Bounds, Path, Ray, Segment, Triangle, Vec } from 'drawscope';
import { expect, test } from 'vitest';
import {
  anyTransform,
  anyVec,
  expectNear,
  forAll,
  invertibleTransform,
  numberWithin,
} from '../../support/figures.js';

const v = (x, y) => new Vec(x, y);

test('the factories, with and without a pivot', () => {
  const pivot = v(1, 1);
  const transforms = [
    T.identity,
    T.translate(1, 2),
    T.scale(2),
    T.scale(2, 3, pivot),
    T.shear(1, 2),
    T.rotate(90),
    T.rotate(-270, pivot),
    T.rotateTowards(v(0, -5)),
  ];
  expect(transforms.map((m) => m.apply({ x: 3, y: 2 }))).toEqual([
    v(3, 2),
    v(4, 4),
    v(6, 4),
    v(5, 4),
    v(5, 8),
    v(-2, 3),
    v(0, 3),
    v(2, -3),
  ]);
  expect(T.rotate(180).toArray()).toEqual([-1, 0, 0, -1, 0, 0]);
  expect(T.translate(100, 0).rotate(90).apply(v(10, 0))).toEqual(v(100, 10));
});

test('A·B applies B first, and determinants multiply', () => {
  forAll(anyTransform, anyTransform, anyVec, (a, b, point) => {
    expectNear(a.multiply(b).apply(point), a.apply(b.apply(point)));
    expect(b.preMultiply(a)).toEqual(a.multiply(b));
    expect(a.multiply(b).determinant).toBeCloseTo(a.determinant * b.determinant, 8);
  });
});

test('the inverse undoes, or throws', () => {
  forAll(invertibleTransform, anyVec, (m, point) => {
    expect(m.isInvertible && m.multiply(m.inverse()).almostEquals(T.identity, 1e-8)).toBe(true);
    expectNear(m.inverseApply(m.apply(point)), point);
  });
  expect(T.scale(0, 1).isInvertible).toBe(false);
  expect(() => T.scale(0, 1).inverse()).toThrow('matrix(0, 0, 0, 1, 0, 0) is singular');
});

test('applies to every kind of value', () => {
  const m = T.translate(10, 0).scale(2);
  expect(m.applyToVector(v(1, 2))).toEqual(v(2, 4));
  expect(m.apply(new Segment(v(0, 0), v(1, 1)))).toStrictEqual(new Segment(v(10, 0), v(12, 2)));
  expect(m.apply(new Ray(v(0, 0), v(1, 1)))).toStrictEqual(new Ray(v(10, 0), v(12, 2)));
  expect(m.apply(new Triangle(v(0, 0), v(1, 0), v(0, 1))).corners).toEqual([v(10, 0), v(12, 0), v(10, 2)]);
  expect(m.apply(Bounds.unit).corners).toEqual(new Bounds(10, 0, 2, 2).corners);
  expect(m.apply(Path.parse('M0 0L1 1')).equals(Path.parse('M10 0L12 2'))).toBe(true);
  expect(m.applyToArray([1, 2, 3, 4])).toEqual([12, 4, 16, 8]);
  const floats = Float32Array.of(1, 2, 3, 4);
  expect(T.rotate(90).applyToArray(floats, floats)).toEqual(Float32Array.of(-2, 1, -4, 3));
});

test.each([
  [T.identity, 'identity'],
  [T.rotate(30).rotate(-30), 'identity'],
  [T.translate(1, 0).scale(2), 'translation uniformScale'],
  [T.scale(2, 3), 'generalScale'],
  [T.scale(-1, 1), 'flip'],
  [T.scale(1, -1), 'flip'],
  [T.rotate(180), 'quarterRotation'],
  [T.rotate(30).rotate(60), 'quarterRotation'],
  [T.rotate(10).scale(2, -3), 'generalScale flip generalRotation'],
  [T.shear(1), 'general'],
  [T.scale(2, 1).rotate(10), 'general'],
])('%s is classified as %s', (m, traits) => {
  expect(m.classify().join(' ')).toBe(traits);
});

test('lerp turns the shorter way and keeps the size', () => {
  expect(
    T.lerp(T.identity, T.translate(8, 0).rotate(90).scale(3), 0.5).almostEquals(
      T.translate(4, 0).rotate(45).scale(2),
      1e-12,
    ),
  ).toBe(true);
  expect(T.lerp(T.rotate(170), T.rotate(-170), 0.5).almostEquals(T.rotate(180), 1e-12)).toBe(true);
  expect(T.lerp(T.identity, T.scale(-1, 1), 0.25)).toEqual(T.scale(0.5, 1));
  expect(T.lerp(T.scale(0), T.identity, 0.5)).toEqual(T.scale(0.5));
});

test('lerp is continuous at its ends, also for flips and singular transforms', () => {
  forAll(anyTransform, anyTransform, numberWithin(1), (a, b, t) => {
    return (
      T.lerp(a, b, 1e-9).almostEquals(a) &&
      T.lerp(a, b, 1 - 1e-9).almostEquals(b) &&
      T.lerp(a, a, t).almostEquals(a, 1e-9)
    );
  });
});

test('bad input', () => {
  expect(() => T.rotate(NaN)).toThrow('AffineTransform.rotate: degrees must be a finite number, got NaN');
  expect(() => T.from([1, 2, 3])).toThrow('the number of values must be 6, got 3');
  expect(() => T.identity.applyToArray([1, 2, 3])).toThrow('must be even, got 3');
  expect(() => T.identity.applyToArray([1, 2], new Float32Array(1))).toThrow('at least 2, got 1');
  expect(() => T.identity.toDOMMatrix()).toThrow('there is no DOMMatrix');
});
