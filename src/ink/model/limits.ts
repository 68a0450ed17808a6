// These keep a few inputs from asking for endless work.
import { clamp } from '../../geometry/scalar.js';
import { isStamped } from '../brush/brush-tip.js';
import type { InkBrush } from '../brush/ink-brush.js';
import type { StrokeInput } from '../inputs/stroke-input.js';

/** Past this many samples, gaps between inputs are no longer split. */
export const MOST_UPSAMPLED = 200_000;
export const MOST_PARTICLES = 100_000;

/** How many samples a gap of some milliseconds between two inputs gives. */
export function stepsInGap({ smoothing }: InkBrush, gap: number): number {
  return smoothing ? clamp(Math.ceil(gap / smoothing.period), 1, 100) : 1;
}

/** At most how many samples and particles a stroke has, found without making them. */
export function countPoints(brush: InkBrush, inputs: readonly StrokeInput[]): number {
  let [count, length, duration] = [1, 0, 0];
  for (let i = 1; i < inputs.length; i++) {
    const [from, to] = [inputs[i - 1], inputs[i]];
    count += stepsInGap(brush, to.time - from.time);
    length += Math.hypot(to.x - from.x, to.y - from.y);
    duration += to.time - from.time;
  }
  const { tip, size } = brush;
  if (!isStamped(tip)) return count;
  const within = (span: number, gap: number): number => (gap ? span / gap : Infinity);
  const particles = Math.min(
    within(length / size, tip.particleGapDistance),
    within(duration, tip.particleGapDuration),
  );
  return count + Math.min(particles, MOST_PARTICLES);
}
