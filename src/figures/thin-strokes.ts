// Which strokes are drawn from their centre line, as in Skia, and so have no joins of their own.
import type { PathData } from '../path/path-data.js';

/** Widths between these, in pixels, count as one pixel. */
export const JUST_UNDER_A_PIXEL = 0.999;
export const JUST_OVER_A_PIXEL = 1.001;

const LONG_PATH = 32;

export function isOnePixel(width: number): boolean {
  return width >= JUST_UNDER_A_PIXEL && width < JUST_OVER_A_PIXEL;
}

/** Whether a stroke of one pixel along a path is drawn as a hairline. Repeated points do not count. */
export function isLongPath({ verbs, coords }: PathData): boolean {
  if (verbs.length < LONG_PATH) return false;
  let count = 0;
  for (let i = 2; i < coords.length && count < LONG_PATH; i += 2)
    if (coords[i] !== coords[i - 2] || coords[i + 1] !== coords[i - 1]) count++;
  return count === LONG_PATH;
}
