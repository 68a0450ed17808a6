import { Extent, viewOf } from '../../geometry/extent.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import { indexOf } from '../../scene/bounds.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { affectsAllInSight } from './blends.js';

/** Up to this many children are quicker to visit than to look up. */
const FEW = 8;

/** Finds the children of a scope that may show in a box of pixels. */
export class Culler {
  /** For each scope, the children that hold a layer whose effect reaches beyond its box. */
  readonly #unbounded = new WeakMap<ScopeNode, readonly number[]>();
  /** For each scope, how many of its children have changed in this frame. */
  readonly #changeCounts = new Map<ScopeNode | null, { count: number }>();

  children(scope: ScopeNode, matrix: MatrixLike, visible: Extent): readonly SceneNode[] {
    const { children } = scope;
    // Where most have moved, finding their boxes again would cost more than it saves.
    if (children.length <= FEW || (this.#changeCounts.get(scope)?.count ?? 0) * 2 > children.length)
      return children;
    const view = viewOf(visible, matrix);
    const { tree } = indexOf(scope);
    if (view.covers(tree.getExtent(new Extent()))) return children;
    const shown: SceneNode[] = [];
    for (const index of new Uint32Array(tree.search(view, [...this.#unboundedIn(scope)])).sort())
      if (children[index] !== shown.at(-1)) shown.push(children[index]);
    return shown;
  }

  noteChange(node: SceneNode): void {
    const changes = this.#changeCounts.get(node.host);
    if (changes) changes.count++;
    else this.#changeCounts.set(node.host, { count: 1 });
    if (!node.kind.isScope) return;
    this.#unbounded.delete(node as ScopeNode);
    for (let { host } = node; host && this.#unbounded.delete(host); host = host.host);
  }

  endFrame(): void {
    this.#changeCounts.clear();
  }

  #unboundedIn(scope: ScopeNode): readonly number[] {
    let indices = this.#unbounded.get(scope);
    if (indices) return indices;
    const reachesOut = (child: ScopeNode): boolean =>
      child.kind.isScope &&
      (child.layer && !child.layer.isOnlyCache
        ? affectsAllInSight(child.layer)
        : this.#unboundedIn(child).length > 0);
    indices = (scope.children as ScopeNode[]).filter(reachesOut).map(({ index }) => index);
    this.#unbounded.set(scope, indices);
    return indices;
  }
}
