import type { FillRule } from './path-data.js';

/** Straight-edged contours, each implicitly closed. */
export interface Polygons {
  /** x, y pairs. */
  readonly coords: ArrayLike<number>;
  /** Where in `coords` each contour ends and the next begins. */
  readonly ends: ArrayLike<number>;
}

/** Polygons that remember which contours were closed. */
export interface Polylines extends Polygons {
  readonly closed: ArrayLike<boolean | number>;
}

/** Whether filling under `rule` paints the point. As with pixels, top and left edges are in; the others are out. */
export function polygonsContain({ coords, ends }: Polygons, x: number, y: number, rule: FillRule): boolean {
  let winding = 0;
  for (let contour = 0, i = 0; contour < ends.length; contour++) {
    const end = ends[contour];
    for (let previous = end - 2; i < end; previous = i, i += 2) {
      const y0 = coords[previous + 1];
      const y1 = coords[i + 1];
      if (y0 <= y === y1 <= y) continue;
      const x0 = coords[previous];
      if (x0 + ((y - y0) / (y1 - y0)) * (coords[i] - x0) <= x) winding += y1 > y0 ? 1 : -1;
    }
  }
  return (rule === 'evenOdd' ? winding & 1 : winding) !== 0;
}

/** The distance from a point to the nearest edge, or `Infinity` if there is none. */
export function distanceToPolylines({ coords, ends, closed }: Polylines, x: number, y: number): number {
  let nearest = Infinity;
  for (let contour = 0, i = 0; contour < ends.length; contour++) {
    const end = ends[contour];
    for (let previous = closed[contour] ? end - 2 : i; i < end; previous = i, i += 2) {
      const dx = coords[i] - coords[previous];
      const dy = coords[i + 1] - coords[previous + 1];
      const px = x - coords[previous];
      const py = y - coords[previous + 1];
      const t = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
      nearest = Math.min(nearest, (px - t * dx) ** 2 + (py - t * dy) ** 2);
    }
  }
  return Math.sqrt(nearest);
}

/** Whether filling under `rule` paints within `slop` of the point. */
export function polygonsReach(
  polygons: Polygons,
  x: number,
  y: number,
  rule: FillRule,
  slop: number,
): boolean {
  const { coords, ends } = polygons;
  // Every end is above zero, so the list serves to say that all contours are closed.
  return (
    polygonsContain(polygons, x, y, rule) ||
    (slop > 0 && distanceToPolylines({ coords, ends, closed: ends }, x, y) <= slop)
  );
}

/** Whether these are lines to be drawn along, instead of outlines to be filled. */
export function arePolylines(polygons: Polygons): polygons is Polylines {
  return 'closed' in polygons;
}
