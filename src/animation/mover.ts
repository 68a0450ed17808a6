import type { Clock } from '../reactive/clock.js';
import type { Owner } from '../reactive/owner.js';
import { Runner, type Runnable } from './runner.js';
import { valueOf, velocityOf, type AnimationSpec, type Motion, type Velocity } from './specs/spec.js';

/** Sums of steps such as 1000 / 60 may fall this short of the time that they stand for. */
export const TIME_TOLERANCE = 1e-6;

/** Plays one motion at a time on a clock, and hands each value to `write`. */
export abstract class Mover<T> implements Runnable {
  runner: Runner | null = null;
  #motion: Motion<T> | null = null;
  #clock: Clock | null = null;
  #start = 0;
  #isEssential = false;

  constructor(readonly owner: Owner | null) {}

  protected abstract write(value: T): void;

  /** Runs once a motion has reached its end, or has failed. */
  protected ended(_hasArrived: boolean): void {}

  get isMoving(): boolean {
    return this.#motion !== null;
  }

  get velocity(): Velocity {
    return this.#motion && velocityOf(this.#motion, this.#clock!.time - this.#start);
  }

  /** Where it is by the clock, which during a step may be ahead of what it has written. */
  valueOr(resting: T): T {
    const time = this.#motion ? this.#clock!.time - this.#start : 0;
    return time ? valueOf(this.#motion!, time) : resting;
  }

  play(motion: Motion<T>, spec: AnimationSpec, clock: Clock): void {
    this.#motion = motion;
    this.#clock = clock;
    this.#start = clock.time;
    this.#isEssential = spec.isEssential;
    Runner.run(clock, this);
  }

  stop(): void {
    this.#motion = null;
  }

  step(now: number, isReduced: boolean): boolean {
    const motion = this.#motion;
    if (!motion) return false;
    const time = now - this.#start;
    if (time + TIME_TOLERANCE < motion.duration && (this.#isEssential || !isReduced)) {
      this.write(this.#valueAt(motion, time));
      return true;
    }
    this.#motion = null;
    try {
      this.write(motion.end);
    } finally {
      // An effect of that write may have started it again.
      if (!this.#motion) this.ended(true);
    }
    return this.#motion !== null;
  }

  #valueAt(motion: Motion<T>, time: number): T {
    try {
      return motion.valueAt(time);
    } catch (error) {
      // A faulty easing would fail again on every frame.
      this.#motion = null;
      this.ended(false);
      throw error;
    }
  }
}
