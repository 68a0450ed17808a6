import { ROW_BITS } from '../shaders/preamble.js';
import { Allocator } from './allocator.js';

export const ROW = 1 << ROW_BITS;
/** Changes this many texels apart or fewer go up in one call. */
const SMALL_GAP = 256;
/** Each time the store grows it is uploaded whole, so up to this size it grows in large steps. */
const SMALL_ROWS = 128;
/** Addresses have 24 bits. */
const MOST_ROWS = 2 ** 24 / ROW;

/** A growable array of 32-bit words, seen as floats, integers and bytes. */
export class Words {
  floats!: Float32Array;
  ints!: Int32Array;
  bytes!: Uint8Array;

  constructor(length: number) {
    this.resize(length);
  }

  /** Makes room for at least `length` words, keeping what is there. */
  reserve(length: number): void {
    if (length > this.ints.length) this.resize(Math.max(length, this.ints.length * 2));
  }

  resize(length: number): void {
    const ints = new Int32Array(length);
    if (this.ints) ints.set(this.ints.subarray(0, length));
    this.ints = ints;
    this.floats = new Float32Array(ints.buffer);
    this.bytes = new Uint8Array(ints.buffer);
  }
}

/**
 * All of a stage's quads, coverage and brushes, in one integer texture that the shaders read.
 * An address counts texels of four words. Address 0 means "none".
 */
export class Store {
  readonly words = new Words(ROW * 4);
  readonly #allocator = new Allocator(1);
  readonly #mostRows: number;
  /** For each row, the start and end of what has changed in it. The end is 0 if nothing has. */
  #changes = new Int32Array(2);

  constructor(maxTextureSize: number) {
    this.#mostRows = Math.min(maxTextureSize, MOST_ROWS);
  }

  /**
   * Returns the address of new texels, which count as changed. If the store has to grow, `words` has new arrays.
   */
  allocate(texels: number): number {
    const address = this.#allocator.allocate(texels);
    const rows = Math.ceil(this.#allocator.top / ROW);
    if (rows > this.#mostRows) {
      this.free(address, texels);
      throw new RangeError(
        `the stage needs more than ${(this.#mostRows * ROW) >> 16} MB of shapes and coverage`,
      );
    }
    if (rows > this.#rows)
      this.#resize(Math.min(Math.ceil(rows * (rows < SMALL_ROWS ? 2 : 1.25)), this.#mostRows));
    this.markChanged(address, texels);
    return address;
  }

  free(address: number, texels: number): void {
    this.#allocator.free(address, texels);
  }

  markChanged(address: number, texels: number): void {
    const changes = this.#changes;
    const end = address + texels;
    for (let start = address; start < end;) {
      const i = (start >> ROW_BITS) * 2;
      const stop = Math.min(end, (start | (ROW - 1)) + 1);
      if (!changes[i + 1] || start < changes[i]) changes[i] = start;
      if (stop > changes[i + 1]) changes[i + 1] = stop;
      start = stop;
    }
  }

  /** Tells `send` of each range of texels that has changed. If `words` has new arrays, all of it has. */
  takeChanges(send: (start: number, end: number) => void): void {
    const usedRows = Math.ceil(this.#allocator.top / ROW);
    if (this.#rows > 16 + usedRows * 4) this.#resize(usedRows * 2);
    const changes = this.#changes;
    let start = 0;
    let end = 0;
    for (let i = 0; i < changes.length; i += 2) {
      if (!changes[i + 1]) continue;
      if (end && changes[i] - end > SMALL_GAP) send(start, end);
      if (!end || changes[i] - end > SMALL_GAP) start = changes[i];
      end = changes[i + 1];
      changes[i + 1] = 0;
    }
    if (end) send(start, end);
  }

  get #rows(): number {
    return this.#changes.length / 2;
  }

  #resize(rows: number): void {
    this.words.resize(rows * ROW * 4);
    this.#changes = new Int32Array(rows * 2);
  }
}
