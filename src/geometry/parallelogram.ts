import { checkFinite, checkPoint, checkRange } from '../base/check.js';
import { wrapDegrees } from './angle.js';
import { Bounds, type BoundsLike } from './bounds.js';
import { hullContains } from './hull.js';
import { mapPoint, mapVector } from './map-point.js';
import type { MatrixLike } from './matrix.js';
import type { Point } from './point.js';
import type { Segment } from './segment.js';
import { Vec } from './vec.js';

/** An immutable rectangle that is skewed and then rotated about its centre. Its edges belong to it. */
export class Parallelogram {
  /** The middle. */
  readonly center: Vec;
  /** The length of the two sides that are horizontal before rotation. Never negative. */
  readonly width: number;
  /** The distance between those two sides. Negative if the shape is flipped. */
  readonly height: number;
  /** Degrees clockwise, from 0 up to but not including 360. */
  readonly rotation: number;
  /** How far a point moves along the width for each unit that it lies along the height. */
  readonly skew: number;

  /** A negative width gives the same shape with both sizes negated and a further half turn. */
  constructor(center: Point, width: number, height: number, rotation = 0, skew = 0) {
    const where = 'Parallelogram';
    const isReversed = checkFinite(where, 'width', width) < 0;
    checkFinite(where, 'height', height);
    this.center = Vec.from(checkPoint(where, 'center', center));
    this.width = Math.abs(width);
    this.height = isReversed ? 0 - height : height;
    this.rotation = wrapDegrees(checkFinite(where, 'rotation', rotation) + (isReversed ? 180 : 0));
    this.skew = checkFinite(where, 'skew', skew);
  }

  /** The same shape as a rectangle. */
  static fromBounds(box: BoundsLike): Parallelogram {
    const { center, width, height } = Bounds.from(box);
    return new Parallelogram(center, width, height);
  }

  /** The rectangle along `segment` with `padding` on every side: what a square eraser sweeps. */
  static fromSegment(segment: Segment, padding: number): Parallelogram {
    const extra = 2 * checkRange('Parallelogram.fromSegment', 'padding', padding, 0, Infinity);
    return new Parallelogram(segment.midpoint, segment.length + extra, extra, segment.displacement.direction);
  }

  /** The vectors u and v from the centre to the middles of two neighbouring sides; u runs along the width. */
  get semiAxes(): [u: Vec, v: Vec] {
    const along = Vec.fromDirection(this.rotation);
    return [
      along.multiply(this.width / 2),
      along
        .multiply(this.skew)
        .add(along.orthogonal())
        .multiply(this.height / 2),
    ];
  }

  /** The centre −u−v, +u−v, +u+v and −u+v. */
  get corners(): [Vec, Vec, Vec, Vec] {
    const [u, v] = this.semiAxes;
    const top = this.center.subtract(v);
    const bottom = this.center.add(v);
    return [top.subtract(u), top.add(u), bottom.add(u), bottom.subtract(u)];
  }

  /** The area, negative if the height is. */
  get signedArea(): number {
    return this.width * this.height;
  }

  /** The smallest upright rectangle that holds it. */
  get bounds(): Bounds {
    return Bounds.fromPoints(this.corners);
  }

  /** Whether `point` lies inside or on an edge. */
  contains(point: Point): boolean {
    return hullContains({ corners: this.corners }, point);
  }

  /** The parallelogram between the transformed corners. */
  transform(matrix: MatrixLike): Parallelogram {
    const center = mapPoint(matrix, this.center);
    const [u, v] = this.semiAxes.map((axis) => mapVector(matrix, axis));
    if (u.magnitude === 0 && v.magnitude > 0)
      return new Parallelogram(center, 0, 2 * v.magnitude, v.direction - 90);
    const along = u.unit();
    const halfHeight = along.determinant(v);
    const skew = along.dot(v) / halfHeight;
    // No skew describes a shape that is flattened onto a line, so its whole length becomes the width.
    if (!Number.isFinite(skew))
      return new Parallelogram(center, 2 * (u.magnitude + v.magnitude), 0, u.direction);
    return new Parallelogram(center, 2 * u.magnitude, 2 * halfHeight, u.direction, skew);
  }

  /** Whether each of the five properties is within `tolerance` of the other's. Rotations compare round the circle. */
  almostEquals(other: Parallelogram, tolerance = 1e-4): boolean {
    const turn = Math.abs(this.rotation - other.rotation);
    const differences = [this.width - other.width, this.height - other.height, this.skew - other.skew];
    return (
      this.center.almostEquals(other.center, tolerance) &&
      [...differences, Math.min(turn, 360 - turn)].every((difference) => Math.abs(difference) <= tolerance)
    );
  }

  /** Whether `other` is a `Parallelogram` with the same five properties. */
  equals(other: unknown): boolean {
    return (
      other instanceof Parallelogram &&
      this.center.equals(other.center) &&
      this.width === other.width &&
      this.height === other.height &&
      this.rotation === other.rotation &&
      this.skew === other.skew
    );
  }
}
