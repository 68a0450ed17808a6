// Averaging winding numbers goes wrong in a pixel that holds three of them: where a shape meets its mirror image, the
// +1 and the -1 cancel, and an edge that is drawn twice comes out heavy. This sweeps down a shape and keeps only the
// parts of edges that really divide its inside from its outside, so that no winding number but 0 and 1 is left.
// The result holds under any transform. Unlike the booleans, it makes no loops and restores no curves, which is what
// makes it quick enough for every path.
import { pathExtent } from '../extent.js';
import type { FillRule } from '../path-data.js';
import { CoordinateList } from '../point-list.js';
import type { Polygons } from '../polygons.js';
import type { FillEdges } from './cover-fill.js';

/** A shape whose sweep would look at more edges than this is too tangled for a few seams to show, and is left. */
const MOST_STEPS = 4e6;
/** The same for the number of edges that a level line meets on average. */
const MOST_ACTIVE = 200;

/** Edges of a contour that follow one another all the way down, or all the way up. The sweep is on one of them. */
class Chain {
  topX = 0.5;
  topY = 0.5;
  bottomX = 0.5;
  bottomY = 0.5;
  run = 0.5;
  /** Where it is at the top and the bottom of the slab being swept. */
  upperX = 0.5;
  lowerX = 0.5;
  /** 1 while it is where the inside starts, going right; -1 while it is where that ends; otherwise 0. */
  role = 0;
  /** Where it took that role, or else where this edge starts. */
  sinceX = 0.5;
  sinceY = 0.5;

  constructor(
    private readonly coords: ArrayLike<number>,
    /** Where in `coords` the edge's bottom is, and how many edges follow. */
    private at: number,
    private left: number,
    /** 1 if the contour goes down here, and otherwise -1. */
    readonly winding: number,
    top: number,
  ) {
    this.bottomX = coords[top];
    this.bottomY = coords[top + 1];
    this.#load();
  }

  /** Goes on to its next edge. Returns false if there is none. */
  advance(): boolean {
    if (!this.left--) return false;
    this.at += this.winding * 2;
    this.#load();
    return true;
  }

  #load(): void {
    this.upperX = this.sinceX = this.topX = this.bottomX;
    this.sinceY = this.topY = this.bottomY;
    this.bottomX = this.coords[this.at];
    this.bottomY = this.coords[this.at + 1];
    this.run = (this.bottomX - this.topX) / (this.bottomY - this.topY);
  }
}

/** Returns `polygons` themselves if they need no change, or are too tangled. */
export function resolveOverlaps(polygons: Polygons, rule: FillRule): FillEdges {
  const { coords } = polygons;
  const extent = pathExtent(polygons);
  let travel = 0;
  for (let i = 3; i < coords.length; i += 2) travel += Math.abs(coords[i] - coords[i - 2]);
  const meanActive = travel / extent.height;
  if (!(meanActive < MOST_ACTIVE && (meanActive * coords.length) / 2 < MOST_STEPS)) return polygons;
  const noise = Math.max(-extent.minX, extent.maxX, -extent.minY, extent.maxY) * 1e-14;
  // Most shapes are plain, so the first sweep only looks.
  if (new Sweep(rule, noise, null).run(chainsOf(polygons)) !== 'overlaps') return polygons;
  const result = new CoordinateList();
  const outcome = new Sweep(rule, noise, result).run(chainsOf(polygons));
  const edges = result.finish();
  return outcome === 'tangled' ? polygons : { coords: edges };
}

/** In order of their tops. */
function chainsOf({ coords, ends }: Polygons): Chain[] {
  const chains: Chain[] = [];
  for (let contour = 0, start = 0; contour < ends.length; start = ends[contour++]) {
    const last = ends[contour] - 2;
    for (let from = start, to = start; from < last; from = to) {
      const winding = Math.sign(coords[from + 3] - coords[from + 1]);
      do to += 2;
      while (to < last && Math.sign(coords[to + 3] - coords[to + 1]) === winding);
      const top = winding > 0 ? from : to;
      if (winding) chains.push(new Chain(coords, top + winding * 2, (to - from) / 2 - 1, winding, top));
    }
    const winding = Math.sign(coords[start + 1] - coords[last + 1]);
    if (winding)
      chains.push(new Chain(coords, winding > 0 ? start : last, 0, winding, winding > 0 ? last : start));
  }
  return chains.sort((a, b) => a.topY - b.topY);
}

