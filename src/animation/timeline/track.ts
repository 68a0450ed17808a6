import type { Signal } from '@preact/signals-core';
import { valueOf, velocityOf, type AnimationSpec, type Motion, type Velocity } from '../specs/spec.js';

interface TrackClip {
  readonly start: number;
  readonly to: unknown;
  readonly spec: AnimationSpec;
  motion: Motion;
}

/** All that a timeline does to one signal, as a function of time. Each move takes over from the one before. */
export class TimelineTrack {
  readonly #clips: TrackClip[] = [];
  readonly #initial: unknown;

  constructor(readonly signal: Signal<unknown>) {
    this.#initial = signal.peek();
  }

  /** Adds a move, and returns when it ends. */
  add(start: number, to: unknown, spec: AnimationSpec): number {
    if (start === Infinity) return start;
    const clips = this.#clips;
    const place = this.#indexAt(start) + 1;
    clips.splice(place, 0, { start, to, spec, motion: this.#plan(place, start, to, spec) });
    // Those that start later now start from somewhere else.
    for (let i = place + 1; i < clips.length; i++)
      clips[i].motion = this.#plan(i, clips[i].start, clips[i].to, clips[i].spec);
    return start + clips[place].motion.duration;
  }

  /** `tolerance` is how near its end a move counts as over. */
  valueAt(time: number, tolerance: number): unknown {
    const clip = this.#clips[this.#indexAt(time)];
    if (!clip) return this.#initial;
    const { motion, start } = clip;
    return time - start + tolerance < motion.duration ? motion.valueAt(time - start) : motion.end;
  }

  velocityAt(time: number): Velocity {
    const clip = this.#clips[this.#indexAt(time)];
    return clip ? velocityOf(clip.motion, time - clip.start) : null;
  }

  #indexAt(time: number): number {
    let i = this.#clips.length - 1;
    while (i >= 0 && this.#clips[i].start > time) i--;
    return i;
  }

  #plan(place: number, start: number, to: unknown, spec: AnimationSpec): Motion {
    const before = this.#clips[place - 1];
    const from = before ? valueOf(before.motion, start - before.start) : this.#initial;
    const velocity = before ? velocityOf(before.motion, start - before.start) : null;
    return spec.plan({ where: 'timeline', from, to, velocity });
  }
}
