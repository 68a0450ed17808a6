import { firstPassing } from '../base/binary-search.js';
import { checkFinite, checkOneOf, checkRange, reject } from '../base/check.js';
import type { Point } from '../geometry/point.js';

/** Where the jumps of `Easing.steps` fall, as in CSS. */
export type StepPosition = 'jumpEnd' | 'jumpStart' | 'jumpBoth' | 'jumpNone';

/** @internal An easing as plain data: the name of its factory and that factory's arguments. */
export type EasingDescription =
  | { readonly type: 'linear'; readonly points: readonly Point[] }
  | {
      readonly type: 'cubicBezier';
      readonly x1: number;
      readonly y1: number;
      readonly x2: number;
      readonly y2: number;
    }
  | { readonly type: 'steps'; readonly count: number; readonly position: StepPosition };

/** Maps progress in time, from 0 to 1, to progress in value. Any such function will do. */
export interface EasingFunction {
  (progress: number): number;
  /** Compares by value. Absent from elastic and bouncing easings, and from your own. */
  equals?(other: unknown): boolean;
  /** @internal Absent from elastic and bouncing easings, and from users' own. */
  readonly description?: EasingDescription;
}

/** What `Easing.linear` makes. */
export interface LinearEasing extends EasingFunction {
  /** Whether `other` is a linear easing through the same points. */
  equals(other: unknown): boolean;
  /** The points that it was given, without (0, 0) and (1, 1). */
  readonly points: readonly Point[];
}

const POSITIONS: readonly StepPosition[] = ['jumpEnd', 'jumpStart', 'jumpBoth', 'jumpNone'];

function described(
  description: EasingDescription,
  ease: (progress: number) => number,
): Required<EasingFunction> & EasingFunction {
  const equals = (other: unknown): boolean =>
    JSON.stringify((other as EasingFunction | null)?.description) === JSON.stringify(description);
  return Object.assign(ease, { description, equals });
}

export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  const where = 'Easing.cubicBezier';
  const cx = 3 * checkRange(where, 'x1', x1, 0, 1);
  const cy = 3 * checkFinite(where, 'y1', y1);
  const bx = 3 * checkRange(where, 'x2', x2, 0, 1) - 2 * cx;
  const by = 3 * checkFinite(where, 'y2', y2) - 2 * cy;
  const ax = 1 - bx - cx;
  const ay = 1 - by - cy;
  // Values that set out together ask the same question.
  const last = { x: NaN, y: NaN };
  return described({ type: 'cubicBezier', x1, y1, x2, y2 }, (x) => {
    if (!(x > 0 && x < 1)) return x <= 0 ? 0 : x >= 1 ? 1 : NaN;
    if (x === last.x) return last.y;
    // Newton's method, falling back on bisection where the curve is too steep for it.
    let low = 0;
    let high = 1;
    let t = x;
    for (let i = 0; i < 60; i++) {
      const error = ((ax * t + bx) * t + cx) * t - x;
      if (Math.abs(error) < 1e-12) break;
      if (error < 0) low = t;
      else high = t;
      t -= error / ((3 * ax * t + 2 * bx) * t + cx);
      if (!(t > low && t < high)) t = (low + high) / 2;
    }
    last.x = x;
    return (last.y = ((ay * t + by) * t + cy) * t);
  });
}

export function steps(count: number, position: StepPosition = 'jumpEnd'): EasingFunction {
  checkOneOf('Easing.steps', 'position', position, POSITIONS);
  const fewest = position === 'jumpNone' ? 2 : 1;
  if (!Number.isInteger(count) || count < fewest)
    reject('Easing.steps', 'count', `a whole number of at least ${fewest}`, count);
  const first = position === 'jumpStart' || position === 'jumpBoth' ? 1 : 0;
  const jumps = count + (position === 'jumpBoth' ? 1 : position === 'jumpNone' ? -1 : 0);
  return described({ type: 'steps', count, position }, (x) =>
    x < 0 ? 0 : x >= 1 ? 1 : (Math.floor(count * x) + first) / jumps,
  );
}

export function piecewiseLinear(given: readonly (Point | readonly [number, number])[]): LinearEasing {
  const where = 'Easing.linear';
  if (!Array.isArray(given)) reject(where, 'points', 'an array of points', given);
  let least = 0;
  const points = Array.from(given, (point, i): Point => {
    const { x, y } = Array.isArray(point) ? { x: point[0], y: point[1] } : (point ?? {});
    least = checkRange(where, `points[${i}].x`, x, least, 1);
    return Object.freeze({ x, y: checkFinite(where, `points[${i}].y`, y) });
  });
  const all = [{ x: 0, y: 0 }, ...points, { x: 1, y: 1 }];
  const easing = described({ type: 'linear', points }, (x) => {
    // The first point beyond x, or else the last.
    const next = firstPassing(1, all.length - 1, (i) => all[i].x > x);
    const start = all[next - 1];
    const end = all[next];
    if (x === end.x) return end.y;
    // A jump at either end has no slope to carry on with.
    if (start.x === end.x) return x < start.x ? start.y : x > end.x ? end.y : NaN;
    return start.y === end.y ? start.y : start.y + ((end.y - start.y) * (x - start.x)) / (end.x - start.x);
  });
  return Object.assign(easing, { points: Object.freeze(points) });
}

export const fastOutSlowIn = /* @__PURE__ */ cubicBezier(0.4, 0, 0.2, 1);
