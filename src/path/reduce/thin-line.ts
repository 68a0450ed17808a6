import type { Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import { CoordinateList } from '../point-list.js';
import type { Polygons } from '../polygons.js';
import type { LongLine } from './long-line.js';

/** A point within this many pixels of the last one that was kept is left out. */
const LEAST_STEP = 0.2;

/**
 * The stretches of a line that come into a window, without the points that are too close together to tell apart. Null
 * if that would still be more than `most` points.
 */
export function thinLine(
  { coords, spans }: LongLine,
  { a, b, c, d }: MatrixLike,
  { minX, minY, maxX, maxY }: Extent,
  most: number,
): Polygons | null {
  const kept = new CoordinateList();
  const ends: number[] = [];
  for (let i = 0; i < spans.length; i += 2) {
    let from = spans[i];
    let isDown = false;
    for (let to = from + 2, last = spans[i + 1]; to <= last; to += 2) {
      const x0 = coords[from];
      const y0 = coords[from + 1];
      const x1 = coords[to];
      const y1 = coords[to + 1];
      const across = a * (x1 - x0) + c * (y1 - y0);
      const down = b * (x1 - x0) + d * (y1 - y0);
      if (across * across + down * down < LEAST_STEP * LEAST_STEP && to < last) continue;
      const isSeen =
        (x0 >= minX || x1 >= minX) &&
        (x0 <= maxX || x1 <= maxX) &&
        (y0 >= minY || y1 >= minY) &&
        (y0 <= maxY || y1 <= maxY);
      if (isSeen && !isDown) kept.push(x0, y0);
      if (isSeen) kept.push(x1, y1);
      else if (isDown) ends.push(kept.length);
      if (kept.length > most * 2) return (kept.discard(), null);
      isDown = isSeen;
      from = to;
    }
    if (isDown) ends.push(kept.length);
  }
  return { coords: kept.finish(), ends };
}
