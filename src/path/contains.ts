import { pathExtent } from './extent.js';
import { flatten } from './flatten.js';
import type { FillRule, PathData } from './path-data.js';
import { polygonsContain, type Polygons } from './polygons.js';

/** As a part of the path's size. */
const TOLERANCE = 1e-6;

const outlines = /* @__PURE__ */ new WeakMap<PathData, Polygons>();

/** Whether filling the path under `rule` paints the point. */
export function pathContains(path: PathData, x: number, y: number, rule: FillRule): boolean {
  let outline = outlines.get(path);
  if (!outline) {
    const { minX, minY, maxX, maxY } = pathExtent(path);
    outlines.set(path, (outline = flatten(path, TOLERANCE * Math.max(maxX - minX, maxY - minY))));
  }
  return polygonsContain(outline, x, y, rule);
}
