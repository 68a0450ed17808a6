import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Allocator } from '../../../../src/backends/webgl/memory/allocator.js';
import { fuzz } from '../../../support/fuzz.js';

test('ranges never overlap, and freeing them all in any order leaves nothing', () => {
  const step = fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 300 }));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 200, size: 'max' }), (steps) => {
      const allocator = new Allocator(1);
      const held = [];
      for (const [frees, size] of steps) {
        if (frees && held.length) {
          allocator.free(...held.splice(size % held.length, 1)[0]);
          continue;
        }
        const start = allocator.allocate(size);
        expect(start >= 1 && start + size <= allocator.top).toBe(true);
        expect(held.filter(([other, length]) => other < start + size && start < other + length)).toEqual([]);
        held.push([start, size]);
      }
      for (const range of held) allocator.free(...range);
      expect(allocator.top).toBe(1);
    }),
    fuzz(100),
  );
});

test('neighbouring gaps join, and are used before the line grows', () => {
  const allocator = new Allocator(0);
  const [a, b, c] = [10, 10, 10, 10].map((size) => allocator.allocate(size));
  for (const start of [a, c, b]) allocator.free(start, 10);
  expect([allocator.allocate(30), allocator.top]).toEqual([0, 40]);
});
