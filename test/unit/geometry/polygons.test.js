import { Bounds, Parallelogram, Segment, Triangle, Vec } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyNumber, anyTransform, anyVec, expectNear, forAll, numberWithin } from '../../support/figures.js';

const v = (x, y) => new Vec(x, y);
const anyParallelogram = fc
  .tuple(anyVec, anyNumber, anyNumber, numberWithin(400), numberWithin(2))
  .map((args) => new Parallelogram(...args));

test('a triangle', () => {
  const triangle = new Triangle(v(0, 0), v(6, 0), v(0, 3));
  expect([triangle.signedArea, triangle.centroid, triangle.bounds]).toEqual([
    9,
    v(2, 1),
    new Bounds(0, 0, 6, 3),
  ]);
  expect(triangle.edges[2]).toEqual(new Segment(v(0, 3), v(0, 0)));
  expect([v(1, 1), v(2, 2), v(2, 2.01), { x: NaN, y: 1 }].map((point) => triangle.contains(point))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([v(0, 3), v(0, 4)].map((last) => triangle.equals(new Triangle(v(0, 0), v(6, 0), last)))).toEqual([
    true,
    false,
  ]);
});

test('a flat triangle holds only its own stretch of the line', () => {
  const flat = new Triangle(v(0, 0), v(2, 2), v(4, 4));
  expect([v(3, 3), v(5, 5), v(3, 2)].map((point) => flat.contains(point))).toEqual([true, false, false]);
});

test('a parallelogram is skewed, then rotated', () => {
  const shape = new Parallelogram(v(10, 10), 4, 2, 90, 1);
  expect(shape.corners).toEqual([v(11, 7), v(11, 11), v(9, 13), v(9, 9)]);
  expect([shape.signedArea, shape.bounds]).toEqual([8, new Bounds(9, 7, 2, 6)]);
  expect([v(11, 7), v(9, 7)].map((point) => shape.contains(point))).toEqual([true, false]);
});

test('a negative width becomes a half turn, and rotation wraps', () => {
  expect(new Parallelogram(v(0, 0), -4, 2, 270).equals(new Parallelogram(v(0, 0), 4, -2, 90))).toBe(true);
  expect([-90, 360, -1e-20].map((degrees) => new Parallelogram(v(0, 0), 1, 1, degrees).rotation)).toEqual([
    270, 0, 0,
  ]);
});

test('a padded segment', () => {
  expect(Parallelogram.fromSegment(new Segment(v(0, 0), v(0, 10)), 2).bounds).toEqual(
    new Bounds(-2, -2, 4, 14),
  );
});

test('transforming a parallelogram transforms its corners, even when that flattens it', () => {
  forAll(anyParallelogram, anyTransform, (shape, m) => {
    const moved = m.apply(shape);
    const corners = shape.corners.map((corner) => m.apply(corner));
    expectNear(moved.bounds.min, Bounds.fromPoints(corners).min);
    expectNear(moved.bounds.max, Bounds.fromPoints(corners).max);
    expect(moved.signedArea).toBeCloseTo(shape.signedArea * m.determinant, 6);
    if (moved.signedArea !== 0) moved.corners.forEach((corner, i) => expectNear(corner, corners[i]));
  });
});

test.each([
  ['Segment', 4, ([a, b, c, d]) => new Segment(v(a, b), v(c, d))],
  ['Triangle', 6, ([a, b, c, d, e, f]) => new Triangle(v(a, b), v(c, d), v(e, f))],
  ['Bounds', 4, (edges) => Bounds.fromEdges(...edges)],
  ['Parallelogram', 6, ([x, y, ...rest]) => new Parallelogram(v(x, y), ...rest)],
])('%s.almostEquals minds each of its numbers', (_, count, make) => {
  const nudged = (index, by) => make(Array.from({ length: count }, (_, i) => i + (i === index ? by : 0)));
  for (let i = 0; i < count; i++) {
    const answers = [[5e-5], [-0.01], [0.01, 0.02]].map(([by, tolerance]) =>
      nudged().almostEquals(nudged(i, by), tolerance),
    );
    expect(answers).toEqual([true, false, true]);
  }
});

test('rotations on either side of 0 are almost equal', () => {
  const turned = (rotation) => new Parallelogram(v(0, 0), 2, 1, rotation);
  expect(turned(1e-5).almostEquals(turned(-1e-5))).toBe(true);
});
