import { Extent } from '../geometry/extent.js';
import { HIDDEN } from '../scene/flags.js';
import type { SceneNode } from '../scene/node.js';
import type { ScopeNode } from '../scene/scope-node.js';
import { AreaFeedback } from './area-feedback.js';
import { AXES, LayoutItem, type Axis } from './item.js';
import type { ScopeMeasurement } from './scope-measurement.js';
import { askSize, hasPosition, ShapeItem } from './shape-item.js';

const NO_PADDING = { left: 0, top: 0, right: 0, bottom: 0 };

/** An item whose node has children. */
export abstract class ParentItem<N extends ScopeNode = ScopeNode> extends LayoutItem<N> {
  #children: LayoutItem[] | null = null;
  #lastChildren: readonly LayoutItem[] = [];
  /** Whether children have come, gone or changed order since they were last placed. */
  protected isReordered = false;

  /** In the order written, whatever their `zIndex`. */
  get children(): readonly LayoutItem[] {
    if (this.#children) return this.#children;
    const nodes: SceneNode[] = [];
    for (const instance of this.node.instances) instance?.gather(nodes);
    const last = this.#lastChildren;
    this.isReordered ||= nodes.length !== last.length || nodes.some((node, i) => node !== last[i].node);
    return (this.#children = this.#lastChildren =
      nodes.map((node) => {
        const item =
          (node.layout as LayoutItem | null) ??
          (node.kind.isScope ? new ScopeItem(node as ScopeNode) : new ShapeItem(node));
        item.parent = this;
        return item;
      }));
  }

  override nodeChanged(hasNewChildren: boolean): void {
    if (hasNewChildren) this.#children = null;
    this.invalidate();
  }

  protected releaseChildren(): void {
    for (const { layout } of this.node.children)
      if ((layout as LayoutItem | null)?.parent) (layout as LayoutItem).release();
    this.#children = null;
  }
}

/** A scope inside a layout, such as a `Layer` or `Control`: it is as large as its children, and asks what they ask. */
class ScopeItem extends ParentItem {
  /** Set when it has a width and height of its own, so that nothing inside can matter to the layout around it. */
  #isSealed = false;
  readonly #padding = [0, 0];
  /** For each axis, once a function has read the size of its children's area, or of one that follows from that. */
  #feedback: AreaFeedback[] | null = null;

  override nodeChanged(hasNewChildren: boolean): void {
    const { flags, kind } = this.node;
    // Turning, fading or clipping changes no size.
    if (
      hasNewChildren ? !this.#isSealed : kind.definition.measure || this.isHidden !== ((flags & HIDDEN) !== 0)
    )
      super.nodeChanged(hasNewChildren);
    else this.contentMoved();
  }

  override contentMoved(): void {
    this.parent?.contentMoved();
  }

