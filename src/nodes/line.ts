import { memoPath } from '../figures/memo-path.js';
import { lineSource, paintLine } from '../figures/paint-line.js';
import { penSpace } from '../figures/stage-space.js';
import { strokePath } from '../figures/stroke-path.js';
import { isConformal, largestScale } from '../geometry/matrix.js';
import { linePath } from '../path/basic-paths.js';
import type { Prop } from '../scene/description.js';
import { number } from '../scene/readers.js';
import type { PaintProps } from './paint-props.js';
import { definePaintedShape } from './painted-shape.js';

/** The props of `Line`. */
export interface LineProps extends PaintProps {
  /** Where it starts. Default 0. */
  x1?: Prop<number>;
  /** Where it starts. Default 0. */
  y1?: Prop<number>;
  /** Where it ends. Default 0. */
  x2?: Prop<number>;
  /** Where it ends. Default 0. */
  y2?: Prop<number>;
}

/**
 * A straight line.
 *
 * @example
 * <Line x1={10} y1={10} x2={150} y2={60} stroke="teal" strokeWidth={6} strokeCap="round" />
 */
export const Line = /* @__PURE__ */ definePaintedShape<LineProps, Record<'x1' | 'y1' | 'x2' | 'y2', number>>({
  name: 'Line',
  defaults: { x1: 0, y1: 0, x2: 0, y2: 0 },
  readers: { x1: number, y1: number, x2: number, y2: number },
  // A rule along an edge is still as thick as its stroke.
  measure: ({ x1, y1, x2, y2, strokeWidth }) => ({
    width: Math.max(x1, x2, strokeWidth),
    height: Math.max(y1, y2, strokeWidth),
  }),
  sizedBy: [
    ['x1', 'x2'],
    ['y1', 'y2'],
  ],
  isPositioned: ({ x1, y1, x2, y2 }) =>
    x1 !== undefined || y1 !== undefined || x2 !== undefined || y2 !== undefined,
  paint(line, painter) {
    const { x1, y1, x2, y2 } = line;
    const toPen = penSpace(painter, line);
    if (!toPen) return;
    if (line.pathEffect || (line.strokeWidth && !isConformal(toPen)))
      strokePath(painter, memoPath(painter, linePath, x1, y1, x2, y2), lineSource(line), line);
    else paintLine(painter, x1, y1, x2, y2, line, line.strokeWidth / largestScale(toPen));
  },
});
