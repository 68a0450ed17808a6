import { checkFinite, checkOptions, checkPoint, checkPositive, reject } from '../../base/check.js';
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';
import { spanOf } from '../values/span-of.js';
import {
  AnimationSpec,
  restingDistance,
  SPEC_OPTIONS,
  velocityAlong,
  type SpecOptions,
  type Velocity,
} from './spec.js';

/** The options of `decay`. */
export interface DecayOptions extends SpecOptions {
  /** In units a second. Default: the velocity of the animation that it takes over from. */
  velocity?: number | Point;
  /** Higher stops sooner: it travels `velocity / (4.2 × friction)`. Default 1. */
  friction?: number;
  /** It stops dead on reaching this. */
  min?: number | Point;
  /** It stops dead on reaching this. */
  max?: number | Point;
}

/** The share of its speed that it loses each second, at a friction of 1, as in Compose. */
const RATE = 4.2;

export function checkVelocity(where: string, velocity: number | Point | undefined): Velocity {
  if (velocity === undefined) return null;
  if (typeof velocity !== 'object') return [checkFinite(where, 'velocity', velocity)];
  return [checkPoint(where, 'velocity', velocity).x, velocity.y];
}

function limitOf(name: string, limit: number | Point): (channel: number) => number {
  const [x, y] = typeof limit === 'object' ? [limit?.x, limit?.y] : [limit, limit];
  if (![x, y].every((value) => typeof value === 'number' && !Number.isNaN(value)))
    reject('decay', name, 'a number or a point', limit);
  return (channel) => (channel ? y : x);
}

/**
 * Coasts to a stop, as after a fling. It needs no target; given one, it coasts to exactly there.
 *
 * @example
 * animate(scrollY, decay({ velocity: 1200, min: 0, max: 2000 }));
 */
export function decay(options: DecayOptions = {}): AnimationSpec {
  checkOptions('decay', options, ['velocity', 'friction', 'min', 'max', ...SPEC_OPTIONS]);
  const { friction = 1, min = -Infinity, max = Infinity } = options;
  const rate = (RATE * checkPositive('decay', 'friction', friction)) / 1000;
  const given = checkVelocity('decay', options.velocity);
  const [least, most] = [limitOf('min', min), limitOf('max', max)];
  if (least(0) > most(0) || least(1) > most(1)) reject('decay', 'max', 'at least min', max);

  return new AnimationSpec('decay', options, ({ where, from, to, velocity }) => {
    const span = spanOf(where, from, to ?? from);
    if (given && to === undefined && given.length !== span.to.length)
      reject(where, 'velocity', 'of the same kind as the value', options.velocity);
    const speeds = velocityAlong(span, given ?? velocity);
    const travels = span.from.map((start, i) =>
      to === undefined ? speeds[i] / rate / 1000 : span.to[i] - start,
    );
    // One that starts beyond a limit is not pulled back, but goes no further.
    const ends = span.from.map((start, i) =>
      clamp(
        to === undefined ? start + travels[i] : span.to[i],
        Math.min(least(i), start),
        Math.max(most(i), start),
      ),
    );
    const times = travels.map((travel, i) => {
      const shortfall = Math.abs(span.from[i] + travel - ends[i]);
      return (
        travel && Math.log(Math.abs(travel) / Math.max(shortfall, restingDistance(Math.abs(travel)))) / rate
      );
    });
    const channels = ends.slice();
    return {
      duration: Math.max(0, ...times),
      end: span.read(ends, 0),
      valueAt(time) {
        const progress = -Math.expm1(-rate * time);
        for (let i = 0; i < ends.length; i++)
          channels[i] = time < times[i] ? span.from[i] + travels[i] * progress : ends[i];
        return span.read(channels, 0);
      },
      velocityAt: (time) =>
        travels.map((travel, i) => (time < times[i] ? travel * rate * 1000 * Math.exp(-rate * time) : 0)),
    };
  });
}
