import type { Extent } from '../../geometry/extent.js';

/**
 * Cuts the segment x0, y0, x1, y1 in `ends` to a window, in place. Returns false if none of it is inside. Each cut is
 * measured from the nearer end, so that the other's being far away costs no precision.
 */
export function clipSegment(ends: Float64Array, { minX, minY, maxX, maxY }: Extent): boolean {
  return clipAlong(ends, 0, minX, maxX) && clipAlong(ends, 1, minY, maxY);
}

function clipAlong(ends: Float64Array, axis: number, min: number, max: number): boolean {
  const from = ends[axis];
  const to = ends[axis + 2];
  if (!((from >= min || to >= min) && (from <= max || to <= max))) return false;
  if (from >= min && to >= min && from <= max && to <= max) return true;
  const other = axis ^ 1;
  const slope = (ends[other + 2] - ends[other]) / (to - from);
  const near = Math.abs(from - min) < Math.abs(to - min) ? 0 : 2;
  const base = ends[near + axis];
  const height = ends[near + other];
  for (let end = 0; end < 4; end += 2) {
    const cut = Math.min(Math.max(ends[end + axis], min), max);
    if (cut === ends[end + axis]) continue;
    ends[end + axis] = cut;
    ends[end + other] = height + (cut - base) * slope;
  }
  return true;
}
