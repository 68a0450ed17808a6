import { Path } from 'drawscope';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flatten } from '../../../src/path/flatten.js';
import { distanceToPolylines, polygonsContain } from '../../../src/path/polygons.js';
import { strokeOutline } from '../../../src/path/stroke/stroke.js';
import { between, check, contour, differences, pictureOf, polygonsToSvg, probes } from './support.js';

const CAPS = ['butt', 'round', 'square'];
const JOINS = ['miter', 'round', 'bevel'];
const outlineOf = (d, style, tolerance = 0.02) =>
  strokeOutline(Path.parse(d), { cap: 'butt', join: 'miter', miter: 4, ...style }, tolerance);
const againstSkia = (d, style) =>
  differences(pictureOf(polygonsToSvg(outlineOf(d, style))), pictureOf(d, style));
const styles = fc.record({
  width: between(1, 40),
  cap: fc.constantFrom(...CAPS),
  join: fc.constantFrom(...JOINS),
  miter: between(0, 10),
});
/** A coarse lattice gives repeated points, cusps and reversals; a huddle gives segments shorter than the width. */
const lattice = fc.record({ x: fc.constantFrom(70, 100, 130), y: fc.constantFrom(70, 100, 130) });
const huddle = fc.record({ x: between(90, 110), y: between(90, 110) });
const awkward = fc.oneof(contour('LQC'), contour('LQC', { at: lattice }), contour('LQC', { at: huddle }));

function windingAt({ coords, ends }, { x, y }) {
  let winding = 0;
  ends.forEach((end, contour) => {
    for (let i = ends[contour - 1] ?? 0, j = end - 2; i < end; j = i, i += 2) {
      const [x0, y0, x1, y1] = [coords[j], coords[j + 1], coords[i], coords[i + 1]];
      if (y0 <= y !== y1 <= y && x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) > x) winding += Math.sign(y1 - y0);
    }
  });
  return winding;
}

function areaOf({ coords, ends }) {
  let area = 0;
  ends.forEach((end, contour) => {
    for (let i = ends[contour - 1] ?? 0, j = end - 2; i < end; j = i, i += 2) {
      area += (coords[j] * coords[i + 1] - coords[i] * coords[j + 1]) / 2;
    }
  });
  return area;
}

describe('strokes match Skia', () => {
  test.each([
    ['a line of no length', 'M100 100L100 100'],
    ['a closed point', 'M100 100Z'],
    ['a lone move', 'M100 100'],
    ['a curve of no length', 'M100 100C100 100 100 100 100 100'],
    ['a 180° turn', 'M40 100L160 100L80 100'],
    ['a closed line', 'M40 60L160 140Z'],
    ['a cusp', 'M40 160C160 40 40 40 160 160'],
    ['control points on the ends', 'M40 160C40 160 160 40 160 160C100 160 60 40 60 40'],
    ['a straight curve that doubles back', 'M60 100Q200 100 100 100'],
    ['a bend tighter than the width', 'M40 160Q100 -100 70 160'],
    ['a figure of eight', 'M100 100C200 0 200 200 100 100C0 0 0 200 100 100Z'],
    ['segments shorter than the width', 'M60 100h40l2 3l3 -2l1 4h40'],
    ['a square smaller than the width', 'M92 92h16l0 8v8h-16z'],
    ['a closing line left by rounding', 'M50.1 50.1l100.2 .7l-.3 90.1l-99.9 -90.8z'],
  ])('%s', (_, d) => {
    for (const cap of CAPS) {
      for (const join of JOINS)
        expect(againstSkia(d, { width: 22, cap, join }), `${cap} ${join}`).toBeLessThan(3);
    }
  });

  test('random polylines', () => {
    check(60, contour('L', { closed: fc.constant(false) }), styles, (d, style) => againstSkia(d, style) < 3);
  });
});

test('a round stroke covers just the points within half its width of the path', () => {
  check(150, awkward, between(1, 60), (d, width) => {
    const outline = outlineOf(d, { width, cap: 'round', join: 'round' });
    const centre = flatten(Path.parse(d), 0.005);
    return probes(400).every(({ x, y }) => {
      const beyond = distanceToPolylines(centre, x, y) - width / 2;
      return Math.abs(beyond) < 0.05 || polygonsContain(outline, x, y, 'nonZero') === beyond < 0;
    });
  });
});

test('overlaps never wind the other way', () => {
  check(200, awkward, styles, (d, style) => {
    const outline = outlineOf(d, style);
    return (
      outline.coords.every(Number.isFinite) && probes(400).every((probe) => windingAt(outline, probe) >= 0)
    );
  });
});

test('corners and curves with room to spare are covered once', () => {
  expect(outlineOf('M0 0H100V50H0Z', { width: 10 }).ends).toEqual([8, 16]);
  expect(areaOf(outlineOf('M0 0H100V50H0Z', { width: 10 }))).toBeCloseTo(3000, 9);
  expect(areaOf(outlineOf('M0 0H100V50', { width: 10 }))).toBeCloseTo(1500, 9);
  const ring = outlineOf('M50 0A50 50 0 0 1 -50 0A50 50 0 0 1 50 0Z', { width: 10 });
  expect(areaOf(ring) / (1000 * Math.PI)).toBeCloseTo(1, 3);
});

test('a butt cap is square to the true tangent, however coarse the tolerance', () => {
  const { coords } = outlineOf('M0 0Q100 0 100 100', { width: 10 }, 5);
  expect([...coords.slice(0, 2), ...coords.slice(-2)]).toEqual([0, -5, 0, 5]);
});

test('flattening keeps the area of a curve', () => {
  const circle = Path.build((p) => p.addOval({ x: 0, y: 0, width: 100, height: 100 }, 'clockwise'));
  const meanRadius = Math.sqrt(areaOf(flatten(circle, 0.05)) / Math.PI);
  expect(Math.abs(meanRadius - 50)).toBeLessThan(0.008);
});

test('flattening stays within its tolerance', () => {
  check(50, contour('LQC'), between(0.05, 2), (d, tolerance) => {
    const path = Path.parse(d);
    const lines = flatten(path, tolerance);
    return probes(50, path.length).every(({ x: distance }) => {
      const { x, y } = path.positionAt(distance);
      return distanceToPolylines(lines, x, y) <= tolerance;
    });
  });
});

test.each([0, 1e-300, NaN, Infinity])(
  'a tolerance of %d gives a finite outline of bounded size',
  (tolerance) => {
    const d = 'M0 0C1e9 0 0 1e9 1e9 1e9L5 5';
    const style = { width: 1e6, cap: 'round', join: 'round' };
    for (const { coords } of [flatten(Path.parse(d), tolerance), outlineOf(d, style, tolerance)]) {
      expect(coords.length).toBeLessThan(100_000);
      expect(coords.every(Number.isFinite)).toBe(true);
    }
  },
);
