import { Curve } from '../curve.js';
import { mostSteps } from '../limits.js';
import { CLOSE, LINE, MOVE, type PathData } from '../path-data.js';
import type { Polygons } from '../polygons.js';
import type { StrokeCap, StrokeJoin, StrokeStyle } from './stroke-style.js';
import { Stroker } from './stroker.js';

export type { StrokeCap, StrokeJoin, StrokeStyle };

/** How far from a straight line a control point may be, as a share of the line's length. */
const STRAIGHT_ENOUGH = 0.002;

/**
 * Whether a curve's control points lie on the line between its ends. Such a curve is stroked as that line, as in
 * Skia: a control point a hair from an end would otherwise turn the cap or join there.
 */
function isAllButStraight(coords: ArrayLike<number>, start: number, end: number, tolerance: number): boolean {
  const dx = coords[end] - coords[start];
  const dy = coords[end + 1] - coords[start + 1];
  const length = Math.sqrt(dx * dx + dy * dy);
  const slack = Math.min(length * STRAIGHT_ENOUGH, tolerance * 4) * length;
  for (let at = start + 2; at < end; at += 2) {
    const x = coords[at] - coords[start];
    const y = coords[at + 1] - coords[start + 1];
    const along = x * dx + y * dy;
    if (!(Math.abs(x * dy - y * dx) < slack && along > -slack && along < length * length + slack))
      return false;
  }
  return true;
}

/**
 * The area that stroking paints, to be filled `nonZero`: one outline for each open contour and two for each closed
 * one. The winding is never negative, so overlaps cannot cancel.
 */
export function strokeOutline({ verbs, coords }: PathData, style: StrokeStyle, tolerance: number): Polygons {
  const stroker = new Stroker(style, tolerance, mostSteps(verbs.length));
  const curve = new Curve();
  for (let i = 0, at = 0; i < verbs.length && style.width > 0; i++) {
    const verb = verbs[i];
    if (verb === MOVE) {
      stroker.moveTo(coords[at++], coords[at++]);
      continue;
    }
    if (verb === CLOSE) {
      stroker.close();
      continue;
    }
    const end = at + 2 * verb - 2;
    if (verb === LINE || isAllButStraight(coords, at - 2, end, tolerance))
      stroker.lineTo(coords[end], coords[end + 1]);
    else stroker.follow(curve.load(verb, coords[at - 2], coords[at - 1], coords, at));
    at += 2 * verb;
    if (i + 1 === verbs.length || verbs[i + 1] === MOVE) stroker.finishOpen();
  }
  return stroker.finish();
}
