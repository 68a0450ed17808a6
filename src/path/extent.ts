import { Extent } from '../geometry/extent.js';
import type { PathData } from './path-data.js';

/** The box around all of a path's points, control points included. All zeros for an empty path. */
export function pathExtent({ coords }: Pick<PathData, 'coords'>): Extent {
  const extent = new Extent();
  if (!coords.length) return extent.set(0, 0, 0, 0);
  // Nothing comes after the loop, where it would make the engine throw the optimised loop away on every call.
  for (let i = 0; i < coords.length; i += 2) extent.add(coords[i], coords[i + 1], coords[i], coords[i + 1]);
  return extent;
}
