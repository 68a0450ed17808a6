import { Easing } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzz } from '../../support/fuzz.js';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const bezier = (a, b, t) => 3 * a * t * (1 - t) ** 2 + 3 * b * t * t * (1 - t) + t ** 3;

test('a cubic Bézier passes through the points of its curve', () => {
  const control = [between(0, 1), between(-2, 3), between(0, 1), between(-2, 3)];
  fc.assert(
    fc.property(...control, between(0.01, 0.99), (x1, y1, x2, y2, t) => {
      expect(Easing.cubicBezier(x1, y1, x2, y2)(bezier(x1, x2, t))).toBeCloseTo(bezier(y1, y2, t), 3);
    }),
    fuzz(500),
  );
});

test('a cubic Bézier clamps its input but not its output', () => {
  expect([-1, 2].map((x) => Easing.easeOutBack(x))).toEqual([0, 1]);
  expect(Easing.easeOutBack(0.6)).toBeGreaterThan(1);
});

test('named easings run from exactly 0 to exactly 1', () => {
  const named = Object.entries(Easing).filter(([name]) => /^ease|Out/.test(name));
  expect(named).toHaveLength(37);
  for (const [name, ease] of named) expect([name, ease(0), ease(1)]).toEqual([name, 0, 1]);
});

test.each([
  ['ease', 0.5, 0.8024],
  ['fastOutSlowIn', 0.5, 0.7756],
  ['easeOutBounce', 0.5, 0.7656],
  ['easeInBounce', 0.5, 0.2344],
  ['easeInOutBounce', 0.25, 0.1172],
  ['easeOutElastic', 0.2, 1.125],
  ['easeInElastic', 0.8, -0.125],
  ['easeInOutElastic', 0.5, 0.5],
])('%s(%d) is %d', (name, x, y) => expect(Easing[name](x)).toBeCloseTo(y, 3));

test.each([
  ['jumpEnd', [0, 0, 0.25, 0.75, 1]],
  ['jumpStart', [0, 0.25, 0.5, 1, 1]],
  ['jumpBoth', [0, 0.2, 0.4, 0.8, 1]],
  ['jumpNone', [0, 0, 1 / 3, 1, 1]],
])('four steps with %s', (position, expected) => {
  expect([-0.1, 0, 0.25, 0.99, 1].map((x) => Easing.steps(4, position)(x))).toEqual(expected);
});

test('piecewise linear jumps to the last point at an x, and extends its end lines', () => {
  const ease = Easing.linear([{ x: 0.5, y: 0.25 }, [0.5, 3], [0.5, 0.75]]);
  expect([-1, 0.25, 0.5, 0.75, 2].map((x) => ease(x))).toEqual([-0.5, 0.125, 0.75, 0.875, 1.5]);
  const cliffs = Easing.linear([
    [0, 0.25],
    [1, 0.75],
  ]);
  expect([-1, 0, 0.5, 1, 2].map((x) => cliffs(x))).toEqual([0, 0.25, 0.5, 1, 1]);
  expect([Easing.linear()(-3), Easing.linear(0.3)]).toEqual([-3, 0.3]);
});

test.each([
  [
    () =>
      Easing.linear([
        [0.6, 0],
        [0.5, 1],
      ]),
    /points\[1\]\.x.*0\.5/,
  ],
  [() => Easing.linear([[1.5, 0]]), /points\[0\]\.x.*1\.5/],
  [() => Easing.linear([[0.5, NaN]]), /points\[0\]\.y.*NaN/],
  [() => Easing.cubicBezier(0, 0, 2, 1), /x2.*2/],
  [() => Easing.steps(1, 'jumpNone'), /count.*1/],
  [() => Easing.steps(2, 'end'), /position.*"end"/],
])('refuses bad input, case %#', (make, message) => expect(make).toThrow(message));

test('a linear easing gives back its points, and easings compare by value', () => {
  const easing = Easing.linear([[0.25, 0.5]]);
  expect(easing.points).toEqual([{ x: 0.25, y: 0.5 }]);
  const others = [
    Easing.linear(easing.points),
    Easing.linear([[0.25, 0.6]]),
    Easing.linear(),
    (t) => t,
    null,
  ];
  expect(others.map((other) => easing.equals(other))).toEqual([true, false, false, false, false]);
  expect(Easing.cubicBezier(0.42, 0, 1, 1).equals(Easing.easeIn)).toBe(true);
  expect(Easing.steps(2).equals(Easing.steps(2, 'jumpStart'))).toBe(false);
});