class Sweep {
  /** The chains in the slab, from left to right. */
  readonly #active: Chain[] = [];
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
    /** Takes the boundary's edges. Without it, the sweep stops at the first overlap. */
    private readonly result: CoordinateList | null,
  ) {}

  run(chains: readonly Chain[]): 'plain' | 'overlaps' | 'tangled' {
    const active = this.#active;
    let steps = 0;
    let isPlain = true;
    for (let next = 0; (next < chains.length || active.length) && (isPlain || this.result);) {
      const top = (this.#top = active.length ? this.#bottom : chains[next].topY);
      let count = 0;
      for (let i = 0; i < active.length; i++) {
        const chain = active[i];
        chain.upperX = chain.lowerX;
        if (chain.bottomY <= top) this.#keepEdge(chain);
        if (chain.bottomY > top || chain.advance()) active[count++] = chain;
        else this.#setRole(chain, 0);
      }
      while (active.length > count) active.pop();
      while (next < chains.length && chains[next].topY <= top) active.push(chains[next++]);
      let bottom = next < chains.length ? chains[next].topY : Infinity;
      for (let i = 0; i < active.length; i++) if (active[i].bottomY < bottom) bottom = active[i].bottomY;
      this.#bottom = bottom;
      do if ((steps += active.length) > MOST_STEPS) return 'tangled';
      while (!this.#order());
      this.#assignRoles();
      if (this.#stubs.length) this.#joinStubs();
      isPlain = this.#seen === 1 || this.#seen === 4;
    }
    return isPlain ? 'plain' : 'overlaps';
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
    for (let i = 0; i < this.#active.length; i++) {
      const edge = this.#active[i];
      const isInside = (winding += edge.winding) & mask ? 1 : 0;
      const role = isInside - wasInside;
      wasInside = isInside;
      this.#seen |= 1 << (role * edge.winding + 1);
      if (role !== edge.role) this.#setRole(edge, role);
    }
  }

  /** Keeps the part of a chain's edge that is above the slab, if that was a boundary. */
  #keepEdge(edge: Chain): void {
    const { result } = this;
    if (!result) return;
    if (edge.role && edge.sinceY < this.#top) {
      if (edge.role > 0) result.push(edge.sinceX, edge.sinceY);
      result.push(edge.upperX, this.#top);
      if (edge.role < 0) result.push(edge.sinceX, edge.sinceY);
    }
    edge.sinceX = edge.upperX;
    edge.sinceY = this.#top;
  }

  #setRole(edge: Chain, role: number): void {
    const change = edge.role - role;
    this.#keepEdge(edge);
    edge.role = role;
    if (!this.result) return;
    const stubs = this.#stubs;
    let at = stubs.length;
    for (; at && stubs[at - 2] > edge.upperX; at -= 2) {
      stubs[at] = stubs[at - 2];
      stubs[at + 1] = stubs[at - 1];
    }
    stubs[at] = edge.upperX;
    stubs[at + 1] = change;
  }

  /** Adds the level edges that close the loops. They have no area now, but will once the shape is turned. */
  #joinStubs(): void {
    const stubs = this.#stubs;
    for (let i = 2, flow = 0; i < stubs.length; i += 2) {
      flow += stubs[i - 1];
      for (let count = stubs[i] > stubs[i - 2] ? Math.abs(flow) : 0; count > 0; count--) {
        this.result!.push(stubs[flow > 0 ? i - 2 : i], this.#top);
        this.result!.push(stubs[flow > 0 ? i : i - 2], this.#top);
      }
    }
    while (stubs.length) stubs.pop();
  }
}
