import { Brush, ColorFilter } from 'drawscope';
import { expect, test } from 'vitest';

const COLORS = ['red', 'blue'];
const scaled = (a, d = a) => ({ a, b: 0, c: 0, d, e: 0, f: 0 });
const radial = (options) => Brush.radialGradient(COLORS, { center: { x: 0, y: 0 }, radius: 10, ...options });

test('a focus and a transform are compared by value', () => {
  expect(radial({ focus: { x: 0, y: 0 }, transform: scaled(1) }).equals(radial())).toBe(true);
  for (const options of [{ focus: { x: 1, y: 0 } }, { focusRadius: 1 }, { transform: scaled(2) }]) {
    expect(radial(options).equals(radial(options))).toBe(true);
    expect(radial(options).equals(radial())).toBe(false);
    expect(radial().equals(radial(options))).toBe(false);
  }
});

test('both move between two gradients', () => {
  const to = radial({ focus: { x: 4, y: 0 }, focusRadius: 2, transform: scaled(3) });
  const half = radial({ focus: { x: 2, y: 0 }, focusRadius: 1, transform: scaled(2) });
  expect(Brush.lerp(radial(), to, 0.5).equals(half)).toBe(true);
});

test('a transform sizes the brush, and one that flattens leaves nothing', () => {
  expect(radial({ transform: scaled(2, 3) }).intrinsicSize).toEqual({ width: 40, height: 60 });
  expect(Brush.sweepGradient(COLORS, { transform: scaled(0) }).equals(Brush.solid('transparent'))).toBe(true);
});

test('bad options are named', () => {
  expect(() => radial({ focus: { x: NaN, y: 0 } })).toThrow(/focus\.x/);
  expect(() => radial({ focusRadius: -1 })).toThrow(/focusRadius must be at least 0/);
  expect(() => Brush.linearGradient(COLORS, { transform: {} })).toThrow(/transform\.a/);
  expect(() => ColorFilter.colorMatrix(Array(20).fill(0), { colorSpace: 'p3' })).toThrow(/colorSpace/);
});
