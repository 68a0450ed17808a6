import { signal } from '@preact/signals-core';
import { clamp } from '../../geometry/scalar.js';
import { RowSizes } from './row-sizes.js';

/** Where `scrollToIndex` puts a row in the view. `'nearest'` scrolls as little as will show it. */
export type ScrollAlignment = 'start' | 'center' | 'end' | 'nearest';

/** The indexes of the first and last rows in view. `last` is -1 for an empty list. */
export interface RowRange {
  /** The first row of which any part shows. */
  readonly first: number;
  /** The last such row. */
  readonly last: number;
}

/** What decides which rows are mounted. Lengths are along the list. */
export interface ListState {
  readonly count: number;
  /** Null if rows are measured. */
  readonly itemSize: number | null;
  readonly room: number;
  readonly overscan: number;
  readonly offset: number;
  /** The row that holds the focus, if one does. */
  readonly focused: number | null;
}

/** A mounted row. */
export class MountedRow {
  /** From the window's origin. */
  readonly start = signal(0);
  readonly size = signal(0);
  /** What its content came to; null until that has been laid out. */
  measured: number | null = null;
  /** Whether the user may have seen it where it is. */
  isSettled = false;

  constructor(readonly index: number) {}
}

/** A place in the list that does not depend on the sizes of the rows before it. */
interface RowAnchor {
  readonly index: number;
  /** Which point of the row is at the same point of the view: 0 for the starts, 1 for the ends. */
  readonly share: number;
  /** How much further the list is scrolled than that. */
  readonly inset: number;
  /** Whether it is a row that the user has seen, and not one to go to. */
  readonly isSeen?: boolean;
}

const SHARES = { start: 0, center: 0.5, end: 1 };
/** What rows are taken to measure until some have been. */
const FIRST_GUESS = 40;
/** So that rows with nothing in them still fill the view in the end. */
const LEAST_SIZE = 1;
const MOST_ROWS = 4096;
/** Rows are placed from an origin that is never further than this from the view, which keeps their numbers small. */
const ORIGIN_REACH = 4096;
/** A move of more than this many views is a jump, after which nothing need line up with what was seen before. */
const JUMP = 4;

/**
 * Chooses the rows to mount and places them. Measured rows take several passes in one frame: each pass mounts rows,
 * and the next hears their sizes.
 */
export class RowWindow {
  /** In rising order. */
  readonly rows = signal<readonly MountedRow[]>([]);
  readonly range = signal<RowRange>({ first: 0, last: -1 });
  /** The furthest that the list scrolls. */
  readonly limit = signal(0);
  /** How far it is scrolled past the origin. */
  readonly shift = signal(0);
  #sizes = new RowSizes(FIRST_GUESS);
  #itemSize: number | null = null;
  #isGuessing = true;
  #origin = 0;
  #anchor: RowAnchor | null = null;
  /** The offset that `#anchor` stands in for. */
  #anchored = 0;
  /** The offset at which the last frame ended. */
  #settled = NaN;
  /** The offset at which the last pass ended. */
  #reached = 0;
  #passes = 0;

