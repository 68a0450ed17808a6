import type { InkBrush } from '../brush/ink-brush.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import { MOST_UPSAMPLED, stepsInGap } from './limits.js';
import { indexAt, type StrokeSample } from './sample.js';
import { InputTrack } from './track.js';

/** Velocity and acceleration are differences over this many milliseconds each way. */
const DIFFERENCE_REACH = 10;

/** Turns inputs into samples. An update redoes only those that later inputs could still change. */
export class Smoother {
  readonly samples: StrokeSample[] = [];
  /** How many samples are final, derivatives included. */
  settled = 0;
  /** How many have their final position. */
  placed = 0;
  /** The time of the last input that was not predicted, and the distance travelled by then. */
  realTime = 0;
  realDistance = 0;

  readonly #track = new InputTrack();
  #realCount = 0;
  /** The first input whose samples are not yet placed. */
  #nextInput = 0;
  #withVelocity = 0;

  constructor(private readonly brush: InkBrush) {}

  /** The time of the last input, predicted or not. */
  get endTime(): number {
    return this.#track.endTime;
  }

  /** `inputs` must start with those of the last update, and not be empty. */
  update(inputs: readonly StrokeInput[], predicted: readonly StrokeInput[]): void {
    const track = this.#track;
    const { samples } = this;
    track.knots.length = this.#realCount;
    while (this.#realCount < inputs.length) track.push(inputs[this.#realCount++]);
    this.realTime = track.endTime;
    for (const input of predicted) track.push(input);

    const reach = (this.brush.smoothing?.window ?? 0) / 2;
    samples.length = this.placed;
    for (let i = this.#nextInput; i < track.knots.length; i++) {
      const { time } = track.knots[i];
      const gap = i && samples.length < MOST_UPSAMPLED ? time - track.knots[i - 1].time : 0;
      const steps = stepsInGap(this.brush, gap);
      for (let step = 1; step <= steps; step++) this.#keep(track.sample(i, step / steps, reach));
      if (i < inputs.length && time + reach < this.realTime) {
        this.#nextInput = i + 1;
        this.placed = samples.length;
      }
    }
    this.realDistance = this.#valueAt('distance', this.realTime);
    this.#withVelocity = this.#differentiate(this.#withVelocity, this.placed, 'x', 'y', 'vx', 'vy');
    this.settled = this.#differentiate(this.settled, this.#withVelocity, 'vx', 'vy', 'ax', 'ay');
  }

  #keep(sample: StrokeSample): void {
    const last = this.samples.at(-1);
    if (last) {
      const step = Math.hypot(sample.x - last.x, sample.y - last.y);
      if (!(step >= this.brush.epsilon && step < Infinity)) return;
      sample.distance = last.distance + step;
    }
    this.samples.push(sample);
  }

  /** Fills in rates of change from `start` on. Returns how many are final, given that `known` values are. */
  #differentiate(
    start: number,
    known: number,
    x: 'x' | 'vx',
    y: 'y' | 'vy',
    rateX: 'vx' | 'ax',
    rateY: 'vy' | 'ay',
  ): number {
    const { samples } = this;
    const end = samples[samples.length - 1].time;
    let final = start;
    for (let i = start; i < samples.length; i++) {
      const sample = samples[i];
      const from = Math.max(sample.time - DIFFERENCE_REACH, 0);
      const to = Math.min(sample.time + DIFFERENCE_REACH, end);
      const perSecond = to > from ? 1000 / (to - from) : 0;
      sample[rateX] = (this.#valueAt(x, to) - this.#valueAt(x, from)) * perSecond;
      sample[rateY] = (this.#valueAt(y, to) - this.#valueAt(y, from)) * perSecond;
      if (known && sample.time + DIFFERENCE_REACH < samples[known - 1].time) final = i + 1;
    }
    return final;
  }

  #valueAt(name: keyof StrokeSample, time: number): number {
    const index = indexAt(this.samples, time);
    const from = this.samples[index];
    const to = this.samples[index + 1];
    return to
      ? from[name] + ((to[name] - from[name]) * (time - from.time)) / (to.time - from.time)
      : from[name];
  }
}
