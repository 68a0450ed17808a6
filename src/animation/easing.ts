import type { Point } from '../geometry/point.js';
import {
  cubicBezier,
  fastOutSlowIn,
  piecewiseLinear,
  steps,
  type EasingFunction,
  type LinearEasing,
} from './easing-curves.js';

/** A function of progress, from 0 to 1. */
export type Easing = EasingFunction;

function linear(points: readonly (Point | readonly [x: number, y: number])[]): LinearEasing;
function linear(points?: readonly (Point | readonly [x: number, y: number])[]): Easing;
function linear(progress: number): number;
function linear(given: Parameters<typeof piecewiseLinear>[0] | number = []): Easing | number {
  return typeof given === 'number' ? given : piecewiseLinear(given);
}

function pinned(ease: Easing): Easing {
  return (t) => (t <= 0 ? 0 : t >= 1 ? 1 : ease(t));
}

function wave(phase: number, period: number): number {
  return Math.sin((phase * 2 * Math.PI) / period);
}

function bounce(t: number): number {
  const x = 2.75 * t;
  const center = x < 1 ? 0 : x < 2 ? 1.5 : x < 2.5 ? 2.25 : 2.625;
  const height = x < 1 ? 0 : x < 2 ? 0.75 : x < 2.5 ? 0.9375 : 0.984375;
  return (x - center) ** 2 + height;
}

/**
 * The named easings of Compose and CSS, and ways to make others.
 *
 * @example
 * tween({ duration: 400, easing: Easing.easeOutBack });
 */
