import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowSizes } from '../../../../src/widgets/lazy-list/row-sizes.js';
import { fuzz } from '../../../support/fuzz.js';

const COUNT = 400;
const row = fc.nat(COUNT - 1);

test('rows begin where adding up their sizes says, and are found there', () => {
  const measures = fc.array(fc.tuple(row, fc.integer({ min: 1, max: 99 })), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(measures, row, (measures, index) => {
      const [sizes, plain] = [new RowSizes(30), Array(COUNT).fill(30)];
      for (const [each, size] of measures) {
        sizes.remember(each, (plain[each] = size));
        const start = plain.slice(0, index).reduce((a, b) => a + b, 0);
        const found = [start, start + plain[index] - 0.5].map((at) => sizes.indexAt(at, COUNT));
        expect([sizes.startOf(index), sizes.sizeOf(index), found]).toEqual([
          start,
          plain[index],
          [index, index],
        ]);
      }
    }),
    fuzz(50),
  );
});

test('only the sizes nearest the last row measured are remembered', () => {
  const sizes = new RowSizes(30);
  for (let index = 0; index < 1e5; index++) sizes.remember(index, 31);
  const known = sizes.startOf(1e5) - 3e6;
  expect([sizes.sizeOf(0), sizes.sizeOf(99_999), known > 16_000, known <= 16_384]).toEqual([
    30,
    31,
    true,
    true,
  ]);
});
