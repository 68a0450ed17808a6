import type { ImageHandle } from './image-handle.js';

/** A PixiJS `Texture`, described by its shape so that using this type loads nothing. */
export interface PixiTexture {
  readonly isTexture: boolean;
  readonly width: number;
  readonly height: number;
}

/** Something that holds pixels, or is about to. */
export type PixelHolder =
  | HTMLImageElement
  | HTMLCanvasElement
  | HTMLVideoElement
  | OffscreenCanvas
  | ImageBitmap
  | ImageData
  | PixiTexture;

/** A URL, something that holds pixels, or the result of `loadImage`. */
export type ImageSource = string | PixelHolder | ImageHandle;

export const FILTER_QUALITIES = ['none', 'low', 'medium', 'high'] as const;

/** How a scaled image is sampled: nearest pixel, bilinear, with mipmaps, or bicubic. */
export type FilterQuality = (typeof FILTER_QUALITIES)[number];

// Tags, unlike instanceof, also hold for objects from another frame and need no DOM.
const PIXEL_HOLDER_TAG =
  /^\[object (HTML(Image|Canvas|Video)Element|OffscreenCanvas|ImageBitmap|ImageData)]$/;

export const EXPECTED_IMAGE =
  'a URL, an image, canvas or video element, an ImageBitmap, ImageData or a PixiJS texture';

export function isPixelHolder(value: unknown): value is PixelHolder {
  return (
    (value as PixiTexture | undefined)?.isTexture === true ||
    PIXEL_HOLDER_TAG.test(Object.prototype.toString.call(value))
  );
}

/** The size in the image's own pixels; `undefined` if it has none yet, or none any more. */
export function imageSize(image: PixelHolder): { width: number; height: number } | undefined {
  let { width, height } = image;
  if ('naturalWidth' in image) [width, height] = [image.naturalWidth, image.naturalHeight];
  if ('videoWidth' in image) [width, height] = [image.videoWidth, image.videoHeight];
  return width > 0 && height > 0 ? { width, height } : undefined;
}
