import { QUARTER, TURN, type TipShape } from './tip-shape.js';

/** A range of normal angles in which a tip reaches further than the one before it. */
export interface Front {
  readonly middle: number;
  readonly half: number;
}

/** Where `b` advances beyond `a`, widest first. If it does so nowhere, that is one front of no width. */
export function frontsOf(a: TipShape, b: TipShape): Front[] {
  const dx = b.tip.x - a.tip.x;
  const dy = b.tip.y - a.tip.y;
  const middle = Math.atan2(dy, dx);
  const growth = b.radius - a.radius;
  if (a.isRound && b.isRound) return [{ middle, half: halfFront(Math.hypot(dx, dy), growth) }];
  if ((dx || dy) && hasSameForm(a, b)) return [{ middle, half: QUARTER }];

  // Between two of these angles, the same corner of each tip leads, and so it is a matter of two circles.
  const cuts = [0, 1, 2, 3].flatMap((corner) => [wrap(a.startOf(corner)), wrap(b.startOf(corner))]);
  for (const [from, to] of rangesBetween(cuts)) {
    const { x, y } = shiftAt(a, b, (from + to) / 2);
    const half = halfFront(Math.hypot(x, y), growth);
    if (half > 0 && half < Math.PI) cuts.push(wrap(Math.atan2(y, x) - half), wrap(Math.atan2(y, x) + half));
  }
  const spans: number[][] = [];
  for (const [from, to] of rangesBetween(cuts)) {
    const angle = (from + to) / 2;
    const { x, y } = shiftAt(a, b, angle);
    if (!(x * Math.cos(angle) + y * Math.sin(angle) + growth > 1e-12 * b.tip.width)) continue;
    if (from - (spans.at(-1)?.[1] ?? -1) < TINY) spans.at(-1)![1] = to;
    else spans.push([from, to]);
  }
  if (spans.length > 1 && spans[0][0] + TURN - spans.at(-1)![1] < TINY) spans[0][0] = spans.pop()![0] - TURN;
  const fronts = spans.map(([from, to]) => ({ middle: (from + to) / 2, half: (to - from) / 2 }));
  return fronts.length ? fronts.sort((first, second) => second.half - first.half) : [{ middle, half: 0 }];
}

const TINY = 1e-7;

const wrap = (angle: number): number => angle - Math.floor(angle / TURN) * TURN;

/** For a circle that moves by `distance` and whose radius gains `growth`. */
function halfFront(distance: number, growth: number): number {
  return distance > Math.abs(growth) ? Math.acos(-growth / distance) : growth > 0 ? Math.PI : 0;
}

function shiftAt(a: TipShape, b: TipShape, angle: number): { x: number; y: number } {
  const from = a.centerOf(a.cornerAt(angle));
  const to = b.centerOf(b.cornerAt(angle));
  return { x: to.x - from.x, y: to.y - from.y };
}

function rangesBetween(cuts: readonly number[]): number[][] {
  const sorted = cuts.toSorted((first, second) => first - second);
  return sorted
    .map((from, i) => [from, sorted[i + 1] ?? sorted[0] + TURN])
    .filter(([from, to]) => to - from > TINY / 100);
}

function hasSameForm({ tip: a }: TipShape, { tip: b }: TipShape): boolean {
  return (
    a.width === b.width &&
    a.height === b.height &&
    a.rotation === b.rotation &&
    a.rounding === b.rounding &&
    a.slant === b.slant &&
    a.pinch === b.pinch
  );
}
