import type { Context2D } from '../../base/platform.js';
import type { Sprite } from '../../figures/sprite-figure.js';
import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { FilterQuality } from '../../paint/image-source.js';
import { isHuge } from '../common/huge-shapes.js';
import { inverseOf } from '../common/matrices.js';
import { cropOf, drawableOf, isOnPixels } from './bitmaps.js';
import type { Surface } from './surface.js';

/** A part of a bitmap is copied, to keep its neighbours out, if it has at most this many pixels. */
const LARGEST_CROP = 256 * 256;
/** Chromium anti-aliases an image's edges only if they are not upright, by however little. */
const HAIR = 1e-9;

const space = /* @__PURE__ */ new Matrix();

export function setQuality(context: Context2D, quality: FilterQuality): void {
  context.imageSmoothingEnabled = quality !== 'none';
  if (quality !== 'none') context.imageSmoothingQuality = quality;
}

export function drawSprite(surface: Surface, sprite: Sprite, matrix: MatrixLike, bounds: Extent): void {
  const { bitmap, sourceX, sourceY, sourceWidth: width, sourceHeight: height } = sprite;
  const frame = { bitmap, x: sourceX, y: sourceY, width, height };
  const isCropped = width * height <= LARGEST_CROP && isOnPixels(frame);
  const image = isCropped ? cropOf(frame) : drawableOf(bitmap);
  space.multiply(matrix, space.set(sprite.width / width, 0, 0, sprite.height / height, sprite.x, sprite.y));
  const part = new Extent().set(0, 0, width, height);
  if (isHuge(bounds)) {
    part.intersect(new Extent().copy(surface.extent).transform(inverseOf(space)).grow(2).roundOut());
    if (part.isEmpty) return;
    space.multiply(space, new Matrix().set(1, 0, 0, 1, part.minX, part.minY));
  }
  const { a, b, c, d, e, f } = space;
  const isAligned = [e, f, a * part.width, d * part.height].every(Number.isInteger);
  if (!b && !c && !isAligned && !sprite.hasHardEdges && sprite.quality !== 'none') space.b = HAIR;

  const { context } = surface.place(space);
  const [x, y] = [part.minX + (isCropped ? 0 : sourceX), part.minY + (isCropped ? 0 : sourceY)];
  setQuality(context, sprite.quality);
  context.drawImage(image, x, y, part.width, part.height, 0, 0, part.width, part.height);
}
