import { checkOptions, checkPositive, checkRange } from '../../base/check.js';
import { spanOf } from '../values/span-of.js';
import type { ValueSpan } from '../values/span.js';
import { Oscillator } from './oscillator.js';
import {
  AnimationSpec,
  SPEC_OPTIONS,
  velocityAlong,
  type Journey,
  type Motion,
  type SpecOptions,
  type Velocity,
} from './spec.js';

/** The options of `spring`. */
export interface SpringOptions extends SpecOptions {
  /** Higher is quicker: 10000 snaps, 400 is relaxed, 50 drifts. Default 1500. */
  stiffness?: number;
  /** 1 arrives soonest without overshooting; 0.5 bounces, 0.2 rings and 0 never stops. Default 1. */
  dampingRatio?: number;
  /** It ends once it will stay this near its target. Default 0.01, or a thousandth of its travel if that is less. */
  threshold?: number;
}

/** The common case, kept in one object, since thousands are read on every frame. */
class NumberSpring implements Motion<number> {
  readonly duration: number;

  constructor(
    private readonly oscillator: Oscillator,
    private readonly offset: number,
    private readonly velocity: number,
    readonly end: number,
    threshold?: number,
  ) {
    this.duration = oscillator.settlingTime(offset, velocity, threshold) * 1000;
  }

  valueAt(time: number): number {
    return this.end + this.oscillator.offsetAt(time / 1000, this.offset, this.velocity);
  }

  velocityAt(time: number): Velocity {
    return [this.oscillator.velocityAt(time / 1000, this.offset, this.velocity)];
  }
}

class SpringMotion<T> implements Motion<T> {
  readonly duration: number = 0;
  readonly #channels: number[];

  constructor(
    private readonly oscillator: Oscillator,
    private readonly span: ValueSpan<T>,
    private readonly velocity: readonly number[],
    readonly end: T,
    threshold?: number,
  ) {
    this.#channels = span.from.slice();
    for (let i = 0; i < velocity.length; i++) {
      const seconds = oscillator.settlingTime(span.from[i] - span.to[i], velocity[i], threshold);
      this.duration = Math.max(this.duration, seconds * 1000);
    }
  }

  valueAt(time: number): T {
    const { oscillator, span, velocity } = this;
    if (!time) return span.read(span.from, 0);
    const channels = this.#channels;
    for (let i = 0; i < channels.length; i++)
      channels[i] = span.to[i] + oscillator.offsetAt(time / 1000, span.from[i] - span.to[i], velocity[i]);
    return span.read(channels, 0);
  }

  velocityAt(time: number): Velocity {
    const { oscillator, span } = this;
    if (span.isOpaque) return null;
    return this.velocity.map((start, i) =>
      oscillator.velocityAt(time / 1000, span.from[i] - span.to[i], start),
    );
  }
}

/**
 * A spring, solved exactly, so that it moves alike at any frame rate. Given a new target, it keeps its velocity.
 *
 * @example
 * const radius = animated(() => (isBig.value ? 120 : 60), spring({ dampingRatio: 0.5 }));
 */
export function spring(options: SpringOptions = {}): AnimationSpec {
  checkOptions('spring', options, ['stiffness', 'dampingRatio', 'threshold', ...SPEC_OPTIONS]);
  const { stiffness = 1500, dampingRatio = 1, threshold } = options;
  const oscillator = new Oscillator(
    checkPositive('spring', 'stiffness', stiffness),
    checkRange('spring', 'dampingRatio', dampingRatio, 0, Infinity),
  );
  if (threshold !== undefined) checkPositive('spring', 'threshold', threshold);
  return new AnimationSpec('spring', options, <T>({ where, from, to, velocity }: Journey<T>) => {
    if (typeof from === 'number' && typeof to === 'number' && Number.isFinite(from - to)) {
      const speed = velocity?.length === 1 ? velocity[0] : 0;
      return new NumberSpring(oscillator, from - to, speed, to, threshold) as Motion as Motion<T>;
    }
    const span = spanOf(where, from, to);
    return new SpringMotion(oscillator, span, velocityAlong(span, velocity), to, threshold);
  });
}

export const DEFAULT_SPEC = /* @__PURE__ */ spring();
