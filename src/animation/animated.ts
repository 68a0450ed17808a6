import { effect, Signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { checkOptions, reject } from '../base/check.js';
import type { Clock } from '../reactive/clock.js';
import { currentOwner, runWithOwner, type Owner } from '../reactive/owner.js';
import { isSignal } from '../reactive/watch.js';
import type { Scope } from '../scene/area.js';
import { SceneFragment } from '../scene/fragment.js';
import { checkClock, clockFor, type ClockOption } from './clocks.js';
import { Mover } from './mover.js';
import { isMotionReduced } from './reduced-motion.js';
import { report } from './runner.js';
import { checkSpec, type AnimationSpec } from './specs/spec.js';
import { DEFAULT_SPEC } from './specs/spring.js';
import { isSameValue } from './values/same-value.js';
import { NoWayBetween } from './values/span-of.js';

/** The options of `animated`. */
export interface AnimatedOptions<T> extends ClockOption {
  /** A value to start from, so that it also moves when it is first made. Default: the source's. */
  from?: T;
}

const setValue = /* @__PURE__ */ (() => Object.getOwnPropertyDescriptor(Signal.prototype, 'value')!.set!)();

/** A read-only signal that, unlike a computed around a writable one, adds no work to each write. */
export class AnimatedSignal<T> extends Signal<T> {
  override get value(): T {
    return super.value;
  }

  override set value(_: T) {
    throw new TypeError('animated: the signal is read-only; write to its source instead.');
  }

  write(value: T): void {
    // Assigning to `super.value` would do, but engines do not optimise that.
    setValue.call(this, value);
  }
}

class TargetChaser<T> extends Mover<T> {
  readonly signal: AnimatedSignal<T>;

  constructor(
    private target: T,
    private readonly spec: AnimationSpec,
    private readonly clock: Clock | undefined,
    owner: Owner | null,
  ) {
    super(owner);
    this.signal = new AnimatedSignal(target);
  }

  follow(to: T): void {
    if (isSameValue(this.target, to)) return;
    this.target = to;
    const { spec, signal, owner } = this;
    try {
      if (spec.isEssential || !isMotionReduced()) {
        const motion = spec.plan({
          where: 'animated',
          from: this.valueOr(signal.peek()),
          to,
          velocity: this.velocity,
        });
        if (motion.duration) return this.play(motion, spec, clockFor(this.clock, owner, [signal]));
      }
    } catch (error) {
      // It jumps between values with nothing between them, and whatever shows a bad one reports that.
      if (!(error instanceof NoWayBetween)) report(owner, error);
    }
    this.stop();
    signal.write(to);
  }

  protected write(value: T): void {
    this.signal.write(value);
  }

  protected override ended(hasArrived: boolean): void {
    if (!hasArrived) this.signal.write(this.target);
  }
}

function scopeOf(owner: Owner | null): Scope | undefined {
  while (owner && !(owner instanceof SceneFragment)) owner = owner.parent;
  return owner?.childArea;
}

/**
 * A read-only signal that follows `source`, by a `spring()` unless told otherwise. The source is a signal or a
 * tracked function, which in a component is given its drawing area's scope. It stops with the component.
 *
 * @example
 * const fill = animated(() => (isOn.value ? 'gold' : 'gray'), tween({ duration: 150 }));
 */
export function animated<T>(
  source: (scope: Scope) => T,
  spec?: AnimationSpec,
  options?: AnimatedOptions<NoInfer<Widened<T>>>,
): ReadonlySignal<Widened<T>>;
// Apart from the one above, or T would be inferred from a function's `valueOf`, which a signal also has.
/** A read-only signal that follows another, by a `spring()` unless told otherwise. */
export function animated<T>(
  source: ReadonlySignal<T> | ((scope: Scope) => T),
  spec?: AnimationSpec,
  options?: AnimatedOptions<NoInfer<Widened<T>>>,
): ReadonlySignal<Widened<T>>;
export function animated<T>(
  source: ReadonlySignal<T> | ((scope: Scope) => T),
  spec: AnimationSpec = DEFAULT_SPEC,
  options: AnimatedOptions<NoInfer<Widened<T>>> = {},
): ReadonlySignal<Widened<T>> {
  if (!isSignal(source) && typeof source !== 'function')
    reject('animated', 'source', 'a signal or a function', source);
  checkSpec('animated', spec);
  const clock = checkClock('animated', checkOptions('animated', options, ['from', 'clock']).clock);
  const owner = currentOwner();
  const scope = scopeOf(owner)!;
  const read =
    typeof source === 'function' ? () => runWithOwner(owner, () => source(scope)) : () => source.value;

  let follower: TargetChaser<unknown> | undefined;
  const dispose = effect(function (this: { dispose(): void; drives?: unknown }) {
    let target: T;
    try {
      target = read();
    } catch (error) {
      if (!follower) throw error;
      return report(owner, error);
    }
    follower ??= new TargetChaser<unknown>(options.from ?? target, spec, clock, owner);
    this.drives = follower.signal;
    untracked(() => follower!.follow(target));
  });
  owner?.addCleanup(() => {
    dispose();
    follower!.stop();
  });
  return follower!.signal as ReadonlySignal<Widened<T>>;
}

/** A value on its way between two literals is neither of them. */
export type Widened<T> = T extends number ? number : T extends string ? string : T;
