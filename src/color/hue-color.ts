// What HSV and HSL have in common: both are a hue, two channels from 0 to 1, and alpha.
import { checkFinite, checkRange } from '../base/check.js';
import { wrapDegrees } from '../geometry/angle.js';
import { clamp, lerp } from '../geometry/scalar.js';

export type HueChannels = [hue: number, saturation: number, level: number, alpha: number];

/** 0 to 360 stay as they are, so that a slider can rest at either end. Other hues wrap. */
export function checkHue(where: string, hue: number): number {
  return checkFinite(where, 'hue', hue) === 360 ? hue : wrapDegrees(hue);
}

export function scaledAlpha(where: string, alpha: number, factor: number): number {
  return Math.min(1, alpha * checkRange(where, 'factor', factor, 0, Infinity));
}

/** The hue of a packed colour, its weakest and strongest channels from 0 to 1, and its alpha. Grey has hue 0. */
export function splitByHue(rgba: number): { hue: number; low: number; high: number; alpha: number } {
  const red = rgba & 255;
  const green = (rgba >> 8) & 255;
  const blue = (rgba >> 16) & 255;
  const low = Math.min(red, green, blue);
  const high = Math.max(red, green, blue);
  const chroma = high - low;
  let hue = 0;
  if (chroma > 0) {
    if (high === red) hue = wrapDegrees((60 * (green - blue)) / chroma);
    else if (high === green) hue = 120 + (60 * (blue - red)) / chroma;
    else hue = 240 + (60 * (red - green)) / chroma;
  }
  return { hue, low: low / 255, high: high / 255, alpha: (rgba >>> 24) / 255 };
}

/** Mixes channel by channel. A missing end is the other end made transparent. */
export function lerpChannels(
  where: string,
  from: HueChannels | null,
  to: HueChannels | null,
  t: number,
): HueChannels {
  checkFinite(where, 't', t);
  const either = from ?? to;
  if (!either) throw new TypeError(`${where}: from and to must not both be missing`);
  const transparent = either.with(3, 0);
  const mix = (i: number): number => lerp((from ?? transparent)[i], (to ?? transparent)[i], t);
  return [mix(0), clamp(mix(1), 0, 1), clamp(mix(2), 0, 1), clamp(mix(3), 0, 1)];
}
