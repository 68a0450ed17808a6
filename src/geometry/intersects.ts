import { reject } from '../base/check.js';
import { Bounds, isBox, type BoundsLike } from './bounds.js';
import { hullsMeet, type Hull } from './hull.js';
import { Parallelogram } from './parallelogram.js';
import type { Point } from './point.js';
import { StraightLine } from './straight-line.js';
import { Triangle } from './triangle.js';

/** A point, a `Segment`, `Ray` or `InfiniteLine`, a rectangle, a `Triangle` or a `Parallelogram`. */
export type Figure = Point | StraightLine | BoundsLike | Triangle | Parallelogram;

/** `null` for a rectangle with a negative size, which holds no points. */
export function hullOf(where: string, name: string, figure: Figure): Hull | null {
  if (figure instanceof Triangle || figure instanceof Parallelogram) return { corners: figure.corners };
  if (figure instanceof StraightLine) {
    return {
      corners: [figure.start, figure.end],
      openStart: figure.containsRatio(-1),
      openEnd: figure.containsRatio(2),
    };
  }
  if (!Number.isFinite(figure?.x) || !Number.isFinite(figure.y)) {
    reject(where, name, 'a point, a line, a rectangle, a Triangle or a Parallelogram', figure);
  }
  if (!isBox(figure)) return { corners: [figure] };
  const bounds = Bounds.from(figure);
  return bounds.isValid ? { corners: bounds.corners } : null;
}

/** Whether two figures of any kinds share at least one point. Touching counts, and so does lying inside. */
export function intersects(a: Figure, b: Figure): boolean {
  const first = hullOf('intersects', 'a', a);
  const second = hullOf('intersects', 'b', b);
  return first !== null && second !== null && hullsMeet(first, second);
}
