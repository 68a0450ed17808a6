import { Path } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flatten } from '../../../src/path/flatten.js';
import { distanceToPolylines } from '../../../src/path/polygons.js';
import { between, check, CK, contour, differences, picture, pictureOf, probes, skiaPath } from './support.js';

const RULES = {
  union: (a, b) => a || b,
  intersect: (a, b) => a && b,
  difference: (a, b) => a && !b,
  reverseDifference: (a, b) => b && !a,
  xor: (a, b) => a !== b,
};
const operations = fc.constantFrom(...Object.keys(RULES));
const circle = (x, y, r) => Path.build((p) => p.addOval({ x: x - r, y: y - r, width: 2 * r, height: 2 * r }));
const turn = (angle, scale = 1, e = 0) => {
  const [cos, sin] = [scale * Math.cos(angle), scale * Math.sin(angle)];
  return { a: cos, b: sin, c: -sin, d: cos, e, f: e };
};
const operand = (commands, at) =>
  fc
    .tuple(
      fc.array(contour(commands, { at, max: 6 }), { maxLength: 3 }),
      fc.constantFrom('nonZero', 'evenOdd'),
    )
    .map(([contours, rule]) => Path.parse(contours.join(''), rule));
const step = fc.constantFrom(20, 60, 100, 140, 180);
const lattice = fc.record({ x: step, y: step });
const corners = (path) =>
  [...path]
    .filter(({ type }) => type !== 'close')
    .map(({ points }) => `${points.at(-1).x},${points.at(-1).y}`)
    .sort();

/** Checks the result at points clear of the operands' edges, after mapping everything by `m`. */
function expectRightArea(operation, a, b, m = turn(0)) {
  const result = Path.combine(operation, a.transform(m), b.transform(m));
  const evenOdd = result.withFillRule('evenOdd');
  const edges = flatten(
    Path.build((p) => p.addPath(a).addPath(b)),
    0.01,
  );
  const wrong = probes(200).filter((probe) => {
    const mapped = { x: m.a * probe.x + m.c * probe.y + m.e, y: m.b * probe.x + m.d * probe.y + m.f };
    const expected = RULES[operation](a.contains(probe), b.contains(probe));
    if (result.contains(mapped) === expected && evenOdd.contains(mapped) === expected) return false;
    return distanceToPolylines({ ...edges, closed: edges.ends.map(() => true) }, probe.x, probe.y) > 0.05;
  });
  expect(wrong).toEqual([]);
}

test('random curves combine as sets, each under its own rule', () => {
  check(40, operations, operand('LQC'), operand('LQC'), (operation, a, b) =>
    expectRightArea(operation, a, b),
  );
});

test('shared corners, edges and curves combine as sets, at any angle, scale and distance', () => {
  const placements = fc.oneof(
    fc.constant(turn(0)),
    fc.tuple(between(0, 6), fc.constantFrom(1e-12, 1, 1e12)).map(([angle, scale]) => turn(angle, scale)),
    between(0, 6).map((angle) => turn(angle, 1, 1e7)),
  );
  check(200, operations, operand('L', lattice), operand('L', lattice), placements, expectRightArea);
  check(40, operations, operand('LQC', lattice), operand('LQC', lattice), placements, expectRightArea);
});

test('a result combines again with the operand whose curves it shares', () => {
  check(15, operations, operations, operand('LQC'), operand('LQC'), (first, second, a, b) => {
    expectRightArea(second, Path.combine(first, a, b), a);
  });
});

test.each(Object.keys(RULES))('%s strokes as in Skia', (operation) => {
  const [a, b] = ['M20 60Q90 0 140 50L120 140H30Z', 'M70 70L180 60C190 150 120 190 80 160Z'];
  const name = Object.keys(CK.PathOp).find((key) => key.toLowerCase() === operation.toLowerCase());
  const skia = CK.Path.MakeFromOp(skiaPath(a), skiaPath(b), CK.PathOp[name]);
  const style = { width: 4, join: 'round' };
  const expected = picture((canvas, paint) => canvas.drawPath(skia, paint), style);
  expect(differences(pictureOf(Path.combine(operation, a, b), style), expected)).toBe(0);
});

