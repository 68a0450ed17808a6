// Averaging winding numbers goes wrong in a pixel that holds three of them: where a shape meets its mirror image, the
// +1 and the -1 cancel, and an edge that is drawn twice comes out heavy. This sweeps down a shape and keeps only the
// parts of edges that really divide its inside from its outside, so that no winding number but 0 and 1 is left.
// The result holds under any transform. Unlike the booleans, it makes no loops and restores no curves, which is what
// makes it quick enough for every path.
import { pathExtent } from '../extent.js';
import type { FillRule } from '../path-data.js';
import { PointList } from '../point-list.js';
import type { Polygons } from '../polygons.js';
import type { LooseEdges, Outline } from './cover-fill.js';

/** A shape whose sweep would look at more edges than this is too tangled for a few seams to show, and is left. */
const MOST_STEPS = 4e6;
/** The same for the number of edges that a level line meets on average. */
const MOST_ACTIVE = 200;

class SweptEdge {
  /** Where it is at the top and the bottom of the slab being swept. */
  upperX: number;
  lowerX = 0.5;
  /** 1 while it is where the inside starts, going right; -1 while it is where that ends; otherwise 0. */
  role = 0;
  /** Where it took that role. */
  sinceX: number;
  sinceY: number;
  readonly run: number;

  constructor(
    readonly topX: number,
    readonly topY: number,
    readonly bottomX: number,
    readonly bottomY: number,
    readonly winding: number,
  ) {
    this.upperX = this.sinceX = topX;
    this.sinceY = topY;
    this.run = (bottomX - topX) / (bottomY - topY);
  }
}

/** Returns `polygons` themselves if they need no change, or are too tangled. */
export function resolveOverlaps(polygons: Polygons, rule: FillRule): Outline {
  const extent = pathExtent(polygons);
  const edges = edgesOf(polygons);
  let travel = 0;
  for (const edge of edges) travel += edge.bottomY - edge.topY;
  const meanActive = travel / extent.height;
  if (!(meanActive < MOST_ACTIVE && meanActive * edges.length < MOST_STEPS)) return polygons;
  edges.sort((a, b) => a.topY - b.topY);
  const magnitude = Math.max(-extent.minX, extent.maxX, -extent.minY, extent.maxY);
  return new Sweep(rule, magnitude * 1e-14).run(edges) ?? polygons;
}

function edgesOf({ coords, ends }: Polygons): SweptEdge[] {
  const edges: SweptEdge[] = [];
  for (let contour = 0, to = 0; contour < ends.length; contour++) {
    for (let end = ends[contour], from = end - 2; to < end; from = to, to += 2) {
      const winding = Math.sign(coords[to + 1] - coords[from + 1]);
      const top = winding > 0 ? from : to;
      const bottom = winding > 0 ? to : from;
      if (winding)
        edges.push(new SweptEdge(coords[top], coords[top + 1], coords[bottom], coords[bottom + 1], winding));
    }
  }
  return edges;
}

class Sweep {
  /** The edges in the slab, from left to right. */
  readonly #active: SweptEdge[] = [];
  readonly #result = new PointList(64);
  /** The x of each boundary that starts or stops at the top of the slab, each followed by the change that makes. */
  readonly #stubs: number[] = [];
  /** Bits for the values of `role * winding` that have been seen. A plain shape has only 1, or only -1. */
  #seen = 0;
  #top = 0.5;
  #bottom = 0.5;

  constructor(
    private readonly rule: FillRule,
    /** Lengths below this are rounding errors. */
    private readonly noise: number,
  ) {}

  /** `edges` are in order of their tops. Returns null if they are best left as they are. */
  run(edges: readonly SweptEdge[]): LooseEdges | null {
    const active = this.#active;
    let steps = 0;
    for (let next = 0; next < edges.length || active.length;) {
      const top = (this.#top = active.length ? this.#bottom : edges[next].topY);
      let bottom = Infinity;
      let count = 0;
      for (const edge of active) {
        edge.upperX = edge.lowerX;
        if (edge.bottomY > top) active[count++] = edge;
        else this.#setRole(edge, 0);
      }
      while (active.length > count) active.pop();
      while (next < edges.length && edges[next].topY <= top) active.push(edges[next++]);
      if (next < edges.length) bottom = edges[next].topY;
      for (const edge of active) if (edge.bottomY < bottom) bottom = edge.bottomY;
      this.#bottom = bottom;
      do if ((steps += active.length) > MOST_STEPS) return null;
      while (!this.#order());
      this.#assignRoles();
      this.#joinStubs();
    }
    return this.#seen === 1 || this.#seen === 4 ? null : { coords: this.#result.finish() };
  }

  /** Sorts the slab's edges. If any of them cross within it, ends it there instead, and returns false. */
  #order(): boolean {
    const { noise } = this;
    const active = this.#active;
    const top = this.#top;
    const bottom = this.#bottom;
    for (let i = 0; i < active.length; i++) {
      const edge = active[i];
      edge.lowerX = bottom === edge.bottomY ? edge.bottomX : edge.topX + (bottom - edge.topY) * edge.run;
      const key = edge.upperX + edge.lowerX;
      let place = i;
      for (; place && active[place - 1].upperX + active[place - 1].lowerX > key; place--)
        active[place] = active[place - 1];
      active[place] = edge;
    }
    for (let i = 1; i < active.length; i++) {
      const upperGap = active[i].upperX - active[i - 1].upperX;
      const lowerGap = active[i].lowerX - active[i - 1].lowerX;
      if (upperGap >= -noise && lowerGap >= -noise) continue;
      const y = top + ((bottom - top) * upperGap) / (upperGap - lowerGap);
      if (y > top + noise && y < this.#bottom - noise) this.#bottom = y;
    }
    return this.#bottom === bottom;
  }

  #assignRoles(): void {
    const mask = this.rule === 'evenOdd' ? 1 : -1;
    let winding = 0;
    let wasInside = 0;
    for (const edge of this.#active) {
      const isInside = (winding += edge.winding) & mask ? 1 : 0;
      const role = isInside - wasInside;
      wasInside = isInside;
      this.#seen |= 1 << (role * edge.winding + 1);
      if (role !== edge.role) this.#setRole(edge, role);
    }
  }

  /** Keeps the part of the edge above the slab, if that was a boundary. */
  #setRole(edge: SweptEdge, role: number): void {
    const result = this.#result;
    if (edge.role > 0) result.push(edge.sinceX, edge.sinceY);
    if (edge.role) result.push(edge.upperX, this.#top);
    if (edge.role < 0) result.push(edge.sinceX, edge.sinceY);
    const stubs = this.#stubs;
    let at = stubs.length;
    for (; at && stubs[at - 2] > edge.upperX; at -= 2) {
      stubs[at] = stubs[at - 2];
      stubs[at + 1] = stubs[at - 1];
    }
    stubs[at] = edge.sinceX = edge.upperX;
    stubs[at + 1] = edge.role - role;
    edge.sinceY = this.#top;
    edge.role = role;
  }

  /** Adds the level edges that close the loops. They have no area now, but will once the shape is turned. */
  #joinStubs(): void {
    const stubs = this.#stubs;
    for (let i = 2, flow = 0; i < stubs.length; i += 2) {
      flow += stubs[i - 1];
      for (let count = stubs[i] > stubs[i - 2] ? Math.abs(flow) : 0; count > 0; count--) {
        this.#result.push(stubs[flow > 0 ? i - 2 : i], this.#top);
        this.#result.push(stubs[flow > 0 ? i : i - 2], this.#top);
      }
    }
    while (stubs.length) stubs.pop();
  }
}
