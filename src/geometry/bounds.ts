import { checkFinite, checkPoint, checkRange } from '../base/check.js';
import type { Point } from './point.js';
import { Vec } from './vec.js';

/** Anything with an `x`, a `y`, a `width` and a `height`, such as a `Bounds` or a `DOMRect`. */
export interface BoundsLike extends Point {
  readonly width: number;
  readonly height: number;
}

export function isBox(value: Point): value is BoundsLike {
  // A DOM pointer event has a width too, that of the contact, but it stands for a point.
  return 'width' in value && !('pointerId' in value);
}

/** An immutable rectangle whose sides follow the axes. Its edges belong to it. */
export class Bounds implements BoundsLike {
  /** The left edge. */
  readonly x: number;
  /** The top edge. */
  readonly y: number;
  /** The horizontal size. */
  readonly width: number;
  /** The vertical size. */
  readonly height: number;
  // Kept, because x + (maxX − x) can round to less than maxX and leave out the point it came from.
  #maxX: number;
  #maxY: number;

  /** Throws unless all four are finite. A negative size is allowed: see `isValid`. */
  constructor(x: number, y: number, width: number, height: number) {
    this.x = checkFinite('Bounds', 'x', x);
    this.y = checkFinite('Bounds', 'y', y);
    this.width = checkFinite('Bounds', 'width', width);
    this.height = checkFinite('Bounds', 'height', height);
    this.#maxX = x + width;
    this.#maxY = y + height;
  }

  /** No size, at the origin. */
  static get zero(): Bounds {
    return new Bounds(0, 0, 0, 0);
  }

  /** From (0, 0) to (1, 1). */
  static get unit(): Bounds {
    return new Bounds(0, 0, 1, 1);
  }

  /** Any `{ x, y, width, height }` as a `Bounds`. */
  static from(box: BoundsLike): Bounds {
    return box instanceof Bounds ? box : new Bounds(box?.x, box?.y, box?.width, box?.height);
  }

  /** From the left, top, right and bottom edges. */
  static fromEdges(minX: number, minY: number, maxX: number, maxY: number): Bounds {
    const where = 'Bounds.fromEdges';
    const width = checkFinite(where, 'maxX', maxX) - checkFinite(where, 'minX', minX);
    const height = checkFinite(where, 'maxY', maxY) - checkFinite(where, 'minY', minY);
    const bounds = new Bounds(minX, minY, width, height);
    bounds.#maxX = maxX;
    bounds.#maxY = maxY;
    return bounds;
  }

  /** The smallest rectangle that holds all the points. With none, `Bounds.zero`. */
  static fromPoints(points: Iterable<Point>): Bounds {
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (const point of points) {
      const { x, y } = checkPoint('Bounds.fromPoints', 'each point', point);
      minX = Math.min(minX, x);
      minY = Math.min(minY, y);
      maxX = Math.max(maxX, x);
      maxY = Math.max(maxY, y);
    }
    return minX > maxX ? Bounds.zero : Bounds.fromEdges(minX, minY, maxX, maxY);
  }

  /** The left edge. */
  get minX(): number {
    return this.x;
  }

  /** The top edge. */
  get minY(): number {
    return this.y;
  }

  /** The right edge. */
  get maxX(): number {
    return this.#maxX;
  }

  /** The bottom edge. */
  get maxY(): number {
    return this.#maxY;
  }

  /** The top left corner, which is the location. */
  get min(): Vec {
    return new Vec(this.x, this.y);
  }

  /** The bottom right corner. */
  get max(): Vec {
    return new Vec(this.maxX, this.maxY);
  }

  /** The width and height. */
  get size(): Vec {
    return new Vec(this.width, this.height);
  }

  /** The middle. */
  get center(): Vec {
    return new Vec(this.x + this.width / 2, this.y + this.height / 2);
  }

  /** The corners, clockwise from the top left. */
  get corners(): [Vec, Vec, Vec, Vec] {
    return [this.min, new Vec(this.maxX, this.y), this.max, new Vec(this.x, this.maxY)];
  }

  /** Whether neither size is negative. An invalid rectangle holds no points. */
  get isValid(): boolean {
    return this.width >= 0 && this.height >= 0;
  }

