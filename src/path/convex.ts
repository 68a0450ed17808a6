import { contoursOf } from './contours.js';
import { pathExtent } from './extent.js';
import type { PathData } from './path-data.js';

/** Turns and steps below this, in radians or as a part of the path's size, are rounding noise. */
const NOISE = 1e-7;

/** Whether the path is at most one contour whose control points go round once, always turning the same way. */
export function isConvex(path: PathData): boolean {
  const contours = contoursOf(path, true).filter(({ segments }) => segments.length);
  if (contours.length !== 1) return !contours.length;
  const { minX, minY, maxX, maxY } = pathExtent(path);
  const headings: number[] = [];
  for (const points of contours[0].segments) {
    for (let i = 2; i < points.length; i += 2) {
      const dx = points[i] - points[i - 2];
      const dy = points[i + 1] - points[i - 1];
      if (Math.hypot(dx, dy) > NOISE * (maxX - minX + maxY - minY)) headings.push(Math.atan2(dy, dx));
    }
  }
  // A closed polygon turns through one revolution in all only if it never turns back.
  let turning = 0;
  headings.forEach((heading, i) => {
    const turn = Math.abs(heading - headings.at(i - 1)!);
    turning += Math.min(turn, 2 * Math.PI - turn);
  });
  return turning <= 2 * Math.PI * (1 + NOISE);
}