test('curves stay curves, and meet where they truly cross', () => {
  const lens = Path.combine('intersect', 'M0 0Q50 100 100 0Z', 'M0 64Q50 -36 100 64Z');
  expect([...lens].map(({ type }) => type)).toEqual(['move', 'quadratic', 'quadratic', 'close']);
  const tips = [...lens].slice(1, 3).map(({ points }) => points[0]);
  tips.sort((p, q) => p.x - q.x);
  [tips[0].x - 20, tips[0].y - 32, tips[1].x - 80, tips[1].y - 32].forEach((error) =>
    expect(error).toBeCloseTo(0, 10),
  );
});

test('rectangles give exact corners and no others', () => {
  expect(corners(Path.combine('intersect', 'M.1 .1H.7V.7H.1Z', 'M.3 .3H.9V.9H.3Z'))).toEqual(
    corners(Path.parse('M.3 .3H.7V.7H.3Z')),
  );
  expect(corners(Path.combine('union', 'M0 0H1V1H0Z', 'M1 0H2V1H1Z'))).toEqual(['0,0', '0,1', '2,0', '2,1']);
});

test('shapes that share part of a slanted edge leave no crack', () => {
  check(100, between(0, 6), (angle) => {
    const [a, b] = ['M0 0H10V10H0Z', 'M10 3H15V7H10Z'].map((d) => Path.parse(d).transform(turn(angle)));
    expect(corners(Path.combine('union', a, b))).toHaveLength(8);
    expect(Path.combine('intersect', a, b).isEmpty).toBe(true);
  });
});

test('cutting and rejoining along a curve leaves no slivers or spikes', () => {
  check(30, between(10, 90), between(-30, 30), (x, y) => {
    const [a, b] = [circle(0, 0, 50), circle(x + 21, y, 70)];
    const bitten = Path.combine('difference', a, b);
    expect(Path.combine('difference', bitten, a).toString()).toBe('');
    expect(Path.combine('intersect', bitten, b).toString()).toBe('');
    expect(Path.combine('union', bitten, Path.combine('intersect', a, b)).length).toBeCloseTo(a.length, 1);
    expect(Path.combine('xor', a, bitten).length).toBeCloseTo(Path.combine('intersect', a, b).length, 1);
  });
});

test('a wedge cut from its own circle leaves no slivers or spikes', () => {
  const box = { x: -50, y: -50, width: 100, height: 100 };
  check(30, between(0, 360), between(5, 355), (start, sweep) => {
    const wedge = Path.build((p) => p.moveTo(0, 0).arcTo(box, start, sweep).close());
    const rest = Path.combine('difference', circle(0, 0, 50), wedge);
    expect(rest.length).toBeCloseTo(100 + (100 * Math.PI * (360 - sweep)) / 360, 1);
    expect(Path.combine('union', circle(0, 0, 50), wedge).length).toBeCloseTo(100 * Math.PI, 1);
  });
});

test('a small shape survives beside a vast one', () => {
  expect(Path.combine('intersect', circle(0, 0, 1), 'M0 -1e8H1e8V1e8H0Z').length).toBeCloseTo(Math.PI + 2, 4);
});

test('empty and equal operands', () => {
  const a = circle(5, 5, 5);
  expect(Path.combine('union', '', '').isEmpty).toBe(true);
  expect(Path.combine('xor', a, a.reverse()).isEmpty).toBe(true);
  expect(Path.combine('union', a, '').length).toBeCloseTo(a.length, 9);
});

test('refuses millions of crossings, and names bad arguments', () => {
  const comb = Path.build((p) =>
    p.addPolygon(Array.from({ length: 3000 }, (_, x) => ({ x, y: (x % 2) * 3000 }))),
  );
  expect(() => Path.combine('xor', comb, comb.transform({ a: 0, b: 1, c: 1, d: 0, e: 0, f: 0 }))).toThrow(
    /500,000/,
  );
  expect(() => Path.combine('minus', '', '')).toThrow(/operation.*"minus"/);
  expect(() => Path.combine('xor', '', null)).toThrow(/b must be a Path or SVG path data, got null/);
});
