import { paintRoundRect } from '../figures/paint-round-rect.js';
import { fillable } from '../scene/area.js';
import type { Prop } from '../scene/description.js';
import { number } from '../scene/readers.js';
import type { PaintProps } from './paint-props.js';
import { definePaintedShape } from './painted-shape.js';

/** The props of `Circle`. */
export interface CircleProps extends PaintProps {
  /** Default: the middle of the drawing area. */
  cx?: Prop<number>;
  /** Default: the middle of the drawing area. */
  cy?: Prop<number>;
  /** Default: half the shorter side of the drawing area. */
  radius?: Prop<number>;
}

/**
 * A circle. By default, the largest that fits the drawing area.
 *
 * @example
 * <Circle cx={60} cy={60} radius={40} fill="tomato" />
 */
export const Circle = /* @__PURE__ */ definePaintedShape<
  CircleProps,
  Record<'cx' | 'cy' | 'radius', number | null>
>({
  name: 'Circle',
  defaults: { cx: null, cy: null, radius: null },
  readers: { cx: number, cy: number, radius: number },
  measure: ({ cx, cy, radius }) =>
    radius === null
      ? {}
      : { width: (cx ?? radius) + radius, height: (cy ?? radius) + radius, isCentered: true },
  sizedBy: [
    ['cx', 'radius'],
    ['cy', 'radius'],
  ],
  isPositioned: ({ cx, cy }) => cx !== undefined || cy !== undefined,
  position: ['cx', 'cy'],
  paint(circle, painter, node) {
    const cx = circle.cx ?? fillable(node.size.width) / 2;
    const cy = circle.cy ?? fillable(node.size.height) / 2;
    const radius = circle.radius ?? fillable(Math.min(node.size.width, node.size.height)) / 2;
    paintRoundRect(painter, cx - radius, cy - radius, radius * 2, radius * 2, radius, radius, circle);
  },
});
