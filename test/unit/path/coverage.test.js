import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Extent } from '../../../src/geometry/extent.js';
import { coverFill } from '../../../src/path/coverage/cover-fill.js';
import { SOLID, STRIP_NUMBERS } from '../../../src/path/coverage/coverage-grid.js';
import { resolveOverlaps } from '../../../src/path/coverage/resolve-overlaps.js';
import { fuzz } from '../../support/fuzz.js';

/** A byte for each pixel of the window. Fails if two strips share one. */
function pixelsOf({ strips, bytes }, window) {
  const pixels = new Uint8Array(window.width * window.height);
  const isTaken = new Uint8Array(pixels.length);
  for (let i = 0; i < strips.length; i += STRIP_NUMBERS) {
    const [left, top, width, height, first] = strips.slice(i);
    for (let at = 0; at < width * height; at++) {
      const pixel =
        (top - window.minY + Math.floor(at / width)) * window.width + left - window.minX + (at % width);
      if (isTaken[pixel]++) throw new Error('Two strips overlap.');
      pixels[pixel] = first === SOLID ? 255 : bytes[first + at];
    }
  }
  return pixels;
}

/** The same by other means: exact spans along 64 lines a pixel. */
function sampled(contours, rule, { a, b, c, d, e, f }, { width, height }) {
  const edges = contours.flatMap((points) => {
    const placed = points.map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]);
    return placed.map((to, i) => [...placed.at(i - 1), ...to]);
  });
  const pixels = new Float64Array(width * height);
  for (let y = 1 / 128; y < height; y += 1 / 64) {
    const crossings = edges
      .filter(([, y0, , y1]) => y0 <= y !== y1 <= y)
      .map(([x0, y0, x1, y1]) => [x0 + ((y - y0) / (y1 - y0)) * (x1 - x0), Math.sign(y1 - y0)])
      .sort((p, q) => p[0] - q[0]);
    let winding = 0;
    crossings.forEach(([from, change], i) => {
      winding += change;
      if (!(rule === 'evenOdd' ? winding & 1 : winding)) return;
      const to = Math.min(crossings[i + 1][0], width);
      for (let x = Math.max(Math.floor(from), 0); x < to; x++)
        pixels[Math.floor(y) * width + x] += ((Math.min(x + 1, to) - Math.max(x, from)) * 255) / 64;
    });
  }
  return pixels;
}

const polygonsOf = (contours) => ({
  coords: contours.flat(2),
  ends: contours.map((_, i) => contours.slice(0, i + 1).flat(2).length),
});
const largestDifference = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

// On so coarse a lattice, edges often coincide, touch and cross at their ends.
const point = fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }));
const contours = fc.array(fc.array(point, { minLength: 3, maxLength: 7 }), { minLength: 1, maxLength: 3 });
const rule = fc.constantFrom('nonZero', 'evenOdd');
// On both sides of the size at which a shape is cut into strips.
const size = fc.constantFrom(24, 90);
const degrees = fc.constantFrom(0, 0, 17, 90, 200);

function placed(size, degrees) {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => (of((degrees * Math.PI) / 180) * size) / 5.3);
  return { a: cos, b: sin, c: -sin, d: cos, e: size / 2 + 0.3, f: size / 2 - 0.4 };
}

test('coverage is the true share of each pixel, however contours overlap and however they are turned', () => {
  fc.assert(
    fc.property(contours, rule, size, degrees, (contours, rule, size, degrees) => {
      const [matrix, window] = [placed(size, degrees), new Extent().set(0, 0, size, size)];
      const actual = pixelsOf(
        coverFill(resolveOverlaps(polygonsOf(contours), rule), rule, matrix, window),
        window,
      );
      expect(largestDifference(actual, sampled(contours, rule, matrix, window))).toBeLessThan(5);
    }),
    fuzz(150),
  );
});

test('a window holds the same bytes as the whole does there, even across slabs', () => {
  const whole = new Extent().set(0, 0, 1400, 1400);
  const corner = fc.integer({ min: 0, max: 1300 });
  fc.assert(
    fc.property(contours, rule, degrees, corner, corner, (contours, rule, degrees, x, y) => {
      const cover = (window) =>
        pixelsOf(coverFill(polygonsOf(contours), rule, placed(1400, degrees), window), window);
      const all = cover(whole);
      const part = cover(new Extent().set(x, y, x + 100, y + 70));
      const expected = part.map((_, i) => all[(y + Math.floor(i / 100)) * 1400 + x + (i % 100)]);
      expect(largestDifference(part, expected)).toBe(0);
    }),
    fuzz(12),
  );
});

test('a plain shape is left as it is, and one too tangled to sweep quickly too', () => {
  const ring = polygonsOf([
    [
      [0, 0],
      [9, 0],
      [9, 9],
      [0, 9],
    ],
    [
      [3, 3],
      [3, 6],
      [6, 6],
      [6, 3],
    ],
  ]);
  const scribble = polygonsOf([
    Array.from({ length: 50_000 }, (_, i) => [(i * 7919) % 1000, (i % 2) * 1000]),
  ]);
  for (const polygons of [ring, scribble]) expect(resolveOverlaps(polygons, 'nonZero')).toBe(polygons);
});
