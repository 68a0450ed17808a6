import { firstPassing } from '../../base/binary-search.js';
import { reverseEdge, type Edge } from './edges.js';
import { compareVertices, side, type GridVertex } from './grid.js';

/** An edge under the sweep line, with each operand's winding number just below it. */
interface Crossed {
  readonly edge: Edge;
  readonly belowA: number;
  readonly belowB: number;
}

/**
 * Of untangled edges, those that have the result on one side only, turned so that it is on their right. A line sweeps
 * from left to right, and each edge takes its winding numbers from the one above it.
 */
export function boundaryOf(
  edges: readonly Edge[],
  isInside: (windingA: number, windingB: number) => boolean,
): Edge[] {
  const boundary: Edge[] = [];
  const sorted = mergeCoincident(edges);
  const ends = sorted.map((edge) => edge.to).sort(compareVertices);
  const active: Crossed[] = [];
  let next = 0;
  for (let nextEnd = 0; nextEnd < ends.length;) {
    const startsFirst = next < sorted.length && compareVertices(sorted[next].from, ends[nextEnd]) < 0;
    const vertex = startsFirst ? sorted[next].from : ends[nextEnd];
    let at = countAbove(active, vertex);
    let ended = 0;
    for (; ends[nextEnd] === vertex; nextEnd++) ended++;
    for (; sorted[next]?.from === vertex; next++, at++) {
      const edge = sorted[next];
      const aboveA = at ? active[at - 1].belowA : 0;
      const aboveB = at ? active[at - 1].belowB : 0;
      const crossed = { edge, belowA: aboveA + edge.windingA, belowB: aboveB + edge.windingB };
      const insideBelow = isInside(crossed.belowA, crossed.belowB);
      if (insideBelow !== isInside(aboveA, aboveB)) boundary.push(insideBelow ? edge : reverseEdge(edge));
      // Most vertices end one edge and start one, which needs no shifting.
      if (ended-- > 0) active[at] = crossed;
      else active.splice(at, 0, crossed);
    }
    if (ended > 0) active.splice(at, ended);
  }
  return boundary;
}

/** Points every edge along the sweep, sorts them by start and then from top to bottom, and sums those that coincide. */
function mergeCoincident(edges: readonly Edge[]): Edge[] {
  const sorted = edges
    .map((edge) => (compareVertices(edge.from, edge.to) < 0 ? edge : reverseEdge(edge)))
    .sort((a, b) => compareVertices(a.from, b.from) || side(a.from, b.to, a.to));
  const merged: Edge[] = [];
  for (const edge of sorted) {
    const last = merged.at(-1);
    if (last?.from === edge.from && last.to === edge.to) {
      last.windingA += edge.windingA;
      last.windingB += edge.windingB;
    } else {
      merged.push(edge);
    }
  }
  return merged;
}

function countAbove(active: readonly Crossed[], vertex: GridVertex): number {
  return firstPassing(0, active.length, (i) => side(active[i].edge.from, active[i].edge.to, vertex) <= 0);
}
