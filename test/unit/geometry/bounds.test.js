import { Bounds, Vec } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyVec, forAll } from '../../support/figures.js';

const box = new Bounds(10, 20, 30, 40);
const somePoints = fc.array(anyVec, { minLength: 1, maxLength: 4 });
const anyBounds = somePoints.map((points) => Bounds.fromPoints(points));

test('edges, corners and copies', () => {
  expect([box.minX, box.minY, box.maxX, box.maxY, box.center, box.size]).toEqual([
    10,
    20,
    40,
    60,
    new Vec(25, 40),
    new Vec(30, 40),
  ]);
  expect(box.withMin({ x: 0, y: 30 })).toEqual(new Bounds(0, 30, 40, 30));
  expect(box.withMax({ x: 15, y: 25 })).toEqual(new Bounds(10, 20, 5, 5));
  expect(box.scaleSize(2, 0.5)).toEqual(new Bounds(10, 20, 60, 20));
  expect(box.translate(1, 2).inflate(1)).toEqual(new Bounds(10, 21, 32, 42));
  expect(box.expandTo([{ x: 0, y: 100 }])).toEqual(new Bounds(0, 20, 40, 80));
  expect(box.rounded(3, 4)).toEqual({ x: 10, y: 20, width: 30, height: 40, cornerRadius: { x: 3, y: 4 } });
  expect(Bounds.unit.subdivide().map(({ x, y, width }) => [x, y, width])).toEqual([
    [0, 0, 0.5],
    [0.5, 0, 0.5],
    [0, 0.5, 0.5],
    [0.5, 0.5, 0.5],
  ]);
  expect(
    [Bounds.fromEdges(10, 20, 40, 60), Bounds.zero, { ...box }].map((other) => box.equals(other)),
  ).toEqual([true, false, false]);
});

test('the edge belongs to the rectangle', () => {
  const touching = { x: 40, y: 60, width: 5, height: 5 };
  expect([
    box.contains(box.max),
    box.contains(box),
    box.contains(touching),
    box.intersects(touching),
  ]).toEqual([true, true, false, true]);
  expect(box.intersection(touching)).toEqual(new Bounds(40, 60, 0, 0));
  expect(box.intersection(Bounds.unit)).toBeNull();
});

test('signed distance', () => {
  expect(
    [
      [25, 40],
      [10, 30],
      [5, 30],
      [43, 64],
    ].map(([x, y]) => box.signedDistanceTo({ x, y })),
  ).toEqual([-15, 0, 5, 5]);
});

test('a negative size holds nothing', () => {
  const invalid = new Bounds(30, 30, -100, 5);
  expect([invalid.isValid, invalid.contains({ x: 20, y: 32 }), invalid.intersects(box)]).toEqual([
    false,
    false,
    false,
  ]);
  expect([box.union(invalid), invalid.union(box)]).toEqual([box, box]);
});

test('rounding never leaves out a point or a rectangle that went in', () => {
  forAll(somePoints, (points) => points.every((point) => Bounds.fromPoints(points).contains(point)));
  forAll(anyBounds, anyBounds, (a, b) => a.union(b).contains(a) && a.union(b).contains(b));
  forAll(anyBounds, anyBounds, (a, b) => {
    const shared = a.intersection(b);
    return shared ? a.intersects(b) && a.contains(shared) && b.contains(shared) : !a.intersects(b);
  });
});

test('bad input', () => {
  expect(() => new Bounds(0, 0, NaN, 1)).toThrow('Bounds: width must be a finite number, got NaN');
});

test('no points give the zero rectangle', () => {
  expect(Bounds.fromPoints([])).toEqual(Bounds.zero);
});
