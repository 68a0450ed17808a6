import type { Signal } from '@preact/signals-core';
import { checkRange, reject } from '../../base/check.js';
import { checkWritable } from '../drivers.js';
import { AnimationSpec, checkSpec } from '../specs/spec.js';
import { DEFAULT_SPEC } from '../specs/spring.js';
import type { TimelineTrack } from './track.js';

type Schedule = (start: number, trackOf: (signal: Signal<unknown>) => TimelineTrack) => number;

/** A part of a `timeline`. It only describes, so one can be used in many. */
export class TimelineStep {
  // Makes the type nominal.
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** @internal Puts its moves on their tracks from `start` on, and returns when the last ends. */
    readonly schedule: Schedule,
  ) {}
}

/** A step, or a pause in milliseconds. */
export type StepLike = TimelineStep | number;

export function scheduleOf(where: string, given: StepLike): Schedule {
  if (given instanceof TimelineStep) return given.schedule;
  if (typeof given !== 'number')
    reject(where, 'each step', 'a step(), sequence(), parallel(), stagger() or pause', given);
  checkRange(where, 'a pause', given, 0, Infinity);
  return (start) => start + given;
}

/** Describes what `animate` would do at once, for a `timeline`. It starts from wherever earlier steps left the signal. */
export function step<T>(signal: Signal<T>, to: NoInfer<T>, spec?: AnimationSpec): TimelineStep;
/** Describes a move by a spec that needs no target: `decay` or `keyframes`. */
export function step<T>(signal: Signal<T>, spec: AnimationSpec): TimelineStep;
export function step(signal: Signal<unknown>, ...rest: unknown[]): TimelineStep {
  const [to, given = DEFAULT_SPEC] = rest[0] instanceof AnimationSpec ? [undefined, ...rest] : rest;
  checkWritable('step', signal);
  const spec = checkSpec('step', given);
  return new TimelineStep((start, trackOf) => trackOf(signal).add(start, to, spec));
}

/** Each step starts when the one before it has ended. A number is a pause in milliseconds. */
export function sequence(...steps: StepLike[]): TimelineStep {
  const schedules = steps.map((each) => scheduleOf('sequence', each));
  return new TimelineStep((start, trackOf) =>
    schedules.reduce((time, schedule) => schedule(time, trackOf), start),
  );
}

function overlap(where: string, interval: number, steps: readonly StepLike[]): TimelineStep {
  const schedules = steps.map((each) => scheduleOf(where, each));
  return new TimelineStep((start, trackOf) =>
    schedules.reduce((end, schedule, i) => Math.max(end, schedule(start + i * interval, trackOf)), start),
  );
}

/** All the steps start together. It ends with the longest. */
export function parallel(...steps: StepLike[]): TimelineStep {
  return overlap('parallel', 0, steps);
}

/** Each step starts `interval` milliseconds after the one before it started. */
export function stagger(interval: number, steps: readonly StepLike[]): TimelineStep {
  if (!Array.isArray(steps)) reject('stagger', 'steps', 'an array', steps);
  return overlap('stagger', checkRange('stagger', 'interval', interval, 0, Infinity), steps);
}
