import { checkRange } from '../../geometry/check.js';
import { spanOf } from '../values/span-of.js';
import type { Span } from '../values/span.js';
import {
  AnimationSpec,
  checkOptions,
  checkPositive,
  restingDistance,
  velocityAlong,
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

/**
 * Solves x″ = −ω²x − 2ζωx′ as x(t) = x₀·even(t) + (v₀ + ζωx₀)·odd(t), where the two are a damped
 * cosine and sine, or their hyperbolic or critical counterparts. Times are in seconds.
 */
class Oscillator {
  readonly damping: number;
  readonly #frequency: number;
  /** How fast its slowest part dies away. */
  readonly #fade: number;
  even = 1;
  odd = 0;
  #time = 0;

  constructor(
    readonly stiffness: number,
    readonly ratio: number,
  ) {
    this.damping = ratio * Math.sqrt(stiffness);
    this.#frequency = Math.sqrt(stiffness * Math.abs(1 - ratio * ratio));
    this.#fade = ratio > 1 ? stiffness / (this.damping + this.#frequency) : this.damping;
  }

  /** Sets `even` and `odd`. Values that set out together share the work. */
  solve(time: number): void {
    if (time === this.#time) return;
    this.#time = time;
    const angle = this.#frequency * time;
    const envelope = Math.exp(-this.#fade * time);
    if (this.ratio > 1) {
      const fall = Math.expm1(-2 * angle) / 2;
      this.even = envelope * (1 + fall);
      this.odd = (-envelope * fall) / this.#frequency;
    } else {
      this.even = envelope * Math.cos(angle);
      this.odd = envelope * (angle ? Math.sin(angle) / this.#frequency : time);
    }
  }

  /** A time after which it stays within `threshold`, or else within the default. */
  settlingTime(offset: number, velocity: number, threshold?: number): number {
    if (!offset && !velocity) return 0;
    if (!this.#fade) return Infinity;
    const push = Math.abs(velocity + this.damping * offset);
    const near =
      threshold ?? restingDistance(Math.abs(offset) + Math.abs(velocity) / Math.sqrt(this.stiffness));
    let time = 1 / this.#fade;
    for (let i = 0; i < 5 && time > 0; i++)
      time = Math.log((Math.abs(offset) + push * Math.min(time, 1 / this.#frequency)) / near) / this.#fade;
    return time > 0 ? time : 0;
  }
}

class SpringMotion<T> implements Motion<T> {
  readonly duration: number = 0;
  readonly #channels: number[];

  constructor(
    private readonly oscillator: Oscillator,
    private readonly span: Span<T>,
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
    oscillator.solve(time / 1000);
    const { even, odd, damping } = oscillator;
    const channels = this.#channels;
    for (let i = 0; i < channels.length; i++)
      channels[i] = span.to[i] + (span.from[i] - span.to[i]) * (even + damping * odd) + velocity[i] * odd;
    return span.read(channels, 0);
  }

  velocityAt(time: number): Velocity {
    const { oscillator, span } = this;
    if (span.isOpaque) return null;
    oscillator.solve(time / 1000);
    const { even, odd, damping, stiffness } = oscillator;
    return this.velocity.map(
      (v, i) => v * (even - damping * odd) - stiffness * (span.from[i] - span.to[i]) * odd,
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
  const { stiffness = 1500, dampingRatio = 1, threshold } = checkOptions('spring', options);
  const oscillator = new Oscillator(
    checkPositive('spring', 'stiffness', stiffness),
    checkRange('spring', 'dampingRatio', dampingRatio, 0, Infinity),
  );
  if (threshold !== undefined) checkPositive('spring', 'threshold', threshold);
  return new AnimationSpec('spring', options, ({ where, from, to, velocity }) => {
    const span = spanOf(where, from, to);
    return new SpringMotion(oscillator, span, velocityAlong(span, velocity), to, threshold);
  });
}

export const DEFAULT_SPEC = /* @__PURE__ */ spring();
