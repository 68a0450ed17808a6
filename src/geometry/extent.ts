import type { MatrixLike } from './matrix.js';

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

  /** Takes in x, y pairs under `m`. */
  addPoints(coords: ArrayLike<number>, m: MatrixLike): this {
    for (let i = 0; i < coords.length; i += 2) {
      const x = m.a * coords[i] + m.c * coords[i + 1] + m.e;
      const y = m.b * coords[i] + m.d * coords[i + 1] + m.f;
      this.add(x, y, x, y);
    }
    return this;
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
    const halfWidth = (this.maxX - this.minX) / 2;
    const halfHeight = (this.maxY - this.minY) / 2;
    const cx = this.minX + halfWidth;
    const cy = this.minY + halfHeight;
    const x = m.a * cx + m.c * cy + m.e;
    const y = m.b * cx + m.d * cy + m.f;
    const reachX = Math.abs(m.a) * halfWidth + Math.abs(m.c) * halfHeight;
    const reachY = Math.abs(m.b) * halfWidth + Math.abs(m.d) * halfHeight;
    return this.set(x - reachX, y - reachY, x + reachX, y + reachY);
  }
}
