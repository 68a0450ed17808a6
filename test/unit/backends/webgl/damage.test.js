import { beforeEach, expect, test } from 'vitest';
import { Extent } from '../../../../src/geometry/extent.js';
import { Damage } from '../../../../src/backends/webgl/retained/damage.js';

const canvas = new Extent().set(0, 0, 1000, 1000);
let damage, a, b;

/** Draws things as `[thing, x, alpha, size]`, and returns the left and right of each damaged box. */
function frame(...draws) {
  for (const [thing, x, alpha = 1, size = 10] of draws)
    damage.see(thing, new Extent().set(x, 0, x + size, size), { numbers: [x, alpha] });
  return damage.finish(canvas)?.map(({ minX, maxX }) => [minX, maxX]) ?? 'whole';
}

beforeEach(() => {
  [damage, a, b] = [new Damage(), { lastDraw: null }, { lastDraw: null }];
  frame([a, 0], [b, 100]);
});

test('a move damages the old place and the new, and nothing else', () => {
  expect(frame([a, 0], [b, 200])).toEqual([
    [200, 210],
    [100, 110],
  ]);
});

test('what fades, goes, or has changed inside is damaged', () => {
  expect(frame([a, 0, 0.5], [b, 100])).toEqual([[0, 10]]);
  expect(frame([a, 0, 0.5])).toEqual([[100, 110]]);
  a.lastDraw = null;
  expect(frame([a, 0, 0.5])).toEqual([[0, 10]]);
});

test('of two things that swap their order, one is damaged', () => {
  expect(frame([b, 100], [a, 0])).toEqual([[0, 10]]);
});

test('what comes back after a frame away is new', () => {
  frame([a, 0]);
  expect(frame([a, 0], [b, 100])).toEqual([[100, 110]]);
});

test('no damage, or more than 60% of the canvas, means a whole frame', () => {
  expect(frame([a, 0], [b, 100])).toBe('whole');
  expect(frame([a, 0], [b, 100], [{}, 200, 1, 770])).toEqual([[200, 970]]);
  expect(frame([a, 0], [b, 100], [{}, 200, 1, 780])).toBe('whole');
});
