import { describe, expect, test } from 'vitest';
import { coverPath, planPath } from '../../../../src/backends/shared/path-plan.js';
import { PathFigure, TOLERANCE } from '../../../../src/figures/path-figure.js';
import { Extent } from '../../../../src/geometry/extent.js';
import { IDENTITY, scaling } from '../../../../src/geometry/matrix.js';
import { DEFAULT_PAINT } from '../../../../src/paint/paint.js';
import { polygonsPath } from '../../../../src/path/polygons-path.js';
import { inkOf, largestGap, sharesOf } from './pixels.js';

const WINDOW = new Extent().set(0, 0, 64, 64);
const ROUND = { strokeCap: 'round', strokeJoin: 'round' };

function through(count, pointAt) {
  const coords = Array.from({ length: count }, (_, i) => pointAt(i / (count - 1))).flat();
  return polygonsPath({ coords, ends: [coords.length], closed: [false] });
}
const arc = (count, start = 0) =>
  through(count, (t) => [32 + 25 * Math.cos(start + t * 2), 32 + 25 * Math.sin(start + t * 2)]);
const stroked = (path, strokeWidth, style) =>
  PathFigure.stroke(path, { ...DEFAULT_PAINT, strokeWidth, ...style });

function draw(figure, haste, matrix = IDENTITY) {
  const plan = planPath(figure, matrix, WINDOW, haste);
  return { ...plan, shares: sharesOf(coverPath(plan, matrix, WINDOW), WINDOW) };
}

test.each([
  ['a fill', PathFigure.fill(arc(50), 'nonZero'), IDENTITY, 'fill'],
  ['a hairline', stroked(arc(5), 0), scaling(3, 1), 'line'],
  ['a stroke under a pixel', stroked(arc(5), 4), scaling(0.2, 0.1), 'thinLine'],
  ['one pixel along a short path', stroked(arc(5), 1), IDENTITY, 'fill'],
  ['one pixel along a long path', stroked(arc(50), 2), scaling(0.5), 'line'],
  ['the same under a stretch', stroked(arc(50), 1), scaling(1, 0.5), 'fill'],
  [
    'the same of repeated points',
    stroked(
      through(50, (t) => [Math.round(t * 3), 0]),
      1,
    ),
    IDENTITY,
    'fill',
  ],
  ['a wide stroke', stroked(arc(50), 3, ROUND), IDENTITY, 'fill'],
])('at rest, %s has its route, and is exact', (_, figure, matrix, route) => {
  expect(planPath(figure, matrix, WINDOW)).toMatchObject({ route, isRough: false });
});

test('a fleeting stroke is a line only if it is round throughout, and is rough either way', () => {
  const planOf = (style) => planPath(stroked(arc(3), 3, style), IDENTITY, WINDOW, 'fleeting');
  expect(planOf(ROUND)).toMatchObject({ route: 'line', isRough: true });
  expect(planOf({ strokeCap: 'round' })).toMatchObject({ route: 'fill', isRough: true });
  expect(planOf({ strokeJoin: 'round' })).toMatchObject({ route: 'fill', isRough: true });
});

describe('both sides of a threshold agree', () => {
  const expectAlike = (routes, sides, { ink, gap }) => {
    expect(sides.map(({ route }) => route)).toEqual(routes);
    const [first, second] = sides.map(({ shares }) => shares);
    expect(Math.abs(inkOf(first) / inkOf(second) - 1)).toBeLessThan(ink);
    expect(largestGap(first, second)).toBeLessThan(gap);
  };
  const STARTS = Array.from({ length: 24 }, (_, i) => i * 0.27);

  // A thin line is halfway to Skia's, which on a diagonal has 1/√2 of the ink.
  test('just under a pixel wide, and a pixel', () =>
    STARTS.forEach((start) => {
      const sides = [0.998, 1].map((width) => draw(stroked(arc(12, start), width)));
      expectAlike(['thinLine', 'fill'], sides, { ink: (1 - Math.SQRT1_2) / 2, gap: 0.3 });
    }));

  test('a pixel wide along a long path, and just over', () =>
    STARTS.forEach((start) => {
      const sides = [1, 1.002].map((width) => draw(stroked(arc(60, start), width)));
      expectAlike(['line', 'fill'], sides, { ink: 0.02, gap: 0.25 });
    }));

  test('a pixel wide along a path that is just long, and just short', () =>
    STARTS.forEach((start) => {
      const sides = [33, 32].map((count) => draw(stroked(arc(count, start), 1)));
      expectAlike(['line', 'fill'], sides, { ink: 0.02, gap: 0.25 });
    }));

  // An edge may be out by as much as a flattened curve's.
  test.each([1.1, 2.5, 4])('a round stroke %d wide that is fleeting, and at rest', (width) =>
    STARTS.forEach((start) => {
      const sides = ['fleeting', 'none'].map((haste) => draw(stroked(arc(8, start), width, ROUND), haste));
      expectAlike(['line', 'fill'], sides, { ink: TOLERANCE / width, gap: 0.25 });
    }),
  );
});
