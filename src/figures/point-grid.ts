import type { Extent } from '../geometry/extent.js';

/** A width for each point. Those that are negative or NaN are not drawn. */
export interface PointSizes {
  readonly values: ArrayLike<number>;
  readonly largest: number;
  readonly hasHairlines: boolean;
}

/** Points to a cell, if they are evenly spread. */
const CELL_POINTS = 64;
const MOST_SIDE_BITS = 8;
/** Points looked at for each column or row, to place its edges. */
const SAMPLES = 16;

/**
 * Finds the points near a place. Its columns and rows each hold about equally many, so clusters and outliers do not slow
 * it, and it takes a little over four bytes a point.
 */
export class PointGrid {
  readonly #bits: number;
  /** Where each column and each row starts. */
  readonly #edges: readonly Float64Array[];
  /** The numbers of the points, cell after cell and rising within each; and where each cell's start. */
  readonly #points: Uint32Array;
  readonly #starts: Uint32Array;
  /** For the last sizes that were asked about: the largest in each cell. */
  #sizes: PointSizes | null = null;
  #largest = new Float32Array(0);

  constructor(coords: Float64Array) {
    const count = coords.length / 2;
    this.#bits = Math.min(Math.max(Math.round(Math.log2(count / CELL_POINTS) / 2), 0), MOST_SIDE_BITS);
    this.#edges = [0, 1].map((axis) => edgesOf(coords, axis, 1 << this.#bits));
    const gaps = 1 << (this.#bits * 2);
    const cells = new Uint32Array(count);
    const starts = (this.#starts = new Uint32Array(gaps + 3));
    const [columns, rows] = this.#edges;
    for (let i = 0; i < count; i++) {
      const cell = Number.isNaN(coords[i * 2])
        ? gaps
        : placeOf(columns, coords[i * 2]) | (placeOf(rows, coords[i * 2 + 1]) << this.#bits);
      starts[(cells[i] = cell) + 2]++;
    }
    for (let cell = 2; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    const points = (this.#points = new Uint32Array(count));
    for (let i = 0; i < count; i++) points[starts[cells[i] + 1]++] = i;
  }

  /**
   * Offers `visit` the points that may be within `near(size)`, for the size of each. `visit` returns a number, and
   * points up to that are offered no more.
   */
  search(
    near: (size: number) => Extent,
    largest: number,
    sizes: PointSizes | null,
    visit: (point: number) => number,
  ): void {
    const [columns, rows] = this.#edges;
    const points = this.#points;
    const starts = this.#starts;
    const { minX, minY, maxX, maxY } = near(largest);
    const [left, right, bottom] = [placeOf(columns, minX), placeOf(columns, maxX), placeOf(rows, maxY)];
    if (sizes && sizes !== this.#sizes) this.#measureCells(sizes);
    let floor = -1;
    for (let row = placeOf(rows, minY); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const cell = column | (row << this.#bits);
        if (sizes) {
          const box = near(this.#largest[cell]);
          const isBefore = box.maxX < columns[column] || box.maxY < rows[row];
          if (isBefore || box.minX > columns[column + 1] || box.minY > rows[row + 1]) continue;
        }
        for (let i = starts[cell + 1] - 1; i >= starts[cell] && points[i] > floor; i--)
          floor = visit(points[i]);
      }
    }
  }

  #measureCells(sizes: PointSizes): void {
    const { values } = sizes;
    const points = this.#points;
    const starts = this.#starts;
    this.#sizes = sizes;
    this.#largest = new Float32Array(1 << (this.#bits * 2)).map((_, cell) => {
      let largest = 0;
      for (let i = starts[cell]; i < starts[cell + 1]; i++)
        if (values[points[i]] > largest) largest = values[points[i]];
      // Never less, once it is rounded.
      return largest * (1 + 1e-6);
    });
  }
}

/** The start of each of `parts` ranges of about equally many points, and then the end. */
function edgesOf(coords: Float64Array, axis: number, parts: number): Float64Array {
  // Stepping by the golden ratio falls in with no pattern in the data.
  const samples = Float64Array.from(
    { length: parts * SAMPLES },
    (_, i) => coords[Math.floor(((i * 0.6180339887) % 1) * (coords.length / 2)) * 2 + axis],
  )
    .filter((value) => !Number.isNaN(value))
    .sort();
  return Float64Array.from({ length: parts + 1 }, (_, i) =>
    i ? (samples[Math.floor((i * samples.length) / parts)] ?? Infinity) : -Infinity,
  );
}

/** The last range that starts at or before a value. */
function placeOf(edges: Float64Array, value: number): number {
  let place = 0;
  for (let stride = (edges.length - 1) >> 1; stride > 0; stride >>= 1)
    place += stride * Number(edges[place + stride] <= value);
  return place;
}
