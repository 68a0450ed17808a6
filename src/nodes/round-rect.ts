import type { Prop } from '../scene/description.js';
import {
  BOX_DEFAULTS,
  BOX_GEOMETRY,
  BOX_READERS,
  heightOf,
  widthOf,
  type BoundsProps,
  type BoxValues,
} from './box-props.js';
import { corners, paintCorneredBox, type CornerRadius, type Corners } from './corners.js';
import type { PaintProps } from './paint-props.js';
import { definePaintedShape } from './painted-shape.js';

/** The props of `RoundRect`. */
export interface RoundRectProps extends BoundsProps, PaintProps {
  /** Default 0. Radii too large for the box shrink together. */
  cornerRadius?: Prop<CornerRadius>;
}

/**
 * A rectangle with rounded corners. By default it fills the drawing area.
 *
 * @example
 * <RoundRect x={20} y={20} width={120} height={80} cornerRadius={16} fill="teal" />
 */
export const RoundRect = /* @__PURE__ */ definePaintedShape<
  RoundRectProps,
  BoxValues & { cornerRadius: Corners }
>({
  name: 'RoundRect',
  defaults: { ...BOX_DEFAULTS, cornerRadius: 0 },
  readers: { ...BOX_READERS, cornerRadius: corners },
  ...BOX_GEOMETRY,
  paint(rect, painter, node) {
    paintCorneredBox(
      painter,
      rect.x,
      rect.y,
      widthOf(rect, node),
      heightOf(rect, node),
      rect.cornerRadius,
      rect,
    );
  },
});
