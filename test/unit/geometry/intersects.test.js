import { Bounds, InfiniteLine, intersects, Parallelogram, Ray, Segment, Triangle, Vec } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyVec, forAll } from '../../support/figures.js';
import { fuzz } from '../../support/fuzz.js';

// On a small grid, touching and collinear cases are common and the reference below is exact.
const whole = fc.integer({ min: -3, max: 3 });
const point = fc.tuple(whole, whole).map(([x, y]) => new Vec(x, y));
const twoPoints = fc.tuple(point, point).filter(([a, b]) => !a.equals(b));
const figure = fc.oneof(
  point,
  fc.tuple(point, point).map((ends) => new Segment(...ends)),
  twoPoints.map((ends) => new Ray(...ends)),
  twoPoints.map((ends) => new InfiniteLine(...ends)),
  fc.tuple(point, point).map((corners) => Bounds.fromPoints(corners)),
  fc.tuple(point, point, point).map((corners) => new Triangle(...corners)),
  fc
    .tuple(
      point,
      whole,
      whole,
      whole.map((n) => n * 90),
      whole,
    )
    .map((args) => new Parallelogram(...args)),
);

/** Another method altogether: two outlines meet if edges cross or one lies inside the other. */
function referenceIntersects(first, second) {
  const outline = (shape) =>
    shape.corners ?? (shape.start ? [-500, 500].map((far) => shape.pointAt(shape.clampRatio(far))) : [shape]);
  const edges = (corners) => corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
  const side = ([a, b], p) => Math.sign(b.subtract(a).determinant(p.subtract(a)));
  const isOn = (edge, p) => side(edge, p) === 0 && edge[0].subtract(p).dot(edge[1].subtract(p)) <= 0;
  const straddles = (e, f) => side(e, f[0]) * side(e, f[1]) < 0;
  const meet = (e, f) => (straddles(e, f) && straddles(f, e)) || isOn(e, f[0]) || isOn(f, e[0]);
  const holds = (corners, p) =>
    [1, -1].some((sign) => edges(corners).every((edge) => side(edge, p) === sign));
  const [a, b] = [outline(first), outline(second)];
  return edges(a).some((e) => edges(b).some((f) => meet(e, f))) || holds(a, b[0]) || holds(b, a[0]);
}

test('every pair of kinds agrees with an exact reference', () => {
  const pairs = fc.sample(fc.tuple(figure, figure), fuzz(8000, 3));
  expect(pairs.filter(([a, b]) => intersects(a, b) !== referenceIntersects(a, b)).slice(0, 3)).toEqual([]);
  const hits = pairs.filter(([a, b]) => intersects(a, b)).length / pairs.length;
  expect(hits > 0.2 && hits < 0.8).toBe(true);
});

test('a shared corner is enough, whatever the rounding', () => {
  forAll(anyVec, anyVec, anyVec, anyVec, (a, b, c, d) =>
    intersects(new Triangle(a, b, c), new Segment(d, b)),
  );
});

test('plain objects are points and rectangles; anything else is refused', () => {
  expect(intersects({ x: 5, y: 5 }, { x: 0, y: 0, width: 5, height: 5 })).toBe(true);
  expect(intersects({ x: -1, y: 1 }, { x: 0, y: 0, width: -5, height: 5 })).toBe(false);
  expect(() => intersects(Vec.zero, null)).toThrow(/intersects: b must be a point.*got null/);
});
