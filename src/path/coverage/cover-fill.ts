// Exact coverage by signed area, as font rasterisers find it: each edge adds to the pixels that it crosses the change
// of winding number that it makes there, and a running sum along each row does the rest. All is in doubles and cut to
// the window first, so coordinates may be far away.
import type { Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { FillRule } from '../path-data.js';
import type { Polygons } from '../polygons.js';
import { BAND_BITS, CELL_BITS, grid, toGrid, type Coverage } from './coverage-grid.js';

/** Directed edges in any order, as x0, y0, x1, y1, that together make closed loops. */
export interface LooseEdges {
  readonly coords: ArrayLike<number>;
  readonly ends?: undefined;
}

export type FillEdges = Polygons | LooseEdges;

/** Edges are handed over as places in arrays, since numbers that are passed to a function must be allocated. */
const piece = /* @__PURE__ */ new Float64Array(4);

/**
 * The coverage of a fill under `matrix` within the whole pixels of `window`. The winding number is averaged over a
 * pixel before the rule is applied, which is exact unless it takes three values there: see `resolveOverlaps`.
 */
export function coverFill(
  { coords, ends }: FillEdges,
  rule: FillRule,
  matrix: MatrixLike,
  window: Extent,
): Coverage {
  return grid.cover(window, rule, () => {
    const points = toGrid(coords, matrix);
    if (!ends) for (let i = 0; i < coords.length; i += 4) addEdge(points, i, i + 2);
    else
      for (let contour = 0, to = 0; contour < ends.length; contour++)
        for (let end = ends[contour], from = end - 2; to < end; from = to, to += 2) addEdge(points, from, to);
  });
}

/** Cuts an edge to the grid. What is left of that still changes the winding number, so is moved onto its side. */
function addEdge(points: Float64Array, from: number, to: number): void {
  const { width, height } = grid;
  const x0 = points[from];
  const y0 = points[from + 1];
  const x1 = points[to];
  const y1 = points[to + 1];
  if (x0 >= 0 && x1 >= 0 && y0 >= 0 && y1 >= 0 && x0 < width && x1 < width && y0 < height && y1 < height)
    return sumEdge(points, from, to);
  if (!((y0 > 0 || y1 > 0) && (y0 < height || y1 < height) && (x0 < width || x1 < width))) return;

  const startY = y0 < 0 ? 0 : y0 > height ? height : y0;
  const endY = y1 < 0 ? 0 : y1 > height ? height : y1;
  // Each cut is measured from its own end, so that the other's being far away costs no precision.
  const run = (x1 - x0) / (y1 - y0);
  const isStartNearer = Math.abs(y0) < Math.abs(y1);
  const baseX = isStartNearer ? x0 - y0 * run : x1 - y1 * run;
  const startX = startY === y0 ? x0 : baseX + startY * run;
  const endX = endY === y1 ? x1 : baseX + endY * run;

  const rise = startX === endX ? 0 : (endY - startY) / (endX - startX);
  const baseY = Math.abs(startX) < Math.abs(endX) ? startY - startX * rise : endY - endX * rise;
  const firstX = startX < 0 ? 0 : startX > width ? width : startX;
  const lastX = endX < 0 ? 0 : endX > width ? width : endX;
  const low = Math.min(startY, endY);
  const high = Math.max(startY, endY);
  const firstY = firstX === startX ? startY : Math.min(Math.max(baseY + firstX * rise, low), high);
  const lastY = lastX === endX ? endY : Math.min(Math.max(baseY + lastX * rise, low), high);
  if (!(firstY + lastY + firstX + lastX >= 0)) return;
  if (startX < 0) sumAlongSide(startY, firstY);
  if (endX < 0) sumAlongSide(lastY, endY);
  if (firstX === lastX && firstY === lastY) return;
  piece[0] = firstX;
  piece[1] = firstY;
  piece[2] = lastX;
  piece[3] = lastY;
  sumEdge(piece, 0, 2);
}

function sumAlongSide(fromY: number, toY: number): void {
  if (fromY === toY) return;
  piece[0] = piece[2] = 0;
  piece[1] = fromY;
  piece[3] = toY;
  sumEdge(piece, 0, 2);
}

/** The edge must be within the grid. Level ones add nothing, but still mark their cells. */
function sumEdge(points: Float64Array, from: number, to: number): void {
  const { sums, stride, touched, columns, width, height } = grid;
  const isDown = points[to + 1] > points[from + 1];
  const sign = isDown ? 1 : -1;
  const upper = isDown ? from : to;
  const lower = isDown ? to : from;
  const endX = points[lower];
  const endY = points[lower + 1];
  let x = points[upper];
  let y = points[upper + 1];
  const run = (endX - x) / (endY - y);
  for (let row = y | 0; row < height; row++) {
    const isLast = endY <= row + 1;
    const nextY = isLast ? endY : row + 1;
    let nextX = isLast ? endX : x + (nextY - y) * run;
    if (nextX < 0) nextX = 0;
    else if (nextX > width) nextX = width;
    const change = (nextY - y) * sign;
    let left = x < nextX ? x : nextX;
    const right = x < nextX ? nextX : x;
    let column = left | 0;
    let at = row * stride + column;
    const band = (row >> BAND_BITS) * columns;
    touched[band + (column >> CELL_BITS)] = 1;

    let rest = change;
    if (right > column + 1) {
      const rate = change / (right - left);
      do {
        const part = (column + 1 - left) * rate;
        const beyond = part * (left - column + 1) * 0.5;
        sums[at] += part - beyond;
        sums[++at] += beyond;
        rest -= part;
        left = ++column;
        touched[band + (column >> CELL_BITS)] = 1;
      } while (right > column + 1);
    }
    const beyond = rest * ((left + right) * 0.5 - column);
    sums[at] += rest - beyond;
    sums[at + 1] += beyond;
    touched[band + ((column + 1) >> CELL_BITS)] = 1;
    if (isLast) return;
    x = nextX;
    y = nextY;
  }
}
