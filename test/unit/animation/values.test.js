import {
  AffineTransform,
  animate,
  Bounds,
  Brush,
  Color,
  Easing,
  HSLColor,
  Path,
  spring,
  tween,
  Vec,
} from 'drawscope';
import { expect, test } from 'vitest';
import { start } from './support.js';

const LINEAR = tween({ duration: 100, easing: Easing.linear() });
const halfway = (from, to) => start(from, to, LINEAR).after(50);

test('points, boxes, lists and records keep their kind', () => {
  expect(halfway({ x: 0, y: 2 }, { x: 4, y: 0 })).toStrictEqual({ x: 2, y: 1 });
  expect(halfway(new Vec(0, 2), new Vec(4, 0))).toStrictEqual(new Vec(2, 1));
  expect(halfway(Bounds.zero, new Bounds(2, 4, 6, 8))).toStrictEqual(new Bounds(1, 2, 3, 4));
  expect(halfway(Float32Array.of(0, 2), Float32Array.of(2, 4))).toStrictEqual(Float32Array.of(1, 3));
  expect(halfway([{ r: 0, id: 'a' }, 1], [{ r: 2, id: 'a' }, 3])).toStrictEqual([{ r: 1, id: 'a' }, 2]);
});

test('colours move as their class mixes them, and strings stay strings', () => {
  const mixed = Color.lerp('red', 'blue', 0.5);
  expect(halfway('red', 'blue')).toBe(mixed.toString());
  expect(halfway(Color.from('red'), 'blue')).toStrictEqual(mixed);
  expect(halfway(new HSLColor(0, 1, 0.5), new HSLColor(120, 1, 0.5)).hue).toBe(60);
  expect(halfway('transparent', 'white')).toBe('#ffffff80');
});

test('transforms turn without shrinking', () => {
  const [from, to] = [
    AffineTransform.from({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 }),
    AffineTransform.from({ a: 0, b: 1, c: -1, d: 0, e: 8, f: 0 }),
  ];
  expect(halfway(from, to)).toStrictEqual(AffineTransform.lerp(from, to, 0.5));
});

test('brushes mix with brushes and colours', () => {
  const gradient = Brush.linearGradient(['red', 'blue']);
  expect(halfway('gold', gradient).equals(Brush.lerp('gold', gradient, 0.5))).toBe(true);
  expect(halfway(gradient, Color.from('gold')).equals(Brush.lerp(gradient, 'gold', 0.5))).toBe(true);
});

test('paths and path data move point by point', () => {
  expect(halfway(Path.parse('M0 0L10 0'), 'M0 10L20 10').equals(Path.parse('M0 5L15 5'))).toBe(true);
  expect(halfway('M0,0L10-4z', 'M0 10 L20 10z')).toBe('M0 5L15 3Z');
  expect(halfway('M0 0L4 0', 'M0 0q2 2 4 4')).toBe('M0 0Q2 1 4 2');
  expect(() => halfway('M0 0L1 1', 'M0 0L1')).toThrow(/cannot animate from "M0 0L1 1" to "M0 0L1"/);
});

test('paths with the same commands keep their pairing, even if one is back at its start', () => {
  expect(halfway('M0 0L8 0L0 0z', 'M0 0L8 0L0 8z')).toBe('M0 0L8 0L0 4Z');
});

test('each coordinate of a point keeps its own velocity', () => {
  const point = start({ x: 0, y: 0 }, { x: 100, y: 0 }, spring());
  const x = start(0, 100, spring());
  point.after(20);
  x.after(20);
  animate(point.value, { x: 0, y: 80 }, spring(), { clock: point.clock });
  animate(x.value, 0, spring(), { clock: x.clock });
  expect(point.after(20).x).toBe(x.after(20));
});

test('any two paths morph, keeping their shapes at the ends', () => {
  const paths = [
    'M0 0H40V40H0z',
    'M20 0L0 40H40z',
    'M0 0H40V40H0zM10 10V30H30V10z',
    'M0 20Q20-20 40 20T0 30',
    'M5 5',
    '',
  ];
  const probes = Array.from({ length: 100 }, (_, i) => ({
    x: (i % 10) * 4.3 + 0.7,
    y: Math.floor(i / 10) * 4.3 + 0.9,
  }));
  const cover = (path) => probes.map((point) => path.contains(point));
  for (const from of paths.map((d) => Path.parse(d))) {
    for (const to of paths.map((d) => Path.parse(d))) {
      const { after } = start(from, to, LINEAR);
      expect([cover(after(1e-4)), cover(after(100 - 2e-4))]).toEqual([cover(from), cover(to)]);
    }
  }
});

test('a morph does not turn inside out', () => {
  const clockwiseSquare = Path.parse('M0 0H40V40H0z');
  const anticlockwisePentagon = Path.parse('M40 40V0L20-1L0 0V40z');
  const between = halfway(clockwiseSquare, anticlockwisePentagon);
  for (const [x, y] of [
    [12, 12],
    [28, 12],
    [12, 28],
    [28, 28],
  ])
    expect(between.contains({ x, y })).toBe(true);
});

test('a path keeps its velocity', () => {
  const line = (x) => Path.parse(`M0 0L${x} 1`);
  const [path, x] = [start(line(0), line(100), spring()), start(0, 100, spring())];
  path.after(20);
  x.after(20);
  animate(path.value, line(10), spring(), { clock: path.clock });
  animate(x.value, 10, spring(), { clock: x.clock });
  expect(path.after(20).bounds.width).toBeCloseTo(x.after(20), 4);
});
