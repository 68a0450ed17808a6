import { SOLID, STRIP_NUMBERS } from '../../../../src/path/coverage/coverage-grid.js';

/** The share of each pixel of `window` that some strips cover, row after row. */
export function sharesOf({ strips, bytes }, window) {
  const shares = new Float64Array(window.width * window.height);
  for (let i = 0; i < strips.length; i += STRIP_NUMBERS) {
    const [left, top, width, height, start] = strips.slice(i, i + STRIP_NUMBERS);
    for (let k = 0; k < width * height; k++) {
      const [x, y] = [left + (k % width) - window.minX, top + Math.floor(k / width) - window.minY];
      shares[y * window.width + x] = start === SOLID ? 1 : bytes[start + k] / 255;
    }
  }
  return shares;
}

export const inkOf = (shares) => shares.reduce((sum, share) => sum + share, 0);

export const largestGap = (first, second) =>
  first.reduce((most, share, i) => Math.max(most, Math.abs(share - second[i])), 0);
