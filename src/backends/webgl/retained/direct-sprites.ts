// When a sprite fades, or shows another frame from the same sheet, only a few words of its quad differ. These
// bindings write them without the node updating.
import type { BoundsLike } from '../../../geometry/bounds.js';
import { clamp } from '../../../geometry/scalar.js';
import type { DecodedImage, ImageFrame } from '../../../paint/decoded-image.js';
import { WHITE } from '../../../paint/paint.js';
import type { ImageState, SharedImage } from '../../../paint/shared-image.js';
import { Binding } from '../../../scene/binding.js';
import { CHANGED, VALUES_STALE } from '../../../scene/flags.js';
import type { SceneNode } from '../../../scene/node.js';
import { noteMoved } from '../../../scene/spatial-index.js';
import type { Words } from '../memory/store.js';
import { faded } from '../quads/quad-painter.js';
import * as Q from '../shaders/quad-record.js';
import { holdsOneSprite, trimToFit } from '../writers/sprite-room.js';
import { DirectMoves, isFollowed } from './direct-moves.js';
import type { Chunk } from './render-group.js';
import { ANY_ZOOM, isRaster, SheetFrames, type SheetFrame } from './sheet-frames.js';

interface SpriteValues {
  src: SharedImage | null;
  sourceRect: BoundsLike | null;
  alpha: number;
  readonly width: number | null;
  readonly height: number | null;
  readonly colorFilter: unknown;
  readonly fit: unknown;
  readonly onLoad: unknown;
}

type SpriteNode = SceneNode<
  SpriteValues,
  { readonly src: SharedImage | null; readonly state: ImageState } | undefined
>;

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
    if (!(holdsOneSprite(chunk, node.slot) && isRaster(image) && list.allowsMoves) || isFollowed(node))
      return false;
    if (!(this.prepare(node, image) && this.write(value, words, word))) return false;
    (this.#pins = chunk.pins ??= new DirectMoves(chunk, list)).noteWrite(node.slot);
    this.#words = words;
    this.#word = word;
    node.flags |= VALUES_STALE;
    // Another frame may have other bounds.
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

/** A prop that chooses which part of a sheet an image shows. */
abstract class FrameBinding extends SpriteBinding {
  /** How many of `width` and `height` are given. With one, the other follows each frame's proportions. */
  #givenSides = 0;
  #aspect = 0.5;

  protected noteSize({ width, height }: SpriteValues, aspect: number): void {
    this.#givenSides = Number(width !== null) + Number(height !== null);
    this.#aspect = aspect;
  }

  /** Writes all of a frame but its place in the sheet, if the quad's box can stay as it is. */
  protected resize(
    words: Words,
    word: number,
    aspect: number,
    width: number,
    height: number,
    ownTrim: number,
  ): boolean {
    const trim = this.#givenSides ? ownTrim : trimToFit(words, word, ownTrim, width, height);
    if (trim === undefined || !(width > 0 && height > 0)) return false;
    if (this.#givenSides === 1 && aspect !== this.#aspect) return false;
    words.floats[word + Q.SOURCE_WIDTH] = width;
    words.floats[word + Q.SOURCE_HEIGHT] = height;
    words.ints[word + Q.TRIM] = trim;
    return true;
  }
}

/** The `sourceRect` of an image. */
export class SourceRectBinding extends FrameBinding {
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

  protected prepare({ values }: SpriteNode, image: DecodedImage): boolean {
    const { sourceRect } = values;
    if (!sourceRect || values.fit) return false;
    this.noteSize(values, sourceRect.width / sourceRect.height);
    this.#content = image.content;
    this.#frame = image.frame(ANY_ZOOM, 1);
    // The quad may be ahead of `values`, so the next write must give it a size.
    this.#width = 0;
    return this.#isWhole(sourceRect.x, sourceRect.y, sourceRect.width, sourceRect.height);
  }

  protected write(value: unknown, words: Words, word: number): boolean {
    if (!value) return false;
    const { x, y, width, height } = value as BoundsLike;
    if (!this.#isWhole(x, y, width, height)) return false;
    const frame = this.#frame;
    const content = this.#content;
    const across = frame.width / content.width;
    const down = frame.height / content.height;
    if (width !== this.#width || height !== this.#height) {
      if (!this.resize(words, word, width / height, width * across, height * down, 0)) return false;
      this.#width = width;
      this.#height = height;
    }
    words.floats[word + Q.SOURCE_X] = frame.x + ((this.#x = x) - content.x) * across;
    words.floats[word + Q.SOURCE_Y] = frame.y + ((this.#y = y) - content.y) * down;
    return true;
  }

  /** A frame that reaches past the image's pixels is cut to them. */
  #isWhole(x: unknown, y: unknown, width: unknown, height: unknown): boolean {
    if (
      typeof x !== 'number' ||
      typeof y !== 'number' ||
      typeof width !== 'number' ||
      typeof height !== 'number'
    )
      return false;
    const content = this.#content;
    return (
      x >= content.x &&
      y >= content.y &&
      width > 0 &&
      x + width <= content.x + content.width &&
      y + height <= content.y + content.height
    );
  }
}

/** The `src` of an image, for the frames of a PixiJS sprite sheet. */
export class SourceBinding extends FrameBinding {
  #frames!: SheetFrames;
  #shown: SheetFrame | undefined;

  override handOver(): void {
    const node = this.dependent as SpriteNode;
    const src = (node.values.src = this.#shown!.src);
    node.state = { src, state: src.follow(node) };
    // Only an update reports what has gone wrong with it.
    if (!isRaster(node.state.state)) node.refresh();
    this.forget();
  }

  protected override forget(): void {
    this.#shown = undefined;
  }

  protected prepare({ values, chunk }: SpriteNode): boolean {
    if (values.sourceRect || values.fit || values.onLoad) return false;
    this.#frames = SheetFrames.of(chunk as Chunk);
    this.#shown = this.#frames.find(values.src!.source);
    if (this.#shown) this.noteSize(values, this.#shown.aspect);
    return this.#shown !== undefined;
  }

  protected write(value: unknown, words: Words, word: number): boolean {
    const last = this.#shown!;
    const next = this.#frames.find(value);
    if (next?.bitmap !== last.bitmap || next.across !== last.across || next.down !== last.down) return false;
    if (!this.resize(words, word, next.aspect, next.width, next.height, next.trim)) return false;
    this.#shown = next;
    words.floats[word + Q.SOURCE_X] = next.x;
    words.floats[word + Q.SOURCE_Y] = next.y;
    return true;
  }
}
