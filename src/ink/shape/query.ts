import { Extent } from '../../geometry/extent.js';
import { hullsMeet, type Hull } from '../../geometry/hull.js';
import { largestScale, type MatrixLike } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { flatten } from '../../path/flatten.js';
import type { FillRule, PathData } from '../../path/path-data.js';
import { polygonsContain } from '../../path/polygons.js';
import { cellExtent, mapPoints, type Cell } from './cells.js';

/** Something that the cells of a stroke can be tested against. */
export interface Query {
  readonly extent: Extent;
  touches(cell: Cell): boolean;
}

const GROUP_SIZE = 32;

export function hullsQuery(hulls: readonly Hull[], matrix: MatrixLike): Query {
  const extent = new Extent();
  // Neighbours in the list lie near each other, so one box rules out many at once.
  const groups: { extent: Extent; members: (Hull & { extent: Extent })[] }[] = [];
  hulls.forEach(({ corners: given, openStart, openEnd }, i) => {
    const corners = mapPoints(given, matrix);
    const box = openEnd ? cellExtent(corners).grow(Infinity) : cellExtent(corners);
    if (i % GROUP_SIZE === 0) groups.push({ extent: new Extent(), members: [] });
    groups.at(-1)!.members.push({ corners, openStart, openEnd, extent: box });
    groups.at(-1)!.extent.union(box);
    extent.union(box);
  });
  const touches = (cell: Cell): boolean =>
    groups.some(
      (group) =>
        group.extent.overlaps(cell.extent) &&
        group.members.some((hull) => hull.extent.overlaps(cell.extent) && hullsMeet(hull, cell)),
    );
  return { extent, touches };
}

/** The area that a path fills. A cell touches it if it meets an edge, or else lies inside. */
export function pathQuery(
  path: PathData & { fillRule?: FillRule },
  matrix: MatrixLike,
  tolerance: number,
): Query {
  const { coords, ends } = flatten(path, tolerance / (largestScale(matrix) || 1));
  const pointAt = (at: number): Point => ({ x: coords[at], y: coords[at + 1] });
  const edges: Hull[] = [];
  for (let contour = 0, at = 0; contour < ends.length; contour++) {
    for (let previous = ends[contour] - 2; at < ends[contour]; previous = at, at += 2)
      edges.push({ corners: [pointAt(previous), pointAt(at)] });
  }
  const boundary = hullsQuery(edges, matrix);
  const moved = edges.flatMap(({ corners }) => mapPoints([corners[1]], matrix).flatMap(({ x, y }) => [x, y]));
  const contains = ({ corners: [{ x, y }] }: Cell): boolean =>
    polygonsContain({ coords: moved, ends }, x, y, path.fillRule ?? 'nonZero');
  return { extent: boundary.extent, touches: (cell) => contains(cell) || boundary.touches(cell) };
}
