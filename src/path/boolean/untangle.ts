import { lerp } from '../../geometry/scalar.js';
import { MAX_CROSSINGS, refusePath } from '../limits.js';
import { EdgeTree } from './edge-tree.js';
import type { Edge } from './edges.js';
import { crossSign, side, type Grid, type GridVertex } from './grid.js';

/** A vertex within this many cells of an edge was meant to lie on it. */
export const WELD_CELLS = 4;

/**
 * Splits edges until any two either coincide or share at most an end. This is snap rounding: every crossing becomes a
 * vertex, and every edge is led through each vertex whose cell it touches, which provably makes no new crossings.
 */
export function untangle(edges: readonly Edge[], grid: Grid): readonly Edge[] {
  let tree = new EdgeTree(edges);
  // Rounding pulls a vertex off the slanted edge that it lay on, which would leave a crack between touching shapes.
  const welded = splitAt(grid.vertices, edges, tree, WELD_CELLS, passesNear);
  if (welded.length > edges.length) tree = new EdgeTree(welded);
  addCrossings(welded, tree, grid);
  return splitAt(grid.vertices, welded, tree, 0, touchesCell);
}

function addCrossings(edges: readonly Edge[], tree: EdgeTree, grid: Grid): void {
  const crossing: number[] = [];
  edges.forEach(({ from: a, to: b }, index) => {
    tree.search(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y), (other) => {
      if (other <= index) return;
      const { from: c, to: d } = edges[other];
      if (b === c || side(a, b, c) * side(a, b, d) >= 0 || side(c, d, a) * side(c, d, b) >= 0) return;
      if (crossing.push(index, other) > 2 * MAX_CROSSINGS)
        refusePath('Path.combine', 'the crossings', MAX_CROSSINGS);
    });
  });
  // Placing a crossing is the slow part, so it waits until the count is known to be allowed.
  for (let i = 0; i < crossing.length; i += 2) {
    const { from, to } = edges[crossing[i]];
    grid.crossing(from, to, edges[crossing[i + 1]].from, edges[crossing[i + 1]].to);
  }
}

/** Leads each edge through the vertices within `margin` of its box that pass `test`. */
function splitAt(
  vertices: readonly GridVertex[],
  edges: readonly Edge[],
  tree: EdgeTree,
  margin: number,
  test: (edge: Edge, vertex: GridVertex) => boolean,
): Edge[] {
  const stops = new Map<number, GridVertex[]>();
  for (const vertex of vertices) {
    tree.search(vertex.x - margin, vertex.y - margin, vertex.x + margin, vertex.y + margin, (index) => {
      const edge = edges[index];
      if (vertex === edge.from || vertex === edge.to || !test(edge, vertex)) return;
      if (!stops.get(index)?.push(vertex)) stops.set(index, [vertex]);
    });
  }
  const pieces: Edge[] = [];
  edges.forEach((edge, index) => {
    const along = stops.get(index);
    if (!along) return void pieces.push(edge);
    const dx = edge.to.x - edge.from.x;
    const dy = edge.to.y - edge.from.y;
    along.sort((a, b) => (a.x - b.x) * dx + (a.y - b.y) * dy).push(edge.to);
    let { from, fromT } = edge;
    for (const to of along) {
      const toT = lerp(edge.fromT, edge.toT, ratioAlong(edge, to));
      pieces.push({ ...edge, from, to, fromT, toT });
      from = to;
      fromT = toT;
    }
  });
  return pieces;
}

function ratioAlong({ from, to }: Edge, { x, y }: GridVertex): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  return ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
}

function passesNear(edge: Edge, vertex: GridVertex): boolean {
  const { from, to } = edge;
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const area = dx * (vertex.y - from.y) - dy * (vertex.x - from.x);
  if (area * area > WELD_CELLS * WELD_CELLS * (dx * dx + dy * dy)) return false;
  const ratio = ratioAlong(edge, vertex);
  return ratio > 0 && ratio < 1;
}

/** Whether the edge's line meets the vertex's cell, which includes its top and left sides only. */
function touchesCell({ from, to }: Edge, vertex: GridVertex): boolean {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const x = 2 * (vertex.x - from.x);
  const y = 2 * (vertex.y - from.y);
  // The line passes through if it separates the two corners that lie furthest to either side of it.
  const rising = dx * dy < 0;
  const first = crossSign(dx, dy, x - 1, rising ? y - 1 : y + 1);
  const second = crossSign(dx, dy, x + 1, rising ? y + 1 : y - 1);
  return first * second < 0 || (rising && first === 0);
}