  /** Returns the offset to go to. The row stays where it was asked for while it and its neighbours are measured. */
  aimAt(index: number, alignment: ScrollAlignment, state: ListState): number {
    const { offset, room } = state;
    if (state.itemSize !== this.#itemSize) this.#changeItemSize(state.itemSize);
    if (alignment === 'nearest') {
      const [start, size] = [this.#sizes.startOf(index), this.#sizes.sizeOf(index)];
      const [isBefore, isAfter] = [start < offset, start + size > offset + room];
      if (isBefore === isAfter) return offset;
      alignment = isBefore === size <= room ? 'start' : 'end';
    }
    this.#anchor = { index, share: SHARES[alignment], inset: 0 };
    return (this.#anchored = this.#offsetFor(state));
  }

  /** Runs one pass. Returns the offset that the list has come to, or null if rows have yet to be measured. */
  update(state: ListState): number | null {
    if (state.offset !== this.#anchored) this.#anchor = null;
    if (!this.#anchor) this.#reached = state.offset;
    this.#anchored = state.offset;
    this.#anchor ??= this.#chooseAnchor(state);
    if (state.itemSize !== this.#itemSize) this.#changeItemSize(state.itemSize);
    if (state.itemSize === null) this.#takeSizes();

    const offset = this.#offsetFor(state);
    // The origin moves with a row that is held still, so that rounding to pixels does not shake it.
    if (this.#anchor?.isSeen) this.#origin += offset - this.#reached;
    this.#reached = offset;
    const rows = this.#mount(state, offset);
    this.#place(rows, state, offset);
    if (state.itemSize === null && rows.some(({ measured }) => measured === null)) {
      this.#passes++;
      return null;
    }
    for (const row of rows) row.isSettled = true;
    this.#anchor = null;
    this.#passes = 0;
    this.#noteRange(state, offset);
    return (this.#settled = offset);
  }

  #limitFor({ count, room }: ListState): number {
    return Math.max(this.#sizes.startOf(count) - room, 0);
  }

  #offsetFor(state: ListState): number {
    let { offset } = state;
    if (this.#anchor) {
      const { index, share, inset } = this.#anchor;
      const held = this.#sizes.startOf(index) + share * (this.#sizes.sizeOf(index) - state.room) + inset;
      // Rounding alone is no reason to change the app's signal.
      if (Math.abs(held - offset) > 1e-4) offset = held;
    }
    return clamp(offset, 0, this.#limitFor(state));
  }

  /** What must stay still if sizes turn out otherwise. Null leaves the offset as it is. */
  #chooseAnchor(state: ListState): RowAnchor | null {
    const { offset, room, count, itemSize } = state;
    const hasMoved = offset !== this.#settled;
    if (offset <= 0 || !count || (itemSize !== null && hasMoved)) return null;
    if (hasMoved && !this.#isGuessing && offset >= this.#limitFor(state))
      return { index: count - 1, share: 1, inset: 0 };
    for (const { index, isSettled } of this.rows.peek()) {
      const inset = offset - this.#sizes.startOf(index);
      if (isSettled && inset < this.#sizes.sizeOf(index) && -inset < room * JUMP)
        return { index, share: 0, inset, isSeen: true };
    }
    return null;
  }

  #changeItemSize(itemSize: number | null): void {
    const sizes = new RowSizes(itemSize ?? this.#sizes.usual);
    const anchor = this.#anchor;
    if (anchor)
      this.#anchor = { ...anchor, inset: (anchor.inset * sizes.usual) / this.#sizes.sizeOf(anchor.index) };
    this.#sizes = sizes;
    this.#itemSize = itemSize;
  }

  #takeSizes(): void {
    let [sum, count] = [0, 0];
    for (const { index, measured } of this.rows.peek()) {
      if (measured === null) continue;
      this.#sizes.remember(index, Math.max(measured, LEAST_SIZE));
      sum += measured;
      count++;
    }
    // Only once, since a guess that kept changing would shake the scroll bar. A whole number keeps rows on pixels.
    if (!this.#isGuessing || !sum) return;
    this.#sizes.usual = Math.max(Math.round(sum / count), LEAST_SIZE);
    this.#isGuessing = false;
  }

  #mount({ count, room, overscan, focused }: ListState, offset: number): readonly MountedRow[] {
    // One more each way is there for Tab. Where rows prove far smaller than guessed, each pass doubles that.
    const spare = 2 ** Math.max(this.#passes - 2, 0);
    const top = this.#sizes.indexAt(offset, count);
    const first = Math.max(this.#sizes.indexAt(offset - overscan, count) - spare, top - MOST_ROWS / 4, 0);
    const last = Math.min(
      this.#sizes.indexAt(offset + room + overscan, count) + spare,
      first + MOST_ROWS - 1,
    );
    const wanted = new Set<number>();
    for (let index = first; index <= last; index++) wanted.add(index);
    // Its neighbours stay too, so that Tab goes on from it.
    if (focused !== null) for (const step of [-1, 0, 1]) wanted.add(focused + step);

    const before = this.rows.peek();
    const mounted = new Map(before.map((row) => [row.index, row]));
    const rows = [...wanted]
      .filter((index) => index >= 0 && index < count)
      .sort((a, b) => a - b)
      .map((index) => mounted.get(index) ?? new MountedRow(index));
    if (rows.length !== before.length || rows.some((row, i) => row !== before[i])) this.rows.value = rows;
    return rows;
  }

  #place(rows: readonly MountedRow[], state: ListState, offset: number): void {
    if (!offset || Math.abs(offset - this.#origin) > ORIGIN_REACH) this.#origin = Math.round(offset);
    for (const row of rows) {
      const size = (row.size.value = this.#sizes.sizeOf(row.index));
      // A row that only the focus keeps mounted waits a little way out of sight.
      const start = this.#sizes.startOf(row.index) - this.#origin;
      row.start.value = clamp(start, -2 * ORIGIN_REACH - size, 2 * ORIGIN_REACH + state.room);
    }
    this.shift.value = offset - this.#origin;
    this.limit.value = this.#limitFor(state);
  }

  #noteRange({ count, room }: ListState, offset: number): void {
    const hair = 1e-3;
    const first = this.#sizes.indexAt(offset + hair, count);
    const last = count ? this.#sizes.indexAt(offset + room - hair, count) : -1;
    const known = this.range.peek();
    if (first !== known.first || last !== known.last) this.range.value = { first, last };
  }
}
