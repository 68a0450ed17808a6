import { CLOSE, LINE, MOVE, type PathData } from './path-data.js';
import { arePolylines, type Polygons } from './polygons.js';

/** A path through the same points, which shares their coordinates. */
export function polygonsPath(polygons: Polygons): PathData {
  const { coords, ends } = polygons;
  const verbs: number[] = [];
  for (let contour = 0, i = 0; contour < ends.length; contour++) {
    for (const start = i; i < ends[contour]; i += 2) verbs.push(i === start ? MOVE : LINE);
    if (arePolylines(polygons) && polygons.closed[contour]) verbs.push(CLOSE);
  }
  return { verbs, coords };
}
