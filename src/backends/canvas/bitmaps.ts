// Bitmaps in the forms that a 2D canvas needs, each kept until the pixels change.
import { createContext2D } from '../../base/context-2d.js';
import type { Bitmap } from '../../paint/bitmap.js';
import type { ImageFrame } from '../../paint/decoded-image.js';
import { NEEDS_WEBGL } from '../shared/walking-painter.js';

/** Enough for the cells of a sprite sheet. */
const MOST_FORMS = 1024;

const formsByBitmap = new WeakMap<
  Bitmap,
  { readonly version: number; readonly forms: Map<string, unknown> }
>();

export function formOf<T>(bitmap: Bitmap, name: string, make: () => T): T {
  let known = formsByBitmap.get(bitmap);
  if (known?.version !== bitmap.version || known.forms.size > MOST_FORMS)
    formsByBitmap.set(bitmap, (known = { version: bitmap.version, forms: new Map() }));
  if (!known.forms.has(name)) known.forms.set(name, make());
  return known.forms.get(name) as T;
}

export const frameKey = ({ x, y, width, height }: ImageFrame): string => `${x} ${y} ${width} ${height}`;

/** A canvas that has since taken pixels from another origin would make ours unreadable for good. */
function checkOrigin(canvas: OffscreenCanvas): void {
  const context = createContext2D(1, 1);
  context.drawImage(canvas, 0, 0, 1, 1, 0, 0, 1, 1);
  context.getImageData(0, 0, 1, 1);
}

export function drawableOf(bitmap: Bitmap): CanvasImageSource {
  const { pixels } = bitmap;
  if ('uploadMethodId' in pixels) {
    const { uploadMethodId, resource } = pixels as { uploadMethodId: string; resource: CanvasImageSource };
    if (/^(image|video)$/.test(uploadMethodId)) return resource;
    throw new Error(`a PixiJS texture that is not made from an image, canvas or video ${NEEDS_WEBGL}`);
  }
  if (bitmap.version && 'getContext' in pixels)
    formOf(bitmap, 'origin', () => checkOrigin(pixels as OffscreenCanvas));
  if (!ArrayBuffer.isView((pixels as ImageData).data)) return pixels as CanvasImageSource;
  return formOf(bitmap, 'canvas', () => {
    const context = createContext2D(bitmap.width, bitmap.height);
    context.putImageData(pixels as ImageData, 0, 0);
    return context.canvas;
  });
}

export const isWhole = ({ bitmap, width, height }: ImageFrame): boolean =>
  width === bitmap.width && height === bitmap.height;

export const isOnPixels = ({ x, y, width, height }: ImageFrame): boolean =>
  Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(width) && Number.isInteger(height);

/** A frame on whole pixels as an image of its own. A canvas would blend in the pixels around it. */
export function cropOf(frame: ImageFrame): CanvasImageSource {
  const { bitmap, x, y, width, height } = frame;
  if (isWhole(frame)) return drawableOf(bitmap);
  return formOf(bitmap, frameKey(frame), () => {
    const context = createContext2D(width, height);
    context.drawImage(drawableOf(bitmap), -x, -y, bitmap.width, bitmap.height);
    return context.canvas;
  });
}

let hasOwnMipmaps: boolean | undefined;

/** Whether a 2D canvas averages all the pixels of a much reduced image by itself, as Chromium's does. */
export function makesMipmaps(): boolean {
  if (hasOwnMipmaps !== undefined) return hasOwnMipmaps;
  const [large, small] = [createContext2D(16, 16), createContext2D(1, 1)];
  // Away from the middle, which is all that plain bilinear sampling reads.
  large.fillRect(0, 0, 6, 16);
  small.imageSmoothingQuality = 'medium';
  small.drawImage(large.canvas, 0, 0, 1, 1);
  return (hasOwnMipmaps = small.getImageData(0, 0, 1, 1).data[3] > 0);
}

/** A frame on whole pixels, halved `level` times. */
export function mipmapOf(frame: ImageFrame, level: number): OffscreenCanvas {
  return formOf(frame.bitmap, `${frameKey(frame)} mipmap ${level}`, () => {
    const [width, height] = [frame.width, frame.height].map((length) => Math.ceil(length / 2 ** level));
    const context = createContext2D(width, height);
    context.drawImage(level > 1 ? mipmapOf(frame, level - 1) : cropOf(frame), 0, 0, width, height);
    return context.canvas;
  });
}
