import { Extent } from '../geometry/extent.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { oneOf } from '../scene/readers.js';
import type { Clip } from '../scene/scope-node.js';
import {
  BOX_DEFAULTS,
  BOX_READERS,
  heightOf,
  widthOf,
  type BoundsProps,
  type BoxValues,
} from './box-props.js';
import { corners, paintCorneredBox, type CornerRadius, type Corners } from './corners.js';

/** Whether a clip keeps what is inside its shape, or what is outside. */
export type ClipOp = 'intersect' | 'difference';

export const clipOp = /* @__PURE__ */ oneOf<ClipOp>(['intersect', 'difference']);

/** The props of `ClipRect`. */
export interface ClipRectProps extends BoundsProps, ScopeProps {
  /** Default `'intersect'`. */
  op?: Prop<ClipOp>;
  /** Rounds the corners, as on `RoundRect`. Default 0. */
  cornerRadius?: Prop<CornerRadius>;
}

export function boxClip(
  x: number,
  y: number,
  width: number,
  height: number,
  radii: Corners,
  op: ClipOp,
): Clip {
  const extent = new Extent().set(x, y, x + width, y + height);
  const isPlain = typeof radii === 'number' && !extent.isEmpty;
  return {
    op,
    box: isPlain ? { extent, radius: Math.max(Math.min(radii, width / 2, height / 2), 0) } : undefined,
    paint: (painter, paint) => paintCorneredBox(painter, x, y, width, height, radii, paint),
  };
}

/**
 * Cuts its children to a box, for drawing and hit tests alike. By default the box is the drawing area.
 *
 * @example
 * <ClipRect x={20} y={20} width={100} height={60}><Circle fill="teal" /></ClipRect>
 */
export const ClipRect = /* @__PURE__ */ defineScope<
  ClipRectProps,
  BoxValues & { op: ClipOp; cornerRadius: Corners }
>({
  name: 'ClipRect',
  defaults: { ...BOX_DEFAULTS, op: 'intersect', cornerRadius: 0 },
  readers: { ...BOX_READERS, op: clipOp, cornerRadius: corners },
  update(box, node) {
    node.clip = boxClip(box.x, box.y, widthOf(box, node), heightOf(box, node), box.cornerRadius, box.op);
  },
});
