/** A point of the integer grid. There is one object for each place, so vertices compare by identity. */
export interface GridVertex {
  readonly x: number;
  readonly y: number;
  /** Whether a segment of an operand ends here, as opposed to a crossing or a point within a curve. */
  isGiven: boolean;
  /** The place in the path's own units, before rounding. */
  exactX: number;
  exactY: number;
}

/** Fine enough to be invisible, and coarse enough to merge points that differ only by rounding. */
const GRID_BITS = 40;

/** Booleans work on a grid, where every test can be exact and so no two tests can contradict each other. */
export class Grid {
  readonly vertices: GridVertex[] = [];
  /** The side of one cell, in the path's units. */
  readonly cell: number;
  private readonly buckets = new Map<number, GridVertex[]>();

  /** `reach` is the largest magnitude of any coordinate. */
  constructor(reach: number) {
    this.cell = 2 ** Math.max(-1000, Math.ceil(Math.log2(reach)) - GRID_BITS);
  }

  /** The vertex nearest to a point in the path's units. */
  snap(exactX: number, exactY: number, isGiven: boolean): GridVertex {
    const vertex = this.at(Math.round(exactX / this.cell), Math.round(exactY / this.cell));
    if (!vertex.isGiven) {
      vertex.isGiven = isGiven;
      vertex.exactX = exactX;
      vertex.exactY = exactY;
    }
    return vertex;
  }

  /** The vertex whose cell holds the point where the lines ab and cd cross. */
  crossing(a: GridVertex, b: GridVertex, c: GridVertex, d: GridVertex): GridVertex {
    let denominator = exactCross(b.x - a.x, b.y - a.y, d.x - c.x, d.y - c.y);
    let numerator = exactCross(c.x - a.x, c.y - a.y, d.x - c.x, d.y - c.y);
    if (denominator < 0n) [numerator, denominator] = [-numerator, -denominator];
    const along = (from: number, to: number): number => {
      const doubled = 2n * numerator * BigInt(to - from) + denominator;
      const roundsUp = doubled % (2n * denominator) < 0n;
      return from + Number(doubled / (2n * denominator)) - (roundsUp ? 1 : 0);
    };
    return this.at(along(a.x, b.x), along(a.y, b.y));
  }

  private at(x: number, y: number): GridVertex {
    const hash = (Math.imul(x | 0, 0x9e3779b1) ^ Math.imul(y | 0, 0x85ebca6b) ^ (x / 1021 + y / 4093)) >> 2;
    const bucket = this.buckets.get(hash);
    let vertex = bucket?.find((other) => other.x === x && other.y === y);
    if (vertex) return vertex;
    this.vertices.push((vertex = { x, y, isGiven: false, exactX: x * this.cell, exactY: y * this.cell }));
    if (bucket) bucket.push(vertex);
    else this.buckets.set(hash, [vertex]);
    return vertex;
  }
}

function exactCross(ax: number, ay: number, bx: number, by: number): bigint {
  return BigInt(ax) * BigInt(by) - BigInt(ay) * BigInt(bx);
}

/** The sign of the cross product of two integer vectors, which is always right. */
export function crossSign(ax: number, ay: number, bx: number, by: number): number {
  const left = ax * by;
  const right = ay * bx;
  // Rounding keeps order, so only products that round to the same large value need a closer look.
  if (left !== right || Math.abs(left) <= Number.MAX_SAFE_INTEGER) return Math.sign(left - right);
  return ax === bx && ay === by ? 0 : Math.sign(Number(exactCross(ax, ay, bx, by)));
}

/** 1 if `c` is to the right of the way from `a` to `b` on screen, -1 if to the left, and 0 if in line. */
export function side(a: GridVertex, b: GridVertex, c: GridVertex): number {
  return crossSign(b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y);
}

/** Left to right, then top to bottom. */
export function compareVertices(a: GridVertex, b: GridVertex): number {
  return a.x - b.x || a.y - b.y;
}
