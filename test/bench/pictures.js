// Tells whether two contestants drew the same scene.
import { mean } from './statistics.js';

const TILE = 20;

/** The mean red, green and blue of each tile of a picture. */
export function thumbnail({ data, width, height }) {
  const means = new Array((width / TILE) * (height / TILE) * 3).fill(0);
  for (let i = 0; i < width * height; i++) {
    const tile = Math.floor(i / width / TILE) * (width / TILE) + Math.floor((i % width) / TILE);
    for (let c = 0; c < 3; c++) means[tile * 3 + c] += data[i * 4 + c] / TILE ** 2;
  }
  return means;
}

/** How far apart two thumbnails are, as a share of how far the first is from a blank page. */
export const unlikeness = (first, second) =>
  mean(first.map((value, i) => Math.abs(value - second[i]))) / mean(first.map((value) => 255 - value));
