import { paintRoundRect } from '../figures/paint-round-rect.js';
import {
  BOX_DEFAULTS,
  BOX_GEOMETRY,
  BOX_READERS,
  heightOf,
  widthOf,
  type BoundsProps,
  type BoxValues,
} from './box-props.js';
import type { PaintProps } from './paint-props.js';
import { definePaintedShape } from './painted-shape.js';

/** The props of `Rect`. */
export interface RectProps extends BoundsProps, PaintProps {}

/**
 * A rectangle. By default it fills the drawing area.
 *
 * @example
 * <Rect x={20} y={20} width={120} height={80} fill="teal" />
 */
export const Rect = /* @__PURE__ */ definePaintedShape<RectProps, BoxValues>({
  name: 'Rect',
  defaults: BOX_DEFAULTS,
  readers: BOX_READERS,
  ...BOX_GEOMETRY,
  paint(rect, painter, node) {
    paintRoundRect(painter, rect.x, rect.y, widthOf(rect, node), heightOf(rect, node), 0, 0, rect);
  },
});
