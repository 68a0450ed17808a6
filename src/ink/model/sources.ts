// What behaviours can measure. Throughout, NaN stands for a missing value.
import {
  atan2Degrees,
  cosDegrees,
  sinDegrees,
  wrapDegrees,
  wrapDegreesAboutZero,
} from '../../geometry/angle.js';
import type { BehaviorSource } from '../brush/behavior.js';
import type { StrokeSample } from './sample.js';

/** What is known of the stroke as a whole when a sample is read. Times count from its first input. */
export interface StrokeFacts {
  readonly length: number;
  readonly endTime: number;
  readonly realDistance: number;
  readonly realTime: number;
  /** Infinity for a dry stroke. */
  readonly now: number;
  /** Null until it is finished, and Infinity once it is dry. */
  readonly sinceEnd: number | null;
}

/** Below this many units a second, a velocity is rounding error and has no direction. */
const STILL = 1e-6;

const speed = ({ vx, vy }: StrokeSample): number => Math.hypot(vx, vy);
const moving = (sample: StrokeSample): number => (speed(sample) > STILL ? speed(sample) : NaN);
const orientation = (sample: StrokeSample): number => (sample.tilt === 0 ? NaN : sample.orientation);
const tiltAlong = ({ tilt }: StrokeSample, share: number): number =>
  tilt === 90 ? NaN : atan2Degrees(sinDegrees(tilt) * share, cosDegrees(tilt));

export const directionOf = (sample: StrokeSample): number =>
  moving(sample) ? atan2Degrees(sample.vy, sample.vx) : NaN;

/** Lengths are in the stroke's units. */
export const SOURCES: Record<BehaviorSource, (sample: StrokeSample, stroke: StrokeFacts) => number> = {
  pressure: (sample) => sample.pressure,
  tilt: (sample) => sample.tilt,
  tiltX: (sample) => tiltAlong(sample, cosDegrees(sample.orientation)),
  tiltY: (sample) => tiltAlong(sample, sinDegrees(sample.orientation)),
  orientation,
  orientationAboutZero: (sample) => wrapDegreesAboutZero(orientation(sample)),
  direction: (sample) => wrapDegrees(directionOf(sample)),
  directionAboutZero: (sample) => wrapDegreesAboutZero(directionOf(sample)),
  directionX: (sample) => sample.vx / moving(sample),
  directionY: (sample) => sample.vy / moving(sample),
  speed,
  velocityX: (sample) => sample.vx,
  velocityY: (sample) => sample.vy,
  acceleration: ({ ax, ay }) => Math.hypot(ax, ay),
  accelerationX: (sample) => sample.ax,
  accelerationY: (sample) => sample.ay,
  accelerationForward: (sample) => (sample.ax * sample.vx + sample.ay * sample.vy) / moving(sample),
  accelerationLateral: (sample) => (sample.ay * sample.vx - sample.ax * sample.vy) / moving(sample),
  distance: (sample) => sample.distance,
  distanceRemaining: ({ distance }, { length }) => length - distance,
  fractionRemaining: ({ distance }, { length }) => (length ? 1 - distance / length : 0),
  predictedDistance: ({ distance }, { realDistance }) => Math.max(distance - realDistance, 0),
  time: (sample) => sample.time,
  timeRemaining: ({ time }, { endTime }) => endTime - time,
  predictedTime: ({ time }, { realTime }) => Math.max(time - realTime, 0),
  timeSinceInput: ({ time }, { now }) => Math.min(Math.max(now - time, 0), Number.MAX_VALUE),
  timeSinceEnd: (_, { sinceEnd }) => Math.min(sinceEnd ?? 0, Number.MAX_VALUE),
};
