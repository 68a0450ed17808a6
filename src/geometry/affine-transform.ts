import { checkFinite, checkPoint, reject } from '../base/check.js';
import { cosDegrees, sinDegrees } from './angle.js';
import { isBox, type BoundsLike } from './bounds.js';
import { classifyMatrix, lerpMatrix, type TransformTrait } from './decompose.js';
import { mapCoordinates, mapPoint, mapVector, type MutableNumbers } from './map-point.js';
import { Matrix, type MatrixLike } from './matrix.js';
import { Parallelogram } from './parallelogram.js';
import type { Point } from './point.js';
import { Vec, type MutablePoint } from './vec.js';

/** Anything that can give a transformed copy of itself: lines, triangles, parallelograms and paths. */
export interface Transformable<Result> {
  transform(matrix: MatrixLike): Result;
}

const KEYS = ['a', 'b', 'c', 'd', 'e', 'f'] as const;

/**
 * An immutable affine transform, named as in `DOMMatrix`: x′ = a·x + c·y + e and y′ = b·x + d·y + f.
 * As on a canvas, each step of a chain acts inside the ones before it.
 *
 * @example
 * AffineTransform.translate(100, 0).rotate(90).apply({ x: 10, y: 0 }); // (100, 10)
 */
export class AffineTransform implements MatrixLike {
  /** How much x adds to x′. */
  readonly a: number;
  /** How much x adds to y′. */
  readonly b: number;
  /** How much y adds to x′. */
  readonly c: number;
  /** How much y adds to y′. */
  readonly d: number;
  /** The horizontal translation. */
  readonly e: number;
  /** The vertical translation. */
  readonly f: number;

  /** Throws unless all six are finite. */
  constructor(a: number, b: number, c: number, d: number, e: number, f: number) {
    // Adding 0 turns −0 into 0.
    this.a = checkFinite('AffineTransform', 'a', a) + 0;
    this.b = checkFinite('AffineTransform', 'b', b) + 0;
    this.c = checkFinite('AffineTransform', 'c', c) + 0;
    this.d = checkFinite('AffineTransform', 'd', d) + 0;
    this.e = checkFinite('AffineTransform', 'e', e) + 0;
    this.f = checkFinite('AffineTransform', 'f', f) + 0;
  }

  /** Changes nothing. */
  static get identity(): AffineTransform {
    return new AffineTransform(1, 0, 0, 1, 0, 0);
  }

  /** From a `DOMMatrix`, any other object with `a` to `f`, or a list of those six. Throws for a perspective. */
  static from(matrix: MatrixLike | ArrayLike<number>): AffineTransform {
    const where = 'AffineTransform.from';
    if (matrix instanceof AffineTransform) return matrix;
    if (typeof matrix !== 'object' || matrix === null)
      reject(where, 'matrix', 'a matrix or a list of six numbers', matrix);
    if ('length' in matrix) {
      if (matrix.length !== 6) reject(where, 'the number of values', '6', matrix.length);
      return new AffineTransform(matrix[0], matrix[1], matrix[2], matrix[3], matrix[4], matrix[5]);
    }
    const { m14 = 0, m24 = 0, m44 = 1 } = matrix as Partial<DOMMatrix>;
    if (m14 !== 0 || m24 !== 0 || m44 !== 1)
      reject(where, 'matrix', 'free of perspective', { m14, m24, m44 });
    return new AffineTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  }

  /** Moves by `x` and `y`. */
  static translate(x: number, y: number): AffineTransform {
    const where = 'AffineTransform.translate';
    return new AffineTransform(1, 0, 0, 1, checkFinite(where, 'x', x), checkFinite(where, 'y', y));
  }

  /** Scales about `pivot`, which is the origin by default. */
  static scale(x: number, y = x, pivot?: Point): AffineTransform {
    const where = 'AffineTransform.scale';
    return about(where, pivot, checkFinite(where, 'x', x), 0, 0, checkFinite(where, 'y', y));
  }

  /** Shears about `pivot` by two factors, not angles: x′ = x + `x`·y and y′ = y + `y`·x. */
  static shear(x: number, y = 0, pivot?: Point): AffineTransform {
    const where = 'AffineTransform.shear';
    return about(where, pivot, 1, checkFinite(where, 'y', y), checkFinite(where, 'x', x), 1);
  }

  /** Turns clockwise about `pivot`. Multiples of 90° are exact. */
  static rotate(degrees: number, pivot?: Point): AffineTransform {
    const where = 'AffineTransform.rotate';
    const cos = cosDegrees(checkFinite(where, 'degrees', degrees));
    const sin = sinDegrees(degrees);
    return about(where, pivot, cos, sin, -sin, cos);
  }

  /** Turns about `pivot` so that +x points along `direction`. The zero vector turns nothing. */
  static rotateTowards(direction: Point, pivot?: Point): AffineTransform {
    const where = 'AffineTransform.rotateTowards';
    const { x, y } = new Vec(checkPoint(where, 'direction', direction).x + 0, direction.y).unit();
    return about(where, pivot, x, y, -y, x);
  }

  /** Mixes translation, rotation, scale and shear separately, so a turning shape keeps its size. */
  static lerp(from: MatrixLike, to: MatrixLike, t: number): AffineTransform {
    checkFinite('AffineTransform.lerp', 't', t);
    return AffineTransform.from(lerpMatrix(AffineTransform.from(from), AffineTransform.from(to), t));
  }

