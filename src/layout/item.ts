import { Extent } from '../geometry/extent.js';
import { HIDDEN } from '../scene/flags.js';
import type { SceneNode } from '../scene/node.js';
import type { ScopeNode } from '../scene/scope-node.js';
import type { Alignment } from './alignment.js';
import { LayoutQueue, type QueuedItem } from './layout-queue.js';
import { placeNode } from './place-node.js';

/** Across, then down. */
export type Axis = 0 | 1;
export const AXES = [0, 1] as const;

/** An item along one axis. */
export class ItemSide {
  /** The share of its room that it asks for, or 0. Known before it is measured. */
  fraction = 0;
  /** The room that it was last offered; may be infinite. */
  room = 0;
  /** What it measured. */
  size = 0;
  /** The most that it can be stretched to. */
  limit = Infinity;
  /** Whether it has no size of its own, and takes whatever its parent comes to. */
  isLoose = false;
  /** Whether other room might give another answer. */
  usesRoom = false;
  /** The size that it was last given. */
  given = NaN;

  set(size: number | null | undefined, limit: number, usesRoom: boolean): void {
    this.size = size! > 0 ? size! : 0;
    this.isLoose = size === null || size === undefined;
    this.limit = this.isLoose ? Infinity : limit;
    this.usesRoom = usesRoom;
  }

  /** Its size in a space of `extent`, to which `mustStretch` has even a sized item grow. */
  within(extent: number, mustStretch: boolean): number {
    return this.isLoose || mustStretch ? Math.max(Math.min(extent, this.limit), this.size) : this.size;
  }
}

const before: unknown[] = [];
const after: unknown[] = [];

/** A node as layout sees it. Room goes down through `measure`, sizes come back, and `arrange` hands out the result. */
export abstract class LayoutItem<N extends SceneNode = SceneNode> implements QueuedItem {
  /** Whatever measures it; null for the outermost layout node. */
  parent: LayoutItem | null = null;
  isQueued = false;
  readonly depth: number;
  readonly sides = [new ItemSide(), new ItemSide()] as const;

  // Known before it is measured.
  weight = 0;
  alignSelf: Alignment | null = null;
  isHidden = false;

  // Found by measuring.
  baseline: number | null = null;
  presence = 1;
  /** Whether its props say where it is, so that a `Box` leaves it there. */
  isPositioned = false;
  /** Whether it draws in the middle of its area, and so goes in the middle of a `Box` by default. */
  isCentered = false;

  /** The axis along which it was told to take all its room, as for a weight. */
  protected tightAxis: Axis | null = null;
  #isPrepared = false;
  #isMeasured = false;
  #isArranged = false;
  #x = NaN;
  #y = NaN;

  constructor(readonly node: N) {
    node.layout = this;
    this.depth = node.host!.depth;
  }

  /** Reads what a parent must know before it measures. */
  protected readProps(): void {}

  /** Sets its sides from their room. */
  protected abstract takeSize(): void;

  protected placeChildren(_width: number, _height: number): void {}

  /** Whether it takes no room, and lies across the whole of its parent. */
  get isBackdrop(): boolean {
    return this.isHidden || (this.sides[0].isLoose && this.sides[1].isLoose && !this.weight);
  }

  nodeChanged(_hasNewChildren: boolean): void {
    this.invalidate();
  }

  invalidate(): void {
    this.#isPrepared = this.#isMeasured = false;
    if (!this.isQueued) this.node.scene.service(LayoutQueue).add(this);
    this.parent?.contentMoved();
  }

  /** Something inside it may reach another distance, whether or not that changes any size. */
  contentMoved(): void {}

  /** The box that it was laid out in, as its transform leaves that in its parent's coordinates. */
  reach(): Extent {
    const { matrix } = this.node;
    const extent = this.isHidden ? new Extent() : this.ownReach();
    return matrix ? extent.transform(matrix) : extent;
  }

  /** The same, in its own coordinates. */
  protected ownReach(): Extent {
    return new Extent().set(0, 0, this.sides[0].size, this.sides[1].size);
  }

  /** For a scope that is as large as its children: those of them that have a size of their own along an axis. */
  sizingParts(_axis: Axis): readonly LayoutItem[] {
    return [];
  }

  /** Whether nothing depends on how far its positioned children reach, as in a `Box` of a given size. */
  get ignoresReach(): boolean {
    return false;
  }

  /** Has it measured when next asked, without asking: for a change that nothing depends on for now. */
  protected forgetSize(): void {
    if (!this.#isMeasured) return;
    this.#isMeasured = false;
    if (!this.parent!.node.kind.definition.placesChildren) this.parent!.forgetSize();
  }

  /** Its parent no longer measures it. */
  release(): void {
    this.parent = this.node.layout = null;
  }

  prepare(): void {
    if (this.#isPrepared) return;
    this.#isPrepared = true;
    this.isHidden = (this.node.flags & HIDDEN) !== 0;
    this.readProps();
  }

  measure(width: number, height: number, tightAxis: Axis | null = null): void {
    const [across, down] = this.sides;
    const isSameRoom =
      (across.room === width || !across.usesRoom) && (down.room === height || !down.usesRoom);
    across.room = width;
    down.room = height;
    if (this.#isMeasured && isSameRoom && tightAxis === this.tightAxis) return;
    this.prepare();
    this.tightAxis = tightAxis;
    this.#isMeasured = true;
    this.#isArranged = false;
    this.takeSize();
  }

  remeasure(): boolean {
    this.#describe(before);
    this.measure(this.sides[0].room, this.sides[1].room, this.tightAxis);
    this.#describe(after);
    for (let i = 0; i < before.length; i++) if (before[i] !== after[i]) return true;
    return false;
  }

  arrange(width: number, height: number): void {
    const [across, down] = this.sides;
    if (this.#isArranged && across.given === width && down.given === height) return;
    this.#isArranged = true;
    this.placeChildren((across.given = width), (down.given = height));
  }

  rearrange(): void {
    this.arrange(this.sides[0].given, this.sides[1].given);
  }

  /** For the child of a layout node. */
  place(x: number, y: number, width: number, height: number, isReordered = false): void {
    const { node } = this;
    const dx = x - this.#x;
    const dy = y - this.#y;
    this.#x = this.isHidden ? NaN : x;
    this.#y = this.isHidden ? NaN : y;
    placeNode(node, x, y, width, height);
    if (isReordered && (dx || dy)) node.kind.definition.moved?.(dx, dy, node as SceneNode as ScopeNode);
    this.arrange(width, height);
  }

  /** Lists all that its parent depends on. */
  #describe(facts: unknown[]): void {
    let i = 0;
    for (const side of this.sides) {
      facts[i++] = side.size;
      facts[i++] = side.limit;
      facts[i++] = side.fraction;
      facts[i++] = side.isLoose;
      facts[i++] = side.usesRoom;
    }
    facts[i++] = this.weight;
    facts[i++] = this.alignSelf;
    facts[i++] = this.isHidden;
    facts[i++] = this.baseline;
    facts[i++] = this.presence;
    facts[i++] = this.isPositioned;
    facts[i] = this.isCentered;
  }
}
