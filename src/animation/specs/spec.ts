import { checkRange, reject } from '../../base/check.js';
import type { ValueSpan } from '../values/span.js';

/** How fast each channel of a value is changing, per second. Null for a value at rest. */
export type Velocity = readonly number[] | null;

/** One planned journey of a value, as a function of milliseconds since it began. */
export interface Motion<T = unknown> {
  /** May be infinite. */
  readonly duration: number;
  /** Exactly the value that it ends on. */
  readonly end: T;
  /** For a time from 0 up to, but not including, `duration`. */
  valueAt(time: number): T;
  velocityAt(time: number): Velocity;
}

/** What a spec plans from. `to` is undefined when the spec is to choose. */
export interface Journey<T> {
  /** The public function to name in errors. */
  readonly where: string;
  readonly from: T;
  readonly to: T;
  readonly velocity: Velocity;
}

/** The options that every spec takes. */
export interface SpecOptions {
  /** Milliseconds to wait before moving. Default 0. */
  delay?: number;
  /** Plays even for someone who prefers reduced motion, where it would otherwise jump to its end. */
  essential?: boolean;
}

export const SPEC_OPTIONS = ['delay', 'essential'];

export function valueOf<T>(motion: Motion<T>, time: number): T {
  return time < motion.duration ? motion.valueAt(time) : motion.end;
}

export function velocityOf(motion: Motion, time: number): Velocity {
  return time < motion.duration ? motion.velocityAt(time) : null;
}

/** The velocity with which to set out along a span: zeros, unless it was measured in the same channels. */
export function velocityAlong(span: ValueSpan, velocity: Velocity): readonly number[] {
  return velocity?.length === span.to.length && !span.isOpaque ? velocity : span.to.map(() => 0);
}

/** How a value moves: what `spring`, `tween`, `keyframes`, `decay` and `repeat` return. One can be shared freely. */
export class AnimationSpec {
  // Makes the type nominal, so that a bare options object does not compile.
  declare private readonly brand: never;
  /** @internal */
  readonly isEssential: boolean;
  readonly #delay: number;
  readonly #plan: <T>(journey: Journey<T>) => Motion<T>;

  /** @internal */
  constructor(
    where: string,
    { delay = 0, essential }: SpecOptions,
    plan: <T>(journey: Journey<T>) => Motion<T>,
  ) {
    this.#delay = checkRange(where, 'delay', delay, 0, Infinity);
    this.isEssential = Boolean(essential);
    this.#plan = plan;
  }

  /** @internal */
  plan<T>(journey: Journey<T>): Motion<T> {
    const delay = this.#delay;
    if (!delay) return this.#plan(journey);
    const motion = this.#plan({ ...journey, velocity: null });
    return {
      duration: delay + motion.duration,
      end: motion.end,
      valueAt: (time) => (time < delay ? journey.from : valueOf(motion, time - delay)),
      velocityAt: (time) => (time < delay ? null : velocityOf(motion, time - delay)),
    };
  }
}

export function checkSpec(where: string, spec: unknown): AnimationSpec {
  return spec instanceof AnimationSpec
    ? spec
    : reject(where, 'spec', 'a spec, such as spring() or tween()', spec);
}

/** How near its target a value must stay to be at rest: 0.01, or a thousandth of its travel if that is less. */
export function restingDistance(travel: number): number {
  return Math.min(0.01, travel / 1000);
}
