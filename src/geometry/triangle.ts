import { checkPoint } from '../base/check.js';
import { Bounds } from './bounds.js';
import { hullContains } from './hull.js';
import { mapPoint } from './map-point.js';
import type { MatrixLike } from './matrix.js';
import type { Point } from './point.js';
import { Segment } from './segment.js';
import { Vec } from './vec.js';

/** An immutable triangle. Its edges belong to it. */
export class Triangle {
  /** The first corner. */
  readonly p0: Vec;
  /** The second corner. */
  readonly p1: Vec;
  /** The third corner. */
  readonly p2: Vec;

  /** The corners may go either way round, or lie on one line. */
  constructor(p0: Point, p1: Point, p2: Point) {
    this.p0 = Vec.from(checkPoint('Triangle', 'p0', p0));
    this.p1 = Vec.from(checkPoint('Triangle', 'p1', p1));
    this.p2 = Vec.from(checkPoint('Triangle', 'p2', p2));
  }

  /** The three corners, in order. */
  get corners(): [Vec, Vec, Vec] {
    return [this.p0, this.p1, this.p2];
  }

  /** The three sides, each from one corner to the next. */
  get edges(): [Segment, Segment, Segment] {
    const { p0, p1, p2 } = this;
    return [new Segment(p0, p1), new Segment(p1, p2), new Segment(p2, p0)];
  }

  /** The mean of the corners. */
  get centroid(): Vec {
    return this.p0.add(this.p1).add(this.p2).divide(3);
  }

  /** The area: positive if the corners go clockwise on screen, negative otherwise. */
  get signedArea(): number {
    return this.p1.subtract(this.p0).determinant(this.p2.subtract(this.p0)) / 2;
  }

  /** The smallest rectangle that holds it. */
  get bounds(): Bounds {
    return Bounds.fromPoints(this.corners);
  }

  /** Whether `point` lies inside or on an edge. */
  contains(point: Point): boolean {
    return hullContains({ corners: this.corners }, point);
  }

  /** The triangle between the transformed corners. */
  transform(matrix: MatrixLike): Triangle {
    return new Triangle(mapPoint(matrix, this.p0), mapPoint(matrix, this.p1), mapPoint(matrix, this.p2));
  }

  /** Whether each part of each corner is within `tolerance` of the other's. */
  almostEquals(other: Triangle, tolerance = 1e-4): boolean {
    const { corners } = other;
    return this.corners.every((corner, i) => corner.almostEquals(corners[i], tolerance));
  }

  /** Whether `other` is a `Triangle` with the same corners in the same order. */
  equals(other: unknown): boolean {
    return (
      other instanceof Triangle &&
      this.p0.equals(other.p0) &&
      this.p1.equals(other.p1) &&
      this.p2.equals(other.p2)
    );
  }
}
