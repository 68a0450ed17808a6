import { Vec } from '../../geometry/vec.js';
import { CLOSE, MOVE, type PathData } from '../path-data.js';

/** One step of a path. */
export interface PathSegment {
  /** What the step does. */
  readonly type: 'move' | 'line' | 'quadratic' | 'cubic' | 'close';
  /** A move's one point. For the others: where the step starts, its control points if any, and where it ends. */
  readonly points: readonly Vec[];
}

const TYPES = ['move', 'line', 'quadratic', 'cubic', 'close'] as const;

export function* segmentsOf({ verbs, coords }: PathData): Generator<PathSegment, void> {
  const pointAt = (at: number): Vec => new Vec(coords[at], coords[at + 1]);
  for (let i = 0, at = 0, start = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === MOVE) at = (start = at) + 2;
    const points = [pointAt(at - 2)];
    if (verb === CLOSE) points.push(pointAt(start));
    else for (let k = 0; k < verb; k++, at += 2) points.push(pointAt(at));
    yield { type: TYPES[verb], points };
  }
}

/** Absolute SVG path data that parses back to exactly the same path. */
export function formatPath({ verbs, coords }: PathData): string {
  let text = '';
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    const count = verb === CLOSE ? 0 : 2 * (verb || 1);
    text += 'MLQCZ'[verb];
    for (let k = 0; k < count; k++) text += (k ? ' ' : '') + coords[at++];
  }
  return text;
}
