import { lerpTips, turnBetween, type TipState } from '../model/tip-state.js';

const MOST_PARTS = 64;
/** In degrees. */
const LARGEST_TURN = 12;

/** The tips that lead on from `a` to `b`, ending with `b`, in steps that are no longer than given and turn little. */
export function stepsBetween(a: TipState, b: TipState, longest: number): TipState[] {
  const wanted = Math.max(turnBetween(a, b) / LARGEST_TURN, Math.hypot(b.x - a.x, b.y - a.y) / longest);
  const parts = Math.min(Math.ceil(wanted), MOST_PARTS) || 1;
  return Array.from({ length: parts }, (_, i) => (i + 1 < parts ? lerpTips(a, b, (i + 1) / parts) : b));
}
