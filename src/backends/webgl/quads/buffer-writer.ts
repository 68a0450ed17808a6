import { Extent } from '../../../geometry/extent.js';
import type { Resource } from '../../../paint/bitmap.js';
import type { BlendMode } from '../../../paint/blend-mode.js';
import { Words, type Store } from '../memory/store.js';
import { ANY_INSTANCED, HAS_BOX } from '../shaders/features.js';
import { QUAD_TEXELS, QUAD_WORDS } from '../shaders/quad-record.js';
import { DrawRange, GPU_BLEND_MODES, type DrawNeeds } from './draw-range.js';
import { release, type QuadBuffer } from './quad-buffer.js';

/** Puts quads into a buffer: either builds it from nothing, or writes over one slot in place. */
export class BufferWriter {
  buffer!: QuadBuffer;
  /** Where the quads that `add` made room for go, until the next call of anything here. */
  words!: Words;
  /** The range that they are in. */
  range!: DrawRange;

  /** A buffer is built here, since its size is not known until it is done. */
  readonly #draft = new Words(4096);
  #isBuilding = false;
  #fits = true;
  #mustBreak = false;
  #slot = 0;
  #quad = 0;
  /** What the slot held before, and how much of that list has been written over. */
  #held: Resource[] | undefined;
  #heldCount = 0;
  readonly #dropped: Resource[] = [];

  constructor(private readonly store: Store) {}

  /** The buffer must be clear. */
  startBuilding(buffer: QuadBuffer): void {
    this.buffer = buffer;
    this.#isBuilding = this.#fits = true;
    this.#quad = 0;
  }

  finishBuilding(): void {
    const { buffer, store } = this;
    if (!this.#quad) return;
    buffer.address = store.allocate(this.#quad * QUAD_TEXELS);
    buffer.quadCount = this.#quad;
    store.words.ints.set(this.#draft.ints.subarray(0, this.#quad * QUAD_WORDS), buffer.address * 4);
    if (this.#draft.ints.length > 2 ** 22) this.#draft.resize(4096);
  }

  /** Starts the next slot of the buffer being built, and returns its number. */
  openSlot(): number {
    this.#slot = this.buffer.starts.length - 1;
    this.#held = undefined;
    this.#heldCount = 0;
    return this.#slot;
  }

  reopenSlot(buffer: QuadBuffer, slot: number): void {
    this.buffer = buffer;
    this.#isBuilding = false;
    this.#fits = true;
    this.#slot = slot;
    this.#quad = buffer.starts[slot];
    this.#held = slot < buffer.held.length ? buffer.held[slot] : undefined;
    this.#heldCount = 0;
  }

  /** Takes back the quads of the open slot. */
  emptySlot(): void {
    const start = this.buffer.starts[this.#slot];
    if (this.#isBuilding) this.#draft.ints.fill(0, start * QUAD_WORDS, this.#quad * QUAD_WORDS);
    else this.#quad = start;
  }

  /** Returns false if the quads did not fit a reopened slot, in which case the buffer must be built anew. */
  closeSlot(): boolean {
    const { buffer } = this;
    if (this.#held) {
      while (this.#held.length > this.#heldCount) this.#held.pop()!.release();
      while (this.#dropped.length) release(this.#dropped.pop()!);
    }
    if (this.#isBuilding) return buffer.starts.push(this.#quad) > 0;
    const start = buffer.starts[this.#slot];
    const end = buffer.starts[this.#slot + 1];
    const base = buffer.address * 4;
    if (this.#quad < end)
      this.store.words.ints.fill(0, base + this.#quad * QUAD_WORDS, base + end * QUAD_WORDS);
    this.store.markChanged(buffer.address + start * QUAD_TEXELS, (end - start) * QUAD_TEXELS);
    return this.#fits;
  }

  /** Keeps the next quads out of the range so far, as something else is drawn in between. */
  breakRange(): void {
    this.#mustBreak = true;
  }

  /** What the next call of `hold` will take the place of. */
  get nextHeld(): Resource | undefined {
    return this.#held?.[this.#heldCount];
  }

  hold(resource: Resource): void {
    const held = (this.#held ??= this.buffer.held[this.#slot] = []);
    const previous = held[this.#heldCount];
    held[this.#heldCount++] = resource;
    if (previous === resource) return;
    resource.retain();
    if (previous) this.#dropped.push(previous);
  }

  /** Makes room for a small, filled box of one colour, if its range needs no change. Otherwise returns -1. */
  addPlainBox(blendMode: BlendMode): number {
    const range = this.#isBuilding && this.#mustBreak ? undefined : this.#rangeSoFar();
    if (range?.blendMode !== blendMode || !(range.features & HAS_BOX) || range.backdrop) return -1;
    this.range = range;
    return this.add(1);
  }

  /** Chooses `range` for the quads that are about to be added. */
  chooseRange(needs: DrawNeeds, isLarge: boolean): void {
    const { ranges } = this.buffer;
    if (!this.#isBuilding) {
      const range = this.#rangeSoFar();
      this.#fits &&= range?.serves(needs) === true;
      this.range = this.#fits ? range! : new DrawRange();
      return;
    }
    let range = this.#mustBreak || needs.features & ANY_INSTANCED ? undefined : ranges[ranges.length - 1];
    this.#mustBreak = false;
    if (range && isLarge && (range.features !== needs.features || range.paint !== needs.paint))
      range = undefined;
    if (!range?.serves(needs)) {
      if (!range?.canServe(needs)) {
        ranges.push((range = new DrawRange()));
        range.first = this.#quad;
        if (!(needs.blendMode in GPU_BLEND_MODES)) range.backdrop = new Extent();
      }
      range.widen(needs);
    }
    range.isLarge ||= isLarge;
    this.range = range;
  }

  /** The last range that starts at or before the next quad. */
  #rangeSoFar(): DrawRange | undefined {
    const { ranges } = this.buffer;
    let i = ranges.length - 1;
    while (i > 0 && ranges[i].first > this.#quad) i--;
    return i < 0 ? undefined : ranges[i];
  }

  /** Makes room in `range` for some quads, and returns the index of their first word in `words`. */
  add(count: number): number {
    const { buffer, range } = this;
    const first = this.#quad;
    if (this.#isBuilding) {
      range.count += count;
      (this.words = this.#draft).reserve((this.#quad += count) * QUAD_WORDS);
      return first * QUAD_WORDS;
    }
    this.#fits &&=
      first + count <= buffer.starts[this.#slot + 1] && first + count <= range.first + range.count;
    if (!this.#fits) {
      (this.words = this.#draft).reserve(count * QUAD_WORDS);
      return 0;
    }
    this.#quad += count;
    this.words = this.store.words;
    return buffer.address * 4 + first * QUAD_WORDS;
  }
}
