import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number } from '../scene/readers.js';

/** The props of `Skew`. */
export interface SkewProps extends ScopeProps {
  /** In degrees: x′ = x + y·tan(this). Default 0. */
  x?: Prop<number>;
  /** In degrees: y′ = y + x·tan(this). Default 0. */
  y?: Prop<number>;
}

const tan = (degrees: number): number => Math.tan((degrees * Math.PI) / 180);

/**
 * Slants its children about the origin.
 *
 * @example
 * <Skew x={20}><Rect width={80} height={80} /></Skew>
 */
export const Skew = /* @__PURE__ */ defineScope<SkewProps, { x: number; y: number }>({
  name: 'Skew',
  defaults: { x: 0, y: 0 },
  readers: { x: number, y: number },
  update({ x, y }, node) {
    node.transform.set(1, tan(y), tan(x), 1, 0, 0);
  },
});
