import { checkFinite, checkPoint } from '../base/check.js';
import { atan2Degrees, cosDegrees, sinDegrees, wrapDegreesAboutZero } from './angle.js';
import type { Point } from './point.js';
import { lerp } from './scalar.js';

/** An object of yours that a method writes its result into, in place of making a new `Vec`. */
export interface MutablePoint {
  x: number;
  y: number;
}

/** The result of a method with an `out` parameter: `out` itself if given, else a new `Vec`. */
export function pointResult<Out extends MutablePoint>(x: number, y: number, out: Out | undefined): Out {
  if (!out) return new Vec(x, y) as MutablePoint as Out;
  if (out instanceof Vec)
    throw new TypeError('out must be a plain { x, y } object, because a Vec is immutable');
  out.x = x;
  out.y = y;
  return out;
}

/** An immutable point or displacement. Angles are in degrees, clockwise on screen from +x. */
export class Vec implements Point {
  /** The horizontal part, growing to the right. */
  readonly x: number;
  /** The vertical part, growing downwards. */
  readonly y: number;

  /** Throws unless both parts are finite. */
  constructor(x: number, y: number) {
    this.x = checkFinite('Vec', 'x', x);
    this.y = checkFinite('Vec', 'y', y);
  }

  /** The origin. */
  static get zero(): Vec {
    return new Vec(0, 0);
  }

  /** Any `{ x, y }` as a `Vec`. */
  static from(point: Point): Vec {
    return point instanceof Vec ? point : new Vec(checkPoint('Vec.from', 'point', point).x, point.y);
  }

  /** The vector with this direction and magnitude. */
  static fromDirection(degrees: number, magnitude = 1): Vec {
    checkFinite('Vec.fromDirection', 'degrees', degrees);
    checkFinite('Vec.fromDirection', 'magnitude', magnitude);
    return new Vec(cosDegrees(degrees) * magnitude, sinDegrees(degrees) * magnitude);
  }

  /** `from` at 0 and `to` at 1. Other values of `t` extrapolate. */
  static lerp<Out extends MutablePoint = Vec>(from: Point, to: Point, t: number, out?: Out): Out {
    return pointResult(lerp(from.x, to.x, t), lerp(from.y, to.y, t), out);
  }

  /** The length. */
  get magnitude(): number {
    return Math.hypot(this.x, this.y);
  }

  /** The length squared, which is cheaper and sorts the same. */
  get magnitudeSquared(): number {
    return this.dot(this);
  }

  /** The angle from +x, from −180 to 180. */
  get direction(): number {
    return atan2Degrees(this.y, this.x);
  }

  /** The sum. */
  add<Out extends MutablePoint = Vec>(other: Point, out?: Out): Out {
    return pointResult(this.x + other.x, this.y + other.y, out);
  }

  /** This vector less `other`. */
  subtract<Out extends MutablePoint = Vec>(other: Point, out?: Out): Out {
    return pointResult(this.x - other.x, this.y - other.y, out);
  }

  /** Both parts times `factor`. */
  multiply<Out extends MutablePoint = Vec>(factor: number, out?: Out): Out {
    return pointResult(this.x * factor, this.y * factor, out);
  }

  /** Both parts divided by `divisor`. Throws for zero. */
  divide<Out extends MutablePoint = Vec>(divisor: number, out?: Out): Out {
    if (divisor === 0) throw new RangeError('Vec.divide: divisor must not be 0');
    return pointResult(this.x / divisor, this.y / divisor, out);
  }

  /** The opposite vector. */
  negate<Out extends MutablePoint = Vec>(out?: Out): Out {
    return pointResult(0 - this.x, 0 - this.y, out);
  }

  /** This vector turned by +90°, which takes +x to +y. */
  orthogonal<Out extends MutablePoint = Vec>(out?: Out): Out {
    return pointResult(0 - this.y, this.x, out);
  }

  /** The same direction at length 1. As with `Math.atan2`, the zero vector gives (±1, ±0). */
  unit<Out extends MutablePoint = Vec>(out?: Out): Out {
    // Dividing by the longer part first keeps tiny and huge vectors from losing their precision.
    const longer = Math.max(Math.abs(this.x), Math.abs(this.y));
    const x = longer ? this.x / longer : Math.sign(1 / this.x);
    const y = longer ? this.y / longer : this.y;
    const length = Math.sqrt(x * x + y * y);
    return pointResult(x / length, y / length, out);
  }

  /** The dot product. */
  dot(other: Point): number {
    return this.x * other.x + this.y * other.y;
  }

  /** The 2D cross product: positive when `other` lies clockwise of this vector on screen. */
  determinant(other: Point): number {
    return this.x * other.y - this.y * other.x;
  }

  /** The distance between two points. */
  distanceTo(other: Point): number {
    return Math.hypot(other.x - this.x, other.y - this.y);
  }

  /** The angle between the two vectors, from 0 to 180. */
  angleTo(other: Point): number {
    return Math.abs(this.signedAngleTo(other));
  }

  /** The turn from this vector to `other`, above −180 and up to 180. */
  signedAngleTo(other: Point): number {
    return wrapDegreesAboutZero(atan2Degrees(other.y, other.x) - this.direction);
  }

  /** Whether the two point the same or opposite ways, within `tolerance` degrees. */
  isParallelTo(other: Point, tolerance = 1e-6): boolean {
    const angle = this.angleTo(other);
    return Math.min(angle, 180 - angle) <= tolerance;
  }

  /** Whether the two are at a right angle, within `tolerance` degrees. */
  isPerpendicularTo(other: Point, tolerance = 1e-6): boolean {
    return Math.abs(this.angleTo(other) - 90) <= tolerance;
  }

  /** Whether each part differs by no more than `tolerance`. */
  almostEquals(other: Point, tolerance = 1e-4): boolean {
    return Math.abs(this.x - other.x) <= tolerance && Math.abs(this.y - other.y) <= tolerance;
  }

  /** Whether `other` is a `Vec` with the same parts. */
  equals(other: unknown): boolean {
    return other instanceof Vec && this.x === other.x && this.y === other.y;
  }
}
