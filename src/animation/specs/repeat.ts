import { checkOptions, reject } from '../../base/check.js';
import { AnimationSpec, checkSpec, SPEC_OPTIONS, valueOf, velocityOf, type SpecOptions } from './spec.js';

/** The options of `repeat`. */
export interface RepeatOptions extends SpecOptions {
  /** How many times it plays in all. Default: for ever. */
  count?: number;
  /** Plays every second time backwards, so that an even count ends where it began. Default false. */
  reverse?: boolean;
}

export function checkRepeatCount(where: string, count: number): number {
  const isWhole = Number.isInteger(count) || count === Infinity;
  return isWhole && count >= 1
    ? count
    : reject(where, 'count', 'a whole number of at least 1, or Infinity', count);
}

/** Whether a time falls in a backward pass. */
function isBackward(time: number, length: number, reverse: boolean): boolean {
  return reverse && Math.floor(time / length) % 2 === 1;
}

/** The time within one pass of something that repeats. */
export function timeInPass(time: number, length: number, reverse: boolean): number {
  return isBackward(time, length, reverse) ? length - (time % length) : time % length;
}

/**
 * Plays another spec over and over.
 *
 * @example
 * animate(alpha, 0.3, repeat(tween({ duration: 600 }), { reverse: true }));
 */
export function repeat(spec: AnimationSpec, options: RepeatOptions = {}): AnimationSpec {
  checkOptions('repeat', options, ['count', 'reverse', ...SPEC_OPTIONS]);
  const { count = Infinity, reverse = false } = options;
  checkRepeatCount('repeat', count);
  const { isEssential } = checkSpec('repeat', spec);
  return new AnimationSpec('repeat', { essential: isEssential, ...options }, (journey) => {
    const motion = spec.plan({ ...journey, velocity: null });
    const { duration } = motion;
    return {
      duration: duration && duration * count,
      end: reverse && count % 2 === 0 ? journey.from : motion.end,
      valueAt: (time) => valueOf(motion, timeInPass(time, duration, reverse)),
      velocityAt(time) {
        const velocity = velocityOf(motion, timeInPass(time, duration, reverse));
        return velocity && isBackward(time, duration, reverse) ? velocity.map((speed) => -speed) : velocity;
      },
    };
  });
}
