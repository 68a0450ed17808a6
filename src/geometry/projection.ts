import type { Extent } from './extent.js';
import type { MatrixLike } from './matrix.js';
import type { Point } from './point.js';

/** What lies nearer the eye than this is treated as lying at this depth, which keeps boxes finite. */
const NEAREST_DEPTH = 1e-3;

/** A perspective transform: the affine part, divided by w = g·x + h·y + i. Points with w ≤ 0 are behind the eye. */
export class Projection implements MatrixLike {
  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly e: number,
    readonly f: number,
    readonly g: number,
    readonly h: number,
    readonly i: number,
  ) {}

  depthAt(x: number, y: number): number {
    return this.g * x + this.h * y + this.i;
  }

  project(x: number, y: number): Point {
    const w = Math.max(this.depthAt(x, y), NEAREST_DEPTH);
    return { x: (this.a * x + this.c * y + this.e) / w, y: (this.b * x + this.d * y + this.f) / w };
  }

  /** The point that it shows at (x, y), or null if that is beyond the horizon. */
  unproject(x: number, y: number): Point | null {
    const a = this.a - x * this.g;
    const b = this.b - y * this.g;
    const c = this.c - x * this.h;
    const d = this.d - y * this.h;
    const e = x * this.i - this.e;
    const f = y * this.i - this.f;
    const determinant = a * d - b * c;
    const point = { x: (e * d - c * f) / determinant, y: (a * f - b * e) / determinant };
    return Number.isFinite(point.x + point.y) && this.depthAt(point.x, point.y) > 0 ? point : null;
  }

  /** Turns `extent` into the box around its picture. */
  projectExtent(extent: Extent): Extent {
    const { minX, minY, maxX, maxY } = extent;
    if (!(minX <= maxX)) return extent;
    extent.clear();
    const add = (x: number, y: number): void => {
      if (!(x >= minX && x <= maxX && y >= minY && y <= maxY)) return;
      const point = this.project(x, y);
      extent.add(point.x, point.y, point.x, point.y);
    };
    for (let corner = 0; corner < 4; corner++) {
      const [x, y] = [corner & 1 ? maxX : minX, corner & 2 ? maxY : minY];
      const gap = NEAREST_DEPTH - this.depthAt(x, y);
      if (gap <= 0) add(x, y);
      else {
        // A corner behind the eye has no picture, so the points where its sides pass the eye stand in for it.
        add(x + gap / this.g, y);
        add(x, y + gap / this.h);
      }
    }
    return extent;
  }
}