  /** The factor by which areas grow; negative for a flip. */
  get determinant(): number {
    return this.a * this.d - this.b * this.c;
  }

  /** Whether there is an inverse, which is so unless everything lands on one line or point. */
  get isInvertible(): boolean {
    return Number.isFinite(1 / this.determinant);
  }

  /** The transform that undoes this one. Throws if there is none. */
  inverse(): AffineTransform {
    const inverse = new Matrix();
    if (!inverse.invert(this))
      throw new RangeError(`AffineTransform.inverse: ${this} is singular, so it has no inverse`);
    return AffineTransform.from(inverse);
  }

  /** `this · inner`, which applies `inner` first. */
  multiply(inner: MatrixLike): AffineTransform {
    return AffineTransform.from(new Matrix().multiply(this, inner));
  }

  /** `outer · this`, which applies `outer` last. */
  preMultiply(outer: MatrixLike): AffineTransform {
    return AffineTransform.from(outer).multiply(this);
  }

  /** Short for `multiply(AffineTransform.translate(…))`. */
  translate(x: number, y: number): AffineTransform {
    return this.multiply(AffineTransform.translate(x, y));
  }

  /** Short for `multiply(AffineTransform.scale(…))`. */
  scale(x: number, y = x, pivot?: Point): AffineTransform {
    return this.multiply(AffineTransform.scale(x, y, pivot));
  }

  /** Short for `multiply(AffineTransform.shear(…))`. */
  shear(x: number, y = 0, pivot?: Point): AffineTransform {
    return this.multiply(AffineTransform.shear(x, y, pivot));
  }

  /** Short for `multiply(AffineTransform.rotate(…))`. */
  rotate(degrees: number, pivot?: Point): AffineTransform {
    return this.multiply(AffineTransform.rotate(degrees, pivot));
  }

  /** Transforms a line, a triangle, a parallelogram or a path. */
  apply<Result>(figure: Transformable<Result>): Result;
  /** Transforms a rectangle, which gives a parallelogram. */
  apply(box: BoundsLike): Parallelogram;
  /** Transforms a point. */
  apply<Out extends MutablePoint = Vec>(point: Point, out?: Out): Out;
  apply(value: Transformable<unknown> | Point, out?: MutablePoint): unknown {
    if (isTransformable(value)) return value.transform(this);
    const point = checkPoint('AffineTransform.apply', 'what is transformed', value);
    return isBox(point) && !out
      ? Parallelogram.fromBounds(point).transform(this)
      : mapPoint(this, point, out);
  }

  /** Transforms a displacement, on which translation has no effect. */
  applyToVector<Out extends MutablePoint = Vec>(vector: Point, out?: Out): Out {
    return mapVector(this, vector, out);
  }

  /** Transforms x, y pairs into a new array, or into `out`, which may be `coordinates` itself. */
  applyToArray<Out extends MutableNumbers = number[]>(coordinates: ArrayLike<number>, out?: Out): Out {
    const where = 'AffineTransform.applyToArray';
    const { length } = coordinates;
    if (length % 2 !== 0) reject(where, 'the number of coordinates', 'even', length);
    if (out && !Array.isArray(out) && out.length < length)
      reject(where, 'the length of out', `at least ${length}`, out.length);
    const result: MutableNumbers = out ?? [];
    mapCoordinates(this, coordinates, result);
    return result as Out;
  }

  /** The point that this transform takes to `point`. Throws if there is no inverse. */
  inverseApply<Out extends MutablePoint = Vec>(point: Point, out?: Out): Out {
    return mapPoint(this.inverse(), point, out);
  }

  /** What the transform does, such as `['translation', 'uniformScale']`. */
  classify(): TransformTrait[] {
    return classifyMatrix(this);
  }

  /** `[a, b, c, d, e, f]`. */
  toArray(): [a: number, b: number, c: number, d: number, e: number, f: number] {
    return [this.a, this.b, this.c, this.d, this.e, this.f];
  }

  /** A new `DOMMatrix`. Throws where that class does not exist, as on a server. */
  toDOMMatrix(): DOMMatrix {
    if (typeof DOMMatrix === 'undefined')
      throw new Error('AffineTransform.toDOMMatrix: there is no DOMMatrix here; use toArray()');
    return new DOMMatrix(this.toArray());
  }

  /** The transform as CSS and SVG write it: `matrix(a, b, c, d, e, f)`. */
  toString(): string {
    return `matrix(${this.toArray().join(', ')})`;
  }

  /** Whether each of the six values differs by no more than `tolerance`. */
  almostEquals(other: MatrixLike, tolerance = 1e-4): boolean {
    return KEYS.every((key) => Math.abs(this[key] - other[key]) <= tolerance);
  }

  /** Whether `other` is an `AffineTransform` with the same values. */
  equals(other: unknown): boolean {
    return other instanceof AffineTransform && this.almostEquals(other, 0);
  }
}

/** The transform with this linear part that leaves `pivot` where it is. */
function about(
  where: string,
  pivot: Point | undefined,
  a: number,
  b: number,
  c: number,
  d: number,
): AffineTransform {
  const { x, y } = pivot === undefined ? Vec.zero : checkPoint(where, 'pivot', pivot);
  return new AffineTransform(a, b, c, d, x - a * x - c * y, y - b * x - d * y);
}

function isTransformable(value: unknown): value is Transformable<unknown> {
  return typeof (value as Transformable<unknown> | undefined)?.transform === 'function';
}
