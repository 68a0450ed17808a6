import type { Extent } from './extent.js';
import type { MatrixLike } from './matrix.js';
import type { Point } from './point.js';

/** A perspective transform: the affine part, divided by w = g·x + h·y + i. Points with w ≤ 0 are behind the eye. */
export interface Projection extends MatrixLike {
  readonly g: number;
  readonly h: number;
  readonly i: number;
}

/** What lies nearer the eye than this is treated as lying at this depth, which keeps boxes finite. */
const NEAREST_DEPTH = 1e-3;

export function depthAt({ g, h, i }: Projection, x: number, y: number): number {
  return g * x + h * y + i;
}

export function project(p: Projection, x: number, y: number): Point {
  const w = Math.max(depthAt(p, x, y), NEAREST_DEPTH);
  return { x: (p.a * x + p.c * y + p.e) / w, y: (p.b * x + p.d * y + p.f) / w };
}

/** The point that `p` shows at (x, y), or null if that is beyond the horizon. */
export function unproject(p: Projection, x: number, y: number): Point | null {
  const a = p.a - x * p.g;
  const b = p.b - y * p.g;
  const c = p.c - x * p.h;
  const d = p.d - y * p.h;
  const e = x * p.i - p.e;
  const f = y * p.i - p.f;
  const determinant = a * d - b * c;
  const point = { x: (e * d - c * f) / determinant, y: (a * f - b * e) / determinant };
  return Number.isFinite(point.x + point.y) && depthAt(p, point.x, point.y) > 0 ? point : null;
}

/** Turns `extent` into the box around its picture. */
export function projectExtent(p: Projection, extent: Extent): void {
  const { minX, minY, maxX, maxY } = extent;
  if (!(minX <= maxX)) return;
  extent.clear();
  const add = (x: number, y: number): void => {
    if (!(x >= minX && x <= maxX && y >= minY && y <= maxY)) return;
    const point = project(p, x, y);
    extent.add(point.x, point.y, point.x, point.y);
  };
  for (let corner = 0; corner < 4; corner++) {
    const [x, y] = [corner & 1 ? maxX : minX, corner & 2 ? maxY : minY];
    const gap = NEAREST_DEPTH - depthAt(p, x, y);
    if (gap <= 0) add(x, y);
    else {
      // A corner behind the eye has no picture, so the points where its sides pass the eye stand in for it.
      add(x + gap / p.g, y);
      add(x, y + gap / p.h);
    }
  }
}
