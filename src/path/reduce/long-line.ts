import { Extent } from '../../geometry/extent.js';
import { LINE, MOVE, type PathData } from '../path-data.js';

/** A line of fewer points than this is always drawn whole. */
export const LONG_LINE = 4096;
/** Paths whose contours are shorter than this, on average, are many lines rather than a long one. */
const SHORTEST_CONTOUR = 8;
/** Points in each block whose extremes are remembered. */
const BLOCK = 16;

/** Open polylines with very many points. Places in it are indices of `coords`, and so even. */
export class LongLine {
  readonly extent = new Extent();
  readonly pointCount: number = 0;
  /** The coordinate, 0 for x or 1 for y, in which no contour ever turns back; null if there is none. */
  readonly axis: 0 | 1 | null;
  /** What `findExtremes` found: the places of the least and the greatest other coordinate. */
  least = 0;
  greatest = 0;
  /** The same for each block. */
  #extremes: Uint32Array | null = null;

  constructor(
    readonly coords: ArrayLike<number>,
    /** The places of the first and the last point of each contour. */
    readonly spans: readonly number[],
  ) {
    let [turnsInX, turnsInY] = [false, false];
    for (let i = 0; i < spans.length; i += 2) {
      this.pointCount += (spans[i + 1] - spans[i]) / 2 + 1;
      turnsInX ||= turnsBack(coords, spans[i], spans[i + 1]);
      addSpan(this.extent, coords, spans[i], spans[i + 1]);
    }
    for (let i = 0; turnsInX && i < spans.length; i += 2)
      turnsInY ||= turnsBack(coords, spans[i] + 1, spans[i + 1] + 1);
    this.axis = !turnsInX ? 0 : !turnsInY ? 1 : null;
  }

  /** 1 if a contour runs up its axis, and -1 if down. */
  directionOf(first: number, last: number): number {
    return this.coords[last + this.axis!] < this.coords[first + this.axis!] ? -1 : 1;
  }

  /** The first place from `first` to `last` that is past `value` in `direction`, or else the one after `last`. */
  seek(first: number, last: number, value: number, direction: number): number {
    const { coords } = this;
    const axis = this.axis!;
    const limit = value * direction;
    let low = first;
    let high = first;
    // What is sought is usually near, so the range is widened before it is halved.
    for (let stride = 2; high <= last && coords[high + axis] * direction <= limit; stride *= 4) {
      low = high + 2;
      high = Math.min(high + stride, last + 2);
    }
    while (low < high) {
      const middle = ((low + high) >> 2) << 1;
      if (coords[middle + axis] * direction <= limit) low = middle + 2;
      else high = middle;
    }
    return low;
  }

  /** `spans`, cut to the segments that come within a window along the axis. */
  spansIn({ minX, minY, maxX, maxY }: Extent): number[] {
    const { spans } = this;
    const [min, max] = this.axis ? [minY, maxY] : [minX, maxX];
    const near: number[] = [];
    for (let i = 0; i < spans.length; i += 2) {
      const direction = this.directionOf(spans[i], spans[i + 1]);
      const entry = this.seek(spans[i], spans[i + 1], direction > 0 ? min : max, direction);
      const exit = this.seek(entry, spans[i + 1], direction > 0 ? max : min, direction);
      if (entry <= spans[i + 1] && exit > spans[i])
        near.push(Math.max(entry - 2, spans[i]), Math.min(exit, spans[i + 1]));
    }
    return near;
  }

  /** Sets `least` and `greatest` for some of one contour. Of equal points, it takes the first. */
  findExtremes(first: number, last: number): void {
    const { coords } = this;
    const other = this.axis! ^ 1;
    const extremes = (this.#extremes ??= blockExtremes(coords, other));
    let least = first;
    let greatest = first;
    let min = coords[first + other];
    let max = min;
    for (let at = first; at <= last;) {
      const isBlock = at % (BLOCK * 2) === 0 && at + BLOCK * 2 - 2 <= last;
      const low = isBlock ? extremes[at / BLOCK] : at;
      const high = isBlock ? extremes[at / BLOCK + 1] : at;
      if (coords[low + other] < min) min = coords[(least = low) + other];
      if (coords[high + other] > max) max = coords[(greatest = high) + other];
      at += isBlock ? BLOCK * 2 : 2;
    }
    this.least = least;
    this.greatest = greatest;
  }
}

function turnsBack(coords: ArrayLike<number>, first: number, last: number): boolean {
  const direction = coords[last] < coords[first] ? -1 : 1;
  for (let at = first; at < last; at += 2) if ((coords[at + 2] - coords[at]) * direction < 0) return true;
  return false;
}

/** Grows `extent` to take in the points from one place to another, gaps aside. */
export function addSpan(extent: Extent, coords: ArrayLike<number>, first: number, last: number): void {
  for (let at = first; at <= last; at += 2)
    extent.add(coords[at], coords[at + 1], coords[at], coords[at + 1]);
}

function blockExtremes(coords: ArrayLike<number>, axis: number): Uint32Array {
  const extremes = new Uint32Array(Math.floor(coords.length / BLOCK / 2) * 2);
  for (let block = 0; block < extremes.length; block += 2) {
    let least = block * BLOCK;
    let greatest = least;
    for (let at = least, end = at + BLOCK * 2; at < end; at += 2) {
      if (coords[at + axis] < coords[least + axis]) least = at;
      if (coords[at + axis] > coords[greatest + axis]) greatest = at;
    }
    extremes[block] = least;
    extremes[block + 1] = greatest;
  }
  return extremes;
}

const linesByPath = new WeakMap<PathData, LongLine | null>();

/** Null unless the path is long, open and straight between its points. */
export function longLineOf(path: PathData): LongLine | null {
  const { verbs, coords } = path;
  if (verbs.length < LONG_LINE) return null;
  if (!linesByPath.has(path)) {
    const spans = spansOf(verbs);
    const isLong = spans && (spans.length / 2) * SHORTEST_CONTOUR <= verbs.length;
    linesByPath.set(path, isLong ? new LongLine(coords, spans) : null);
  }
  return linesByPath.get(path)!;
}

function spansOf(verbs: ArrayLike<number>): number[] | null {
  const spans: number[] = [];
  for (let i = 0, first = 0; i < verbs.length; i++) {
    if (verbs[i] === MOVE) first = i;
    else if (verbs[i] !== LINE) return null;
    else if (i + 1 === verbs.length || verbs[i + 1] === MOVE) spans.push(first * 2, i * 2);
  }
  return spans;
}
