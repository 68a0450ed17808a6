import { reject } from '../geometry/check.js';

/** A PixiJS `Texture`, described by its shape so that using this type loads nothing. */
export interface PixiTexture {
  readonly isTexture: boolean;
  readonly width: number;
  readonly height: number;
}

/** A URL, or something that already holds pixels. */
export type ImageSource =
  | string
  | HTMLImageElement
  | HTMLCanvasElement
  | HTMLVideoElement
  | OffscreenCanvas
  | ImageBitmap
  | ImageData
  | PixiTexture;

export const FILTER_QUALITIES = ['none', 'low', 'medium', 'high'] as const;

/** How a scaled image is sampled: nearest pixel, bilinear, with mipmaps, or bicubic. */
export type FilterQuality = (typeof FILTER_QUALITIES)[number];

// Tags, unlike instanceof, also hold for objects from another frame and need no DOM.
const PIXEL_HOLDER_TAG =
  /^\[object (HTML(Image|Canvas|Video)Element|OffscreenCanvas|ImageBitmap|ImageData)]$/;

export function checkImageSource(where: string, name: string, value: unknown): ImageSource {
  const isImage =
    typeof value === 'string'
      ? value !== ''
      : (value as PixiTexture | undefined)?.isTexture === true ||
        PIXEL_HOLDER_TAG.test(Object.prototype.toString.call(value));
  const expected = 'a URL, an image, canvas or video element, an ImageBitmap, ImageData or a PixiJS texture';
  return isImage ? (value as ImageSource) : reject(where, name, expected, value);
}

/** The size in the image's own pixels; `undefined` for a URL and for an element that has not loaded. */
export function imageSize(image: ImageSource): { width: number; height: number } | undefined {
  if (typeof image === 'string') return undefined;
  let { width, height } = image;
  if ('naturalWidth' in image) [width, height] = [image.naturalWidth, image.naturalHeight];
  if ('videoWidth' in image) [width, height] = [image.videoWidth, image.videoHeight];
  return width > 0 && height > 0 ? { width, height } : undefined;
}
