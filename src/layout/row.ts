import type { Prop } from '../scene/description.js';
import type { Arrangement, RowAlignment } from './alignment.js';
import { defineLayout } from './container.js';
import type { LayoutProps } from './layout-props.js';
import { LinearLayout, lineReaders } from './line.js';

/** The props of `Row`. */
export interface RowProps extends LayoutProps {
  /** The least room between children; a negative one overlaps them. Default 0. */
  gap?: Prop<number>;
  /** Where spare room along it goes. Default `'start'`. */
  arrangement?: Prop<Arrangement>;
  /** Where children sit across it. Default `'top'`. */
  alignment?: Prop<RowAlignment>;
}

/**
 * Places its children side by side, in the reading direction. A shape without a size is its background.
 *
 * @example
 * <Row gap={8} alignment="center"><Circle radius={12} /><Text text="Ada" /><Spacer /><Text text="42" /></Row>
 */
export const Row = /* @__PURE__ */ defineLayout<RowProps>(
  'Row',
  /* @__PURE__ */ lineReaders(),
  (node) => new LinearLayout(node, 0),
);
