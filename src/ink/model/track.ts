import { atan2Degrees, cosDegrees, sinDegrees, wrapDegrees } from '../../geometry/angle.js';
import { clamp } from '../../geometry/scalar.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import { indexAt, StrokeSample } from './sample.js';

const CHANNELS = 6;

interface Knot {
  readonly time: number;
  /** x, y, pressure and tilt less those of the first input, then the orientation as a unit vector. */
  readonly values: readonly number[];
  /** The integral of each over time so far, which makes a mean cost the same however dense the inputs are. */
  readonly sums: readonly number[];
}

const scratch = /* @__PURE__ */ new Float64Array(CHANNELS);

/** The inputs of a stroke, joined by straight lines. Times count from the first. */
export class InputTrack {
  readonly knots: Knot[] = [];
  #first!: StrokeInput;

  get endTime(): number {
    return this.knots[this.knots.length - 1].time;
  }

  push(input: StrokeInput): void {
    const last = this.knots.at(-1);
    const first = last ? this.#first : (this.#first = input);
    const time = input.time - first.time;
    const { orientation = 0 } = input;
    const values = [
      input.x - first.x,
      input.y - first.y,
      (input.pressure ?? 0) - (first.pressure ?? 0),
      (input.tilt ?? 0) - (first.tilt ?? 0),
      cosDegrees(orientation),
      sinDegrees(orientation),
    ];
    const sums = values.map((value, k) =>
      last ? last.sums[k] + ((last.values[k] + value) * (time - last.time)) / 2 : 0,
    );
    this.knots.push({ time, values, sums });
  }

  /** The sample a share `t` of the way to knot `index` from the one before, averaged over `time` ± `reach`. */
  sample(index: number, t: number, reach: number): StrokeSample {
    const to = this.knots[index];
    const from = this.knots[index - 1] ?? to;
    const time = t === 1 ? to.time : from.time + (to.time - from.time) * t;
    const half = Math.min(reach, time, this.endTime - time);
    if (half > 1e-3) {
      scratch.fill(0);
      this.#addIntegral(time + half, 0.5 / half);
      this.#addIntegral(time - half, -0.5 / half);
    } else for (let k = 0; k < CHANNELS; k++) scratch[k] = to.values[k] * t + from.values[k] * (1 - t);
    const { x, y, pressure, tilt, orientation } = this.#first;
    return new StrokeSample(
      x + scratch[0],
      y + scratch[1],
      time,
      pressure === undefined ? NaN : clamp(pressure + scratch[2], 0, 1),
      tilt === undefined ? NaN : clamp(withoutDust(tilt + scratch[3]), 0, 90),
      orientation === undefined ? NaN : wrapDegrees(withoutDust(atan2Degrees(scratch[5], scratch[4]))),
    );
  }

  #addIntegral(time: number, weight: number): void {
    const index = indexAt(this.knots, time);
    const from = this.knots[index];
    const to = this.knots[index + 1] ?? from;
    const span = time - from.time;
    const share = to.time > from.time ? span / (to.time - from.time) / 2 : 0;
    for (let k = 0; k < CHANNELS; k++)
      scratch[k] +=
        weight * (from.sums[k] + span * (from.values[k] + (to.values[k] - from.values[k]) * share));
  }
}

/** Sources treat 0° and 90° specially, so rounding errors must not move an angle off them. */
function withoutDust(degrees: number): number {
  return Math.round(degrees * 1e6) / 1e6;
}
