import { Container, defineLayout, type Pair } from './container.js';
import { sizeReaders, WRAP, type SizeProps } from './layout-props.js';

/** The props of `Spacer`. With no `width`, `height` or `weight`, it has a weight of 1. */
export type SpacerProps = SizeProps;

class Space extends Container {
  protected override readProps(): void {
    super.readProps();
    const { width, height } = this.values;
    if (width === WRAP && height === WRAP && this.node.props.weight === undefined) this.weight = 1;
  }

  protected measureContent(): Pair {
    return [0, 0];
  }

  protected placeContent(): void {}
}

/**
 * Empty room. Without a size, it takes all that its `Row` or `Column` has to spare.
 *
 * @example
 * <Row><Text text="Total" /><Spacer /><Text text="42" /></Row>
 */
export const Spacer = /* @__PURE__ */ defineLayout<SpacerProps>(
  'Spacer',
  /* @__PURE__ */ sizeReaders(),
  (node) => new Space(node),
);