  /** Moves the top left corner and holds the bottom right one. */
  withMin({ x, y }: Point): Bounds {
    return Bounds.fromEdges(x, y, this.maxX, this.maxY);
  }

  /** Moves the bottom right corner and holds the top left one. */
  withMax({ x, y }: Point): Bounds {
    return Bounds.fromEdges(this.x, this.y, x, y);
  }

  /** The same size, moved by `x` and `y`. */
  translate(x: number, y: number): Bounds {
    return new Bounds(this.x + x, this.y + y, this.width, this.height);
  }

  /** Multiplies the size and holds the top left corner. */
  scaleSize(x: number, y = x): Bounds {
    return new Bounds(this.x, this.y, this.width * x, this.height * y);
  }

  /** Moves every edge outwards, or inwards for negative amounts. */
  inflate(x: number, y = x): Bounds {
    return Bounds.fromEdges(this.x - x, this.y - y, this.maxX + x, this.maxY + y);
  }

  /** Grows just enough to hold the points as well. */
  expandTo(points: Iterable<Point>): Bounds {
    return Bounds.fromPoints(this.isValid ? [this.min, this.max, ...points] : points);
  }

  /** The smallest rectangle that holds both. */
  union(other: BoundsLike): Bounds {
    const box = Bounds.from(other);
    return box.isValid ? this.expandTo([box.min, box.max]) : this;
  }

  /** What the two share, which has no area if they only touch; `null` if they are apart. */
  intersection(other: BoundsLike): Bounds | null {
    const { x, y, maxX, maxY } = Bounds.from(other);
    const { min, max } = Math;
    const shared = Bounds.fromEdges(
      max(this.x, x),
      max(this.y, y),
      min(this.maxX, maxX),
      min(this.maxY, maxY),
    );
    return shared.isValid ? shared : null;
  }

  /** Whether the two share at least one point. */
  intersects(other: BoundsLike): boolean {
    const { x, y, maxX, maxY } = Bounds.from(other);
    return (
      Math.max(this.x, x) <= Math.min(this.maxX, maxX) && Math.max(this.y, y) <= Math.min(this.maxY, maxY)
    );
  }

  /** Whether a point, or all of a rectangle, lies inside or on the edge. */
  contains(other: Point | BoundsLike): boolean {
    const { x, y } = other;
    const inside = x >= this.x && x <= this.maxX && y >= this.y && y <= this.maxY;
    return inside && (!isBox(other) || this.contains(Bounds.from(other).max));
  }

  /** The four quarters: top left, top right, bottom left, bottom right. */
  subdivide(): [Bounds, Bounds, Bounds, Bounds] {
    const { x, y } = this.center;
    return [
      Bounds.fromEdges(this.x, this.y, x, y),
      Bounds.fromEdges(x, this.y, this.maxX, y),
      Bounds.fromEdges(this.x, y, x, this.maxY),
      Bounds.fromEdges(x, y, this.maxX, this.maxY),
    ];
  }

  /** This rectangle with round corners, as props to spread into a `RoundRect`. */
  rounded(radiusX: number, radiusY = radiusX): BoundsLike & { readonly cornerRadius: Point } {
    const x = checkRange('Bounds.rounded', 'radiusX', radiusX, 0, Infinity);
    const y = checkRange('Bounds.rounded', 'radiusY', radiusY, 0, Infinity);
    return { ...this, cornerRadius: { x, y } };
  }

  /** The distance to the nearest edge: negative inside, positive outside. */
  signedDistanceTo({ x, y }: Point): number {
    const dx = Math.max(this.x - x, x - this.maxX);
    const dy = Math.max(this.y - y, y - this.maxY);
    return dx > 0 && dy > 0 ? Math.hypot(dx, dy) : Math.max(dx, dy);
  }

  /** Whether each edge is within `tolerance` of the other's. */
  almostEquals(other: BoundsLike, tolerance = 1e-4): boolean {
    const { min, max } = Bounds.from(other);
    return this.min.almostEquals(min, tolerance) && this.max.almostEquals(max, tolerance);
  }

  /** Whether `other` is a `Bounds` with the same location and size. */
  equals(other: unknown): boolean {
    return (
      other instanceof Bounds &&
      this.x === other.x &&
      this.y === other.y &&
      this.width === other.width &&
      this.height === other.height
    );
  }
}
