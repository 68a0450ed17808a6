// Gives the display list's bitmaps and store their PixiJS textures, and sends only what has changed.
import { BufferImageSource, Texture, TextureSource, type GLTextureUploader } from 'pixi.js';
import type { Extent } from '../../../geometry/extent.js';
import { Bitmap } from '../../../paint/bitmap.js';
import { sendPixels } from '../memory/send-pixels.js';
import { ROW, type Store } from '../memory/store.js';
import { WebGlSurface } from '../memory/surfaces.js';
import { BitmapTexture } from '../memory/textures.js';
import { chooseUploader } from './pixi-internals.js';

/** What a texture source would otherwise take from defaults that the page may have changed. */
export const PLAIN_SOURCE = {
  resolution: 1,
  format: 'bgra8unorm',
  alphaMode: 'premultiply-alpha-on-upload',
  scaleMode: 'linear',
  addressMode: 'clamp-to-edge',
  antialias: false,
  autoGenerateMipmaps: false,
  autoGarbageCollect: false,
} as const;

/** The part that the upload under way should send; null for all. */
let changedPart: Extent | null = null;
const bitmapsBySource = new WeakMap<TextureSource, Bitmap>();

/** Lets PixiJS upload part of a bitmap. */
export const uploader: GLTextureUploader = {
  id: 'drawscope',
  upload(source, texture, context) {
    const gl = context as WebGL2RenderingContext;
    const part = texture.width === source.width && texture.height === source.height && changedPart;
    texture.width = source.width;
    texture.height = source.height;
    sendPixels(gl, texture, bitmapsBySource.get(source)!, part || null);
  },
};

/** The PixiJS texture for a bitmap of ours, up to date. */
export function textureOf(texture: BitmapTexture): Texture {
  const { pixels, width, height, changed } = texture.bitmap;
  const known = texture.gpu as Texture | null;
  if (!known) {
    const source = new TextureSource({
      ...PLAIN_SOURCE,
      width,
      height,
      autoGenerateMipmaps: texture.isMipmapped,
    });
    if (!(pixels instanceof WebGlSurface)) {
      source.resource = pixels;
      chooseUploader(source, uploader);
    }
    bitmapsBySource.set(source, texture.bitmap);
    texture.gpu = new Texture({ source });
  } else if (!changed.isEmpty) {
    changedPart = changed.width < width || changed.height < height ? changed : null;
    known.source.emit('update', known.source);
    changedPart = null;
  }
  changed.clear();
  return texture.gpu as Texture;
}

/** Whether it is a PixiJS texture of the user's. */
export function isForeign({ bitmap }: BitmapTexture): boolean {
  return bitmap.pixels instanceof TextureSource;
}

/** The source of any bitmap's texture, even one that `isForeign`. */
export function sourceOf(texture: BitmapTexture): TextureSource {
  return isForeign(texture) ? (texture.bitmap.pixels as TextureSource) : textureOf(texture).source;
}

const VACANT = /* @__PURE__ */ BitmapTexture.of(/* @__PURE__ */ new Bitmap({}, 0, 0));

/** What to bind for one of a range's textures. One that no quad samples any more is taken out, to free its pixels. */
export function sampledSource(
  texture: BitmapTexture,
  slot: number,
  textures: BitmapTexture[],
): TextureSource {
  if (!texture.isUsed) textures[slot] = VACANT;
  const source = texture.isUsed ? sourceOf(texture) : null;
  return source && !source.destroyed ? source : Texture.EMPTY.source;
}

/** Brings `last` up to date with the store, or replaces it if the store has been resized. */
export function uploadStore(store: Store, last: BufferImageSource | null): BufferImageSource {
  const isCurrent = (): boolean =>
    (last?.resource as Uint32Array | undefined)?.buffer === store.words.ints.buffer;
  store.takeChanges((start, end) => isCurrent() && last!.update(start, end));
  if (isCurrent()) return last!;
  last?.destroy();
  const resource = new Uint32Array(store.words.ints.buffer);
  const height = resource.length / ROW / 4;
  return new BufferImageSource({
    ...PLAIN_SOURCE,
    resource,
    width: ROW,
    height,
    format: 'rgba32uint',
    scaleMode: 'nearest',
  });
}