  protected override ownReach(): Extent {
    const { node, sides } = this;
    const { width, height, padding = NO_PADDING } = askSize(node, sides[0].room) ?? {};
    const extent = new Extent().set(0, 0, 0, 0);
    if (node.clip?.op === 'intersect') extent.union(super.ownReach());
    else if (!this.#isSealed) for (const child of this.children) extent.union(child.reach());
    // A size of its own may count its position, which the transform is about to add.
    const own = node.kind.definition.hasArea ? node.childArea : { width, height };
    extent.maxX = typeof width === 'number' ? own.width! : extent.maxX + padding.right;
    extent.maxY = typeof height === 'number' ? own.height! : extent.maxY + padding.bottom;
    return extent;
  }

  override get ignoresReach(): boolean {
    return (this.isPositioned || this.isBackdrop) && this.parent!.ignoresReach;
  }

  override sizingParts(axis: Axis): readonly LayoutItem[] {
    if (this.#isSealed) return [];
    return this.children.filter(
      ({ isBackdrop, sides }) => !(isBackdrop || sides[axis].isLoose || sides[axis].fraction),
    );
  }

  override release(): void {
    super.release();
    this.releaseChildren();
  }

  protected override readProps(): void {
    const asked: ScopeMeasurement = askSize(this.node, this.sides[0].room) ?? {};
    const { width, height, fills = false, weight = 0, alignSelf = null } = asked;
    const isOwn = [typeof width === 'number', typeof height === 'number'];
    const wasSealed = this.#isSealed;
    this.#isSealed = fills || (isOwn[0] && isOwn[1]);
    this.weight = weight;
    this.alignSelf = alignSelf;
    for (const axis of AXES) this.sides[axis].fraction = this.#fills(axis, asked) ? 1 : 0;
    if (this.#isSealed) return wasSealed ? undefined : this.releaseChildren();
    for (const child of this.children) {
      child.prepare();
      if (child.isHidden) continue;
      this.weight ||= child.weight;
      this.alignSelf ??= child.alignSelf;
      for (const axis of AXES) if (!isOwn[axis]) this.sides[axis].fraction ||= child.sides[axis].fraction;
    }
  }

  protected takeSize(): void {
    const { node, sides, tightAxis } = this;
    const asked: ScopeMeasurement = askSize(node, sides[0].room) ?? {};
    const { width, height, baseline, fills, padding = NO_PADDING, presence = 1, weight } = asked;
    const isFilling = AXES.map((axis) => this.#fills(axis, asked) || (!!weight && axis === tightAxis));
    const own = [width, height].map(
      (size, axis) => size ?? (isFilling[axis] && sides[axis].room < Infinity ? sides[axis].room : null),
    );
    const around = this.#padding;
    around[0] = padding.left + padding.right;
    around[1] = padding.top + padding.bottom;
    const [roomAcross, roomDown] = AXES.map((axis) =>
      Math.max((own[axis] ?? sides[axis].room) - around[axis], 0),
    );
    const children = this.#isSealed ? [] : this.children;
    for (const child of children) {
      const isAsking = tightAxis !== null && (child.weight > 0 || child.sides[tightAxis].fraction === 1);
      child.measure(roomAcross, roomDown, isAsking ? tightAxis : null);
    }

    const shown = children.filter((child) => !child.isBackdrop);
    const isFollowedInside = shown.some((child) => child instanceof ScopeItem && child.#feedback);
    if (node.childArea.isFollowed || isFollowedInside) this.#watchFeedback();
    for (const axis of AXES) {
      let size: number | null = null;
      let limit = fills ? Infinity : 0;
      // What is placed by an area that fills its room, such as the label of an axis, must not make that area grow.
      const isPlot = node.childArea.isFollowed && sides[axis].fraction > 0 && sides[axis].room < Infinity;
      for (const child of shown) {
        const side = child.sides[axis];
        if (isPlot && child.isPositioned && !side.fraction) continue;
        if (this.#feedback?.[axis].chasers.has(child)) continue;
        if (!side.isLoose) size = Math.max(size ?? 0, side.size + around[axis]);
        limit = Math.max(limit, side.limit + around[axis]);
      }
      const usesRoom = isFilling[axis] || children.some((child) => child.sides[axis].usesRoom);
      sides[axis].set(own[axis] ?? size, own[axis] ?? limit, usesRoom || (!axis && this.#isSealed));
    }
    const first = shown.find((child) => child.baseline !== null);
    this.baseline = baseline ?? (first ? first.baseline! + padding.top : null);
    this.presence = presence;
    this.isPositioned = this.#isSealed
      ? hasPosition(node)
      : shown.length > 0 && shown.every((child) => child.isPositioned);
    this.isCentered = shown.length > 0 && shown.every((child) => child.isCentered);
  }

  protected override placeChildren(width: number, height: number): void {
    if (this.#isSealed) return;
    const [across, down] = this.sides;
    const innerWidth = Math.max(
      Math.min(width, this.isPositioned ? Infinity : across.limit) - this.#padding[0],
      0,
    );
    const innerHeight = Math.max(
      Math.min(height, this.isPositioned ? Infinity : down.limit) - this.#padding[1],
      0,
    );
    // The children share the scope's area, so they are sized but not placed.
    const canStretch = !this.isPositioned;
    for (const child of this.children) {
      child.arrange(
        child.sides[0].within(innerWidth, canStretch && !across.isLoose && width > across.size),
        child.sides[1].within(innerHeight, canStretch && !down.isLoose && height > down.size),
      );
    }
  }

  /** Whether it takes all its room along an axis: because it asks to, or because its content cannot give it a size. */
  #fills(axis: Axis, { takesRoom, width, height }: ScopeMeasurement): boolean {
    if (takesRoom?.[axis]) return true;
    if (this.#isSealed || typeof (axis ? height : width) === 'number') return false;
    return this.#feedback?.some(({ isRunaway }) => isRunaway) ?? false;
  }

  #watchFeedback(): void {
    const { scene, childArea } = this.node;
    const feedback = (this.#feedback ??= AXES.map(
      (axis) => new AreaFeedback(axis, !(this.parent instanceof ScopeItem)),
    ));
    for (const axis of AXES) {
      const length = axis ? childArea.height : childArea.width;
      // Its parents have read what it asks of them already, so the news needs a pass of its own.
      if (feedback[axis].observe(this.sizingParts(axis), length, this.sides[axis].room))
        scene.beforeLayoutEnds(() => this.invalidate());
    }
    scene.afterUpdate(() => feedback.forEach((each) => each.endUpdate()));
  }
}
