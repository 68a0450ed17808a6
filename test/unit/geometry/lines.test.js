import { Bounds, InfiniteLine, Ray, Segment, Vec } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyVec, expectNear, forAll, numberWithin } from '../../support/figures.js';

const v = (x, y) => new Vec(x, y);
const KINDS = [Segment, Ray, InfiniteLine];
const anyLine = fc
  .tuple(fc.constantFrom(...KINDS), anyVec, anyVec)
  .filter(([, a, b]) => a.distanceTo(b) > 0.1)
  .map(([Kind, a, b]) => new Kind(a, b));

test('a segment measures itself', () => {
  const segment = new Segment(v(4, 1), v(1, 5));
  expect([segment.length, segment.displacement, segment.midpoint, segment.bounds]).toEqual([
    5,
    v(-3, 4),
    v(2.5, 3),
    new Bounds(1, 1, 3, 4),
  ]);
  expect([segment.pointAt(-1), segment.pointAtDistance(10)]).toEqual([v(7, -3), v(-2, 9)]);
});

test('each kind has its own extent', () => {
  const lines = KINDS.map((Kind) => new Kind(v(0, 0), v(10, 0)));
  expect(lines.map((line) => [line.clampRatio(-1), line.clampRatio(2)])).toEqual([
    [0, 1],
    [0, 2],
    [-1, 2],
  ]);
  expect(lines.map((line) => [line.containsRatio(-1), line.containsRatio(2)])).toEqual([
    [false, false],
    [false, true],
    [true, true],
  ]);
  expect(lines.map((line) => [line.distanceTo(v(-3, 4)), line.distanceSquaredTo(v(13, 4))])).toEqual([
    [5, 25],
    [5, 16],
    [4, 16],
  ]);
  expect(lines[0].closestPointUnclamped(v(20, 5))).toEqual(v(20, 0));
  expect(lines[0].mirror(v(20, 5))).toEqual(v(20, -5));
  expect(lines.map((line) => line.equals(new Ray(v(0, 0), v(10, 0))))).toEqual([false, true, false]);
});

test('a segment of no length is a point', () => {
  const dot = new Segment(v(1, 1), v(1, 1));
  expect([dot.closestPoint(v(4, 5)), dot.distanceTo(v(4, 5)), dot.pointAtDistance(3)]).toEqual([
    v(1, 1),
    5,
    v(1, 1),
  ]);
  expect(() => dot.project(v(0, 0))).toThrow('zero length');
  expect(() => new Ray(v(1, 1), v(1, 1))).toThrow('Ray: end must be another point than start');
});

test('project undoes pointAt, mirror undoes itself, and nothing is nearer than the closest point', () => {
  forAll(anyLine, numberWithin(5), anyVec, (line, ratio, point) => {
    expect(line.project(line.pointAt(ratio))).toBeCloseTo(ratio, 8);
    expectNear(line.mirror(line.mirror(point)), point);
    expect(line.closestPoint(point).distanceTo(point)).toBeCloseTo(line.distanceTo(point), 8);
    expect(line.distanceTo(point)).toBeLessThanOrEqual(
      line.pointAt(line.clampRatio(ratio)).distanceTo(point) + 1e-9,
    );
  });
});
