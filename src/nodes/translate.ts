import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number } from '../scene/readers.js';

/** The props of `Translate`. */
export interface TranslateProps extends ScopeProps {
  /** Default 0. */
  x?: Prop<number>;
  /** Default 0. */
  y?: Prop<number>;
}

/**
 * Moves its children.
 *
 * @example
 * <Translate x={40} y={10}><Rect width={50} height={50} /></Translate>
 */
export const Translate = /* @__PURE__ */ defineScope<TranslateProps, { x: number; y: number }>({
  name: 'Translate',
  defaults: { x: 0, y: 0 },
  readers: { x: number, y: number },
  isTransform: true,
  update({ x, y }, node) {
    node.transform.set(1, 0, 0, 1, x, y);
  },
});
