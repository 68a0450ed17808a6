import { Curve } from './curve.js';
import { mostSteps } from './limits.js';
import { CLOSE, LINE, MOVE, type PathData } from './path-data.js';
import type { Polygons } from './polygons.js';
import type { StrokeCap, StrokeJoin, StrokeStyle } from './stroke-style.js';
import { Stroker } from './stroker.js';

export type { StrokeCap, StrokeJoin, StrokeStyle };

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
    if (verb === LINE) stroker.lineTo(coords[at], coords[at + 1]);
    else stroker.follow(curve.load(verb, coords[at - 2], coords[at - 1], coords, at));
    at += 2 * verb;
    if (i + 1 === verbs.length || verbs[i + 1] === MOVE) stroker.finishOpen();
  }
  return stroker.finish();
}
