import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { number } from '../scene/readers.js';

/** The props of `Inset`. The most specific one given for a side wins. */
export interface InsetProps extends ScopeProps {
  /** The left side. */
  left?: Prop<number>;
  /** The top side. */
  top?: Prop<number>;
  /** The right side. */
  right?: Prop<number>;
  /** The bottom side. */
  bottom?: Prop<number>;
  /** Left and right. */
  horizontal?: Prop<number>;
  /** Top and bottom. */
  vertical?: Prop<number>;
  /** Every side. Default 0. */
  all?: Prop<number>;
}

type Sides = Record<'left' | 'top' | 'right' | 'bottom' | 'horizontal' | 'vertical', number | null> & {
  all: number;
};

function resolve(sides: Sides): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const horizontal = sides.horizontal ?? sides.all;
  const vertical = sides.vertical ?? sides.all;
  return {
    left: sides.left ?? horizontal,
    top: sides.top ?? vertical,
    right: sides.right ?? horizontal,
    bottom: sides.bottom ?? vertical,
  };
}

/**
 * Moves the origin and shrinks the drawing area. It does not clip.
 *
 * @example
 * <Inset all={16}><RoundRect cornerRadius={8} /></Inset>
 */
export const Inset = /* @__PURE__ */ defineScope<InsetProps, Sides>({
  name: 'Inset',
  defaults: { left: null, top: null, right: null, bottom: null, horizontal: null, vertical: null, all: 0 },
  readers: {
    left: number,
    top: number,
    right: number,
    bottom: number,
    horizontal: number,
    vertical: number,
    all: number,
  },
  hasArea: true,
  update(sides, node) {
    const { left, top, right, bottom } = resolve(sides);
    const { width, height } = node.size;
    node.transform.set(1, 0, 0, 1, left, top);
    node.resizeInner(Math.max(width - left - right, 0), Math.max(height - top - bottom, 0));
  },
  measure: (sides) => ({ padding: resolve(sides) }),
});
