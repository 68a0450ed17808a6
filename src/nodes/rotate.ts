import type { Point } from '../geometry/point.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number, point } from '../scene/readers.js';
import { centerOf, turnAbout } from './pivot.js';

/** The props of `Rotate`. */
export interface RotateProps extends ScopeProps {
  /** Clockwise. Default 0. */
  degrees?: Prop<number>;
  /** The point that stays still. Default: the middle of the drawing area. */
  pivot?: Prop<Point>;
}

/**
 * Turns its children.
 *
 * @example
 * <Rotate degrees={30}><Rect x={60} y={40} width={80} height={80} /></Rotate>
 */
export const Rotate = /* @__PURE__ */ defineScope<RotateProps, { degrees: number; pivot: Point | null }>({
  name: 'Rotate',
  defaults: { degrees: 0, pivot: null },
  readers: { degrees: number, pivot: point },
  isTransform: true,
  update({ degrees, pivot }, node) {
    turnAbout(node, pivot ?? centerOf(node), degrees, 1, 1);
  },
});
