// Our gradients mix premultiplied colours. Those of a 2D canvas and of SVG do not, so they need other stops.
import { mixPremultiplied } from '../../color/mix-premultiplied.js';
import type { Ramp } from '../../paint/specs.js';
import type { TileMode } from '../../paint/tile-mode.js';

export type ColorStop = readonly [offset: number, rgba: number];

/** An interval whose colour and alpha both change is cut into this many. */
const PIECES = 8;

export function tiled(t: number, mode: TileMode): number {
  if (mode === 'repeated') return t - Math.floor(t);
  return mode === 'mirror' ? Math.abs(t - 2 * Math.round(t / 2)) : t;
}

/** The number of the stop that ends the interval around `t`. */
export function intervalAt({ offsets }: Ramp, t: number): number {
  let [low, high] = [1, offsets.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (t < offsets[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function colorAt(ramp: Ramp, mode: TileMode, place: number): number {
  const { offsets, colors } = ramp;
  const t = tiled(place, mode);
  if (t < 0 || t >= 1) return mode === 'decal' ? 0 : colors[t < 0 ? 0 : colors.length - 1];
  const end = intervalAt(ramp, t);
  const share = (t - offsets[end - 1]) / (offsets[end] - offsets[end - 1]);
  return mixPremultiplied(colors[end - 1], 1 - share, colors[end], share);
}

/** The offsets at which the colour changes at once. */
export function jumpsOf({ offsets, colors }: Ramp, mode: TileMode): number[] {
  const jumps = offsets.filter((offset, i) => offset === offsets[i + 1] && colors[i] !== colors[i + 1]);
  const hasSeam = mode === 'decal' || (mode === 'repeated' && colors[0] !== colors.at(-1));
  return hasSeam ? [0, ...jumps, 1] : jumps;
}

/**
 * The stretch of a tiled ramp between `from` and `to`, as stops from 0 to 1. Each jump is spread over `softness`,
 * since browsers do not anti-alias them.
 */
export function stopsBetween(
  ramp: Ramp,
  mode: TileMode,
  from: number,
  to: number,
  softness: number,
): ColorStop[] {
  const jumps = jumpsOf(ramp, mode);
  const reach = Math.max(softness / 2, 1e-9);
  const repeats = mode === 'repeated' || mode === 'mirror';
  const places = new Set([from, to]);
  for (let period = repeats ? Math.floor(from) : 0; period <= (repeats ? to : 0); period++) {
    for (const offset of ramp.offsets) {
      const place = period + (mode === 'mirror' && period % 2 ? 1 - offset : offset);
      for (const each of jumps.includes(offset) ? [place - reach, place + reach] : [place])
        if (each > from && each < to) places.add(each);
    }
  }
  const sorted = [...places].sort((a, b) => a - b);
  return straightened(sorted.map((place) => [(place - from) / (to - from), colorAt(ramp, mode, place)]));
}

/** Stops that look, when mixed unpremultiplied, as these do when mixed premultiplied. */
export function straightened(stops: readonly ColorStop[]): ColorStop[] {
  return stops.flatMap(([end, to], i): ColorStop[] => {
    const [start, from] = stops[i - 1] ?? [end, to];
    if (start === end || from >>> 24 === to >>> 24 || !((from ^ to) & 0xffffff)) return [[end, to]];
    // A fade to nothing keeps its colour all the way.
    if (!(from >>> 24))
      return [
        [start, to & 0xffffff],
        [end, to],
      ];
    if (!(to >>> 24))
      return [
        [end, from & 0xffffff],
        [end, to],
      ];
    return Array.from({ length: PIECES }, (_, piece) => {
      const share = (piece + 1) / PIECES;
      return [start + (end - start) * share, mixPremultiplied(from, 1 - share, to, share)];
    });
  });
}
