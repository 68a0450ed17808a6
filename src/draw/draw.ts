import { reject } from '../base/check.js';
import type { Scope } from '../scene/area.js';
import type { Child } from '../scene/description.js';
import { defineScope, type NodeProps } from '../scene/kind.js';
import { handler } from '../scene/readers.js';
import type { DrawBlock } from './draw-scope.js';
import { record } from './record.js';

/** The props of `Draw`. */
export interface DrawProps extends NodeProps {
  /** The function that draws. It runs again whenever a signal that it read changes. */
  children?: DrawBlock;
  /** The same function, as a prop. */
  draw?: DrawBlock;
}

/** The function that was last given, and the tracked child that runs it. */
type Tracked = { readonly draw: unknown; readonly child: Child } | undefined;

/**
 * Draws with commands, as Compose's `Canvas` does. Each command becomes a node, and each run is diffed against the last.
 *
 * @example
 * <Draw>{({ drawCircle, size }) => drawCircle({ color: 'teal', radius: size.minDimension / 4 })}</Draw>
 */
export const Draw = /* @__PURE__ */ defineScope<DrawProps, { draw: DrawBlock | null }, Tracked>({
  name: 'Draw',
  defaults: { draw: null },
  readers: { draw: handler },
  fixed: ['draw'],
  measure: () => ({ fills: true }),
  content(children, node) {
    const draw: unknown = node.values.draw ?? children;
    if (draw === node.state?.draw) return node.state?.child;
    const child = (area: Scope): Child =>
      typeof draw === 'function'
        ? record(draw as DrawBlock, area)
        : draw
          ? reject('Draw', 'its child', 'one function', draw)
          : null;
    node.state = { draw, child };
    return child;
  },
});
