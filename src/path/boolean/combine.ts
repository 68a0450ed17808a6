import { joinContours } from '../contours.js';
import { pathExtent } from '../extent.js';
import type { FillRule, PathData } from '../path-data.js';
import { boundaryOf } from './boundary.js';
import { edgesOf } from './edges.js';
import { Grid } from './grid.js';
import { isSliver, loopsOf } from './loops.js';
import { restoreCurves } from './restore-curves.js';
import { untangle } from './untangle.js';

/** A set operation on two areas: `difference` is a − b, and `reverseDifference` is b − a. */
export type PathOperation = 'union' | 'intersect' | 'difference' | 'reverseDifference' | 'xor';

export const OPERATIONS: Record<PathOperation, (inA: boolean, inB: boolean) => boolean> = {
  union: (inA, inB) => inA || inB,
  intersect: (inA, inB) => inA && inB,
  difference: (inA, inB) => inA && !inB,
  reverseDifference: (inA, inB) => inB && !inA,
  xor: (inA, inB) => inA !== inB,
};

type Operand = PathData & { readonly fillRule?: FillRule };

const fills = ({ fillRule }: Operand, winding: number): boolean =>
  (fillRule === 'evenOdd' ? winding & 1 : winding) !== 0;

/**
 * Decides what is inside on flattened copies of the operands, with exact arithmetic, then cuts the result from the
 * original curves. Outer contours run clockwise and holes the other way.
 */
export function combinePaths(operation: PathOperation, a: Operand, b: Operand): PathData {
  const { minX, minY, maxX, maxY } = pathExtent(a).union(pathExtent(b));
  const grid = new Grid(Math.max(-minX, -minY, maxX, maxY));
  const edges = untangle(edgesOf(a, b, grid), grid);
  const keeps = OPERATIONS[operation];
  const boundary = boundaryOf(edges, (windingA, windingB) => keeps(fills(a, windingA), fills(b, windingB)));
  const loops = loopsOf(boundary).filter((loop) => !isSliver(loop, grid.cell));
  return joinContours(loops.map(restoreCurves));
}
