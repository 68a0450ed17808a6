import { inverseOf, type MatrixLike } from './matrix.js';

/** A mutable axis-aligned box for hot loops. Users get the immutable `Bounds` instead. */
export class Extent {
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;

  get isEmpty(): boolean {
    return !(this.minX < this.maxX && this.minY < this.maxY);
  }

  get width(): number {
    return this.maxX - this.minX;
  }

  get height(): number {
    return this.maxY - this.minY;
  }

  set(minX: number, minY: number, maxX: number, maxY: number): this {
    this.minX = minX;
    this.minY = minY;
    this.maxX = maxX;
    this.maxY = maxY;
    return this;
  }

  clear(): this {
    return this.set(Infinity, Infinity, -Infinity, -Infinity);
  }

  copy(other: Extent): this {
    return this.set(other.minX, other.minY, other.maxX, other.maxY);
  }

  add(minX: number, minY: number, maxX: number, maxY: number): void {
    if (minX < this.minX) this.minX = minX;
    if (minY < this.minY) this.minY = minY;
    if (maxX > this.maxX) this.maxX = maxX;
    if (maxY > this.maxY) this.maxY = maxY;
  }

  union(other: Extent): this {
    this.add(other.minX, other.minY, other.maxX, other.maxY);
    return this;
  }

  intersect({ minX, minY, maxX, maxY }: Extent): this {
    const { max, min } = Math;
    this.set(max(this.minX, minX), max(this.minY, minY), min(this.maxX, maxX), min(this.maxY, maxY));
    return this.minX <= this.maxX && this.minY <= this.maxY ? this : this.clear();
  }

  /** Touching edges count. */
  overlaps({ minX, minY, maxX, maxY }: Extent): boolean {
    return this.minX <= maxX && minX <= this.maxX && this.minY <= maxY && minY <= this.maxY;
  }

  covers({ minX, minY, maxX, maxY }: Extent): boolean {
    return this.minX <= minX && maxX <= this.maxX && this.minY <= minY && maxY <= this.maxY;
  }

  grow(x: number, y = x): this {
    return this.set(this.minX - x, this.minY - y, this.maxX + x, this.maxY + y);
  }

  /** Grows to whole numbers. */
  roundOut(): this {
    return this.set(Math.floor(this.minX), Math.floor(this.minY), Math.ceil(this.maxX), Math.ceil(this.maxY));
  }

  /** Becomes the box around itself under `m`. */
  transform(m: MatrixLike): this {
    if (!(this.minX <= this.maxX)) return this;
    // Side by side, not from the centre, so that a huge or infinite side does not swamp the opposite one.
    const { minX, minY, maxX, maxY } = this;
    const { a, b, c, d, e, f } = m;
    return this.set(
      side(a, minX, maxX) + side(c, minY, maxY) + e,
      side(b, minX, maxX) + side(d, minY, maxY) + f,
      side(a, maxX, minX) + side(c, maxY, minY) + e,
      side(b, maxX, minX) + side(d, maxY, minY) + f,
    );
  }
}

/** Grows `extent` to take in x, y pairs under `m`. */
export function addPoints(extent: Extent, coords: ArrayLike<number>, m: MatrixLike): Extent {
  for (let i = 0; i < coords.length; i += 2) {
    const x = m.a * coords[i] + m.c * coords[i + 1] + m.e;
    const y = m.b * coords[i] + m.d * coords[i + 1] + m.f;
    extent.add(x, y, x, y);
  }
  return extent;
}

/** Anti-aliasing and hairlines reach this many pixels beyond a shape's box. */
export const FRINGE = 1.5;

/** A box around what `matrix` maps into some pixels, or to within `margin` of them. */
export function viewOf(pixels: Extent, matrix: MatrixLike, margin = FRINGE): Extent {
  return new Extent().copy(pixels).grow(margin).transform(inverseOf(matrix));
}

/** `factor` times `same`, or times `opposite` if it mirrors. */
function side(factor: number, same: number, opposite: number): number {
  return factor && factor * (factor > 0 ? same : opposite);
}
