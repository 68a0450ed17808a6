import type { Prop } from '../scene/description.js';
import type { Arrangement, ColumnAlignment } from './alignment.js';
import { defineLayout } from './container.js';
import type { LayoutProps } from './layout-props.js';
import { LinearLayout, lineReaders } from './line.js';

/** The props of `Column`. */
export interface ColumnProps extends LayoutProps {
  /** The least room between children; a negative one overlaps them. Default 0. */
  gap?: Prop<number>;
  /** Where spare room along it goes. Default `'start'`. */
  arrangement?: Prop<Arrangement>;
  /** Where children sit across it. Default `'start'`. */
  alignment?: Prop<ColumnAlignment>;
}

/**
 * Places its children from top to bottom. A shape without a size is its background.
 *
 * @example
 * <Column padding={16} gap={4}><RoundRect cornerRadius={8} fill="teal" /><Text text="Title" /><Text text="Body" /></Column>
 */
export const Column = /* @__PURE__ */ defineLayout<ColumnProps>(
  'Column',
  /* @__PURE__ */ lineReaders(),
  (node) => new LinearLayout(node, 1),
);
