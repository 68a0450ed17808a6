// The comparison that the visual tests rest on must itself be able to fail.
import { expect, test } from 'vitest';
import { decode, expectAlike } from './pictures.js';

function square(change = (color) => color) {
  const bytes = Array.from({ length: 40 * 40 }, (_, i) => {
    const [x, y] = [i % 40, Math.floor(i / 40)];
    return change(Math.min(x, y) >= 5 && Math.max(x, y) < 35 ? [40, 90, 200, 255] : [0, 0, 0, 0], x, y);
  });
  return { width: 40, height: 40, base64: Buffer.from(bytes.flat()).toString('base64') };
}

test.each([
  [
    'a hole of one pixel',
    (color, x, y) => (x === 20 && y === 20 ? [0, 0, 0, 0] : color),
    /away from any edge/,
  ],
  ['a speck outside', (color, x, y) => (x === 1 && y === 1 ? [0, 0, 0, 255] : color), /away from any edge/],
  [
    'a colour that is off by 7',
    (color) => (color[3] ? color.with(0, 47) : color),
    /mean error away from edges/,
  ],
])('%s is unlike the reference', (_, change, message) => {
  expectAlike(square(), decode(square()));
  expect(() => expectAlike(square(change), decode(square()))).toThrow(message);
});
