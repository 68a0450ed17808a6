import type { Backend } from '../backends/shared/backend.js';
import { checkFinite, checkRange } from '../base/check.js';
import { checkBackground } from '../color/read-color.js';
import { Extent } from '../geometry/extent.js';
import type { SnapshotOptions } from './stage.js';

/** A square of this side takes a gigabyte. */
const LARGEST_SIZE = 16384;

/** Draws at once; only the encoding is left for later. */
export function takeSnapshot(
  backend: Pick<Backend, 'read'>,
  { scale, region, background }: Required<Omit<SnapshotOptions, 'node'>>,
): Promise<Blob> {
  checkRange('snapshot', 'scale', scale, 1e-6, Infinity);
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((name) =>
    Math.round(checkFinite('snapshot', `region.${name}`, region[name]) * scale),
  );
  checkRange('snapshot', 'the width in pixels', width, 1, LARGEST_SIZE);
  checkRange('snapshot', 'the height in pixels', height, 1, LARGEST_SIZE);
  const rgba = checkBackground('snapshot', background);
  const rowBytes = 1 + width * 4;
  const rows = new Uint8Array(rowBytes * height);
  backend.read(new Extent().set(x, y, x + width, y + height), scale, rgba, (piece, left, top) => {
    const length = Math.min(piece.width, width - left) * 4;
    for (let row = 0; row < piece.height && top + row < height; row++) {
      const from = row * piece.width * 4;
      rows.set(piece.data.subarray(from, from + length), (top + row) * rowBytes + 1 + left * 4);
    }
  });
  return import('./png.js').then(({ encodePng }) => encodePng(rows, width, height));
}
