import type { SceneNode } from '../scene/node.js';
import type { ScopeNode } from '../scene/scope-node.js';

/** Moves the child of a scope that `placesChildren` to (x, y), and sizes its area. */
export function placeNode(node: SceneNode, x: number, y: number, width: number, height: number): void {
  const matrix = node.transform;
  if (node.kind.isScope) {
    const placement = ((node as ScopeNode).placement ??= { x, y, ownX: matrix.e, ownY: matrix.f });
    x = placement.ownX + (placement.x = x);
    y = placement.ownY + (placement.y = y);
  }
  if (matrix.e !== x || matrix.f !== y) {
    matrix.e = x;
    matrix.f = y;
    node.scene.noteChange(node);
  }
  if (node.area.resize(width, height)) node.areaResized();
}
