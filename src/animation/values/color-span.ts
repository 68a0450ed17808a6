import { oklabToRgba } from '../../color/color-spaces.js';
import { Color } from '../../color/color.js';
import { rgbaToOklab } from '../../color/oklab.js';
import { tryRgba } from '../../color/parse-color.js';
import { clamp } from '../../geometry/scalar.js';
import type { ValueSpan } from './span.js';

/** Moves through Oklab. Two strings give strings, so that a signal keeps its type. */
export function colorSpan(from: unknown, to: unknown): ValueSpan | null {
  const start = tryRgba(from);
  const end = tryRgba(to);
  if (start === undefined || end === undefined) return null;
  const isText = typeof from !== 'object' && typeof to !== 'object';
  // A wholly transparent end takes the other's hue, or a fade would pass through grey.
  const channelsOf = (rgba: number, other: number): number[] =>
    rgbaToOklab(rgba >>> 24 ? rgba : other & 0xffffff);
  return {
    from: channelsOf(start, end),
    to: channelsOf(end, start),
    read(c, i) {
      const color = Color.fromPacked(
        oklabToRgba(clamp(c[i], 0, 1), c[i + 1], c[i + 2], clamp(c[i + 3], 0, 1)),
      );
      return isText ? color.toString() : color;
    },
  };
}
