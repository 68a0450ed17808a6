import type { Context2D } from '../../base/platform.js';
import type { Sprite } from '../../figures/sprite-figure.js';
import { Extent } from '../../geometry/extent.js';
import { inverseOf, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { FilterQuality } from '../../paint/image-source.js';
import { isHuge } from '../shared/huge-shapes.js';
import { cropOf, drawableOf, isOnPixels, makesMipmaps, mipmapOf } from './bitmaps.js';
import type { CanvasSurface } from './surface.js';

/** A part of a bitmap is copied, to keep its neighbours out, if it has at most this many pixels. */
const LARGEST_CROP = 256 * 256;
/** Chromium anti-aliases an image's edges only if they are not upright, by however little. */
const HAIR = 1e-9;

const space = /* @__PURE__ */ new Matrix();

export function setQuality(context: Context2D, quality: FilterQuality): void {
  context.imageSmoothingEnabled = quality !== 'none';
  if (quality !== 'none') context.imageSmoothingQuality = quality;
}

/** Fitting an image to its box leaves rounding errors in the part to draw. */
function nearWhole(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-9 ? whole : value;
}

/** How often to halve an image to come nearest to the size that it is shown at. */
function mipmapLevel({ quality, sourceWidth, sourceHeight }: Sprite, { a, b, c, d }: MatrixLike): number {
  if ((quality !== 'medium' && quality !== 'high') || makesMipmaps()) return 0;
  const reduction = 1 / Math.max(Math.hypot(a, b), Math.hypot(c, d));
  return Math.round(Math.log2(Math.min(reduction, Math.max(sourceWidth, sourceHeight))));
}

export function drawSprite(surface: CanvasSurface, sprite: Sprite, matrix: MatrixLike, bounds: Extent): void {
  const { bitmap } = sprite;
  const sourceX = nearWhole(sprite.sourceX);
  const sourceY = nearWhole(sprite.sourceY);
  const width = nearWhole(sprite.sourceWidth);
  const height = nearWhole(sprite.sourceHeight);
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
  const level = mipmapLevel(sprite, space);
  const reduced = isCropped ? frame : { bitmap, x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  const mipmap = level > 0 ? mipmapOf(reduced, level) : null;
  const across = mipmap ? mipmap.width / reduced.width : 1;
  const down = mipmap ? mipmap.height / reduced.height : 1;
  const { width: w, height: h } = part;
  context.drawImage(mipmap ?? image, x * across, y * down, w * across, h * down, 0, 0, w, h);
}
