import { type Bezier, isLine, loadBezier } from '../bezier.js';
import { contoursOf } from '../contours.js';
import { Curve } from '../curve.js';
import { pathExtent } from '../extent.js';
import { MAX_BOOLEAN_EDGES, mostSteps, refuse } from '../limits.js';
import type { PathData } from '../path-data.js';
import type { Grid, Vertex } from './grid.js';

/** A straight piece of an operand. It remembers where it came from, so that the result can be made of curves again. */
export interface Edge {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly source: Bezier;
  readonly fromT: number;
  readonly toT: number;
  /** How far the piece may be from its source. */
  readonly error: number;
  /** How often each operand runs along it, counting runs from `to` to `from` as negative. */
  windingA: number;
  windingB: number;
}

/** How closely curves are flattened, as a part of their size. Only features thinner than this can be lost. */
const TOLERANCE = 1e-4;

export function sizeOf(points: Pick<PathData, 'coords'>): number {
  const [minX, minY, maxX, maxY] = pathExtent(points);
  return Math.max(maxX - minX, maxY - minY);
}

export function reverseEdge({ from, to, source, fromT, toT, error, windingA, windingB }: Edge): Edge {
  return {
    from: to,
    to: from,
    source,
    fromT: toT,
    toT: fromT,
    error,
    windingA: -windingA,
    windingB: -windingB,
  };
}

/** Flattens both operands onto the grid, closing their contours. */
export function edgesOf(a: PathData, b: PathData, grid: Grid): Edge[] {
  const edges: Edge[] = [];
  const curve = new Curve();
  // A large curve must be followed closely enough for a small operand that lies across it.
  const smallest = Math.min(sizeOf(a) || Infinity, sizeOf(b) || Infinity);
  const most = mostSteps(8 * (a.verbs.length + b.verbs.length));
  [a, b].forEach((path, windingB) => {
    for (const { x, y, segments } of contoursOf(path, true)) {
      let from = grid.snap(x, y, true);
      for (const source of segments) {
        const error = isLine(source) ? 0 : TOLERANCE * Math.min(smallest, sizeOf({ coords: source }));
        const steps = loadBezier(curve, source).steps(error, most);
        for (let step = 1; step <= steps; step++) {
          const toT = step / steps;
          const to = grid.snap(curve.x(toT), curve.y(toT), step === steps);
          if (to === from) continue;
          edges.push({
            from,
            to,
            source,
            fromT: (step - 1) / steps,
            toT,
            error,
            windingA: 1 - windingB,
            windingB,
          });
          from = to;
        }
        if (edges.length > MAX_BOOLEAN_EDGES)
          refuse('Path.combine', 'the number of edges', MAX_BOOLEAN_EDGES);
      }
    }
  });
  return edges;
}
