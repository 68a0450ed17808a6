// The geometry of moving, resizing and turning a frame. Each gives the matrix that does it.
import { AffineTransform } from '../../geometry/affine-transform.js';
import { Bounds, type BoundsLike } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import { clamp, lerp } from '../../geometry/scalar.js';
import type { FrameBox, FramePlace } from './frame-box.js';

export interface ResizeRules {
  readonly keepsAspect: boolean;
  readonly isFromCenter: boolean;
  readonly min: Point;
  readonly max: Point;
  readonly limits: BoundsLike | null;
}

/** Rounding must not make a frame that lies along a limit seem to cross it. */
const SLACK = 1e-9;

/** The share of the way from one change to another that keeps a frame within limits, or no further out than it was. */
function shareWithin(
  frame: FrameBox,
  from: AffineTransform,
  to: AffineTransform,
  limits: BoundsLike | null,
): number {
  if (!limits) return 1;
  const { min, max } = Bounds.from(limits).expandTo(frame.corners);
  let share = 1;
  for (const corner of frame.corners) {
    const [start, end] = [from.apply(corner), to.apply(corner)];
    for (const axis of ['x', 'y'] as const) {
      const stop = clamp(end[axis], min[axis], max[axis]);
      if (Math.abs(stop - end[axis]) > SLACK)
        share = Math.min(share, (stop - start[axis]) / (end[axis] - start[axis]));
    }
  }
  return Math.max(share, 0);
}

/** Goes from `start` towards `end` one axis at a time, so that a frame slides along a limit that it meets. */
function slide(
  frame: FrameBox,
  make: (x: number, y: number) => AffineTransform,
  start: number,
  end: Point,
  limits: BoundsLike | null,
): AffineTransform {
  const whole = make(end.x, end.y);
  if (shareWithin(frame, make(start, start), whole, limits) === 1) return whole;
  const x = lerp(start, end.x, shareWithin(frame, make(start, start), make(end.x, start), limits));
  return make(x, lerp(start, end.y, shareWithin(frame, make(x, start), make(x, end.y), limits)));
}

export function moved(frame: FrameBox, step: Point, limits: BoundsLike | null): AffineTransform {
  return slide(frame, AffineTransform.translate, 0, step, limits);
}

/** `pull` is how far the handle at `place` has been taken along the frame's sides. It never turns inside out. */
export function resized(
  frame: FrameBox,
  place: FramePlace,
  pull: Point,
  rules: ResizeRules,
): AffineTransform {
  const { keepsAspect, isFromCenter, limits } = rules;
  const size = { x: frame.width, y: frame.height };
  const fixed = isFromCenter ? frame.center : frame.at({ x: -place.x, y: -place.y });
  const { a, b, c, d } = frame.matrix;
  const axes = new AffineTransform(a, b, c, d, fixed.x, fixed.y);
  const make = (x: number, y: number): AffineTransform =>
    axes.multiply(AffineTransform.scale(x, y)).multiply(axes.inverse());

  // A side with no length, as a level line has, cannot be stretched. One already past a limit does not jump.
  const [x, y] = (['x', 'y'] as const).map((axis) => ({
    wanted:
      place[axis] && size[axis] ? 1 + (place[axis] * pull[axis] * (isFromCenter ? 2 : 1)) / size[axis] : null,
    least: size[axis] ? Math.min(rules.min[axis] / size[axis], 1) : 0,
    most: size[axis] ? Math.max(rules.max[axis] / size[axis], 1) : Infinity,
  }));
  if (!keepsAspect) {
    const [across, down] = [x, y].map(({ wanted, least, most }) => clamp(wanted ?? 1, least, most));
    return slide(frame, make, 1, { x: across, y: down }, limits);
  }
  const wanted = Math.max(x.wanted ?? y.wanted ?? 1, y.wanted ?? -Infinity);
  const factor = clamp(wanted, Math.max(x.least, y.least), Math.min(x.most, y.most));
  const allowed = lerp(1, factor, shareWithin(frame, AffineTransform.identity, make(factor, factor), limits));
  return make(allowed, allowed);
}

/** Turns about the middle by `degrees`, or to the multiple of `snap` nearest that. Null if that crosses a limit. */
export function turned(
  frame: FrameBox,
  degrees: number,
  snap: number,
  limits: BoundsLike | null,
): AffineTransform | null {
  const { rotation, center } = frame;
  const turn = snap ? Math.round((rotation + degrees) / snap) * snap - rotation : degrees;
  const matrix = AffineTransform.rotate(turn, center);
  return shareWithin(frame, AffineTransform.identity, matrix, limits) === 1 ? matrix : null;
}
