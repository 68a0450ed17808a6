import { Extent } from '../geometry/extent.js';
import { sameLinearPart, type MatrixLike } from '../geometry/matrix.js';
import { BoxTree, FAN_OUT } from './box-tree.js';
import { INDEX_STALE } from './flags.js';
import { indexLeaves } from './leaf-index.js';
import type { SceneNode } from './node.js';
import type { ScopeNode } from './scope-node.js';
import { followsScale, linearToStage } from './stage-scale.js';

/** Sorting costs about as much as this many searches of an unsorted index. */
const SEARCHES_BEFORE_SORTING = 4;
/** A search that finds no more children than this has wasted nothing. */
const FEW = 8;

const query = /* @__PURE__ */ new Extent();

/** Tells the indexes above a node that its box may have changed. Free where nobody has asked since last time. */
export function noteMoved(node: SceneNode): void {
  for (let at = node; at.host?.spatialIndex && !(at.flags & INDEX_STALE); at = at.host) {
    at.flags |= INDEX_STALE;
    at.host.spatialIndex.moved.push(at);
  }
}

/** Sets `out` to a box around a node, in its host's coordinates. */
export type MeasureNode = (node: SceneNode, out: Extent) => void;

/** The shapes under a scope, however deep, for when its children's boxes overlap too much to tell them apart. */
export interface Leaves {
  readonly tree: BoxTree;
  /** For each leaf, the number of the child that it is in. */
  readonly owners: number[];
  /** The children that have changed since, and so may be anywhere. */
  readonly loose: Set<number>;
}

/**
 * Finds the children of one scope that are near a point. It is brought up to date when asked, and does more to
 * speed up searches only once there have been enough of them for that to pay.
 */
export class SpatialIndex {
  readonly moved: SceneNode[];
  readonly tree: BoxTree;
  #leaves: Leaves | undefined;
  #disorder = 0;
  #searches = 0;
  /** How many children searches have found beyond the `FEW`. */
  #waste = 0;
  readonly #box = new Extent();
  /** What its children that follow the scale were measured under. */
  #toStage: MatrixLike | null = null;

  constructor(
    private readonly scope: ScopeNode,
    private readonly measure: MeasureNode,
  ) {
    this.moved = scope.children.slice();
    this.tree = new BoxTree(this.moved.length);
  }

  refresh(): this {
    const { moved, tree, scope } = this;
    if (followsScale.has(scope)) {
      const toStage = linearToStage(scope);
      if (!this.#toStage || !sameLinearPart(toStage, this.#toStage))
        for (const child of scope.children) if (followsScale.has(child)) moved.push(child);
      this.#toStage = toStage;
    }
    if (!moved.length) return this;
    const count = scope.children.length;
    const refitsAll = moved.length * FAN_OUT > count;
    this.#disorder += moved.length;
    if (refitsAll) this.#searches = this.#waste = 0;
    while (moved.length) {
      const child = moved.pop()!;
      child.flags &= ~INDEX_STALE;
      this.measure(child, this.#box);
      tree.set(child.index, this.#box, !refitsAll);
      if (this.#leaves && this.#leaves.loose.add(child.index).size * 4 > count) this.#leaves = undefined;
    }
    if (refitsAll) tree.refitAll();
    return this;
  }

  /** The numbers of the children that may come within `reach` of a point, front to back, perhaps repeated. */
  search(x: number, y: number, reach: number): ArrayLike<number> {
    const { children, weight } = this.scope;
    if (
      children.length > FAN_OUT &&
      this.#disorder * 2 > children.length &&
      ++this.#searches > SEARCHES_BEFORE_SORTING
    ) {
      this.tree.sort();
      this.#disorder = this.#searches = 0;
    }
    // Shapes that are children themselves gain nothing from this.
    if (this.#waste > weight && weight > children.length * FEW) {
      this.#leaves = indexLeaves(this.scope, this.measure);
      this.#waste = 0;
    }

    query.set(x - reach, y - reach, x + reach, y + reach);
    const leaves = this.#leaves;
    const found = (leaves ?? this).tree.search(query, []);
    if (leaves) {
      for (let i = 0; i < found.length; i++) found[i] = leaves.owners[found[i]];
      for (const child of leaves.loose) found.push(child);
    } else this.#waste += Math.max(found.length - FEW, 0);
    // The native sort of a typed array needs no comparator, which pays for copying a long list.
    return found.length > FAN_OUT ? new Uint32Array(found).sort().reverse() : found.sort((a, b) => b - a);
  }
}
