import { reject } from '../base/check.js';
import { checkColor, tryRgba, type ColorLike } from '../color/parse-color.js';
import { clamp } from '../geometry/scalar.js';
import type { Ramp } from './specs.js';

/** Evenly spaced colours, or `[offset, colour]` pairs with offsets from 0 to 1. */
export type GradientStops = readonly ColorLike[] | readonly (readonly [offset: number, color: ColorLike])[];

/** Checks stops and normalises them as Skia does: an offset is held between the one before it and 1. */
export function toRamp(where: string, stops: GradientStops): Ramp {
  if (!Array.isArray(stops) || stops.length === 0)
    reject(where, 'stops', 'a list of at least one colour', stops);
  const hasOffsets = Array.isArray(stops[0]);
  const offsets: number[] = [];
  const colors: number[] = [];
  let offset = 0;
  for (let i = 0; i < stops.length; i++) {
    let color: unknown = stops[i];
    if (!hasOffsets) offset = i && i / (stops.length - 1);
    else if (Array.isArray(color) && Number.isFinite(color[0])) {
      offset = clamp(color[0], offset, 1);
      color = color[1];
    } else reject(where, `stops[${i}]`, 'an [offset, colour] pair with a finite offset', color);
    // The name for the error is built only when it is needed.
    const rgba = tryRgba(color) ?? checkColor(where, hasOffsets ? `stops[${i}][1]` : `stops[${i}]`, color);
    if (i === 0 && offset > 0) {
      offsets.push(0);
      colors.push(rgba);
    }
    offsets.push(offset);
    colors.push(rgba);
  }
  if (offset < 1) {
    offsets.push(1);
    colors.push(colors[colors.length - 1]);
  }
  return { offsets, colors };
}
