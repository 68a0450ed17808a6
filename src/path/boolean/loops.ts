import type { Edge } from './edges.js';
import type { GridVertex } from './grid.js';
import { WELD_CELLS } from './untangle.js';

/** Links boundary edges into loops that visit no vertex twice. */
export function loopsOf(boundary: readonly Edge[]): Edge[][] {
  const leaving = new Map<GridVertex, Edge[]>();
  for (const edge of boundary) if (!leaving.get(edge.from)?.push(edge)) leaving.set(edge.from, [edge]);

  const loops: Edge[][] = [];
  const trail: Edge[] = [];
  const places = new Map<GridVertex, number>();
  for (const [start, unused] of leaving) {
    // As many edges arrive at a vertex as leave it, so a trail can only get stuck where it started.
    for (let vertex = start; trail.length || unused.length;) {
      const edge = takeTightest(leaving.get(vertex)!, trail.at(-1));
      places.set(vertex, trail.push(edge) - 1);
      vertex = edge.to;
      const place = places.get(vertex);
      if (place !== undefined && trail[place]?.from === vertex) loops.push(trail.splice(place));
    }
  }
  return loops;
}

/** Where regions touch, turning as far right as possible keeps to the same region. */
function takeTightest(choices: Edge[], arriving: Edge | undefined): Edge {
  if (choices.length === 1 || !arriving) return choices.pop()!;
  const dx = arriving.to.x - arriving.from.x;
  const dy = arriving.to.y - arriving.from.y;
  const turns = choices.map(({ from, to }) =>
    Math.atan2(dx * (to.y - from.y) - dy * (to.x - from.x), dx * (to.x - from.x) + dy * (to.y - from.y)),
  );
  const tightest = turns.reduce((best, turn, i) => (turn > turns[best] ? i : best), 0);
  return choices.splice(tightest, 1)[0];
}

/** Whether a loop is no wider than its edges are uncertain, as between two flattenings of the same curve. */
export function isSliver(loop: readonly Edge[], cell: number): boolean {
  const origin = loop[0].from;
  let area = 0;
  let doubt = 0;
  for (const { from, to, error } of loop) {
    area += ((from.x - origin.x) * (to.y - from.y) - (from.y - origin.y) * (to.x - from.x)) / 2;
    doubt += (Math.hypot(to.x - from.x, to.y - from.y) * (error / cell + WELD_CELLS)) / 2;
  }
  return Math.abs(area) <= doubt;
}
