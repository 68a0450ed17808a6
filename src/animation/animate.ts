import type { Signal } from '@preact/signals-core';
import { checkOptions } from '../base/check.js';
import type { Point } from '../geometry/point.js';
import type { Clock } from '../reactive/clock.js';
import { currentOwner, type Owner } from '../reactive/owner.js';
import { checkClock, clockFor, type ClockOption } from './clocks.js';
import { checkWritable, claim, unclaim, velocityOfSignal, type Driver } from './drivers.js';
import { Mover } from './mover.js';
import { Outcome, type Animation } from './outcome.js';
import { checkVelocity } from './specs/decay.js';
import { AnimationSpec, checkSpec, type Motion, type Velocity } from './specs/spec.js';
import { DEFAULT_SPEC } from './specs/spring.js';

/** The options of `animate`. */
export interface AnimateOptions extends ClockOption {
  /** What a spring or decay sets out with, in units a second. Default: that of the animation it takes over from. */
  velocity?: number | Point;
}

class SignalMover<T> extends Mover<T> {
  written: T;
  readonly #signal: Signal<T>;

  constructor(private readonly animation: SignalAnimation<T>) {
    super(animation.owner);
    this.#signal = animation.signal;
    this.written = animation.signal.peek();
  }

  protected write(value: T): void {
    this.#signal.value = this.written = value;
  }

  protected override ended(hasArrived: boolean): void {
    this.animation.end(hasArrived);
  }
}

class SignalAnimation<T> extends Outcome implements Driver {
  readonly #mover: SignalMover<T>;
  readonly #target: T;

  constructor(
    readonly signal: Signal<T>,
    motion: Motion<T>,
    spec: AnimationSpec,
    clock: Clock,
    owner: Owner | null,
  ) {
    super(owner);
    this.#target = motion.end;
    this.#mover = new SignalMover(this);
    this.begin();
    claim(signal, this);
    this.#mover.play(motion, spec, clock);
  }

  cancel(): void {
    this.end(false);
  }

  finish(): void {
    if (!this.isRunning) return;
    this.end(true);
    this.signal.value = this.#target;
  }

  velocityOf(): Velocity {
    // A value that was put there by hand is at rest.
    return this.signal.peek() === this.#mover.written ? this.#mover.velocity : null;
  }

  release(): void {
    // One that an effect of its last write replaces has arrived all the same.
    this.end(!this.#mover.isMoving);
  }

  end(hasArrived: boolean): void {
    this.#mover.stop();
    unclaim(this.signal, this);
    this.settle(hasArrived);
  }
}

/**
 * Moves a signal to a value, by a `spring()` unless told otherwise. It takes over from any animation of the
 * same signal, keeping its velocity, and is cancelled when the component that started it is removed.
 *
 * @example
 * await animate(x, 200, tween({ duration: 400 }));
 * animate(x, decay({ velocity: -800 }));
 */
export function animate<T>(
  signal: Signal<T>,
  to: NoInfer<T>,
  spec?: AnimationSpec,
  options?: AnimateOptions,
): Animation;
/** Moves a signal by a spec that needs no target: `decay` or `keyframes`. */
export function animate<T>(signal: Signal<T>, spec: AnimationSpec, options?: AnimateOptions): Animation;
export function animate(signal: Signal<unknown>, ...rest: unknown[]): Animation {
  const where = 'animate';
  const [to, given = DEFAULT_SPEC, options = {}] =
    rest[0] instanceof AnimationSpec ? [undefined, ...rest] : rest;
  checkWritable(where, signal);
  const spec = checkSpec(where, given);
  const { clock, velocity } = checkOptions(where, options as AnimateOptions, ['velocity', 'clock']);
  const owner = currentOwner();
  const motion = spec.plan({
    where,
    from: signal.peek(),
    to,
    velocity: checkVelocity(where, velocity) ?? velocityOfSignal(signal),
  });
  return new SignalAnimation(
    signal,
    motion,
    spec,
    clockFor(checkClock(where, clock), owner?.isDisposed ? null : owner, [signal]),
    owner,
  );
}