export const Easing = {
  /**
   * Straight lines from (0, 0) through `points` to (1, 1). Their x must be from 0 to 1 and never fall. Two
   * with the same x make a jump, where the last wins. The end lines carry on beyond 0 and 1.
   */
  linear,
  /** The curve of CSS's `cubic-bezier()`. `x1` and `x2` must be from 0 to 1. Input is clamped; output is not. */
  cubicBezier,
  /** A staircase of `count` steps, as CSS's `steps()`. The position defaults to `'jumpEnd'`. */
  steps,
  /** Jumps to the end at once. */
  stepStart: /* @__PURE__ */ steps(1, 'jumpStart'),
  /** Stays at the start until the end. */
  stepEnd: /* @__PURE__ */ steps(1),
  /** Speeds up quickly and slows down gently: the default of `tween`. */
  fastOutSlowIn,
  /** Starts at full speed, for things that arrive. */
  linearOutSlowIn: /* @__PURE__ */ cubicBezier(0, 0, 0.2, 1),
  /** Ends at full speed, for things that leave. */
  fastOutLinearIn: /* @__PURE__ */ cubicBezier(0.4, 0, 1, 1),
  /** The default of CSS. */
  ease: /* @__PURE__ */ cubicBezier(0.25, 0.1, 0.25, 1),
  /** Starts slowly, as in CSS. */
  easeIn: /* @__PURE__ */ cubicBezier(0.42, 0, 1, 1),
  /** Ends slowly, as in CSS. */
  easeOut: /* @__PURE__ */ cubicBezier(0, 0, 0.58, 1),
  /** Starts and ends slowly, as in CSS. */
  easeInOut: /* @__PURE__ */ cubicBezier(0.42, 0, 0.58, 1),
  /** Starts slowly, like a sine wave. */
  easeInSine: /* @__PURE__ */ cubicBezier(0.12, 0, 0.39, 0),
  /** Ends slowly, like a sine wave. */
  easeOutSine: /* @__PURE__ */ cubicBezier(0.61, 1, 0.88, 1),
  /** Starts and ends slowly, like a sine wave. */
  easeInOutSine: /* @__PURE__ */ cubicBezier(0.37, 0, 0.63, 1),
  /** Starts slowly, like a square. */
  easeInQuad: /* @__PURE__ */ cubicBezier(0.11, 0, 0.5, 0),
  /** Ends slowly, like a square. */
  easeOutQuad: /* @__PURE__ */ cubicBezier(0.5, 1, 0.89, 1),
  /** Starts and ends slowly, like a square. */
  easeInOutQuad: /* @__PURE__ */ cubicBezier(0.45, 0, 0.55, 1),
  /** Starts slowly, like a cube. */
  easeInCubic: /* @__PURE__ */ cubicBezier(0.32, 0, 0.67, 0),
  /** Ends slowly, like a cube. */
  easeOutCubic: /* @__PURE__ */ cubicBezier(0.33, 1, 0.68, 1),
  /** Starts and ends slowly, like a cube. */
  easeInOutCubic: /* @__PURE__ */ cubicBezier(0.65, 0, 0.35, 1),
  /** Starts slowly, like a fourth power. */
  easeInQuart: /* @__PURE__ */ cubicBezier(0.5, 0, 0.75, 0),
  /** Ends slowly, like a fourth power. */
  easeOutQuart: /* @__PURE__ */ cubicBezier(0.25, 1, 0.5, 1),
  /** Starts and ends slowly, like a fourth power. */
  easeInOutQuart: /* @__PURE__ */ cubicBezier(0.76, 0, 0.24, 1),
  /** Starts slowly, like a fifth power. */
  easeInQuint: /* @__PURE__ */ cubicBezier(0.64, 0, 0.78, 0),
  /** Ends slowly, like a fifth power. */
  easeOutQuint: /* @__PURE__ */ cubicBezier(0.22, 1, 0.36, 1),
  /** Starts and ends slowly, like a fifth power. */
  easeInOutQuint: /* @__PURE__ */ cubicBezier(0.83, 0, 0.17, 1),
  /** Starts slowly, exponentially. */
  easeInExpo: /* @__PURE__ */ cubicBezier(0.7, 0, 0.84, 0),
  /** Ends slowly, exponentially. */
  easeOutExpo: /* @__PURE__ */ cubicBezier(0.16, 1, 0.3, 1),
  /** Starts and ends slowly, exponentially. */
  easeInOutExpo: /* @__PURE__ */ cubicBezier(0.87, 0, 0.13, 1),
  /** Starts slowly, like a circular arc. */
  easeInCirc: /* @__PURE__ */ cubicBezier(0.55, 0, 1, 0.45),
  /** Ends slowly, like a circular arc. */
  easeOutCirc: /* @__PURE__ */ cubicBezier(0, 0.55, 0.45, 1),
  /** Starts and ends slowly, like a circular arc. */
  easeInOutCirc: /* @__PURE__ */ cubicBezier(0.85, 0, 0.15, 1),
  /** Starts slowly, overshooting a little. */
  easeInBack: /* @__PURE__ */ cubicBezier(0.36, 0, 0.66, -0.56),
  /** Ends slowly, overshooting a little. */
  easeOutBack: /* @__PURE__ */ cubicBezier(0.34, 1.56, 0.64, 1),
  /** Starts and ends slowly, overshooting a little. */
  easeInOutBack: /* @__PURE__ */ cubicBezier(0.68, -0.6, 0.32, 1.6),
  /** Winds up in growing swings. */
  easeInElastic: /* @__PURE__ */ pinned((t) => -(2 ** (10 * t - 10)) * wave(10 * t - 10.75, 3)),
  /** Settles in shrinking swings. */
  easeOutElastic: /* @__PURE__ */ pinned((t) => 2 ** (-10 * t) * wave(10 * t - 0.75, 3) + 1),
  /** Swings at both ends. */
  easeInOutElastic: /* @__PURE__ */ pinned((t) => {
    const swing = wave(20 * t - 11.125, 4.5) / 2;
    return t <= 0.5 ? -(2 ** (20 * t - 10)) * swing : 2 ** (10 - 20 * t) * swing + 1;
  }),
  /** Bounces off the start. */
  easeInBounce: /* @__PURE__ */ pinned((t) => 1 - bounce(1 - t)),
  /** Bounces off the end, like a dropped ball. */
  easeOutBounce: /* @__PURE__ */ pinned(bounce),
  /** Bounces off both ends. */
  easeInOutBounce: /* @__PURE__ */ pinned(
    (t) => (t < 0.5 ? 1 - bounce(1 - 2 * t) : 1 + bounce(2 * t - 1)) / 2,
  ),
} as const;
