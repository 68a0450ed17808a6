import { Bounds } from './bounds.js';
import { mapPoint } from './map-point.js';
import type { MatrixLike } from './matrix.js';
import type { Point } from './point.js';
import { clamp } from './scalar.js';
import { StraightLine } from './straight-line.js';
import type { Vec } from './vec.js';

/** The immutable straight line between two points, both included. */
export class Segment extends StraightLine {
  /** The two points may be the same. */
  constructor(start: Point, end: Point) {
    super('Segment', start, end);
  }

  /** The distance from `start` to `end`. */
  get length(): number {
    return this.start.distanceTo(this.end);
  }

  /** The point halfway along. */
  get midpoint(): Vec {
    return this.pointAt(0.5);
  }

  /** The smallest rectangle that holds it. */
  get bounds(): Bounds {
    return Bounds.fromPoints([this.start, this.end]);
  }

  /** Clamps to 0–1. */
  clampRatio(ratio: number): number {
    return clamp(ratio, 0, 1);
  }

  /** The segment between the transformed ends. */
  transform(matrix: MatrixLike): Segment {
    return new Segment(mapPoint(matrix, this.start), mapPoint(matrix, this.end));
  }
}
