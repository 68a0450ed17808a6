import { signal } from '@preact/signals-core';
import { show } from '../geometry/check.js';
import { Bitmap } from './bitmap.js';
import { imageSize, type ImageSource } from './image-source.js';

/** Something that paints an image, and must do so again when it arrives. */
interface Waiter {
  refresh(): void;
}

/** The parts of a PixiJS texture that say where its pixels are. */
interface TextureFrame {
  readonly source: { readonly resolution: number };
  readonly frame: { readonly x: number; readonly y: number; readonly width: number; readonly height: number };
}

const imagesByObject = new WeakMap<object, LoadingImage>();
const imagesByUrl = new Map<string, WeakRef<LoadingImage>>();
const forgetUrl = /* @__PURE__ */ new FinalizationRegistry<string>((url) => {
  if (!imagesByUrl.get(url)?.deref()) imagesByUrl.delete(url);
});

/** An image on its way to being a bitmap. All users of one source share it. */
export class LoadingImage {
  /** Null while it loads. */
  readonly result = signal<Bitmap | Error | null>(null);
  readonly #waiters = new Set<Waiter>();

  private constructor(source: ImageSource) {
    if (typeof source !== 'string' && 'isTexture' in source) {
      this.result.value = bitmapOfTexture(source as unknown as TextureFrame);
      return;
    }
    const pixels =
      typeof source === 'string'
        ? Object.assign(new Image(), { crossOrigin: 'anonymous', src: source })
        : source;
    const settle = (): void => {
      this.result.value = bitmapOrError(pixels);
      for (const waiter of this.#waiters) waiter.refresh();
      this.#waiters.clear();
    };
    const isPending =
      'complete' in pixels
        ? !pixels.complete || !pixels.src
        : 'readyState' in pixels && pixels.readyState < 2;
    if (!isPending) settle();
    else
      for (const event of ['load', 'loadeddata', 'error'])
        (pixels as EventTarget).addEventListener(event, settle);
  }

  static of(source: ImageSource): LoadingImage {
    const isUrl = typeof source === 'string';
    let image = isUrl ? imagesByUrl.get(source)?.deref() : imagesByObject.get(source);
    if (image) return image;
    image = new LoadingImage(source);
    if (isUrl) {
      imagesByUrl.set(source, new WeakRef(image));
      forgetUrl.register(image, source);
    } else imagesByObject.set(source, image);
    return image;
  }

  /** The bitmap, or null while it loads, in which case `waiter` is refreshed later. Throws if loading failed. */
  bitmapFor(waiter: Waiter): Bitmap | null {
    const result = this.result.peek();
    if (result instanceof Error) throw result;
    if (!result) this.#waiters.add(waiter);
    return result;
  }
}

function bitmapOfTexture({ source, frame }: TextureFrame): Bitmap {
  const { resolution } = source;
  const bitmap = new Bitmap(source, frame.width * resolution, frame.height * resolution);
  bitmap.x = frame.x * resolution;
  bitmap.y = frame.y * resolution;
  return bitmap;
}

function bitmapOrError(pixels: Exclude<ImageSource, string>): Bitmap | Error {
  const size = imageSize(pixels);
  const name = 'src' in pixels ? `the image ${show(pixels.src)}` : 'the image';
  return size
    ? new Bitmap(pixels, size.width, size.height)
    : new Error(`${name} failed to load, or is empty`);
}
