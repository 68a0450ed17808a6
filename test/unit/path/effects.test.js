import { Path, PathEffect } from 'drawscope';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { arcPath, linePath, ovalPath, rectPath, roundRectPath } from '../../../src/path/basic-paths.js';
import { formatPath } from '../../../src/path/syntax/segments.js';
import { between, check, CK, contour, differences, picture, pictureOf, skiaPath } from './support.js';

const applied = (effect, d) => formatPath(effect.apply(Path.parse(d)).path);
const SQUARE = 'M0 0H8V8H0Z';
const ARROW = 'M-6 -6L8 0L-6 6Z';

function againstSkia(d, effect, skiaEffect, style) {
  const { path, filled } = effect.apply(Path.parse(d));
  return differences(pictureOf(path, filled ? {} : style), pictureOf(d, { ...style, effect: skiaEffect }));
}

describe('dash', () => {
  const box = [30, 40, 140, 110];
  const rect = CK.XYWHRect(...box);
  const roundRect = (radii) => [
    roundRectPath(...box, radii),
    (canvas, paint) => canvas.drawRRect(Float32Array.of(...rect, ...radii), paint),
  ];
  const arc = (...angles) => [
    arcPath(...box, ...angles),
    (canvas, paint) => canvas.drawArc(rect, ...angles, paint),
  ];

  test.each([
    ['line', linePath(20, 30, 170, 150), (canvas, paint) => canvas.drawLine(20, 30, 170, 150, paint)],
    ['rectangle', rectPath(...box), (canvas, paint) => canvas.drawRect(rect, paint)],
    ['oval', ovalPath(...box), (canvas, paint) => canvas.drawOval(rect, paint)],
    ['round rectangle', ...roundRect([10, 20, 30, 30, 0, 9, 40, 15])],
    ['pill', ...roundRect(Array(8).fill(500))],
    ['round rectangle without radii', ...roundRect(Array(8).fill(0))],
    ['round rectangle that is an oval', ...roundRect([70, 55, 70, 55, 70, 55, 70, 55])],
    ['arc', ...arc(30, 250, false)],
    ['wedge', ...arc(-400, -130, true)],
  ])('starts and runs as in Skia on a %s', (_, figure, draw) => {
    const style = { width: 6, cap: 'round' };
    const ours = pictureOf(PathEffect.dash([31, 12, 5, 14], 7).apply(figure).path, style);
    const skia = picture(draw, { ...style, effect: CK.PathEffect.MakeDash([31, 12, 5, 14], 7) });
    // Skia's coarser measure lets the ends of its dashes drift by up to a pixel along curves.
    expect(differences(ours, skia)).toBeLessThan(60);
  });

  test('matches Skia on polylines, with any phase and with dots', () => {
    const on = fc.oneof(between(1, 40), fc.constant(0));
    const intervals = fc.tuple(on, between(5, 20), on, between(5, 20));
    const cap = fc.constantFrom('butt', 'round', 'square');
    // A phase exactly on a dot would leave it to rounding, which differs in Skia's single precision.
    const phases = between(-99, 99).map((phase) => phase + 0.005);
    check(60, contour('L', { min: 2 }), intervals, phases, cap, (d, lengths, phase, cap) => {
      const skia = CK.PathEffect.MakeDash(lengths, phase);
      return againstSkia(d, PathEffect.dash(lengths, phase), skia, { width: 5, cap, join: 'round' }) < 3;
    });
  });

  test('joins the last dash of a closed contour to the first', () => {
    expect(applied(PathEffect.dash([4, 12], 2), SQUARE)).toBe('M8 6L8 8L6 8M0 2L0 0L2 0');
  });

  test('repeats an odd list twice, and restarts on each contour', () => {
    expect(applied(PathEffect.dash([4, 1, 1]), 'M0 0H16M0 1H2')).toBe(
      'M0 0L4 0M5 0L6 0M10 0L11 0M12 0L16 0M0 1L2 1',
    );
  });

  test('refuses millions of dashes', () => {
    expect(() => applied(PathEffect.dash([1e-9, 1e-9]), SQUARE)).toThrow(/dash.*limit of 500,000/);
    expect(() => applied(PathEffect.dash([0, 1]), 'M0 0H1e300')).toThrow(/dash.*limit of 500,000/);
  });
});

