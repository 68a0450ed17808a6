// Thin lines, by each pixel's distance to the nearest segment. That needs no outline, and overlaps count once.
import type { Extent } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { Polylines } from '../polygons.js';
import { BAND_BITS, CELL_BITS, grid, toGrid, type Coverage } from './coverage-grid.js';

/** Points closer than this many pixels to the last one are passed over. */
const SHORTEST_SEGMENT = 0.3;

/** The segment being added, as x0, y0, x1, y1, and then the line's width. */
const segment = /* @__PURE__ */ new Float64Array(5);

/**
 * The coverage of lines `width` pixels wide, with round joins, within the whole pixels of `window`. Open ends are
 * round too, and are first shortened by `trim` pixels.
 */
export function coverLine(
  { coords, ends, closed }: Polylines,
  width: number,
  trim: number,
  matrix: MatrixLike,
  window: Extent,
): Coverage {
  segment[4] = width;
  return grid.cover(window, 'direct', () => {
    const points = toGrid(coords, matrix);
    for (let contour = 0, start = 0; contour < ends.length; start = ends[contour++]) {
      const last = ends[contour] - 2;
      if (!closed[contour] && trim && last > start) {
        trimEnd(points, start, start + 2, trim);
        trimEnd(points, last, last - 2, trim);
      }
      addContour(points, start, last, Boolean(closed[contour]));
    }
  });
}

function trimEnd(points: Float64Array, end: number, inner: number, length: number): void {
  const dx = points[inner] - points[end];
  const dy = points[inner + 1] - points[end + 1];
  const share = Math.min(length / Math.sqrt(dx * dx + dy * dy), 0.5);
  points[end] += dx * share;
  points[end + 1] += dy * share;
}

function addContour(points: Float64Array, start: number, last: number, isClosed: boolean): void {
  const margin = segment[4] / 2 + 1;
  const right = grid.width + margin;
  const bottom = grid.height + margin;
  let x0 = points[isClosed ? last : start];
  let y0 = points[(isClosed ? last : start) + 1];
  for (let to = start; to <= last; to += 2) {
    const x1 = points[to];
    const y1 = points[to + 1];
    if (Math.abs(x1 - x0) + Math.abs(y1 - y0) < SHORTEST_SEGMENT && to < last) continue;
    if (
      (x0 > -margin || x1 > -margin) &&
      (y0 > -margin || y1 > -margin) &&
      (x0 < right || x1 < right) &&
      (y0 < bottom || y1 < bottom)
    ) {
      // From the nearer end, so that the other's being far away costs no precision.
      const isStartNearer = Math.abs(x0) + Math.abs(y0) < Math.abs(x1) + Math.abs(y1);
      segment[0] = isStartNearer ? x0 : x1;
      segment[1] = isStartNearer ? y0 : y1;
      segment[2] = isStartNearer ? x1 : x0;
      segment[3] = isStartNearer ? y1 : y0;
      addSegment();
    }
    x0 = x1;
    y0 = y1;
  }
}

function addSegment(): void {
  const { sums, stride, touched, columns, width, height } = grid;
  const x0 = segment[0] - 0.5;
  const y0 = segment[1] - 0.5;
  const dx = segment[2] - segment[0];
  const dy = segment[3] - segment[1];
  const reach = segment[4] / 2 + 0.5;
  const most = Math.min(segment[4], 1);
  const perSquare = 1 / (dx * dx + dy * dy + 1e-18);
  const leftmost = Math.max((dx < 0 ? x0 + dx : x0) - reach, 0);
  const rightmost = Math.min((dx < 0 ? x0 : x0 + dx) + reach, width - 1);
  // A row meets the endless line's band in a span, which narrows the search along a long segment.
  const isLong = rightmost - leftmost > reach * 2 + 2 && dy !== 0;
  const run = isLong ? dx / dy : 0;
  const halfSpan = isLong ? reach * Math.sqrt(1 + run * run) : Infinity;
  const lastRow = Math.min((dy < 0 ? y0 : y0 + dy) + reach, height - 1);
  for (let row = Math.ceil(Math.max((dy < 0 ? y0 + dy : y0) - reach, 0)) | 0; row <= lastRow; row++) {
    const y = row - y0;
    const middle = x0 + y * run;
    const first = middle - halfSpan > leftmost ? middle - halfSpan : leftmost;
    const last = middle + halfSpan < rightmost ? middle + halfSpan : rightmost;
    if (!(first <= last)) continue;
    const band = (row >> BAND_BITS) * columns;
    for (let column = Math.ceil(first) | 0; column <= last; column++) {
      const x = column - x0;
      let along = (x * dx + y * dy) * perSquare;
      along = along < 0 ? 0 : along > 1 ? 1 : along;
      const awayX = x - along * dx;
      const awayY = y - along * dy;
      const share = reach - Math.sqrt(awayX * awayX + awayY * awayY);
      const at = row * stride + column;
      if (!(share > sums[at])) continue;
      sums[at] = share < most ? share : most;
      touched[band + (column >> CELL_BITS)] = 1;
    }
  }
}
