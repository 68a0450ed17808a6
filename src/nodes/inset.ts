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
    const horizontal = sides.horizontal ?? sides.all;
    const vertical = sides.vertical ?? sides.all;
    const left = sides.left ?? horizontal;
    const top = sides.top ?? vertical;
    const { width, height } = node.size;
    node.transform.set(1, 0, 0, 1, left, top);
    node.resizeInner(
      Math.max(width - left - (sides.right ?? horizontal), 0),
      Math.max(height - top - (sides.bottom ?? vertical), 0),
    );
  },
});
