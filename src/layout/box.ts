import type { Prop } from '../scene/description.js';
import type { BoxAlignment } from './alignment.js';
import { defineLayout } from './container.js';
import { boxReaders, type LayoutProps } from './layout-props.js';
import { Stack } from './stack.js';

/** The props of `Box`. */
export interface BoxProps extends LayoutProps {
  /** Where children sit in it. Default `'topStart'`, but the middle for a `Circle`. */
  alignment?: Prop<BoxAlignment>;
}

/**
 * Places its children on top of one another. A shape without a size is its background.
 *
 * @example
 * <Box padding={12} alignment="center"><RoundRect cornerRadius={8} fill="gold" /><Text text="Save" /></Box>
 */
export const Box = /* @__PURE__ */ defineLayout<BoxProps>(
  'Box',
  /* @__PURE__ */ boxReaders(),
  (node) => new Stack(node),
);
