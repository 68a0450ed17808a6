import { reject } from '../base/check.js';
import { mapPoint } from './map-point.js';
import type { MatrixLike } from './matrix.js';
import type { Point } from './point.js';
import { StraightLine } from './straight-line.js';

function checkHasDirection(where: string, { start, end }: StraightLine): void {
  if (start.equals(end)) reject(where, 'end', 'another point than start', { ...end });
}

/** The immutable line that leaves `start`, passes through `end` and goes on for ever. */
export class Ray extends StraightLine {
  /** Throws if the two points are the same. */
  constructor(start: Point, end: Point) {
    super('Ray', start, end);
    checkHasDirection('Ray', this);
  }

  /** Raises a negative ratio to 0. */
  clampRatio(ratio: number): number {
    return Math.max(0, ratio);
  }

  /** The ray through the transformed points. */
  transform(matrix: MatrixLike): Ray {
    return new Ray(mapPoint(matrix, this.start), mapPoint(matrix, this.end));
  }
}

/** The immutable line that passes through `start` and `end` and goes on for ever both ways. */
export class InfiniteLine extends StraightLine {
  /** Throws if the two points are the same. */
  constructor(start: Point, end: Point) {
    super('InfiniteLine', start, end);
    checkHasDirection('InfiniteLine', this);
  }

  /** Every ratio lies on an infinite line. */
  clampRatio(ratio: number): number {
    return ratio;
  }

  /** The line through the transformed points. */
  transform(matrix: MatrixLike): InfiniteLine {
    return new InfiniteLine(mapPoint(matrix, this.start), mapPoint(matrix, this.end));
  }
}
