import { memoPath, strokePath } from '../features/paint-path.js';
import { paintPoints } from '../features/paint-points.js';
import { lineSource } from '../figures/paint-line.js';
import { pathExtent } from '../path/extent.js';
import type { PathData } from '../path/path-data.js';
import { PathWriter } from '../path/path-writer.js';
import type { Prop } from '../scene/description.js';
import { oneOf } from '../scene/readers.js';
import type { PaintProps } from './paint-props.js';
import { definePaintedShape } from './painted-shape.js';
import { pointList, type PointList } from './point-list.js';

/** A dot at each point, a line for each pair, or a separate line from each point to the next. */
export type PointMode = 'points' | 'lines' | 'polygon';

/** The props of `Points`. */
export interface PointsProps extends PaintProps {
  /** The points. */
  points: Prop<PointList>;
  /** Default `'points'`. */
  mode?: Prop<PointMode>;
}

function segmentsPath(coords: ArrayLike<number>, stride: number): PathData {
  const writer = new PathWriter();
  for (let i = 0; i + 3 < coords.length; i += stride) {
    writer.moveTo(coords[i], coords[i + 1]);
    writer.lineTo(coords[i + 2], coords[i + 3]);
  }
  return writer.finish();
}

/**
 * Many dots or lines in one node, each as wide as the stroke. Dots are round if the cap is, else square.
 *
 * @example
 * <Points points={[20, 20, 60, 80, 100, 30]} stroke="teal" strokeWidth={8} strokeCap="round" />
 */
export const Points = /* @__PURE__ */ definePaintedShape<
  PointsProps,
  { points: ArrayLike<number>; mode: PointMode }
>({
  name: 'Points',
  defaults: { points: [], mode: 'points' },
  readers: { points: pointList, mode: /* @__PURE__ */ oneOf(['points', 'lines', 'polygon']) },
  weight: ({ points }) => 1 + (points.length >> 1),
  paint(values, painter) {
    const { points, mode } = values;
    const step = mode === 'points' ? 0 : mode === 'lines' ? 2 : 1;
    const source = lineSource(values);
    if (typeof source !== 'number') painter.setShapeBounds(pathExtent({ coords: points }));
    if (step && values.pathEffect)
      strokePath(painter, memoPath(painter, segmentsPath, points, step * 2), source, values);
    else paintPoints(painter, points, step, values);
  },
});
