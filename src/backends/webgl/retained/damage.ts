// Finds the parts of the canvas that differ from the last frame, so that only they are drawn again.
import { Extent } from '../../../geometry/extent.js';
import { stretchOf, type MatrixLike } from '../../../geometry/matrix.js';
import type { DrawKey, LastDraw } from '../quads/last-draw.js';
import type { QuadBuffer } from '../quads/quad-buffer.js';

/** After this many notes of single slots in a frame, a change counts as one of its whole buffer. */
const MOST_NOTES = 128;
/** With more boxes than this, only the one around them all is used. */
const MOST_BOXES = 64;
/** Damage to more than this share of the canvas is not worth keeping track of. */
const LARGEST_SHARE = 0.6;

const scratch = /* @__PURE__ */ new Extent();

/** Turns a box around some of a buffer's quads into the pixels that they may touch under `matrix`. */
export function touchedPixels(extent: Extent, buffer: QuadBuffer, matrix: MatrixLike): Extent {
  // The soft edges of a sharp corner meet further out, the more it is stretched.
  return extent.transform(matrix).grow(1 + buffer.stretch * stretchOf(matrix));
}

export class Damage {
  /** Whether all of the last frame had to be drawn. */
  wasWhole = true;
  /** Kept from frame to frame, so that noting allocates nothing. */
  readonly #boxes: Extent[] = [];
  #boxCount = 0;
  #notes = 0;
  #last: LastDraw[] = [];
  #next: LastDraw[] = [];
  #count = 0;
  /** The `order` of the latest lastDraw that has been repeated. Earlier ones can no longer be, in their turn. */
  #reached = 0;

  /** Notes the quads of a slot, if its buffer has a `lastDraw`. Call before and after writing over them. */
  addSlot(buffer: QuadBuffer, slot: number): void {
    // Small enough to be inlined, since a busy frame calls it for every node and has soon no draws left.
    if (buffer.lastDraw) this.#noteSlot(buffer, slot, buffer.lastDraw.key);
  }

  /** Notes that something is drawn on the canvas. Its `lastDraw` must have been set to null if it has changed. */
  see(drawn: { lastDraw: LastDraw | null }, box: Extent, key: DrawKey): void {
    const last = drawn.lastDraw;
    if (last && last.order > this.#reached && last.key.numbers.every((n, i) => n === key.numbers[i])) {
      last.isRepeated = true;
      this.#reached = last.order;
    } else this.#add(box);
    this.#next.push((drawn.lastDraw = { box, key, order: ++this.#count, isRepeated: false }));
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
    this.wasWhole = area >= canvas.width * canvas.height * LARGEST_SHARE;
    return area && !this.wasWhole ? boxes : null;
  }

  #noteSlot(buffer: QuadBuffer, slot: number, { matrix, visible }: DrawKey): void {
    if (++this.#notes > MOST_NOTES) buffer.lastDraw = null;
    else this.#add(touchedPixels(buffer.measure(slot, scratch.clear()), buffer, matrix).intersect(visible));
  }

  /** A thing's old place and its new one usually overlap, and are noted one after the other. */
  #add(box: Extent): void {
    const last = this.#boxCount && this.#boxes[this.#boxCount - 1];
    if (last && last.overlaps(box)) last.union(box);
    else (this.#boxes[this.#boxCount++] ??= new Extent()).copy(box);
  }
}
