import { Extent } from '../geometry/extent.js';
import { IDENTITY, Matrix, type MatrixLike } from '../geometry/matrix.js';
import { BoxTree } from './box-tree.js';
import { HIDDEN } from './flags.js';
import type { SceneNode } from './node.js';
import type { ScopeNode } from './scope-node.js';
import type { Leaves, MeasureNode } from './spatial-index.js';

export function indexLeaves(scope: ScopeNode, measure: MeasureNode): Leaves {
  const owners: number[] = [];
  const boxes: Extent[] = [];
  const add = (node: SceneNode, outer: MatrixLike, owner: number): void => {
    const { children, layer, ownsArea, matrix } = node as ScopeNode;
    if (children && !layer && !ownsArea && !(node.flags & HIDDEN)) {
      const inner = matrix ? new Matrix().multiply(outer, matrix) : outer;
      for (const child of children) add(child, inner, owner);
    } else {
      const box = new Extent();
      measure(node, box);
      boxes.push(box.transform(outer));
      owners.push(owner);
    }
  };
  for (const child of scope.children) add(child, IDENTITY, child.index);
  const tree = new BoxTree(boxes.length);
  boxes.forEach((box, i) => tree.set(i, box, false));
  tree.sort();
  return { tree, owners, loose: new Set() };
}
