import { mapCoordinates } from '../../geometry/map-point.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import { CoordinateList } from '../point-list.js';
import type { Polygons } from '../polygons.js';

/** A rise of this many times those beside it is a cliff, and not a slope. */
const CLIFF = 4;

/**
 * The top and bottom of a shape that no vertical line meets twice, sampled at each whole u. Numbers are handed over in
 * `edge`, since those that are passed to a function must be allocated.
 */
export class Columns {
  /** u0, v0, u1, v1. */
  readonly edge = new Float64Array(4);
  readonly #tops: Float64Array;
  readonly #bottoms: Float64Array;
  /** The columns that have been touched since the last `close`. */
  #first: number;
  #last = -1;
  readonly #outline = new CoordinateList();
  readonly #ends: number[] = [];

  constructor(private readonly count: number) {
    this.#tops = new Float64Array(count).fill(Infinity);
    this.#bottoms = new Float64Array(count).fill(-Infinity);
    this.#first = count;
  }

  /** Takes in the line in `edge`. */
  addEdge(): void {
    const { edge } = this;
    const first = Math.ceil(Math.max(edge[0] < edge[2] ? edge[0] : edge[2], 0));
    const last = Math.min(edge[0] < edge[2] ? edge[2] : edge[0], this.count - 1);
    if (!(first <= last) || edge[0] === edge[2]) return;
    const slope = (edge[3] - edge[1]) / (edge[2] - edge[0]);
    // From the nearer end, so that the other's being far away costs no precision.
    const near = Math.abs(edge[0]) + Math.abs(edge[1]) < Math.abs(edge[2]) + Math.abs(edge[3]) ? 0 : 2;
    const tops = this.#tops;
    const bottoms = this.#bottoms;
    let v = edge[near + 1] + (first - edge[near]) * slope;
    for (let column = first | 0; column <= last; column++, v += slope) {
      if (v < tops[column]) tops[column] = v;
      if (v > bottoms[column]) bottoms[column] = v;
    }
    this.#touch(first | 0, last | 0);
  }

  /** Takes in an ellipse, whose centre and then radii are in `edge`. Its centre counts even if it is between columns. */
  addEllipse(): void {
    const { edge } = this;
    const reach = Math.max(edge[2], 0.5);
    const first = Math.ceil(Math.max(edge[0] - reach, 0));
    const last = Math.min(edge[0] + reach, this.count - 1);
    if (!(first <= last)) return;
    const tops = this.#tops;
    const bottoms = this.#bottoms;
    for (let column = first | 0; column <= last; column++) {
      const across = (column - edge[0]) / reach;
      const half = edge[3] && edge[3] * Math.sqrt(Math.abs(1 - across * across));
      if (edge[1] - half < tops[column]) tops[column] = edge[1] - half;
      if (edge[1] + half > bottoms[column]) bottoms[column] = edge[1] + half;
    }
    this.#touch(first | 0, last | 0);
  }

  covers(u: number, v: number): boolean {
    const column = Math.round(u);
    return column >= 0 && column < this.count && v >= this.#tops[column] && v <= this.#bottoms[column];
  }

  /** Ends one shape, and starts another. */
  close(): void {
    const tops = this.#tops;
    for (let start = this.#first, end = start; start <= this.#last; start = ++end) {
      while (end <= this.#last && tops[end] < Infinity) end++;
      if (end === start) continue;
      this.#trace(tops, start, end - 1, 1);
      this.#trace(this.#bottoms, end - 1, start, -1);
      this.#ends.push(this.#outline.length);
    }
    tops.fill(Infinity, this.#first, this.#last + 1);
    this.#bottoms.fill(-Infinity, this.#first, this.#last + 1);
    this.#first = this.count;
    this.#last = -1;
  }

  /** The outlines of all the shapes, under a matrix. */
  finish(matrix: MatrixLike): Polygons {
    this.close();
    const coords = this.#outline.values.subarray(0, this.#outline.length);
    mapCoordinates(matrix, coords, coords);
    return { coords: this.#outline.finish(), ends: this.#ends };
  }

  #touch(first: number, last: number): void {
    if (first < this.#first) this.#first = first;
    if (last > this.#last) this.#last = last;
  }

  #trace(heights: Float64Array, from: number, to: number, step: number): void {
    const outline = this.#outline;
    outline.push(from - step / 2, heights[from]);
    for (let column = from, before = 0; column !== to; column += step) {
      const v = heights[column];
      const next = heights[column + step];
      const rise = Math.abs(next - v);
      const after = column + step === to ? 0 : Math.abs(heights[column + step * 2] - next);
      if (before) outline.push(column, v);
      // Joining the samples would taper a spike.
      if (rise > CLIFF * Math.max(before, after)) {
        outline.push(column + step / 2, v);
        outline.push(column + step / 2, next);
      } else if (rise && !before) outline.push(column, v);
      before = rise;
    }
    outline.push(to, heights[to]);
    outline.push(to + step / 2, heights[to]);
  }
}
