import { signal, untracked } from '@preact/signals-core';
import { reject } from '../base/check.js';
import type { DecodedImage } from './decoded-image.js';
import { Followers, type Follower } from './followers.js';
import type { ImageHandle, ImageStatus } from './image-handle.js';
import {
  elementReader,
  imageBitmapReader,
  liveReader,
  urlReader,
  videoReader,
  type ImageListener,
  type ImageReader,
} from './image-readers.js';
import {
  EXPECTED_IMAGE,
  imageSize,
  isPixelHolder,
  type ImageSource,
  type PixelHolder,
} from './image-source.js';
import { textureReader, type SheetTexture } from './texture-reader.js';

/** Null while it loads. */
export type ImageState = DecodedImage | Error | null;

const imagesByObject = new WeakMap<object, SharedImage>();
const imagesByUrl = new Map<string, WeakRef<SharedImage>>();
const forgetUrl = /* @__PURE__ */ new FinalizationRegistry<string>((url) => {
  if (!imagesByUrl.get(url)?.deref()) imagesByUrl.delete(url);
});

function readerOf(source: string | PixelHolder, listener: ImageListener): ImageReader {
  if (typeof source === 'string') return urlReader(source, listener);
  if ('isTexture' in source) return textureReader(source as unknown as SheetTexture, listener);
  if ('naturalWidth' in source) return elementReader(source, listener);
  if ('videoWidth' in source) return videoReader(source, listener);
  return 'close' in source ? imageBitmapReader(source) : liveReader(source, listener);
}

/** The state of one image source. It lives for as long as a node, a brush or a user refers to it. */
export class SharedImage implements ImageHandle {
  #reader: ImageReader | null = null;
  #state: ImageState = null;
  /** Rises when the state is replaced, which a new frame of a video does not do. */
  readonly #revision = signal(0);
  readonly #followers = new Followers();
  readonly #source: string | PixelHolder;

  private constructor(source: string | PixelHolder) {
    this.#source = source;
  }

  /** Null if `source` is not an image. Nothing is loaded before `start`. */
  static of(source: unknown): SharedImage | null {
    if (source instanceof SharedImage) return source;
    const isUrl = typeof source === 'string';
    let image = isUrl ? imagesByUrl.get(source)?.deref() : imagesByObject.get(source as object);
    if (image) return image;
    if (isUrl && source) {
      imagesByUrl.set(source, new WeakRef((image = new SharedImage(source))));
      forgetUrl.register(image, source);
    } else if (isPixelHolder(source)) imagesByObject.set(source, (image = new SharedImage(source)));
    return image ?? null;
  }

  get status(): ImageStatus {
    return this.error ? 'error' : this.#state ? 'loaded' : 'loading';
  }

  get width(): number {
    return this.#decoded?.width ?? 0;
  }

  get height(): number {
    return this.#decoded?.height ?? 0;
  }

  get error(): Error | null {
    void this.#revision.value;
    return this.#state instanceof Error ? this.#state : null;
  }

  get ready(): Promise<ImageHandle> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        if (!this.#state) return;
        queueMicrotask(() => stop());
        if (this.#state instanceof Error) reject(this.#state);
        else resolve(this);
      };
      const stop = this.#revision.subscribe(check);
    });
  }

  /** What it was made from. */
  get source(): string | PixelHolder {
    return this.#source;
  }

  /** Its size, if that can be told without loading anything. */
  get knownSize(): { readonly width: number; readonly height: number } | undefined {
    return this.#decoded ?? (typeof this.#source === 'string' ? undefined : imageSize(this.#source));
  }

  start(): this {
    if (this.#reader) return this;
    this.#reader = readerOf(this.#source, {
      onChanged: () => this.#change(this.#read()),
      onRefused: (cause) =>
        this.#change(new Error(`WebGL refused the image: ${(cause as Error).message}`, { cause })),
    });
    this.#state = this.#read();
    return this;
  }

  refresh(): void {
    this.start().#reader!.reload?.();
    this.#change(this.#read());
  }

  /** The state now. `follower` is refreshed once, at the next change of state or pixels. */
  follow(follower: Follower): ImageState {
    this.start().#followers.add(follower);
    this.#reader!.onFollowed?.();
    return this.#state;
  }

  get #decoded(): DecodedImage | null {
    return this.error ? null : (this.#state as DecodedImage | null);
  }

  #read(): ImageState {
    try {
      return this.#reader!.read();
    } catch (cause) {
      const last = this.#state;
      const { message } = cause as Error;
      return last instanceof Error && last.message === message ? last : (cause as Error);
    }
  }

  #change(state: ImageState): void {
    const isNew = state !== this.#state;
    this.#state = state;
    this.#followers.tell();
    if (isNew) untracked(() => this.#revision.value++);
  }
}

export function checkImageSource(where: string, name: string, value: unknown): ImageSource {
  return SharedImage.of(value) ? (value as ImageSource) : reject(where, name, EXPECTED_IMAGE, value);
}

const imagesByHolder = new WeakMap<object, SharedImage>();

/** The image of `holder`, kept for as long as that lives; null while it loads. Throws if it failed. */
export function imageFor(holder: { readonly image: ImageSource }, follower: Follower): DecodedImage | null {
  if (!imagesByHolder.has(holder)) imagesByHolder.set(holder, SharedImage.of(holder.image)!);
  const state = imagesByHolder.get(holder)!.follow(follower);
  if (state instanceof Error) throw state;
  return state;
}
