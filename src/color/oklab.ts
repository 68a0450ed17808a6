import { clamp, lerp } from '../geometry/scalar.js';
import { oklabToRgba, srgbToLinear } from './color-spaces.js';

/** The red, green and blue of a packed colour as linear light, from 0 to 1. */
export function linearChannels(rgba: number): [red: number, green: number, blue: number] {
  const decode = (shift: number): number => srgbToLinear(((rgba >> shift) & 255) / 255);
  return [decode(0), decode(8), decode(16)];
}

/** The inverse of `oklabToRgba`. Alpha runs from 0 to 1. */
export function rgbaToOklab(rgba: number): [lightness: number, a: number, b: number, alpha: number] {
  const [red, green, blue] = linearChannels(rgba);
  const long = Math.cbrt(0.4122215 * red + 0.5363325 * green + 0.051446 * blue);
  const medium = Math.cbrt(0.2119035 * red + 0.6806995 * green + 0.107397 * blue);
  const short = Math.cbrt(0.0883025 * red + 0.2817188 * green + 0.6299787 * blue);
  return [
    0.2104543 * long + 0.7936178 * medium - 0.004072 * short,
    1.9779985 * long - 2.4285922 * medium + 0.4505937 * short,
    0.025904 * long + 0.7827718 * medium - 0.8086758 * short,
    (rgba >>> 24) / 255,
  ];
}

/** Mixes two packed colours in Oklab, with alpha on its own and `t` clamped to 0–1. */
export function lerpRgba(from: number, to: number, t: number): number {
  if (from === to) return from;
  const start = rgbaToOklab(from);
  const end = rgbaToOklab(to);
  const mix = (i: number): number => lerp(start[i], end[i], clamp(t, 0, 1));
  return oklabToRgba(mix(0), mix(1), mix(2), mix(3));
}
