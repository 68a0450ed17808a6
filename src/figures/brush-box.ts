import { Extent } from '../geometry/extent.js';
import { IDENTITY } from '../geometry/matrix.js';
import type { RelativeTo } from '../paint/specs.js';
import { addBox } from './bounds-painter.js';
import { FILLED, type PaintedBox, type PaintedFigure, type PaintedNode } from './painter.js';

/** A fill or stroke, as far as a brush cares. `painter.setShapeBounds` overrides it for the rest of a node. */
export type BrushedShape = PaintedBox | PaintedFigure | Extent;

/** The box that a brush's coordinates are measured in, when it paints `shape`. */
export function brushBox(relativeTo: RelativeTo, node: PaintedNode, shape: BrushedShape): Extent {
  const extent = new Extent();
  if (relativeTo !== 'shape') return extent.set(0, 0, node.size.width, node.size.height);
  if (shape instanceof Extent) return shape;
  if (!('kind' in shape)) addBox(extent, { ...shape, strokeWidth: FILLED }, IDENTITY);
  else (shape.unstroked ?? shape).measure(extent, IDENTITY, true);
  return extent;
}
