import type { PathData } from './path-data.js';

/** The box around all of a path's points, control points included. All zeros for an empty path. */
export function pathExtent({
  coords,
}: Pick<PathData, 'coords'>): [minX: number, minY: number, maxX: number, maxY: number] {
  if (!coords.length) return [0, 0, 0, 0];
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 0; i < coords.length; i += 2) {
    const x = coords[i];
    const y = coords[i + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return [minX, minY, maxX, maxY];
}
