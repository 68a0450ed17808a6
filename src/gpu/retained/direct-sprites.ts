// When a sprite fades, or shows another frame of the same size from the same sheet, only a few words of its quad
// differ. These bindings write them without the node updating.
import type { BoundsLike } from '../../geometry/bounds.js';
import { clamp } from '../../geometry/scalar.js';
import type { Bitmap } from '../../paint/bitmap.js';
import type { DecodedImage, ImageFrame, Zoom } from '../../paint/decoded-image.js';
import type { Follower } from '../../paint/followers.js';
import { WHITE } from '../../paint/paint.js';
import { SharedImage, type ImageState } from '../../paint/shared-image.js';
import { Binding } from '../../scene/binding.js';
import { CHANGED, VALUES_STALE } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import { noteMoved } from '../../scene/spatial-index.js';
import type { Words } from '../memory/store.js';
import { faded } from '../quads/quad-painter.js';
import * as Q from '../shaders/quad-record.js';
import { DirectMoves, isFollowed } from './direct-moves.js';
import type { Chunk } from './render-group.js';

interface SpriteValues {
  src: SharedImage | null;
  sourceRect: BoundsLike | null;
  alpha: number;
  readonly colorFilter: unknown;
  readonly fit: unknown;
  readonly onLoad: unknown;
}

type SpriteNode = SceneNode<
  SpriteValues,
  { readonly src: SharedImage | null; readonly state: ImageState } | undefined
>;

/** An image that is not scalable has one frame for any zoom. */
const ANY_ZOOM: Zoom = { scale: 1, keepWhileScale() {} };

const isRaster = (state: ImageState | undefined): state is DecodedImage =>
  (state as DecodedImage | null)?.isScalable === false;

abstract class SpriteBinding extends Binding {
  // These, and what `prepare` notes, hold while it `isAhead`, since painting the node ends that.
  #pins!: DirectMoves;
  #words!: Words;
  #word = 0;

  /** Notes what `write` needs of the node. Returns false if it cannot be written to. */
  protected abstract prepare(node: SpriteNode, image: DecodedImage): boolean;

  /** Writes a value to the quad at `word`. Returns false, having written nothing, if more than that would differ. */
  protected abstract write(value: unknown, words: Words, word: number): boolean;

  /** Lets go of what `prepare` has noted, which would otherwise keep an image alive. */
  protected forget(): void {}

