import { Extent } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { indexOf } from '../../scene/bounds.js';
import { affectsAllInSight } from '../../scene/layer-geometry.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';

/** Up to this many children are quicker to visit than to look up. */
const FEW = 8;
/** In pixels: hairlines are measured as having no width, and edges are soft. */
export const FRINGE = 1;

export function inverseOf(matrix: MatrixLike): Matrix {
  const inverse = new Matrix();
  inverse.invert(matrix);
  return inverse;
}

/** Finds the children of a scope that may show in a box of pixels. */
export class Culler {
  /** For each scope, the children that hold a layer whose effect reaches beyond its box. */
  readonly #unbounded = new WeakMap<ScopeNode, readonly number[]>();

  children(scope: ScopeNode, matrix: MatrixLike, visible: Extent): readonly SceneNode[] {
    const { children } = scope;
    if (children.length <= FEW) return children;
    const view = new Extent().copy(visible).grow(FRINGE).transform(inverseOf(matrix));
    const { tree } = indexOf(scope);
    if (view.covers(tree.getExtent(new Extent()))) return children;
    const shown: SceneNode[] = [];
    for (const index of new Uint32Array(tree.search(view, [...this.#unboundedIn(scope)])).sort())
      if (children[index] !== shown.at(-1)) shown.push(children[index]);
    return shown;
  }

  /** Call for each scope that has changed. */
  forget(scope: ScopeNode): void {
    this.#unbounded.delete(scope);
    for (let { host } = scope; host && this.#unbounded.delete(host); host = host.host);
  }

  #unboundedIn(scope: ScopeNode): readonly number[] {
    let indices = this.#unbounded.get(scope);
    if (indices) return indices;
    const reachesOut = (child: ScopeNode): boolean =>
      child.kind.isScope &&
      (child.layer ? affectsAllInSight(child.layer) : this.#unboundedIn(child).length > 0);
    indices = (scope.children as ScopeNode[]).filter(reachesOut).map(({ index }) => index);
    this.#unbounded.set(scope, indices);
    return indices;
  }
}
