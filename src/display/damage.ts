// Finds the parts of the canvas that differ from the last frame, so that only they are drawn again.
import { Extent } from '../geometry/extent.js';
import { stretchOf, type MatrixLike } from '../geometry/matrix.js';
import type { Batch } from './batch.js';
import type { Context } from './context.js';

/** After this many notes of single slots in a frame, a change counts as one of its whole batch. */
const MOST_NOTES = 128;
/** With more boxes than this, only the one around them all is used. */
const MOST_BOXES = 64;
/** Damage to more than this share of the canvas is not worth keeping track of. */
const LARGEST_SHARE = 0.6;

const scratch = /* @__PURE__ */ new Extent();

/** Where and how something is drawn on the canvas. */
export interface Setting {
  readonly matrix: MatrixLike;
  readonly visible: Extent;
  /** All that decides what unchanged quads look like. A mask is drawn anew each time, so is never the same. */
  readonly numbers: readonly number[];
}

/** A chunk or a layer, as one frame drew it on the canvas. */
export interface Sighting {
  /** The pixels that it may have touched. */
  readonly box: Extent;
  readonly setting: Setting;
  /** Its number among all sightings so far. */
  readonly order: number;
  /** Whether the next frame draws it in the same way. */
  isRepeated: boolean;
}

export function settingOf(matrix: MatrixLike, alpha: number, { clip, visible }: Context): Setting {
  const { a, b, c, d, e, f } = matrix;
  const { minX, minY, maxX, maxY } = visible;
  const numbers = [a, b, c, d, e, f, alpha, minX, minY, maxX, maxY, clip.mask ? NaN : clip.features];
  return { matrix, visible, numbers: numbers.concat(clip.numbers) };
}

/** Turns a box around some of a batch's quads into the pixels that they may touch under `matrix`. */
export function toPixels(extent: Extent, batch: Batch, matrix: MatrixLike): Extent {
  // The soft edges of a sharp corner meet further out, the more it is stretched.
  return extent.transform(matrix).grow(1 + batch.stretch * stretchOf(matrix));
}

export class Damage {
  /** Kept from frame to frame, so that noting allocates nothing. */
  readonly #boxes: Extent[] = [];
  #boxCount = 0;
  #notes = 0;
  #last: Sighting[] = [];
  #next: Sighting[] = [];
  #count = 0;
  /** The `order` of the latest sighting that has been repeated. Earlier ones can no longer be, in their turn. */
  #reached = 0;

  /** Notes the quads of a slot, if its batch has a `sighting`. Call before and after writing over them. */
  addSlot(batch: Batch, slot: number): void {
    // Small enough to be inlined, since a busy frame calls it for every node and has soon no sightings left.
    if (batch.sighting) this.#noteSlot(batch, slot, batch.sighting.setting);
  }

  /** Notes that something is drawn on the canvas. Its `sighting` must have been set to null if it has changed. */
  see(drawn: { sighting: Sighting | null }, box: Extent, setting: Setting): void {
    const last = drawn.sighting;
    if (
      last &&
      last.order > this.#reached &&
      last.setting.numbers.every((n, i) => n === setting.numbers[i])
    ) {
      last.isRepeated = true;
      this.#reached = last.order;
    } else this.#add(box);
    this.#next.push((drawn.sighting = { box, setting, order: ++this.#count, isRepeated: false }));
  }

  /** Ends a frame. Returns whole-pixel boxes around what has changed on `canvas`, or null to draw all of it. */
  finish(canvas: Extent): Extent[] | null {
    this.#last.forEach(({ isRepeated, box }) => isRepeated || this.#add(box));
    let boxes = this.#boxes.filter(
      (box, i) => i < this.#boxCount && !box.intersect(canvas).roundOut().isEmpty,
    );
    this.#reached = this.#count - this.#next.length;
    this.#last = this.#next;
    this.#next = [];
    this.#boxCount = this.#notes = 0;

    if (boxes.length > MOST_BOXES) boxes = [boxes.reduce((all, box) => all.union(box))];
    const area = boxes.reduce((sum, box) => sum + box.width * box.height, 0);
    return area && area < canvas.width * canvas.height * LARGEST_SHARE ? boxes : null;
  }

  #noteSlot(batch: Batch, slot: number, { matrix, visible }: Setting): void {
    if (++this.#notes > MOST_NOTES) batch.sighting = null;
    else this.#add(toPixels(batch.measure(slot, scratch.clear()), batch, matrix).intersect(visible));
  }

  /** A thing's old place and its new one usually overlap, and are noted one after the other. */
  #add(box: Extent): void {
    const last = this.#boxCount && this.#boxes[this.#boxCount - 1];
    if (last && last.overlaps(box)) last.union(box);
    else (this.#boxes[this.#boxCount++] ??= new Extent()).copy(box);
  }
}
