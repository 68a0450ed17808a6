import { Extent } from '../geometry/extent.js';
import type { BoxProps } from './box.js';
import { defineLayout, type Pair } from './container.js';
import { boxReaders } from './layout-props.js';
import { Stack } from './stack.js';

class ReachingStack extends Stack {
  override contentMoved(): void {
    this.reportSize();
  }

  protected override sizeToReport(): Pair {
    const [width, height] = super.sizeToReport();
    const reach = new Extent().set(0, 0, 0, 0);
    for (const child of this.children) reach.union(child.reach());
    const { values } = this;
    return [values.width.isUnbounded ? reach.maxX : width, values.height.isUnbounded ? reach.maxY : height];
  }
}

/** A `Box` whose `onResize` gives, on an unbounded side, how far its children reach once scopes have moved them. */
export const ScrollContent = /* @__PURE__ */ defineLayout<BoxProps>(
  'ScrollContent',
  /* @__PURE__ */ boxReaders(),
  (node) => new ReachingStack(node),
);
