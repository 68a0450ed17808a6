import { Curve } from './curve.js';
import { mostSteps } from './limits.js';
import { CLOSE, LINE, MOVE, type PathData } from './path-data.js';
import { CoordinateList } from './point-list.js';
import type { Polylines } from './polygons.js';

export type { Polylines };

/** Replaces curves by lines that stay within `tolerance` of them. A contour that is only a move is dropped. */
export function flatten({ verbs, coords: source }: PathData, tolerance: number): Polylines {
  const straight = asPolylines(verbs, source);
  if (straight) return straight;
  const coords = new CoordinateList();
  const ends: number[] = [];
  const closed: boolean[] = [];
  const curve = new Curve();
  const most = mostSteps(verbs.length);
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    const isLast = i + 1 === verbs.length || verbs[i + 1] === MOVE;
    if (verb === MOVE && isLast) {
      at += 2;
      continue;
    }
    if (verb !== CLOSE) {
      if (verb > LINE) {
        curve.load(verb, source[at - 2], source[at - 1], source, at);
        addInnerPoints(coords, curve, curve.steps(tolerance, most));
        at += 2 * verb - 2;
      }
      coords.push(source[at++], source[at++]);
    }
    if (isLast) {
      ends.push(coords.length);
      closed.push(verb === CLOSE);
    }
  }
  return { coords: coords.finish(), ends, closed };
}

/** A path with no curve and no lone move is flat already, and shares its coordinates. */
function asPolylines(verbs: ArrayLike<number>, coords: ArrayLike<number>): Polylines | null {
  const ends: number[] = [];
  const closed: boolean[] = [];
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    const isLast = i + 1 === verbs.length || verbs[i + 1] === MOVE;
    if (verb === MOVE ? isLast : verb !== LINE && verb !== CLOSE) return null;
    if (verb !== CLOSE) at += 2;
    if (!isLast) continue;
    ends.push(at);
    closed.push(verb === CLOSE);
  }
  return { coords, ends, closed };
}

function addInnerPoints(coords: CoordinateList, curve: Curve, steps: number): void {
  // Chords all cut the inside of a bend. Moving their ends out by h²·p″/12 keeps the curve's area.
  const bulge = 1 / (6 * steps * steps);
  for (let step = 1; step < steps; step++) {
    const t = step / steps;
    coords.push(
      curve.x(t) - bulge * (3 * curve.ax * t + curve.bx),
      curve.y(t) - bulge * (3 * curve.ay * t + curve.by),
    );
  }
}
