import { checkOptions, checkRange, reject } from '../../base/check.js';
import { fastOutSlowIn, type EasingFunction } from '../easing-curves.js';
import { spanOf } from '../values/span-of.js';
import type { ValueSpan } from '../values/span.js';
import { AnimationSpec, SPEC_OPTIONS, type Motion, type SpecOptions, type Velocity } from './spec.js';

/** The options of `tween`. */
export interface TweenOptions extends SpecOptions {
  /** In milliseconds. Default 300. */
  duration?: number;
  /** Default `Easing.fastOutSlowIn`. */
  easing?: (progress: number) => number;
}

/** The stretch of progress over which an easing's slope is measured. */
const SLOPE_STEP = 1e-4;
/** A slope beyond this is a jump, which has no velocity to hand on. */
const STEEPEST = 100;

export class TweenMotion<T> implements Motion<T> {
  readonly #channels: number[];
  /** Where a plain number starts, which spares reading its span on every frame. */
  readonly #start: number | null;

  constructor(
    private readonly span: ValueSpan<T>,
    readonly end: T,
    readonly duration: number,
    private readonly easing: EasingFunction,
  ) {
    this.#channels = span.from.slice();
    this.#start = typeof end === 'number' && span.to.length === 1 && !span.isOpaque ? span.from[0] : null;
  }

  valueAt(time: number): T {
    const progress = this.easing(time / this.duration);
    if (this.#start !== null) return (this.#start + ((this.end as number) - this.#start) * progress) as T;
    const { span } = this;
    const channels = this.#channels;
    for (let i = 0; i < channels.length; i++)
      channels[i] = span.from[i] + (span.to[i] - span.from[i]) * progress;
    return span.read(channels, 0);
  }

  velocityAt(time: number): Velocity {
    const { span, duration, easing } = this;
    const after = Math.max(time / duration, SLOPE_STEP);
    const slope = (easing(after) - easing(after - SLOPE_STEP)) / SLOPE_STEP;
    if (span.isOpaque || !(Math.abs(slope) < STEEPEST)) return null;
    return span.to.map((to, i) => ((to - span.from[i]) * slope * 1000) / duration);
  }
}

export function checkEasing(where: string, name: string, easing: unknown): EasingFunction {
  return typeof easing === 'function'
    ? (easing as EasingFunction)
    : reject(where, name, 'a function, such as Easing.easeOut', easing);
}

/**
 * Takes a fixed time, along an easing.
 *
 * @example
 * await animate(alpha, 0, tween({ duration: 200, easing: Easing.easeOut }));
 */
export function tween(options: TweenOptions = {}): AnimationSpec {
  checkOptions('tween', options, ['duration', 'easing', ...SPEC_OPTIONS]);
  const { duration = 300, easing = fastOutSlowIn } = options;
  checkRange('tween', 'duration', duration, 0, Infinity);
  checkEasing('tween', 'easing', easing);
  return new AnimationSpec(
    'tween',
    options,
    ({ where, from, to }) => new TweenMotion(spanOf(where, from, to), to, duration, easing),
  );
}
