import type { Point } from '../../geometry/point.js';

const LEAF_SIZE = 8;

/** An edge, or two opposite corners of a box. */
interface BoxedEdge {
  readonly from: Point;
  readonly to: Point;
}

/** Nested boxes around spans, for finding those near a place. */
export class EdgeTree {
  private minX = Infinity;
  private minY = Infinity;
  private maxX = -Infinity;
  private maxY = -Infinity;
  private readonly halves: readonly EdgeTree[] | undefined;
  private readonly leaves: readonly number[] | undefined;

  constructor(
    private readonly spans: readonly BoxedEdge[],
    indices: readonly number[] = spans.map((_, index) => index),
  ) {
    let sumX = 0;
    let sumY = 0;
    let spareX = 0;
    let spareY = 0;
    for (const index of indices) {
      const { from, to } = spans[index];
      this.minX = Math.min(this.minX, from.x, to.x);
      this.minY = Math.min(this.minY, from.y, to.y);
      this.maxX = Math.max(this.maxX, from.x, to.x);
      this.maxY = Math.max(this.maxY, from.y, to.y);
      sumX += from.x + to.x;
      sumY += from.y + to.y;
      spareX -= Math.abs(to.x - from.x) / indices.length;
      spareY -= Math.abs(to.y - from.y) / indices.length;
    }
    if (indices.length <= LEAF_SIZE) {
      this.leaves = indices;
      return;
    }
    // Split where the spans leave most room: across long parallel spans, never along them.
    const byX = spareX + this.maxX - this.minX > spareY + this.maxY - this.minY;
    const mean = (byX ? sumX : sumY) / indices.length;
    const low: number[] = [];
    const high: number[] = [];
    for (const index of indices) {
      const { from, to } = spans[index];
      ((byX ? from.x + to.x : from.y + to.y) < mean ? low : high).push(index);
    }
    const half = indices.length >> 1;
    const parts = low.length && high.length ? [low, high] : [indices.slice(0, half), indices.slice(half)];
    this.halves = parts.map((part) => new EdgeTree(spans, part));
  }

  /** Visits the index of every span whose box touches the given one. */
  search(minX: number, minY: number, maxX: number, maxY: number, visit: (index: number) => void): void {
    if (minX > this.maxX || maxX < this.minX || minY > this.maxY || maxY < this.minY) return;
    if (this.halves) {
      this.halves[0].search(minX, minY, maxX, maxY, visit);
      this.halves[1].search(minX, minY, maxX, maxY, visit);
      return;
    }
    for (const index of this.leaves!) {
      const { from, to } = this.spans[index];
      if ((from.x < minX && to.x < minX) || (from.x > maxX && to.x > maxX)) continue;
      if ((from.y >= minY || to.y >= minY) && (from.y <= maxY || to.y <= maxY)) visit(index);
    }
  }
}