describe('corner', () => {
  test('matches Skia', () => {
    check(40, contour('L', { min: 2 }), between(1, 40), (d, radius) => {
      return againstSkia(d, PathEffect.corner(radius), CK.PathEffect.MakeCorner(radius), { width: 3 }) < 3;
    });
  });

  test.each(['M20 20H100Q180 20 180 100V180H20', 'M20 20Q180 20 180 100V180H20Z'])(
    'matches Skia beside curves: %s',
    (d) =>
      expect(againstSkia(d, PathEffect.corner(25), CK.PathEffect.MakeCorner(25), { width: 3 })).toBeLessThan(
        3,
      ),
  );

  test('rounds the first corner of a closed contour that holds a curve, where Skia cuts it off', () => {
    expect(applied(PathEffect.corner(2), 'M0 0H8Q8 8 0 8Z')).toBe('M2 0L6 0Q8 8 0 8Q0 8 0 6L0 2Q0 0 2 0Z');
  });

  test('rounds a corner whose point is repeated', () => {
    expect(applied(PathEffect.corner(2), 'M0 0H8H8V8')).toBe(applied(PathEffect.corner(2), 'M0 0H8V8'));
  });
});

describe('stamped', () => {
  test.each(['Translate', 'Rotate', 'Morph'])('%s matches Skia', (style) => {
    check(25, contour('LQC', { max: 3 }), between(10, 40), between(-50, 50), (d, advance, phase) => {
      const skia = CK.PathEffect.MakePath1D(skiaPath(ARROW), advance, phase, CK.Path1DEffect[style]);
      return (
        againstSkia(d, PathEffect.stamped(ARROW, advance, phase, style.toLowerCase()), skia, { width: 3 }) < 3
      );
    });
  });

  test('is evenly spaced in small units too', () => {
    const circle = Path.build((p) => p.addOval({ x: -1, y: -1, width: 2, height: 2 }, 'clockwise'));
    const { coords } = PathEffect.stamped('M0 0', 0.1).apply(circle).path;
    expect(Math.atan2(coords[61], coords[60])).toBeCloseTo(3, 2);
  });

  test('refuses millions of stamps or segments', () => {
    expect(() => applied(PathEffect.stamped(ARROW, 1e-6), SQUARE)).toThrow(/stamps.*limit of 500,000/);
    const heavy = `M0 0${'h1'.repeat(1000)}`;
    expect(() => applied(PathEffect.stamped(heavy, 1e-3), SQUARE)).toThrow(/segments.*limit of 4,000,000/);
  });
});

test('trim runs through all contours, clamps, and leaves whole ones closed', () => {
  const d = `${SQUARE}M0 20H32`;
  expect(applied(PathEffect.trim(0, 0.75), d)).toBe('M0 0L8 0L8 8L0 8ZM0 20L16 20');
  expect(applied(PathEffect.trim(0.25, 1.2), d)).toBe('M8 8L0 8L0 0M0 20L32 20');
  expect(applied(PathEffect.trim(0.3, 0.3), d)).toBe('');
  expect(applied(PathEffect.trim(0.6, 0.3), d)).toBe('');
});

test('chain runs the inner effect first', () => {
  const [dash, trim] = [PathEffect.dash([2, 6]), PathEffect.trim(0.25, 1)];
  expect(applied(PathEffect.chain(dash, trim), 'M0 0H16')).toBe('M4 0L6 0M12 0L14 0');
  expect(applied(PathEffect.chain(trim, dash), 'M0 0H16')).toBe('M1 0L2 0M8 0L10 0');
  const rounded = PathEffect.chain(PathEffect.corner(1), PathEffect.stamped(ARROW, 20));
  expect(rounded.apply(Path.parse(SQUARE)).filled).toBe(true);
});

test('effects compare by value', () => {
  const make = () => [
    PathEffect.dash([1, 2]),
    PathEffect.dash([1, 2], 1),
    PathEffect.corner(1),
    PathEffect.trim(0, 1),
    PathEffect.stamped(ARROW, 1),
    PathEffect.stamped(SQUARE, 1),
    PathEffect.stamped(ARROW, 1, 0, 'morph'),
    PathEffect.chain(PathEffect.corner(1), PathEffect.dash([1, 2])),
  ];
  make().forEach((a, i) => make().forEach((b, k) => expect(a.equals(b)).toBe(i === k)));
});

test.each([
  [() => PathEffect.dash([]), /intervals.*\[\]/],
  [() => PathEffect.dash('4 2'), /intervals.*"4 2"/],
  [() => PathEffect.dash([4, -1]), /intervals\[1\].*-1/],
  [() => PathEffect.dash([0, 0]), /sum above 0/],
  [() => PathEffect.dash([1, 1], NaN), /phase.*NaN/],
  [() => PathEffect.corner(-2), /radius.*-2/],
  [() => PathEffect.stamped(ARROW, 0), /advance.*0/],
  [() => PathEffect.stamped(7, 1), /shape.*7/],
  [() => PathEffect.stamped(ARROW, 1, 0, 'spin'), /style.*"spin"/],
  [() => PathEffect.trim(0), /end.*undefined/],
  [() => PathEffect.chain(PathEffect.corner(1), null), /inner.*null/],
])('bad arguments are named: %s', (make, message) => expect(make).toThrow(message));
