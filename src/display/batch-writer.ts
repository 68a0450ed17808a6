import { Extent } from '../geometry/extent.js';
import type { Resource } from '../paint/bitmap.js';
import type { BlendMode } from '../paint/blend-mode.js';
import { release, type Batch } from './batch.js';
import { GPU_BLEND_MODES, Run, type Needs } from './run.js';
import { ANY_STRIP, BOX, QUAD_TEXELS, QUAD_WORDS } from './shaders/layout.js';
import { Words, type Store } from './store.js';

/** Puts quads into a batch: either builds it from nothing, or writes over one slot in place. */
export class BatchWriter {
  batch!: Batch;
  /** Where the quads that `add` made room for go, until the next call of anything here. */
  words!: Words;
  /** The run that they are in. */
  run!: Run;

  /** A batch is built here, since its size is not known until it is done. */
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

  /** The batch must be clear. */
  startBuilding(batch: Batch): void {
    this.batch = batch;
    this.#isBuilding = this.#fits = true;
    this.#quad = 0;
  }

  finishBuilding(): void {
    const { batch, store } = this;
    if (!this.#quad) return;
    batch.address = store.allocate(this.#quad * QUAD_TEXELS);
    batch.quadCount = this.#quad;
    store.words.ints.set(this.#draft.ints.subarray(0, this.#quad * QUAD_WORDS), batch.address * 4);
    if (this.#draft.ints.length > 2 ** 22) this.#draft.resize(4096);
  }

  /** Starts the next slot of the batch being built, and returns its number. */
  openSlot(): number {
    this.#slot = this.batch.starts.length - 1;
    this.#held = undefined;
    this.#heldCount = 0;
    return this.#slot;
  }

  reopenSlot(batch: Batch, slot: number): void {
    this.batch = batch;
    this.#isBuilding = false;
    this.#fits = true;
    this.#slot = slot;
    this.#quad = batch.starts[slot];
    this.#held = slot < batch.held.length ? batch.held[slot] : undefined;
    this.#heldCount = 0;
  }

  /** Takes back the quads of the open slot. */
  emptySlot(): void {
    const start = this.batch.starts[this.#slot];
    if (this.#isBuilding) this.#draft.ints.fill(0, start * QUAD_WORDS, this.#quad * QUAD_WORDS);
    else this.#quad = start;
  }

  /** Returns false if the quads did not fit a reopened slot, in which case the batch must be built anew. */
  closeSlot(): boolean {
    const { batch } = this;
    if (this.#held) {
      while (this.#held.length > this.#heldCount) this.#held.pop()!.release();
      while (this.#dropped.length) release(this.#dropped.pop()!);
    }
    if (this.#isBuilding) return batch.starts.push(this.#quad) > 0;
    const start = batch.starts[this.#slot];
    const end = batch.starts[this.#slot + 1];
    const base = batch.address * 4;
    if (this.#quad < end)
      this.store.words.ints.fill(0, base + this.#quad * QUAD_WORDS, base + end * QUAD_WORDS);
    this.store.markChanged(batch.address + start * QUAD_TEXELS, (end - start) * QUAD_TEXELS);
    return this.#fits;
  }

  /** Keeps the next quads out of the run so far, as something else is drawn in between. */
  breakRun(): void {
    this.#mustBreak = true;
  }

  /** What the next call of `hold` will take the place of. */
  get nextHeld(): Resource | undefined {
    return this.#held?.[this.#heldCount];
  }

  hold(resource: Resource): void {
    const held = (this.#held ??= this.batch.held[this.#slot] = []);
    const previous = held[this.#heldCount];
    held[this.#heldCount++] = resource;
    if (previous === resource) return;
    resource.retain();
    if (previous) this.#dropped.push(previous);
  }

  /** Makes room for a small, filled box of one colour, if its run needs no change. Otherwise returns -1. */
  addPlainBox(blendMode: BlendMode): number {
    const run = this.#isBuilding && this.#mustBreak ? undefined : this.#runSoFar();
    if (run?.blendMode !== blendMode || !(run.features & (1 << BOX)) || run.backdrop) return -1;
    this.run = run;
    return this.add(1);
  }

  /** Chooses `run` for the quads that are about to be added. */
  chooseRun(needs: Needs, isLarge: boolean): void {
    const { runs } = this.batch;
    if (!this.#isBuilding) {
      const run = this.#runSoFar();
      this.#fits &&= run?.serves(needs) === true;
      this.run = this.#fits ? run! : new Run();
      return;
    }
    let run = this.#mustBreak || needs.features & ANY_STRIP ? undefined : runs[runs.length - 1];
    this.#mustBreak = false;
    if (run && isLarge && (run.features !== needs.features || run.paint !== needs.paint)) run = undefined;
    if (!run?.serves(needs)) {
      if (!run?.canServe(needs)) {
        runs.push((run = new Run()));
        run.first = this.#quad;
        if (!(needs.blendMode in GPU_BLEND_MODES)) run.backdrop = new Extent();
      }
      run.widen(needs);
    }
    run.isLarge ||= isLarge;
    this.run = run;
  }

  /** The last run that starts at or before the next quad. */
  #runSoFar(): Run | undefined {
    const { runs } = this.batch;
    let i = runs.length - 1;
    while (i > 0 && runs[i].first > this.#quad) i--;
    return i < 0 ? undefined : runs[i];
  }

  /** Makes room in `run` for some quads, and returns the index of their first word in `words`. */
  add(count: number): number {
    const { batch, run } = this;
    const first = this.#quad;
    if (this.#isBuilding) {
      run.count += count;
      (this.words = this.#draft).reserve((this.#quad += count) * QUAD_WORDS);
      return first * QUAD_WORDS;
    }
    this.#fits &&= first + count <= batch.starts[this.#slot + 1] && first + count <= run.first + run.count;
    if (!this.#fits) {
      (this.words = this.#draft).reserve(count * QUAD_WORDS);
      return 0;
    }
    this.#quad += count;
    this.words = this.store.words;
    return batch.address * 4 + first * QUAD_WORDS;
  }
}
