// The outline of a stroke is its first tip plus, for each step, the crescent that the step adds: the hull of two
// tips less the earlier one. Neighbouring crescents share an arc, which cancels, leaving one line along each side.
// The winding number at a point is then exactly how many times the tip passed over it, whatever the tip does.
import type { PathData } from '../../path/path-data.js';
import { PathWriter } from '../../path/path-writer.js';
import { isStamped } from '../brush/brush-tip.js';
import type { InkBrush } from '../brush/ink-brush.js';
import type { TipState } from '../model/tip-state.js';
import { writeInkContour, type Joint } from './contour.js';
import { frontsOf, type Front } from './fronts.js';
import { TipShape, TURN } from './tip-shape.js';

/** What the tips from `start` up to `end` add to a stroke. The parts of one stroke meet without gap or overlap. */
export interface StrokePart {
  readonly brush: InkBrush;
  /** Includes the tips on either side of the part, if the stroke has them. */
  readonly tips: readonly TipState[];
  /** 0 if the part begins the stroke, and otherwise 1. */
  readonly start: number;
  readonly end: number;
}

export function inkOutlineOf({ brush, tips, start, end }: StrokePart): PathData {
  const { epsilon } = brush;
  const path = new PathWriter();
  const shapes = tips.map((tip) => new TipShape(tip, epsilon));
  if (isStamped(brush.tip) || shapes.length === 1) {
    for (const shape of shapes.slice(start, end))
      writeInkContour(path, [{ shape, from: 0, to: TURN }], epsilon);
  } else if (start < end) writeSweep(path, shapes, start === 0, end - 1, epsilon);
  return path.finish();
}

function writeSweep(
  path: PathWriter,
  shapes: TipShape[],
  isFirst: boolean,
  last: number,
  epsilon: number,
): void {
  const chain: Front[] = [];
  for (let i = 1; i < shapes.length; i++) {
    const [a, b] = [shapes[i - 1], shapes[i]];
    const [{ middle, half }, ...others] = frontsOf(a, b);
    const turns = Math.round(((chain.at(-1)?.middle ?? middle) - middle) / TURN);
    chain.push({ middle: middle + turns * TURN, half });
    // A tip that spins on the spot advances in several places at once.
    for (const front of i <= last ? others : [])
      writeInkContour(path, [reversed(a, front), { shape: b, from: low(front), to: high(front) }], epsilon);
  }

  const left: Joint[] = [];
  const right: Joint[] = [];
  for (let i = 1; i <= last && i < chain.length; i++) {
    const [before, after] = [chain[i - 1], chain[i]];
    const isTangent = i < last && hasSides(before) && hasSides(after);
    left.push({ shape: shapes[i], from: low(before), to: low(after), isTangent });
    right.push({ shape: shapes[i], from: high(after), to: high(before), isTangent });
  }
  // The next part starts with this very arc, reversed, so that their coverage adds up exactly.
  const front = chain[last] ?? chain[last - 1];
  const head = { shape: shapes[last], from: low(front), to: high(front) };
  const tail = reversed(shapes[0], chain[0]);
  const joints = [isFirst ? { ...tail, from: tail.from - TURN } : tail, ...left, head, ...right.reverse()];
  writeInkContour(path, joints, epsilon);
}

const low = ({ middle, half }: Front): number => middle - half;
const high = ({ middle, half }: Front): number => middle + half;
const hasSides = ({ half }: Front): boolean => half > 1e-6 && half < Math.PI - 1e-6;
const reversed = (shape: TipShape, front: Front): Joint => ({ shape, from: high(front), to: low(front) });
