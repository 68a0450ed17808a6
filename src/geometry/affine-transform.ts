import { checkFinite } from './check.js';
import type { MatrixLike } from './matrix.js';

/** An immutable affine transform: x′ = a·x + c·y + e and y′ = b·x + d·y + f. */
export class AffineTransform implements MatrixLike {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;

  constructor(a: number, b: number, c: number, d: number, e: number, f: number) {
    this.a = checkFinite('AffineTransform', 'a', a);
    this.b = checkFinite('AffineTransform', 'b', b);
    this.c = checkFinite('AffineTransform', 'c', c);
    this.d = checkFinite('AffineTransform', 'd', d);
    this.e = checkFinite('AffineTransform', 'e', e);
    this.f = checkFinite('AffineTransform', 'f', f);
  }

  static from({ a, b, c, d, e, f }: MatrixLike): AffineTransform {
    return new AffineTransform(a, b, c, d, e, f);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof AffineTransform)) return false;
    const { a, b, c, d, e, f } = other;
    return this.a === a && this.b === b && this.c === c && this.d === d && this.e === e && this.f === f;
  }
}
