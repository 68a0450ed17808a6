import { ColorFilter } from 'drawscope';
import { expect, test } from 'vitest';

const matrix = (text) => ColorFilter.colorMatrix(text.split(/ +/).map(Number));

test('lighting and saturation are colour matrices', () => {
  expect(
    ColorFilter.lighting('#ff330000', '#000a14').equals(
      matrix('1 0 0 0 0  0 .2 0 0 10  0 0 0 0 20  0 0 0 1 0'),
    ),
  ).toBe(true);
  expect(ColorFilter.saturation(1).equals(matrix('1 0 0 0 0  0 1 0 0 0  0 0 1 0 0  0 0 0 1 0'))).toBe(true);
  expect(ColorFilter.saturation(0).equals(matrix(`${'.213 .715 .072 0 0 '.repeat(3)}0 0 0 1 0`))).toBe(true);
});

test('a matrix is copied, with its offsets rescaled', () => {
  const values = new Float32Array(20).fill(51);
  const filter = ColorFilter.colorMatrix(values);
  values.fill(0);
  expect(filter.spec.matrix.slice(3, 6)).toEqual([51, 0.2, 51]);
});

test('compared by value', () => {
  const others = [
    ColorFilter.tint(0xff0000, 'srcIn'),
    ColorFilter.tint('red', 'xor'),
    ColorFilter.saturation(1),
    null,
  ];
  expect(others.map((other) => ColorFilter.tint('red').equals(other))).toEqual([true, false, false, false]);
});

test('bad input', () => {
  expect(() => ColorFilter.colorMatrix(Array(16).fill(0))).toThrow('must be 20 (4 rows of 5), got 16');
  expect(() => ColorFilter.colorMatrix(Array(20))).toThrow(
    'values[0] must be a finite number, got undefined',
  );
  expect(() => ColorFilter.colorMatrix(null)).toThrow('a list of 20 numbers, got null');
  expect(() => ColorFilter.tint('red', 'source-in')).toThrow(
    /blendMode must be one of .*"srcIn".*got "source-in"/,
  );
  expect(() => ColorFilter.lighting('red', 'bleu')).toThrow(/lighting: add must be .*got "bleu"/);
  expect(() => ColorFilter.saturation(-1)).toThrow('amount must be at least 0, got -1');
});
