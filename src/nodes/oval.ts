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

/** The props of `Oval`. */
export interface OvalProps extends BoundsProps, PaintProps {}

/**
 * The ellipse that fits a box. By default it fills the drawing area.
 *
 * @example
 * <Oval x={20} y={20} width={120} height={80} stroke="teal" strokeWidth={4} />
 */
export const Oval = /* @__PURE__ */ definePaintedShape<OvalProps, BoxValues>({
  name: 'Oval',
  defaults: BOX_DEFAULTS,
  readers: BOX_READERS,
  ...BOX_GEOMETRY,
  paint(oval, painter, node) {
    const width = widthOf(oval, node);
    const height = heightOf(oval, node);
    paintRoundRect(painter, oval.x, oval.y, width, height, width / 2, height / 2, oval);
  },
});
