import type { MatrixLike } from '../../../geometry/matrix.js';
import type { Projection } from '../../../geometry/projection.js';
import { newChannels } from '../../shared/colors.js';
import type { CanvasSurface } from '../surface.js';
import { clearColor, writePixel } from './pixels.js';
import { addSample } from './sampler.js';

/** Draws `source` in perspective on an empty surface. `toSource` maps what `projection` shows to its pixels. */
export function warp(
  { context, extent }: CanvasSurface,
  source: CanvasSurface,
  projection: Projection,
  toSource: MatrixLike,
): void {
  const { a, b, c, d, e, f } = toSource;
  const [left, top] = [e - source.extent.minX, f - source.extent.minY];
  const [texels, color] = [source.read(), newChannels()];
  const image = context.createImageData(extent.width, extent.height);
  const { data } = image;
  for (let y = extent.minY + 0.5, at = 0; y < extent.maxY; y++) {
    for (let x = extent.minX + 0.5; x < extent.maxX; x++, at += 4) {
      const flat = projection.unproject(x, y);
      if (!flat) continue;
      clearColor(color);
      addSample(
        texels,
        a * flat.x + c * flat.y + left,
        b * flat.x + d * flat.y + top,
        1,
        'decal',
        'decal',
        1,
        color,
      );
      writePixel(data, at, color);
    }
  }
  context.putImageData(image, 0, 0);
}
