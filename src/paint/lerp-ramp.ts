import { mixPremultiplied } from '../color/mix-premultiplied.js';
import { lerpRgba } from '../color/oklab.js';
import { withAlphaByte } from '../color/rgba.js';
import { lerp } from '../geometry/scalar.js';
import type { Ramp } from './specs.js';

/** A transparent end takes on the other's colour, so that a fade does not pass through grey. */
export function lerpPaintColor(from: number, to: number, t: number): number {
  return lerpRgba(from >>> 24 ? from : withAlphaByte(to, 0), to >>> 24 ? to : withAlphaByte(from, 0), t);
}

/** The colour that `ramp` has at `offset`, which lies between the stop before `next` and `next`. */
function colorBefore({ offsets, colors }: Ramp, next: number, offset: number): number {
  if (next === offsets.length) return colors[next - 1];
  const t = (offset - offsets[next - 1]) / (offsets[next] - offsets[next - 1]);
  return mixPremultiplied(colors[next - 1], 1 - t, colors[next], t);
}

/** Both ramps, looking as they did, with a stop wherever either has one. */
function withSharedOffsets(first: Ramp, second: Ramp): [Ramp, Ramp] {
  const offsets: number[] = [];
  const firstColors: number[] = [];
  const secondColors: number[] = [];
  for (let i = 0, j = 0; i < first.offsets.length || j < second.offsets.length;) {
    const offset = Math.min(first.offsets[i] ?? 1, second.offsets[j] ?? 1);
    offsets.push(offset);
    firstColors.push(first.offsets[i] === offset ? first.colors[i++] : colorBefore(first, i, offset));
    secondColors.push(second.offsets[j] === offset ? second.colors[j++] : colorBefore(second, j, offset));
  }
  return [
    { offsets, colors: firstColors },
    { offsets, colors: secondColors },
  ];
}

/** With as many stops on both sides, each stop slides to its partner. Otherwise colours change in place. */
export function lerpRamp(from: Ramp, to: Ramp, t: number): Ramp {
  const [start, end] = from.offsets.length === to.offsets.length ? [from, to] : withSharedOffsets(from, to);
  let previous = 0;
  return {
    // Rounding must not reorder stops that nearly coincide.
    offsets: start.offsets.map(
      (offset, i) => (previous = Math.max(previous, lerp(offset, end.offsets[i], t))),
    ),
    colors: start.colors.map((color, i) => lerpPaintColor(color, end.colors[i], t)),
  };
}
