import { batch, signal, type Signal } from '@preact/signals-core';
import { checkFinite, checkOptions, reject } from '../../base/check.js';
import { clamp } from '../../geometry/scalar.js';
import { currentOwner } from '../../reactive/owner.js';
import { checkClock, clockFor, type ClockOption } from '../clocks.js';
import { claim, unclaim, type Driver } from '../drivers.js';
import { TIME_TOLERANCE } from '../mover.js';
import { Outcome, type Animation } from '../outcome.js';
import { Runner, type Runnable } from '../runner.js';
import { checkRepeatCount, timeInPass } from '../specs/repeat.js';
import type { Velocity } from '../specs/spec.js';
import { scheduleOf, type StepLike } from './steps.js';
import { TimelineTrack } from './track.js';

/** The options of `timeline`. */
export interface TimelineOptions extends ClockOption {
  /** Waits for `play()`. Default false. */
  paused?: boolean;
  /** How many times it plays in all; may be `Infinity`. Default 1. */
  count?: number;
  /** Plays every second time backwards. Default false. */
  reverse?: boolean;
  /** Plays even for someone who prefers reduced motion, where it would otherwise jump to its end. */
  essential?: boolean;
}

/** Steps laid out in time, which can be paused and sought. Awaiting it waits through pauses. */
export interface Timeline extends Animation {
  /** In milliseconds, with all its repeats. */
  readonly duration: number;
  /** How far it has got, in milliseconds. Reactive. */
  readonly time: number;
  /** Whether it is moving now. Reactive. */
  readonly isPlaying: boolean;
  /** How fast it plays; a negative speed plays it backwards. Default 1. */
  speed: number;
  /** Carries on, or starts again if it is at its end. */
  play(): void;
  /** Holds it where it is. */
  pause(): void;
  /** Sets every signal to its value at `time`, without starting or stopping play. */
  seek(time: number): void;
}

class Player extends Outcome implements Timeline, Runnable, Driver {
  runner: Runner | null = null;
  readonly duration: number;
  readonly #tracks = new Map<Signal<unknown>, TimelineTrack>();
  /** The signals that another animation has since taken over. */
  readonly #lost = new Set<Signal<unknown>>();
  readonly #passLength: number;
  readonly #time = signal(0);
  readonly #isPlaying = signal(false);
  #speed = 1;
  #lastStep = 0;

  constructor(
    steps: StepLike,
    private readonly options: TimelineOptions,
  ) {
    super(currentOwner());
    const tracks = this.#tracks;
    this.#passLength = scheduleOf('timeline', steps)(0, (target) => {
      if (!tracks.has(target)) tracks.set(target, new TimelineTrack(target));
      return tracks.get(target)!;
    });
    this.duration = this.#passLength && this.#passLength * checkRepeatCount('timeline', options.count ?? 1);
    this.begin();
    if (!options.paused) this.play();
  }

  get time(): number {
    return this.#time.value;
  }

  get isPlaying(): boolean {
    return this.#isPlaying.value;
  }

  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    this.#speed = checkFinite('timeline', 'speed', speed);
  }

  play(): void {
    if (this.owner?.isDisposed) return this.cancel();
    const clock = clockFor(this.options.clock, this.owner, this.#tracks.keys());
    const time = this.#time.peek();
    const start = this.#speed < 0 && this.duration < Infinity ? this.duration : 0;
    this.begin();
    this.#lastStep = clock.time;
    this.#isPlaying.value = true;
    this.seek(time === this.#goal ? start : time);
    Runner.run(clock, this);
  }

  pause(): void {
    this.#isPlaying.value = false;
  }

  seek(time: number): void {
    if (typeof time !== 'number' || !(Math.abs(Math.min(time, this.duration)) < Infinity))
      reject('seek', 'time', 'a finite number', time);
    this.#lost.clear();
    for (const target of this.#tracks.keys()) claim(target, this);
    batch(() => this.#show(clamp(time, 0, this.duration)));
  }

  cancel(): void {
    this.#end(false);
  }

  finish(): void {
    if (!this.isRunning) return;
    this.#end(true);
    batch(() => this.#show(this.#goal));
  }

  step(now: number, isReduced: boolean): boolean {
    if (!this.#isPlaying.peek()) return false;
    const time = this.#time.peek() + (now - this.#lastStep) * this.#speed;
    this.#lastStep = now;
    const isOver = this.#speed < 0 ? time < TIME_TOLERANCE : time > this.duration - TIME_TOLERANCE;
    if (isOver || (isReduced && !this.options.essential)) this.finish();
    else this.#show(time);
    return this.#isPlaying.peek();
  }

  velocityOf(target: Signal<unknown>): Velocity {
    if (!this.#isPlaying.peek()) return null;
    const time = this.#time.peek();
    const rate =
      this.#timeInPass(time + TIME_TOLERANCE) < this.#timeInPass(time) ? -this.#speed : this.#speed;
    return (
      this.#tracks
        .get(target)!
        .velocityAt(this.#timeInPass(time))
        ?.map((speed) => speed * rate) ?? null
    );
  }

  release(target: Signal<unknown>): void {
    if (this.#lost.add(target).size === this.#tracks.size && this.#isPlaying.peek()) this.cancel();
  }

  get #goal(): number {
    return this.#speed < 0 ? 0 : this.duration;
  }

  #timeInPass(time: number): number {
    const { count = 1, reverse = false } = this.options;
    if (time >= this.duration) return reverse && count % 2 === 0 ? 0 : this.#passLength;
    return timeInPass(time, this.#passLength, reverse);
  }

  #show(time: number): void {
    const local = this.#timeInPass(time);
    this.#time.value = time < Infinity ? time : 0;
    for (const track of this.#tracks.values())
      if (!this.#lost.has(track.signal)) track.signal.value = track.valueAt(local, TIME_TOLERANCE);
  }

  #end(hasArrived: boolean): void {
    for (const target of this.#tracks.keys()) unclaim(target, this);
    this.settle(hasArrived);
    this.pause();
  }
}

/**
 * Plays steps. All of it is worked out at once, from the values that its signals have now, so it can seek.
 *
 * @example
 * const intro = timeline(sequence(step(x, 200), 300, parallel(step(alpha, 0, tween()), step(y, 40))));
 * intro.pause();
 * intro.seek(intro.duration / 2);
 */
export function timeline(steps: StepLike, options: TimelineOptions = {}): Timeline {
  checkOptions('timeline', options, ['paused', 'count', 'reverse', 'essential', 'clock']);
  checkClock('timeline', options.clock);
  return new Player(steps, { ...options });
}
