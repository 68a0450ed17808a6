import { checkPoint } from '../base/check.js';
import type { Point } from './point.js';
import { lerp } from './scalar.js';
import { pointResult, Vec, type MutablePoint } from './vec.js';

/**
 * What `Segment`, `Ray` and `InfiniteLine` share. A place along one is given as a ratio,
 * which is 0 at `start` and 1 at `end`.
 */
export abstract class StraightLine {
  /** The point at ratio 0. */
  readonly start: Vec;
  /** The point at ratio 1. A ray or an infinite line goes on past it. */
  readonly end: Vec;

  /** @internal */
  constructor(where: string, start: Point, end: Point) {
    this.start = Vec.from(checkPoint(where, 'start', start));
    this.end = Vec.from(checkPoint(where, 'end', end));
  }

  /** The nearest ratio that lies on this line. */
  abstract clampRatio(ratio: number): number;

  /** The vector from `start` to `end`. */
  get displacement(): Vec {
    return this.end.subtract(this.start);
  }

  /** Whether the point at `ratio` lies on this line. */
  containsRatio(ratio: number): boolean {
    return this.clampRatio(ratio) === ratio;
  }

  /** The point at `ratio`, even where that is past an end. */
  pointAt<Out extends MutablePoint = Vec>(ratio: number, out?: Out): Out {
    return Vec.lerp(this.start, this.end, ratio, out);
  }

  /** The point that is `distance` from `start`, even where that is past an end. With no length, `start`. */
  pointAtDistance<Out extends MutablePoint = Vec>(distance: number, out?: Out): Out {
    const length = this.start.distanceTo(this.end);
    return this.pointAt(length && distance / length, out);
  }

  /** The inverse of `pointAt`: the ratio, not clamped, at which `point` is nearest. Throws with no length. */
  project(point: Point): number {
    if (this.start.equals(this.end)) throw new RangeError('Segment.project: the segment has zero length');
    return this.ratioNearest(point);
  }

  /** The point of this line that is nearest to `point`. */
  closestPoint<Out extends MutablePoint = Vec>(point: Point, out?: Out): Out {
    return this.pointAt(this.clampRatio(this.ratioNearest(point)), out);
  }

  /** As `closestPoint`, but as if the line had no ends. */
  closestPointUnclamped<Out extends MutablePoint = Vec>(point: Point, out?: Out): Out {
    return this.pointAt(this.ratioNearest(point), out);
  }

  /** The distance from `point` to the nearest point of this line. */
  distanceTo(point: Point): number {
    return Math.sqrt(this.distanceSquaredTo(point));
  }

  /** The square of `distanceTo`, which is cheaper and sorts the same. */
  distanceSquaredTo(point: Point): number {
    const { start, end } = this;
    const ratio = this.clampRatio(this.ratioNearest(point));
    return (lerp(start.x, end.x, ratio) - point.x) ** 2 + (lerp(start.y, end.y, ratio) - point.y) ** 2;
  }

  /** The reflection of `point`, as if the line had no ends. */
  mirror<Out extends MutablePoint = Vec>(point: Point, out?: Out): Out {
    const { start, end } = this;
    const ratio = this.ratioNearest(point);
    return pointResult(
      2 * lerp(start.x, end.x, ratio) - point.x,
      2 * lerp(start.y, end.y, ratio) - point.y,
      out,
    );
  }

  /** Whether each part of `start` and `end` is within `tolerance` of the other's. */
  almostEquals(other: StraightLine, tolerance = 1e-4): boolean {
    return this.start.almostEquals(other.start, tolerance) && this.end.almostEquals(other.end, tolerance);
  }

  /** Whether `other` is of the same class and has the same `start` and `end`. */
  equals(other: unknown): boolean {
    return (
      other instanceof StraightLine &&
      other.constructor === this.constructor &&
      this.start.equals(other.start) &&
      this.end.equals(other.end)
    );
  }

  private ratioNearest({ x, y }: Point): number {
    const dx = this.end.x - this.start.x;
    const dy = this.end.y - this.start.y;
    const lengthSquared = dx * dx + dy * dy;
    return lengthSquared && ((x - this.start.x) * dx + (y - this.start.y) * dy) / lengthSquared;
  }
}
