import type { Point } from './point.js';

/**
 * The six values of an affine transform, named as in `DOMMatrix`:
 * x′ = a·x + c·y + e and y′ = b·x + d·y + f.
 */
export interface MatrixLike {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

/** A mutable matrix for hot loops. Users get the immutable `AffineTransform` instead. */
export class Matrix implements MatrixLike {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  set(a: number, b: number, c: number, d: number, e: number, f: number): this {
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.e = e;
    this.f = f;
    return this;
  }

  copy(m: MatrixLike): this {
    this.a = m.a;
    this.b = m.b;
    this.c = m.c;
    this.d = m.d;
    this.e = m.e;
    this.f = m.f;
    return this;
  }

  /** Becomes `outer · inner`, which applies `inner` first. Either may be this matrix. */
  multiply(outer: MatrixLike, inner: MatrixLike): this {
    const { a, b, c, d, e, f } = inner;
    const { a: oa, b: ob, c: oc, d: od, e: oe, f: of } = outer;
    this.a = oa * a + oc * b;
    this.b = ob * a + od * b;
    this.c = oa * c + oc * d;
    this.d = ob * c + od * d;
    this.e = oa * e + oc * f + oe;
    this.f = ob * e + od * f + of;
    return this;
  }

  /** Becomes the inverse of `m`. Returns false, and stays as it is, if there is none. */
  invert(m: MatrixLike): boolean {
    const { a, b, c, d, e, f } = m;
    const k = 1 / (a * d - b * c);
    if (!Number.isFinite(k)) return false;
    this.set(d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k);
    return true;
  }
}

export const IDENTITY: MatrixLike = /* @__PURE__ */ new Matrix();

/** The most that `m` lengthens any vector. */
export function largestScale({ a, b, c, d }: MatrixLike): number {
  return (Math.sqrt((a + d) ** 2 + (b - c) ** 2) + Math.sqrt((a - d) ** 2 + (b + c) ** 2)) / 2;
}

/** How much `m` multiplies areas by. */
export function areaScale({ a, b, c, d }: MatrixLike): number {
  return Math.abs(a * d - b * c);
}

/** How many times more `m` lengthens one direction than another. NaN or infinite if it flattens. */
export function stretchOf(m: MatrixLike): number {
  return largestScale(m) ** 2 / areaScale(m);
}

/** Whether `m` keeps the sides of a rectangle parallel to the axes. */
export function keepsAxes({ a, b, c, d }: MatrixLike): boolean {
  return (b === 0 && c === 0) || (a === 0 && d === 0);
}

/** Whether `m` keeps circles circular, to within what the eye can see at the edge of one. */
export function isConformal({ a, b, c, d }: MatrixLike): boolean {
  if (a === d && b === -c) return true;
  const slack = (Math.abs(a) + Math.abs(b)) * 1e-6;
  return Math.min(Math.abs(a - d) + Math.abs(b + c), Math.abs(a + d) + Math.abs(b - c)) <= slack;
}

/** `m` for coordinates that are measured from `origin`. */
export function translated({ a, b, c, d, e, f }: MatrixLike, { x, y }: Point): Matrix {
  return new Matrix().set(a, b, c, d, a * x + c * y + e, b * x + d * y + f);
}

export function sameLinearPart(m: MatrixLike, n: MatrixLike): boolean {
  return m.a === n.a && m.b === n.b && m.c === n.c && m.d === n.d;
}

export function sameMatrix(m: MatrixLike, n: MatrixLike): boolean {
  return sameLinearPart(m, n) && m.e === n.e && m.f === n.f;
}

/** Whether `m` only moves things, rounding errors aside. */
export function isTranslation({ a, b, c, d }: MatrixLike): boolean {
  return Math.abs(a - 1) + Math.abs(b) + Math.abs(c) + Math.abs(d - 1) < 1e-9;
}

/** Whether it only moves them by whole numbers. */
export function isWholeShift(m: MatrixLike): boolean {
  return isTranslation(m) && Math.abs(m.e - Math.round(m.e)) + Math.abs(m.f - Math.round(m.f)) < 1e-6;
}

/** Scales about the origin, and then moves by (x, y). */
export function scaling(across: number, down = across, x = 0, y = 0): Matrix {
  return new Matrix().set(across, 0, 0, down, x, y);
}

/** `m`, and then a scaling about the origin. */
export function scaledBy({ a, b, c, d, e, f }: MatrixLike, across: number, down = across): Matrix {
  return new Matrix().set(a * across, b * down, c * across, d * down, e * across, f * down);
}

/** For a matrix that is known to have one. Any other gives the identity. */
export function inverseOf(m: MatrixLike): Matrix {
  const inverse = new Matrix();
  inverse.invert(m);
  return inverse;
}
