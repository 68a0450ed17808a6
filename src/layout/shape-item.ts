import { HIDDEN } from '../scene/flags.js';
import type { Measurement } from '../scene/kind.js';
import type { SceneNode } from '../scene/node.js';
import { AXES, LayoutItem } from './item.js';
import { LayoutQueue } from './layout-queue.js';

export function hasPosition(node: SceneNode): boolean {
  return node.kind.definition.isPositioned?.(node.props, node) ?? false;
}

/** What a node's `measure` says, if it has one. One that throws hides the node. */
export function askSize(node: SceneNode, maxWidth: number): Measurement | undefined {
  try {
    return node.kind.definition.measure?.(node.values, maxWidth, node);
  } catch (cause) {
    node.failWhole(cause);
    node.scene.noteChange(node);
    return { width: 0, height: 0 };
  }
}

/** A node without children. */
export class ShapeItem extends LayoutItem {
  override nodeChanged(): void {
    const isStillPositioned = this.isPositioned && hasPosition(this.node);
    // So a chart or game inside a Box pays nothing for moving its shapes.
    if (
      isStillPositioned &&
      this.isHidden === ((this.node.flags & HIDDEN) !== 0) &&
      this.parent!.ignoresReach
    )
      this.forgetSize();
    else this.invalidate();
  }

  /** A prop has come to the value that it had, but may have begun or ceased to read the area on the way. */
  propKept(name: string): void {
    const { area, kind } = this.node;
    const sizedBy: readonly (readonly string[])[] | undefined = kind.definition.sizedBy;
    if (area.isFollowed && sizedBy?.some((names) => names.includes(name))) this.nodeChanged();
  }

  protected takeSize(): void {
    const { node, sides } = this;
    const { measure, sizedBy } = node.kind.definition;
    const asked = (this.isHidden ? null : askSize(node, sides[0].room)) ?? {};
    this.isPositioned = hasPosition(node);
    this.isCentered = asked.isCentered ?? false;
    this.baseline = asked.baseline ?? null;
    if (!sizedBy) {
      sides[0].set(asked.width, Infinity, measure !== undefined);
      sides[1].set(asked.height, Infinity, false);
      return;
    }
    const { sizeFollowers } = node.scene.service(LayoutQueue);
    for (const axis of AXES) {
      // A length worked out from the drawing area cannot also decide that area.
      const isFollower = !this.isHidden && sizeFollowers.hasAny(node, sizedBy[axis]);
      const size = isFollower ? null : axis ? asked.height : asked.width;
      sides[axis].set(size, Math.max(size ?? 0, 0), false);
    }
  }
}
