import type { Point } from '../geometry/point.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number, point } from '../scene/readers.js';
import { centerOf, turnAbout } from './pivot.js';

/** The props of `Scale`. */
export interface ScaleProps extends ScopeProps {
  /** Default 1. A negative factor mirrors. */
  x?: Prop<number>;
  /** Default: the same as `x`. */
  y?: Prop<number>;
  /** The point that stays still. Default: the middle of the drawing area. */
  pivot?: Prop<Point>;
}

/**
 * Scales its children, strokes included.
 *
 * @example
 * <Scale x={0.5}><Circle /></Scale>
 */
export const Scale = /* @__PURE__ */ defineScope<
  ScaleProps,
  { x: number; y: number | null; pivot: Point | null }
>({
  name: 'Scale',
  defaults: { x: 1, y: null, pivot: null },
  readers: { x: number, y: number, pivot: point },
  isTransform: true,
  update({ x, y, pivot }, node) {
    turnAbout(node, pivot ?? centerOf(node), 0, x, y ?? x);
  },
});
