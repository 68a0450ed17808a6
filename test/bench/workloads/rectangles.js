import { times } from './common.js';

/** A still grid of 10-pixel squares, in blocks of 100 by 100, of which the stage shows one corner. */
export function rectangles({ count }) {
  const across = Math.ceil(Math.sqrt(count / 10_000));
  return {
    scene: 'rectangles',
    count,
    blocks: times(count / 10_000, (i) => ({
      x: (i % across) * 1300,
      y: Math.floor(i / across) * 1300,
      color: (i * 37) & 255,
    })),
    cells: times(10_000, (i) => ({ x: (i % 100) * 13, y: Math.floor(i / 100) * 13 })),
  };
}
