// One reader for each kind of source: it says what the source holds now, and when that changes.
import { show } from '../base/check.js';
import { createContext2D } from '../base/context-2d.js';
import { platform } from '../base/platform.js';
import { Bitmap } from './bitmap.js';
import { drawBitmap, rasterImage, scalableImage, type DecodedImage } from './decoded-image.js';
import { imageSize, type PixelHolder } from './image-source.js';

export interface ImageReader {
  /** Null while the pixels are on their way. Throws if there will be none. The same result means the same size. */
  read(): DecodedImage | null;
  /** Asks for a new copy, if there is anywhere to ask. */
  reload?(): void;
  /** Called whenever something starts to wait for the next change. */
  onFollowed?(): void;
}

/** What a reader tells. */
export interface ImageListener {
  readonly onChanged: () => void;
  readonly onRefused: (cause: unknown) => void;
}

const SVG_URL = /^data:image\/svg|^(?!data:)[^?#]*\.svgz?([?#]|$)/i;
const HAVE_CURRENT_DATA = 2;

/** Throws if WebGL would refuse the pixels because they come from another origin. */
function checkOrigin(pixels: CanvasImageSource): void {
  const context = createContext2D(1, 1);
  context.drawImage(pixels, 0, 0, 1, 1, 0, 0, 1, 1);
  try {
    context.getImageData(0, 0, 1, 1);
  } catch (cause) {
    throw new Error('the image holds pixels from another origin, loaded without CORS', { cause });
  }
}

/** For pixels that change in place: a canvas, `ImageData` or a video. They keep their texture while they keep their size. */
export function liveReader(pixels: PixelHolder, { onRefused }: ImageListener): ImageReader {
  let last: { bitmap: Bitmap; image: DecodedImage } | null = null;
  const forget = (cause: unknown): void => {
    last = null;
    onRefused(cause);
  };
  return {
    read() {
      const size = imageSize(pixels);
      if (!size) throw new Error('the image has a width or height of 0');
      if (last?.bitmap.width === size.width && last.bitmap.height === size.height) last.bitmap.invalidate();
      else {
        if (!('data' in pixels)) checkOrigin(pixels as CanvasImageSource);
        const bitmap = Object.assign(new Bitmap(pixels, size.width, size.height), { onRefused: forget });
        last = { bitmap, image: rasterImage(bitmap) };
      }
      return last.image;
    },
  };
}

export function videoReader(video: HTMLVideoElement, listener: ImageListener): ImageReader {
  const frames = liveReader(video, listener);
  const hasFrameCallbacks = typeof video.requestVideoFrameCallback === 'function';
  let isWaiting = false;
  const onFrame = (): void => {
    isWaiting = false;
    listener.onChanged();
  };
  for (const event of ['loadeddata', 'seeked', 'playing', 'resize', 'emptied', 'error'])
    video.addEventListener(event, listener.onChanged);
  return {
    read() {
      if (video.error) throw new Error(`the video ${show(video.currentSrc)} failed to load`);
      // A video that is seeking or stalled has a size but perhaps no data, and keeps its last frame.
      return video.readyState >= HAVE_CURRENT_DATA || (video.seeking && video.videoWidth)
        ? frames.read()
        : null;
    },
    onFollowed() {
      if (isWaiting || (!hasFrameCallbacks && video.paused)) return;
      isWaiting = true;
      if (hasFrameCallbacks) video.requestVideoFrameCallback(onFrame);
      else requestAnimationFrame(onFrame);
    },
  };
}

/** WebGL cannot premultiply an `ImageBitmap`, nor read it once closed, so it is copied. */
export function imageBitmapReader(pixels: ImageBitmap): ImageReader {
  let image: DecodedImage | undefined;
  const copy = (): DecodedImage => {
    if (!pixels.width) throw new Error('the ImageBitmap has been closed');
    checkOrigin(pixels);
    return rasterImage(drawBitmap(pixels.width, pixels.height, (context) => context.drawImage(pixels, 0, 0)));
  };
  return { read: () => (image ??= copy()) };
}

function loadedSize(element: HTMLImageElement): { width: number; height: number } {
  const size = imageSize(element);
  if (size) return size;
  const causes = 'it is missing, is not an image, or comes from another origin without CORS headers';
  throw new Error(
    `the image ${show(element.getAttribute('src') ?? element.currentSrc)} failed to load: ${causes}`,
  );
}

/** For the page's own element, which is copied: what WebGL reads from one can depend on its size in the page. */
export function elementReader(element: HTMLImageElement, listener: ImageListener): ImageReader {
  for (const event of ['load', 'error']) element.addEventListener(event, listener.onChanged);
  return {
    read() {
      if (!element.complete || !(element.src || element.srcset)) return null;
      const { width, height } = loadedSize(element);
      checkOrigin(element);
      const { onRefused } = listener;
      if (element.srcset || SVG_URL.test(element.currentSrc))
        return scalableImage(element, width, height, onRefused);
      // iOS has no canvas for a very large photograph, which must then be read as it is.
      const copy = platform.createContext(width, height);
      copy?.drawImage(element, 0, 0, width, height);
      return rasterImage(Object.assign(new Bitmap(copy?.canvas ?? element, width, height), { onRefused }));
    },
  };
}

function decodeLoaded(element: HTMLImageElement, isSvg: boolean, { onRefused }: ImageListener): DecodedImage {
  const { width, height } = loadedSize(element);
  return isSvg || SVG_URL.test(element.currentSrc)
    ? scalableImage(element, width, height, onRefused)
    : rasterImage(Object.assign(new Bitmap(element, width, height), { onRefused }));
}

export function urlReader(url: string, listener: ImageListener): ImageReader {
  let arrived: { element: HTMLImageElement; isSvg: boolean } | null = null;
  let newest: HTMLImageElement;
  const request = async (element: HTMLImageElement): Promise<void> => {
    newest = Object.assign(element, { crossOrigin: 'anonymous', src: url });
    const hasEnded = new Promise((resolve) => (element.onload = element.onerror = resolve));
    const isSvg = url.startsWith('blob:') && (await typeOfBlob(url)).startsWith('image/svg');
    await hasEnded;
    if (element !== newest) return;
    // WebGL takes the size of an SVG image from these.
    Object.assign(element, imageSize(element));
    arrived = { element, isSvg };
    listener.onChanged();
  };
  const reload = (): void => {
    arrived = null;
    const element = platform.createImage();
    if (element) void request(element);
  };
  reload();
  return { read: () => arrived && decodeLoaded(arrived.element, arrived.isSvg, listener), reload };
}

async function typeOfBlob(url: string): Promise<string> {
  const response = await fetch(url).catch(() => null);
  return response?.headers.get('content-type') ?? '';
}
