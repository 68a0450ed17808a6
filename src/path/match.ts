// Cuts two paths into the same number of contours and segments, so that any two can be blended.
import { sliceBezier, type Bezier } from './bezier.js';
import { contoursOf, reverseContour, type Contour } from './contours.js';
import { blendContours } from './lerp.js';
import type { PathData } from './path-data.js';
import { sameNumbers } from './same-path.js';

/** Bounds the search for where two closed contours line up best, which is otherwise quadratic. */
const MOST_STARTS_TRIED = 64;

function chordOf(segment: Bezier): number {
  return Math.hypot(segment.at(-2)! - segment[0], segment.at(-1)! - segment[1]);
}

/** Twice the signed area of the control polygon. */
function areaOf({ segments }: Contour): number {
  let area = 0;
  for (const s of segments)
    for (let i = 2; i < s.length; i += 2) area += s[i - 2] * s[i + 1] - s[i] * s[i - 1];
  return area;
}

/** The contour shrunk to a point in its middle, which is where one without a partner grows from. */
function seedOf({ x, y, segments, closed }: Contour): Contour {
  const mean = (axis: number, fallback: number): number =>
    segments.length ? segments.reduce((sum, segment) => sum + segment[axis], 0) / segments.length : fallback;
  return { x: mean(0, x), y: mean(1, y), segments: [], closed };
}

/** The same contour in `count` segments, the longer ones being cut more. */
function subdivide(contour: Contour, count: number): Contour {
  const { x, y } = contour;
  const segments = contour.segments.length || !count ? contour.segments : [[x, y, x, y]];
  const lengths = segments.map((segment) => chordOf(segment) || Number.EPSILON);
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const extra = count - segments.length;
  let [passed, made] = [0, 0];
  const pieces = segments.flatMap((segment, i) => {
    const cuts = Math.round(((passed += lengths[i]) / total) * extra) - made;
    made += cuts;
    return Array.from({ length: cuts + 1 }, (_, k) =>
      sliceBezier(segment, k / (cuts + 1), (k + 1) / (cuts + 1)),
    );
  });
  return { ...contour, segments: pieces };
}

/** `contour`, starting at the corner from which its points travel least to `other`'s. */
function lineUp(contour: Contour, other: Contour): Contour {
  const { segments } = contour;
  const count = segments.length;
  let [best, least] = [0, Infinity];
  for (let start = 0; start < count; start += Math.ceil(count / MOST_STARTS_TRIED)) {
    let cost = 0;
    other.segments.forEach(([x, y], i) => {
      const segment = segments[(start + i) % count];
      cost += (segment[0] - x) ** 2 + (segment[1] - y) ** 2;
    });
    if (cost < least) [best, least] = [start, cost];
  }
  const turned = [...segments.slice(best), ...segments.slice(0, best)];
  return { x: turned[0][0], y: turned[0][1], segments: turned, closed: true };
}

/** Contours that pair up as they are keep their author's pairing of points. */
function matchContours(a: PathData, b: PathData): [Contour[], Contour[]] {
  const [from, to] = [contoursOf(a), contoursOf(b)];
  // All or none are reversed, so that holes stay holes.
  const isOpposed = from.length > 0 && to.length > 0 && to[0].closed && areaOf(from[0]) * areaOf(to[0]) < 0;
  const pairsUp = (start: Contour, end?: Contour): boolean =>
    start.closed === end?.closed && start.segments.length === end.segments.length;
  if (from.length === to.length && from.every((start, i) => pairsUp(start, to[i]))) return [from, to];

  for (let i = 0; i < from.length || i < to.length; i++) {
    const target = to[i] && isOpposed ? reverseContour(to[i]) : to[i];
    const [start, end] = [from[i] ?? seedOf(target), target ?? seedOf(from[i])];
    const count = Math.max(start.segments.length, end.segments.length);
    const closed = start.closed && end.closed;
    from[i] = { ...subdivide(start, count), closed };
    to[i] = { ...subdivide(end, count), closed };
    if (closed && count) to[i] = lineUp(to[i], from[i]);
  }
  return [from, to];
}

/** The same two shapes, with the same verbs. */
export function matchPaths(a: PathData, b: PathData): [PathData, PathData] {
  if (sameNumbers(a.verbs, b.verbs)) return [a, b];
  const contours = matchContours(a, b);
  return [blendContours(...contours, 0), blendContours(...contours, 1)];
}