  protected override offer(value: unknown): boolean {
    if (this.isAhead && this.#pins.isBusy && this.write(value, this.#words, this.#word)) return true;
    if ((this.isAhead = this.#pinAndWrite(value))) return true;
    this.forget();
    return value !== undefined && this.repaintWith(value);
  }

  #pinAndWrite(value: unknown): boolean {
    const node = this.dependent as SpriteNode;
    const chunk = node.chunk as Chunk | null;
    if (!chunk || node.flags & CHANGED || node.faults || node.layout) return false;
    const { list } = chunk.group;
    const { words } = list.store;
    const word = chunk.wordOf(node.slot);
    const image = node.state?.state;
    const isOneSprite =
      chunk.wordOf(node.slot + 1) === word + Q.QUAD_WORDS &&
      (words.ints[word + Q.INFO] & Q.KIND_MASK) === Q.SPRITE;
    if (!(isOneSprite && isRaster(image) && list.allowsMoves) || isFollowed(node)) return false;
    if (!(this.prepare(node, image) && this.write(value, words, word))) return false;
    (this.#pins = chunk.pins ??= new DirectMoves(chunk, list)).noteWrite(node.slot);
    this.#words = words;
    this.#word = word;
    node.flags |= VALUES_STALE;
    // A frame that is trimmed otherwise has other bounds.
    noteMoved(node);
    return true;
  }
}

/** The `alpha` of an image. */
export class AlphaBinding extends SpriteBinding {
  #alpha = 0.5;
  /** That of the groups between the node and its chunk. */
  #outerAlpha = 0.5;

  override handOver(): void {
    (this.dependent as SpriteNode).values.alpha = this.#alpha;
  }

  protected prepare({ host, chunk, values }: SpriteNode): boolean {
    this.#outerAlpha = 1;
    for (let at = host!; at !== (chunk as Chunk).group.scope; at = at.host!) this.#outerAlpha *= at.alpha;
    return !values.colorFilter;
  }

  protected write(value: unknown, { ints }: Words, word: number): boolean {
    if (typeof value !== 'number' || !Number.isFinite(value)) return false;
    ints[word + Q.COLOR] = faded(WHITE, this.#outerAlpha * (this.#alpha = clamp(value, 0, 1)));
    return true;
  }
}

/** The `sourceRect` of an image. */
export class SourceRectBinding extends SpriteBinding {
  #content!: BoundsLike;
  #frame!: ImageFrame;
  // A copy, since the user may change the object.
  #x = 0;
  #y = 0;
  #width = 0;
  #height = 0;

  override handOver(): void {
    const { values } = this.dependent as SpriteNode;
    values.sourceRect = { x: this.#x, y: this.#y, width: this.#width, height: this.#height };
    this.forget();
  }

  protected override forget(): void {
    this.#content = this.#frame = null!;
  }

  protected prepare({ values: { sourceRect, fit } }: SpriteNode, image: DecodedImage): boolean {
    if (!sourceRect || fit) return false;
    this.#content = image.content;
    this.#frame = image.frame(ANY_ZOOM, 1);
    this.#width = sourceRect.width;
    this.#height = sourceRect.height;
    return this.#isWhole(sourceRect.x, sourceRect.y);
  }

  protected write(value: unknown, { floats }: Words, word: number): boolean {
    if (!value) return false;
    const { x, y, width, height } = value as BoundsLike;
    const isAlike = width === this.#width && height === this.#height;
    if (!(isAlike && typeof x === 'number' && typeof y === 'number' && this.#isWhole(x, y))) return false;
    const frame = this.#frame;
    const content = this.#content;
    floats[word + Q.SOURCE_X] = frame.x + (((this.#x = x) - content.x) * frame.width) / content.width;
    floats[word + Q.SOURCE_Y] = frame.y + (((this.#y = y) - content.y) * frame.height) / content.height;
    return true;
  }

  /** A frame that reaches past the image's pixels is cut to them. */
  #isWhole(x: number, y: number): boolean {
    const content = this.#content;
    return (
      x >= content.x &&
      y >= content.y &&
      x + this.#width <= content.x + content.width &&
      y + this.#height <= content.y + content.height
    );
  }
}

const followers = /* @__PURE__ */ new WeakMap<Chunk, Follower>();

/** Follows images for the nodes of a chunk that do not yet know that they show them. */
function followerFor(chunk: Chunk): Follower {
  const refresh = (): void => chunk.nodes.forEach((node) => node.flags & VALUES_STALE && node.refresh());
  if (!followers.has(chunk)) followers.set(chunk, { refresh });
  return followers.get(chunk)!;
}

/** The `src` of an image, for the frames of a PixiJS sprite sheet. */
export class SourceBinding extends SpriteBinding {
  #image!: DecodedImage;
  #bitmap!: Bitmap;
  #follower!: Follower;
  #src!: SharedImage;

  override handOver(): void {
    const node = this.dependent as SpriteNode;
    const src = (node.values.src = this.#src);
    node.state = { src, state: src.follow(node) };
    // Only an update reports what has gone wrong with it.
    if (!isRaster(node.state.state)) node.refresh();
    this.forget();
  }

  protected override forget(): void {
    this.#image = this.#bitmap = this.#src = null!;
  }

  protected prepare({ values, chunk }: SpriteNode, image: DecodedImage): boolean {
    this.#image = image;
    this.#bitmap = image.frame(ANY_ZOOM, 1).bitmap;
    this.#follower = followerFor(chunk as Chunk);
    return image.trim !== undefined && !(values.sourceRect || values.fit || values.onLoad);
  }

  protected write(value: unknown, { floats, ints }: Words, word: number): boolean {
    // Any other kind of image has a bitmap to itself, and must not start loading before a frame needs it.
    const src = (value as { isTexture?: boolean } | null)?.isTexture ? SharedImage.of(value) : null;
    const next = src && src.follow(this.#follower);
    if (!isRaster(next)) return false;
    const frame = next.frame(ANY_ZOOM, 1);
    const isAlike =
      frame.bitmap === this.#bitmap && next.width === this.#image.width && next.height === this.#image.height;
    if (!(isAlike && next.trim !== undefined && frame.width > 0 && frame.height > 0)) return false;
    this.#src = src!;
    floats[word + Q.SOURCE_X] = frame.x;
    floats[word + Q.SOURCE_Y] = frame.y;
    floats[word + Q.SOURCE_WIDTH] = frame.width;
    floats[word + Q.SOURCE_HEIGHT] = frame.height;
    ints[word + Q.TRIM] = next.trim;
    return true;
  }
}
