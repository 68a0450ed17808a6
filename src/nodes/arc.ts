import { memoPath } from '../figures/memo-path.js';
import { paintPath } from '../figures/paint-path.js';
import { paintRoundRect } from '../figures/paint-round-rect.js';
import { arcPath } from '../path/basic-paths.js';
import type { Prop } from '../scene/description.js';
import { boolean, number } from '../scene/readers.js';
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

/** The props of `Arc`. The box is that of the whole oval. */
export interface ArcProps extends BoundsProps, PaintProps {
  /** Degrees clockwise from 3 o'clock. Default 0. */
  startAngle?: Prop<number>;
  /** Degrees, clockwise if positive. 360 or more either way, the default, is the whole oval. */
  sweepAngle?: Prop<number>;
  /** Whether to join the ends to the centre, as a pie slice. Default false. */
  useCenter?: Prop<boolean>;
}

interface ArcValues extends BoxValues {
  readonly startAngle: number;
  readonly sweepAngle: number;
  readonly useCenter: boolean;
}

/**
 * Part of an oval.
 *
 * @example
 * <Arc width={100} height={100} startAngle={-90} sweepAngle={270} useCenter fill="gold" />
 */
export const Arc = /* @__PURE__ */ definePaintedShape<ArcProps, ArcValues>({
  name: 'Arc',
  defaults: { ...BOX_DEFAULTS, startAngle: 0, sweepAngle: 360, useCenter: false },
  readers: { ...BOX_READERS, startAngle: number, sweepAngle: number, useCenter: boolean },
  ...BOX_GEOMETRY,
  paint(arc, painter, node) {
    const { x, y, startAngle, sweepAngle, useCenter } = arc;
    const width = widthOf(arc, node);
    const height = heightOf(arc, node);
    if (Math.abs(sweepAngle) >= 360) paintRoundRect(painter, x, y, width, height, width / 2, height / 2, arc);
    else if (sweepAngle && width > 0 && height > 0) {
      paintPath(
        painter,
        memoPath(painter, arcPath, x, y, width, height, startAngle, sweepAngle, useCenter),
        'nonZero',
        arc,
      );
    }
  },
});
