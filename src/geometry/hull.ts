import type { Point } from './point.js';

/** A convex shape, which may have collapsed to a segment or a point. */
export interface Hull {
  /** In order around the shape, either way. */
  readonly corners: readonly Point[];
  /** For a shape of two corners: whether it goes on for ever past the first, and past the second. */
  readonly openStart?: boolean;
  readonly openEnd?: boolean;
}

/** How far `hull` reaches along an axis, measured from `origin`. */
function reach({ corners, openStart, openEnd }: Hull, origin: Point, axisX: number, axisY: number): number {
  if (openEnd) {
    const heading = (corners[1].x - corners[0].x) * axisX + (corners[1].y - corners[0].y) * axisY;
    if (heading > 0 || (openStart && heading < 0)) return Infinity;
  }
  let most = -Infinity;
  for (const { x, y } of corners) most = Math.max(most, (x - origin.x) * axisX + (y - origin.y) * axisY);
  return most;
}

function haveGap(a: Hull, b: Hull, origin: Point, axisX: number, axisY: number): boolean {
  return (
    reach(a, origin, axisX, axisY) < -reach(b, origin, -axisX, -axisY) ||
    reach(b, origin, axisX, axisY) < -reach(a, origin, -axisX, -axisY)
  );
}

function haveGapAcrossEdgeOf(a: Hull, b: Hull): boolean {
  return a.corners.some((start, i, corners) => {
    const end = corners[(i + 1) % corners.length];
    return haveGap(a, b, start, start.y - end.y, end.x - start.x);
  });
}

const ORIGIN = { x: 0, y: 0 };

/**
 * Whether two convex shapes share a point, by looking for an axis that separates them. The normals of
 * the edges settle most pairs; x and y settle points and shapes that lie along one line.
 */
export function hullsMeet(a: Hull, b: Hull): boolean {
  return !(
    haveGap(a, b, ORIGIN, 1, 0) ||
    haveGap(a, b, ORIGIN, 0, 1) ||
    haveGapAcrossEdgeOf(a, b) ||
    haveGapAcrossEdgeOf(b, a)
  );
}

export function hullContains(hull: Hull, point: Point): boolean {
  return Number.isFinite(point.x + point.y) && hullsMeet(hull, { corners: [point] });
}
