import { isLine, loadBezier, type Bezier } from '../bezier.js';
import { contoursOf } from '../contours.js';
import { Curve } from '../curve.js';
import { pathExtent } from '../extent.js';
import { MAX_BOOLEAN_EDGES, mostSteps, refusePath } from '../limits.js';
import type { PathData } from '../path-data.js';
import { cutCurves } from './cut-curves.js';
import type { Grid, GridVertex } from './grid.js';

/** A straight piece of an operand. It remembers where it came from, so that the result can be made of curves again. */
export interface Edge {
  readonly from: GridVertex;
  readonly to: GridVertex;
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

function sizeOf(points: Pick<PathData, 'coords'>): number {
  const { minX, minY, maxX, maxY } = pathExtent(points);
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
  // A large curve must be followed closely enough for a small operand that lies across it.
  const smallest = Math.min(sizeOf(a) || Infinity, sizeOf(b) || Infinity);
  const errorOf = (coords: Bezier): number =>
    isLine(coords) ? 0 : TOLERANCE * Math.min(smallest, sizeOf({ coords }));
  const most = mostSteps(8 * (a.verbs.length + b.verbs.length));
  const refuseEdges = (): never => refusePath('Path.combine', 'the number of edges', MAX_BOOLEAN_EDGES);
  if (a.verbs.length + b.verbs.length > MAX_BOOLEAN_EDGES) refuseEdges();
  const operands = [a, b].map((path) => contoursOf(path, true).flatMap(({ segments }) => segments));
  const parts = cutCurves(operands.flat(), (bezier) => errorOf(bezier) / 4);

  const edges: Edge[] = [];
  const curve = new Curve();
  operands.forEach((segments, windingB) => {
    for (const segment of segments) {
      const error = errorOf(segment);
      for (const source of parts.get(segment) ?? [segment]) {
        const steps = loadBezier(curve, source).steps(errorOf(source), most);
        let from = grid.snap(source[0], source[1], true);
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
        if (edges.length > MAX_BOOLEAN_EDGES) refuseEdges();
      }
    }
  });
  return edges;
}
