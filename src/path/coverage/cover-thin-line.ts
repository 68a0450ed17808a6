// Lines under a pixel wide, as Skia draws them: with no outline and no joins, one step for each pixel along the
// line, and a line that comes back over itself blended twice. Skia's are a whole pixel wide, and faint on diagonals.
// Ours are halfway from that to exact, in width and in weight, so that they pass for either.
import type { Extent } from '../../geometry/extent.js';
import { areaScale, largestScale, type MatrixLike } from '../../geometry/matrix.js';
import type { Polylines } from '../polygons.js';
import type { StrokeStyle } from '../stroke/stroke-style.js';
import { BAND_BITS, CELL_BITS, grid, toGrid, type Coverage } from './coverage-grid.js';

/**
 * The ink that a line has left in one column, or for a steep line in one row. It is blended only once the line
 * leaves or turns, so that the short segments of a curve add up.
 */
class LineStep {
  /** Which way the line runs: ±1 along x, or ±2 along y. */
  heading = 0;
  place = 0;
  ink = 0.5;
  /** The sum of ink times its position across the line. */
  moment = 0.5;
  /** How many pixels across the line the ink is spread over. */
  spread = 0.5;

  moveTo(heading: number, place: number): void {
    const { ink, spread } = this;
    // Ink that is far off the grid may have a position too large to count from.
    if (ink > 0 && Math.abs(this.moment) < ink * 2 ** 30) {
      const low = this.moment / ink - spread / 2;
      const high = low + spread;
      for (let across = Math.floor(low); across < high; across++)
        this.#blend(across, (ink * (Math.min(high, across + 1) - Math.max(low, across))) / spread);
    }
    this.heading = heading;
    this.place = place;
    this.ink = this.moment = 0;
  }

  #blend(across: number, share: number): void {
    const column = this.heading & 1 ? this.place : across;
    const row = this.heading & 1 ? across : this.place;
    if (!(column >= 0 && row >= 0 && column < grid.width && row < grid.height)) return;
    const at = row * grid.stride + column;
    grid.sums[at] += (share < 1 ? share : 1) * (1 - grid.sums[at]);
    grid.touched[(row >> BAND_BITS) * grid.columns + (column >> CELL_BITS)] = 1;
  }
}

const step = /* @__PURE__ */ new LineStep();
/** The segment being added, as x0, y0, x1, y1 on the grid, and then its width in pixels. */
const segment = /* @__PURE__ */ new Float64Array(5);

/** The coverage of a stroke along lines, within the whole pixels of `window`. */
export function coverThinLine(
  { coords, ends, closed }: Polylines,
  { width, cap }: StrokeStyle,
  matrix: MatrixLike,
  window: Extent,
): Coverage {
  const widest = width * largestScale(matrix);
  const area = width * areaScale(matrix);
  const isEven = widest * widest < area * width * 1.001;
  const capLength = cap === 'butt' ? 0 : widest * (cap === 'round' ? Math.PI / 8 : 0.5);
  step.ink = 0;
  return grid.cover(window, 'direct', () => {
    const points = toGrid(coords, matrix);
    for (let contour = 0, start = 0; contour < ends.length; start = ends[contour++]) {
      const last = ends[contour] - 2;
      const isClosed = Boolean(closed[contour]);
      segment[4] = widest;
      if (capLength && (!isClosed || isDot(points, start, last))) addCaps(points, start, last, capLength);
      for (let from = isClosed ? last : start, to = start; to <= last; from = to, to += 2) {
        for (let i = 0; i < 2; i++) {
          segment[i] = points[from + i];
          segment[i + 2] = points[to + i];
        }
        // Under a stretch, how wide a line is depends on which way it runs.
        if (!isEven) segment[4] = (area * distance(coords, from, to)) / distance(points, from, to);
        addSegment();
      }
      step.moveTo(0, 0);
    }
  });
}

function distance(coords: ArrayLike<number>, from: number, to: number): number {
  return Math.hypot(coords[to] - coords[from], coords[to + 1] - coords[from + 1]);
}

/** The nearest point from `end` towards `limit` that lies elsewhere, or else `limit`. */
function neighborOf(points: Float64Array, end: number, limit: number): number {
  let at = end;
  while (at !== limit && points[at] === points[end] && points[at + 1] === points[end + 1])
    at += end < limit ? 2 : -2;
  return at;
}

function isDot(points: Float64Array, start: number, last: number): boolean {
  return !distance(points, start, neighborOf(points, start, last));
}

/** Lengthens both ends of a contour. A dot becomes a dash. */
function addCaps(points: Float64Array, start: number, last: number, length: number): void {
  if (isDot(points, start, last)) {
    segment.set([points[start] - length, points[start + 1], points[start] + length, points[start + 1]]);
    return addSegment();
  }
  const [second, lastButOne] = [neighborOf(points, start, last), neighborOf(points, last, start)];
  const lengthen = (end: number, inner: number): void => {
    const share = length / distance(points, end, inner);
    for (let i = 0; i < 2; i++) points[end + i] += (points[end + i] - points[inner + i]) * share;
  };
  lengthen(start, second);
  lengthen(last, lastButOne);
}

function addSegment(): void {
  const isSteep = Math.abs(segment[3] - segment[1]) > Math.abs(segment[2] - segment[0]);
  const axis = isSteep ? 1 : 0;
  const from = segment[axis];
  const to = segment[axis + 2];
  if (from === to) return;
  const slope = (segment[3 - axis] - segment[1 - axis]) / (to - from);
  // From the nearer end, so that the other's being far away costs no precision.
  const near = Math.abs(from) < Math.abs(to) ? 0 : 2;
  const intercept = segment[near + 1 - axis] - segment[near + axis] * slope;

  let low = Math.max(from < to ? from : to, 0);
  let high = Math.min(from < to ? to : from, isSteep ? grid.height : grid.width);
  if (high - low > 2) {
    // Only the stretch that passes over the grid is walked.
    const enters = (-1 - intercept) / slope;
    const leaves = ((isSteep ? grid.width : grid.height) + 1 - intercept) / slope;
    low = Math.max(low, Math.floor(Math.min(enters, leaves)));
    high = Math.min(high, Math.ceil(Math.max(enters, leaves)));
  }
  if (!(low < high)) return step.moveTo(0, 0);

  const weight = (segment[4] * (1 + Math.sqrt(1 + slope * slope))) / 2;
  const spread = (1 + Math.sqrt(weight * weight + slope * slope)) / 2;
  const direction = from < to ? 1 : -1;
  const heading = direction << axis;
  const first = Math.floor(low);
  const last = Math.ceil(high) - 1;
  for (let place = from < to ? first : last; place >= first && place <= last; place += direction) {
    if (place !== step.place || heading !== step.heading) step.moveTo(heading, place);
    const start = place > low ? place : low;
    const end = place + 1 < high ? place + 1 : high;
    const ink = weight * (end - start);
    step.spread = spread;
    step.ink += ink;
    step.moment += ink * (intercept + (slope * (start + end)) / 2);
  }
}
