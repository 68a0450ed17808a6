import { isStamped } from '../brush/brush-tip.js';
import type { InkBrush } from '../brush/ink-brush.js';
import { lastTellingReading } from '../brush/traits.js';
import type { StrokeInputBatch } from '../inputs/stroke-input-batch.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import { MOST_PARTICLES } from './limits.js';
import { lerpSamples, type StrokeSample } from './sample.js';
import { Smoother } from './smoother.js';
import type { StrokeFacts } from './sources.js';
import { TipProgram } from './tip-program.js';
import { liesBetween, type TipState } from './tip-state.js';

/** The most tips in a row that are left out for lying on a straight line. */
const MOST_SKIPPED = 16;
/** A tip this far out, or this large, is beyond what can be drawn. */
const FARTHEST = 1e12;

/** Where building has got to. A copy is kept at the last sample that can no longer change. */
interface Cursor {
  sample: number;
  memory: number[];
  /** Tips since the last one kept, of which only the latest is needed so far. */
  waiting: TipState[];
  lastStamp: StrokeSample | null;
}

/**
 * Turns inputs into a row of tips. An update redoes only the end that can still change, and gives the
 * same tips however the inputs were split between updates.
 */
export class StrokeModel {
  readonly tips: TipState[] = [];
  /** How many tips no further input can change. */
  settled = 0;
  /** How many tips come before the predicted ones. */
  real = 0;

  readonly #smoother: Smoother;
  readonly #program: TipProgram;
  readonly #distanceReach: number;
  readonly #timeReach: number;
  readonly #ageReach: number;
  readonly #endReach: number;
  #saved: Cursor;
  #wasFinished = false;

  /** `inputs` must have its first input, and may grow. */
  constructor(
    private readonly brush: InkBrush,
    private readonly inputs: StrokeInputBatch,
  ) {
    this.#smoother = new Smoother(brush);
    this.#program = new TipProgram(brush, inputs);
    this.#distanceReach =
      lastTellingReading(brush, 'fractionRemaining') +
      lastTellingReading(brush, 'distanceRemaining', inputs.unitLength);
    this.#timeReach = lastTellingReading(brush, 'timeRemaining');
    this.#ageReach = lastTellingReading(brush, 'timeSinceInput');
    this.#endReach = lastTellingReading(brush, 'timeSinceEnd');
    this.#saved = this.#start();
  }

  /** For how many milliseconds after the stroke ends the tips go on changing by themselves. */
  get dryingTime(): number {
    return Math.max(this.#ageReach, this.#endReach);
  }

  /** `now` counts from the first input. `sinceEnd` is null until the stroke ends. Both are Infinity once dry. */
  update(predicted: readonly StrokeInput[], now: number, sinceEnd: number | null): void {
    const isFinished = sinceEnd !== null;
    const smoother = this.#smoother;
    const { samples } = smoother;
    smoother.update(this.inputs.items, predicted);
    const { endTime, realTime, realDistance } = smoother;
    const facts = { length: samples.at(-1)!.distance, endTime, realTime, realDistance, now, sinceEnd };
    if (isFinished && !this.#wasFinished && this.#endReach) [this.#saved, this.settled] = [this.#start(), 0];
    this.#wasFinished = isFinished;

    const sureLength = samples[smoother.placed - 1]?.distance ?? 0;
    const sureTime = Math.min(realTime - this.#timeReach, now - this.#ageReach);
    const canSettle = isFinished && this.#endReach ? 0 : smoother.settled;
    const cursor = copyOf(this.#saved);
    let isSettling = true;
    let isReal = true;
    this.tips.length = this.settled;
    for (; cursor.sample < samples.length; cursor.sample++) {
      const { time, distance } = samples[cursor.sample];
      const isSure =
        cursor.sample < canSettle && time <= sureTime && distance + this.#distanceReach <= sureLength;
      if (isSettling && !isSure) [this.#saved, this.settled] = [copyOf(cursor), this.tips.length];
      isSettling &&= isSure;
      if (isReal && time > realTime) this.#endReal(cursor);
      isReal &&= time <= realTime;
      if (isStamped(this.brush.tip)) this.#stamp(cursor, facts);
      else this.#drag(cursor, facts);
    }
    if (isReal) this.#endReal(cursor);
    else this.#keepLatest(cursor);
  }

  #start(): Cursor {
    return { sample: 0, memory: this.#program.freshMemory, waiting: [], lastStamp: null };
  }

  #endReal(cursor: Cursor): void {
    this.#keepLatest(cursor);
    this.real = this.tips.length;
  }

  #keepLatest({ waiting }: Cursor): void {
    if (waiting.length) this.tips.push(waiting.at(-1)!);
    waiting.length = 0;
  }

  #drag(cursor: Cursor, facts: StrokeFacts): void {
    const tip = this.#program.tipAt(this.#smoother.samples[cursor.sample], facts, cursor.memory);
    if (!isDrawable(tip)) return;
    const { waiting } = cursor;
    const kept = this.tips.at(-1);
    if (!kept) return void this.tips.push(tip);
    const tolerance = this.brush.epsilon / 2;
    if (waiting.length > MOST_SKIPPED || !waiting.every((it) => liesBetween(it, kept, tip, tolerance)))
      this.#keepLatest(cursor);
    waiting.push(tip);
  }

  /** Stamps wherever, on the way to the cursor's sample, both gaps have passed. */
  #stamp(cursor: Cursor, facts: StrokeFacts): void {
    const { size, tip } = this.brush;
    const to = this.#smoother.samples[cursor.sample];
    const from = this.#smoother.samples[cursor.sample - 1];
    const share = (name: 'distance' | 'time', gap: number): number => {
      const goal = cursor.lastStamp![name] + gap;
      return goal <= from[name] ? 0 : (goal - from[name]) / (to[name] - from[name]);
    };
    for (let last = -1; this.tips.length < MOST_PARTICLES;) {
      const t = from
        ? Math.max(share('distance', tip.particleGapDistance * size), share('time', tip.particleGapDuration))
        : 1;
      if (!(t <= 1 && t > last)) return;
      cursor.lastStamp = from ? lerpSamples(from, to, t) : to;
      const stamp = this.#program.tipAt(cursor.lastStamp, facts, cursor.memory);
      this.tips.push(isDrawable(stamp) ? stamp : { ...stamp, x: 0, y: 0, width: 0, height: 0 });
      last = t;
    }
  }
}

function copyOf(cursor: Cursor): Cursor {
  return { ...cursor, memory: cursor.memory.slice(), waiting: cursor.waiting.slice() };
}

function isDrawable({ x, y, width, height }: TipState): boolean {
  return Math.abs(x) + Math.abs(y) + width + height < FARTHEST;
}
