import { wrapDegreesAboutZero } from '../../geometry/angle.js';
import { lerp } from '../../geometry/scalar.js';

/** The tip at one point of a stroke, once behaviours have acted. Angles are in degrees. */
export interface TipState {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rounding: number;
  readonly slant: number;
  readonly pinch: number;
  readonly rotation: number;
  readonly rgba: number;
  /** How far through its frames a stamped texture is, from 0 up to 1. */
  readonly progress: number;
}

const SHIFTS = [0, 8, 16, 24];

const channel = (rgba: number, shift: number): number => (rgba >>> shift) & 255;

/** Turns the shorter way round. */
export function lerpTips(a: TipState, b: TipState, t: number): TipState {
  let rgba = a.rgba === b.rgba ? a.rgba : 0;
  if (a.rgba !== b.rgba)
    for (const shift of SHIFTS)
      rgba |= Math.round(lerp(channel(a.rgba, shift), channel(b.rgba, shift), t)) << shift;
  return {
    x: lerp(a.x, b.x, t),
    y: lerp(a.y, b.y, t),
    width: lerp(a.width, b.width, t),
    height: lerp(a.height, b.height, t),
    rounding: lerp(a.rounding, b.rounding, t),
    slant: lerp(a.slant, b.slant, t),
    pinch: lerp(a.pinch, b.pinch, t),
    rotation: a.rotation + wrapDegreesAboutZero(b.rotation - a.rotation) * t,
    rgba,
    progress: a.progress,
  };
}

/** How far apart two tips are in how they are turned and slanted, in degrees. */
export function turnBetween(a: TipState, b: TipState): number {
  return Math.abs(wrapDegreesAboutZero(b.rotation - a.rotation)) + Math.abs(b.slant - a.slant);
}

/** Whether going straight from `a` to `b` passes within `tolerance` of `tip`, in place, shape and colour. */
export function liesBetween(tip: TipState, a: TipState, b: TipState, tolerance: number): boolean {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const t = ((tip.x - a.x) * dx + (tip.y - a.y) * dy) / (dx * dx + dy * dy);
  if (!(t >= 0 && t <= 1)) return false;
  const near = lerpTips(a, b, t);
  const { abs } = Math;
  const reach = Math.max(tip.width, tip.height) / 2;
  // The hull of two tips is wider than what a turning tip sweeps, so the turn itself counts too.
  const turn = turnBetween(near, tip) + turnBetween(a, b) / 4;
  const error =
    Math.sqrt((near.x - tip.x) ** 2 + (near.y - tip.y) ** 2) +
    Math.max(abs(near.width - tip.width), abs(near.height - tip.height)) / 2 +
    reach * (turn / 57 + abs(near.rounding - tip.rounding) + abs(near.pinch - tip.pinch));
  return error <= tolerance && SHIFTS.every((s) => abs(channel(near.rgba, s) - channel(tip.rgba, s)) <= 1);
}
