// The pixels that one fill or stroke is summed into. Only the cells that an edge touched are ever read, so a large
// shape costs its perimeter and not its area.
import type { Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { FillRule } from '../path-data.js';

/** A cell is 4 × 8 pixels, and a band is a row of cells. */
export const CELL_BITS = 2;
export const BAND_BITS = 3;
const BAND = 1 << BAND_BITS;
/** A quad costs a software GPU about as much as this many cells, so shorter gaps do not end a strip. */
const SHORTEST_GAP = 8;
/** Shapes of no more pixels than this are one strip. */
const SMALL_AREA = 2048;
/** A little over a half, so that no common share, such as a half, lies where rounding errors would tip it. */
const ROUNDING = 0.503;

/** Numbers for each strip: its left, top, width and height, and where its bytes start, or `SOLID`. */
export const STRIP_NUMBERS = 5;
export const SOLID = -1;

/** A shape as rectangles of pixels, each wholly covered or with a byte for each pixel, row after row. */
export interface Coverage {
  readonly strips: number[];
  /** Reused for the next shape. */
  readonly bytes: Uint8Array;
  readonly byteCount: number;
}

/** How sums become coverage: by a fill rule, after adding them up along each row, or as they are. */
export type SumRule = FillRule | 'direct';

export class CoverageGrid implements Coverage {
  strips: number[] = [];
  bytes = new Uint8Array(0);
  byteCount = 0;

  /** The pixels being summed. */
  left = 0;
  top = 0;
  width = 0;
  height = 0;
  /** A row has two spare sums, for what spills over its right end. All are zero between shapes. */
  sums = new Float64Array(0);
  stride = 0;
  /** A byte for each cell. */
  touched = new Uint8Array(0);
  columns = 0;
  /** For each row of a band, the winding number so far. */
  readonly #windings = new Float64Array(SMALL_AREA);

  /** Has `sum` add a shape to the whole pixels of `window`, a slab at a time, and lists the strips. */
  cover(window: Extent, rule: SumRule, sum: () => void): Coverage {
    this.strips = [];
    this.byteCount = 0;
    this.left = window.minX;
    this.width = window.width;
    this.stride = this.width + 2;
    this.columns = (this.stride >> CELL_BITS) + 1;
    const slab = Math.ceil(2 ** 16 / this.stride) * BAND;
    for (this.top = window.minY; this.top < window.maxY; this.top += slab) {
      const height = (this.height = Math.min(slab, window.maxY - this.top));
      const cellCount = this.columns * ((height >> BAND_BITS) + 1);
      if (this.sums.length < this.stride * height) this.sums = new Float64Array(this.stride * height * 2);
      if (this.touched.length < cellCount) this.touched = new Uint8Array(cellCount * 2);
      sum();
      if (this.width * height <= SMALL_AREA) {
        this.#windings.fill(0, 0, height);
        this.#addStrip(0, this.width, 0, height, rule);
      } else for (let y = 0; y < height; y += BAND) this.#addBand(y, Math.min(BAND, height - y), rule);
      for (let spill = this.width, y = 0; y < height; y++, spill += this.stride)
        this.sums[spill] = this.sums[spill + 1] = 0;
      this.touched.fill(0, 0, cellCount);
    }
    return this;
  }

  #addBand(y: number, height: number, rule: SumRule): void {
    const { touched, width, columns } = this;
    const first = (y >> BAND_BITS) * columns;
    this.#windings.fill(0, 0, BAND);
    for (let column = 0, x = 0; x < width;) {
      while (column < columns && !touched[first + column]) column++;
      const start = Math.min(column << CELL_BITS, width);
      // No edge passes through a gap, so any one row tells whether it is covered.
      const winding = Math.round(this.#windings[0]);
      if (start > x && (rule === 'evenOdd' ? winding & 1 : winding))
        this.strips.push(this.left + x, this.top + y, start - x, height, SOLID);
      let end = column;
      for (; column < columns && column - end < SHORTEST_GAP; column++)
        if (touched[first + column]) end = column + 1;
      column = end;
      x = Math.min(end << CELL_BITS, width);
      if (x > start) this.#addStrip(start, x - start, y, height, rule);
    }
  }

  #addStrip(x: number, width: number, y: number, height: number, rule: SumRule): void {
    let at = this.byteCount;
    this.strips.push(this.left + x, this.top + y, width, height, at);
    if ((this.byteCount += width * height) > this.bytes.length) {
      const larger = new Uint8Array(this.byteCount * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    const { sums, bytes } = this;
    const isDirect = rule === 'direct';
    const isEvenOdd = rule === 'evenOdd';
    for (let row = 0; row < height; row++) {
      let winding = this.#windings[row];
      let byte = toByte(winding, isEvenOdd);
      for (let i = (y + row) * this.stride + x, end = i + width; i < end; i++) {
        const sum = sums[i];
        if (sum !== 0) {
          sums[i] = 0;
          if (isDirect) {
            bytes[at++] = sum * 255 + ROUNDING;
            continue;
          }
          byte = toByte((winding += sum), isEvenOdd);
        }
        bytes[at++] = byte;
      }
      this.#windings[row] = winding;
    }
  }
}

function toByte(winding: number, isEvenOdd: boolean): number {
  const share = Math.abs(isEvenOdd ? winding - 2 * Math.floor(winding / 2 + 0.5) : winding);
  return share < 1 ? (share * 255 + ROUNDING) | 0 : 255;
}

/** All shapes share one, as its memory is the size of a screen. */
export const grid = /* @__PURE__ */ new CoverageGrid();

let placed = /* @__PURE__ */ new Float64Array(0);

/** Maps x, y pairs under `m` to the grid's own pixels. The result is reused. */
export function toGrid(coords: ArrayLike<number>, { a, b, c, d, e, f }: MatrixLike): Float64Array {
  const { length } = coords;
  if (placed.length < length || placed.length > length * 64 + 2 ** 20) placed = new Float64Array(length * 2);
  const points = placed;
  const [left, top] = [e - grid.left, f - grid.top];
  for (let i = 0; i < length; i += 2) {
    const x = coords[i];
    const y = coords[i + 1];
    points[i] = a * x + c * y + left;
    points[i + 1] = b * x + d * y + top;
  }
  return points;
}
