import type { DecodedImage, ImageFrame, Zoom } from '../../../paint/decoded-image.js';
import type { Follower } from '../../../paint/followers.js';
import { SharedImage, type ImageState } from '../../../paint/shared-image.js';
import { VALUES_STALE } from '../../../scene/flags.js';
import type { Chunk } from './render-group.js';

/** An image that is not scalable has one frame for any zoom. */
export const ANY_ZOOM: Zoom = { scale: 1, keepWhileScale() {} };

export const isRaster = (state: ImageState | undefined): state is DecodedImage =>
  (state as DecodedImage | null)?.isScalable === false;

/** All that a quad needs of one of a PixiJS sprite sheet's textures. */
export interface SheetFrame extends ImageFrame {
  readonly src: SharedImage;
  readonly trim: number;
  /** The image's width over its height. */
  readonly aspect: number;
  /** Texels to each of the image's units. */
  readonly across: number;
  readonly down: number;
}

const byChunk = /* @__PURE__ */ new WeakMap<Chunk, SheetFrames>();

/** The frames that a chunk's quads have been given. It follows them for the nodes that do not yet know. */
export class SheetFrames implements Follower {
  #frames = new WeakMap<object, SheetFrame>();

  private constructor(private readonly chunk: Chunk) {}

  static of(chunk: Chunk): SheetFrames {
    if (!byChunk.has(chunk)) byChunk.set(chunk, new SheetFrames(chunk));
    return byChunk.get(chunk)!;
  }

  /** Undefined for anything that cannot be swapped in. */
  find(source: unknown): SheetFrame | undefined {
    return this.#frames.get(source as object) ?? this.#read(source);
  }

  refresh(): void {
    this.#frames = new WeakMap();
    for (const node of this.chunk.nodes) if (node.flags & VALUES_STALE) node.refresh();
  }

  #read(source: unknown): SheetFrame | undefined {
    // Any other kind of image has a bitmap to itself, and must not start loading before a frame needs it.
    const src = (source as { isTexture?: boolean } | null)?.isTexture ? SharedImage.of(source) : null;
    const image = src?.follow(this);
    if (!(src && isRaster(image)) || image.trim === undefined) return;
    const { bitmap, x, y, width, height } = image.frame(ANY_ZOOM, 1);
    const { trim, content } = image;
    const [aspect, across, down] = [
      image.width / image.height,
      width / content.width,
      height / content.height,
    ];
    const frame = { src, bitmap, x, y, width, height, trim, aspect, across, down };
    this.#frames.set(source as object, frame);
    return frame;
  }
}
