import { untracked } from '@preact/signals-core';
import { checkOptions, checkPoint, checkRange } from '../base/check.js';
import type { ColorLike } from '../color/parse-color.js';
import { paintPoints, penToHit } from '../figures/paint-points.js';
import { PointSet } from '../figures/point-set.js';
import { PointsFigure, type PointStyle } from '../figures/points-figure.js';
import { largestScale } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import type { Prop } from '../scene/description.js';
import { HIDDEN } from '../scene/flags.js';
import type { Node, Ref } from '../scene/kind.js';
import type { SceneNode } from '../scene/node.js';
import { oneOf, optional } from '../scene/readers.js';
import { linearToStage } from '../scene/stage-scale.js';
import type { PaintProps } from './paint-props.js';
import { definePaintedShape, withoutStrokes } from './painted-shape.js';
import { pointList, type PointList } from './point-list.js';
import { pointColors, pointSizes } from './point-styles.js';

/** A dot at each point, a line for each pair, or a separate line from each point to the next. */
export type PointMode = 'points' | 'lines' | 'polygon';

/** A live `Points`, as `ref` and `hitTest` give it. */
export interface PointsNode extends Node {
  /**
   * The index of the topmost dot that covers a point of the stage, or of the nearer end of such a line; -1 if there is
   * none. Where none covers it, the nearest within `slop` stage pixels is taken.
   */
  indexAt(point: Point, options?: { readonly slop?: number }): number;
}

/** The props of `Points`. */
export interface PointsProps extends Omit<PaintProps, 'ref'> {
  /** Receives the live node. */
  ref?: Ref<PointsNode> | Ref;
  /** The points. One with NaN is a gap: it has no dot, and no line goes to it. */
  points: Prop<PointList>;
  /** Default `'points'`. */
  mode?: Prop<PointMode>;
  /** A colour for each point, in place of `stroke`. A typed array holds 0xRRGGBB numbers. A line has its first point's. */
  colors?: Prop<ArrayLike<ColorLike> | null>;
  /** A width for each point, in place of `strokeWidth`. A line has its first point's. */
  sizes?: Prop<ArrayLike<number> | null>;
}

interface PointsValues extends Pick<PointStyle, 'colors' | 'sizes'> {
  readonly points: PointSet | null;
  readonly mode: PointMode;
}

const STEPS = { points: 0, polygon: 1, lines: 2 } as const;

function indexAt(node: SceneNode<PointsValues & PointStyle>, point: Point, slop: number): number {
  const { x, y } = untracked(() => node.toLocal(point));
  for (let at: SceneNode | null = node; at; at = at.host) if (at.flags & HIDDEN) return -1;
  const { values } = node;
  if (!values.points || Number.isNaN(x)) return -1;
  const scale = largestScale(linearToStage(node));
  const figure = new PointsFigure(values.points, STEPS[values.mode], values, penToHit(node, values));
  return figure.indexAt(x, y, slop / scale, scale * node.scene.pixelRatio.peek());
}

/**
 * Many dots or lines in one node, each as wide as the stroke. Dots are round if the cap is, else square.
 *
 * @example
 * <Points points={[20, 20, 60, 80, 100, 30]} colors={['teal', 'gold', 'tomato']} strokeWidth={8} strokeCap="round" />
 */
export const Points = /* @__PURE__ */ definePaintedShape<PointsProps, PointsValues>({
  name: 'Points',
  defaults: { points: null, mode: 'points', colors: null, sizes: null },
  readers: {
    points: (value) => new PointSet(pointList(value, true)),
    mode: /* @__PURE__ */ oneOf(['points', 'lines', 'polygon']),
    colors: /* @__PURE__ */ optional(pointColors),
    sizes: /* @__PURE__ */ optional(pointSizes),
  },
  setUp(node) {
    (node as Partial<PointsNode>).indexAt = (point, options = {}) => {
      const { slop = 0 } = checkOptions('indexAt', options, ['slop']);
      return indexAt(
        node,
        checkPoint('indexAt', 'point', point),
        checkRange('indexAt', 'slop', slop, 0, Infinity),
      );
    };
  },
  update({ points, colors, sizes }) {
    const count = points?.count ?? 0;
    for (const [name, list] of Object.entries({ colors, sizes: sizes?.values })) {
      if (list && list.length !== count)
        throw new RangeError(
          `${name} must have one entry for each of the ${count} points, but has ${list.length}`,
        );
    }
  },
  weight: ({ points }) => 1 + (points?.count ?? 0),
  measure: ({ points }) => ({ width: points?.extent.maxX, height: points?.extent.maxY }),
  sizedBy: [['points'], ['points']],
  withoutStrokes: (values) => ({ ...withoutStrokes(values), sizes: null }),
  paint(values, painter) {
    if (values.points) paintPoints(painter, values.points, STEPS[values.mode], values);
  },
});
