import { checkFinite, checkRange } from '../base/check.js';
import { checkBackground } from '../color/read-color.js';
import { Extent } from '../geometry/extent.js';
import type { Backend } from '../scene/backend.js';
import { PngWriter } from './png.js';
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
  const png = new PngWriter(width, height);
  backend.read(new Extent().set(x, y, x + width, y + height), scale, rgba, (...piece) => png.put(...piece));
  return png.finish();
}
