import { checkOptions, checkRange, reject } from '../../base/check.js';
import { spanOf } from '../values/span-of.js';
import {
  AnimationSpec,
  SPEC_OPTIONS,
  valueOf,
  velocityOf,
  type Journey,
  type Motion,
  type SpecOptions,
} from './spec.js';
import { checkEasing, TweenMotion } from './tween.js';

/** A value to pass through. */
export interface Keyframe {
  /** Milliseconds from the start. */
  at: number;
  /** Of the same kind as the value being animated. */
  value: unknown;
  /** For the way from here to the next one. */
  easing?: (progress: number) => number;
}

/** The options of `keyframes`. Give `frames` or `values`. */
export interface KeyframesOptions extends SpecOptions {
  /** The values to pass through, in order of time. Two at the same time make a jump. */
  frames?: readonly Keyframe[];
  /** Values to pass through at even intervals, between the start and the target. */
  values?: readonly unknown[];
  /** In milliseconds. Default: the time of the last frame, or 300 with `values`. */
  duration?: number;
  /** For each stretch that has none of its own. Default: linear. */
  easing?: (progress: number) => number;
}

function framesOf({ frames, values, duration = 300 }: KeyframesOptions): readonly Keyframe[] {
  if (Array.isArray(frames)) return frames;
  if (!Array.isArray(values)) reject('keyframes', 'frames', 'an array of { at, value }', frames);
  return values.map((value, i) => ({ at: (duration * (i + 1)) / (values.length + 1), value }));
}

/**
 * Passes through given values on the way to the target. With no target, it ends on the last of them.
 *
 * @example
 * animate(x, 0, keyframes({ values: [-12, 10, -6, 3], duration: 400 })); // A shake
 */
export function keyframes(options: KeyframesOptions): AnimationSpec {
  const where = 'keyframes';
  checkOptions(where, options, ['frames', 'values', 'duration', 'easing', ...SPEC_OPTIONS]);
  const { duration = Infinity, easing = (progress: number) => progress } = options;
  if (options.duration !== undefined) checkRange(where, 'duration', duration, 0, Infinity);
  checkEasing(where, 'easing', easing);
  let latest = 0;
  const given = Array.from(framesOf(options), (frame, i) => ({
    at: (latest = checkRange(where, `frames[${i}].at`, frame?.at, latest, duration)),
    value: frame.value ?? reject(where, `frames[${i}].value`, 'a value', frame.value),
    easing: checkEasing(where, `frames[${i}].easing`, frame.easing ?? easing),
  }));
  const total = options.duration ?? (options.frames ? latest : 300);

  return new AnimationSpec(where, options, <T>({ where, from, to }: Journey<T>): Motion<T> => {
    // With no target to leave room for, evenly spaced values fill the whole duration.
    const frames =
      to === undefined && !options.frames
        ? given.map((frame, i) => ({ ...frame, at: total * ((i + 1) / given.length) }))
        : given;
    const end = (to ?? frames.at(-1)?.value ?? from) as T;
    const stops = [{ at: 0, value: from, easing }, ...frames, { at: total, value: end, easing }];
    const stretches = stops.slice(1).map(({ at, value }, i) => {
      const start = stops[i];
      return new TweenMotion(
        spanOf(where, start.value as T, value as T),
        value as T,
        at - start.at,
        start.easing,
      );
    });
    const stretchAt = (time: number): number => {
      let i = 0;
      while (i < frames.length && frames[i].at <= time) i++;
      return i;
    };
    return {
      duration: total,
      end,
      valueAt(time) {
        const i = stretchAt(time);
        return valueOf(stretches[i], time - stops[i].at);
      },
      velocityAt(time) {
        const i = stretchAt(time);
        return velocityOf(stretches[i], time - stops[i].at);
      },
    };
  });
}
