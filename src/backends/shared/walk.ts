// Hands a back end that keeps nothing between frames all of a scene, in paint order.
import type { Painter } from '../../figures/painter.js';
import { areaScale, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { HIDDEN } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { blendsThrough } from './blends.js';

export interface SceneVisitor {
  /** Hears each shape's boxes and figures. Its `purpose` is to draw. */
  readonly painter: Painter;
  /**
   * Comes first for each node that is not hidden. `matrix` maps the node's own coordinates, or a scope's children's,
   * to the target's, and `alpha` is to be multiplied into what it paints. Returns false to leave the node out.
   */
  enter(node: SceneNode, matrix: MatrixLike, alpha: number): boolean;
  /** Those of a scope's children that may show, in order. Default: all. */
  children?(scope: ScopeNode, matrix: MatrixLike): readonly SceneNode[];
  /** Comes after all that is in a node that was entered. */
  leave?(node: SceneNode): void;
  /** Composites what `content` walks. That takes the matrix to draw under, as the layer may have a space of its own. */
  layer(scope: ScopeNode, matrix: MatrixLike, alpha: number, content: (matrix: MatrixLike) => void): void;
  /** Cuts what `content` walks to `scope.clip`. */
  clip(scope: ScopeNode, matrix: MatrixLike, content: () => void): void;
  /** Hears what drawing a node throws. Without it, `walk` throws. Either way the node is left as it is. */
  fail?(node: SceneNode, cause: unknown): void;
}

/** Walks a node and all inside it. `outer` maps its host's coordinates to the target's. The scene must be updated. */
export function walk(node: SceneNode, visitor: SceneVisitor, outer: MatrixLike, outerAlpha = 1): void {
  if (node.flags & HIDDEN) return;
  const matrix = node.matrix ? new Matrix().multiply(outer, node.matrix) : outer;
  const scope = node.kind.isScope ? (node as ScopeNode) : null;
  const alpha = outerAlpha * (scope?.alpha ?? 1);
  if (!(areaScale(matrix) > 0) || !visitor.enter(node, matrix, alpha)) return;
  try {
    if (!scope) node.describe(visitor.painter);
    else if (!needsLayer(scope, alpha)) walkContent(scope, visitor, matrix, alpha);
    else visitor.layer(scope, matrix, alpha, (inner) => walkContent(scope, visitor, inner, 1));
  } catch (cause) {
    if (!visitor.fail) throw cause;
    visitor.fail(node, cause);
  }
  visitor.leave?.(node);
}

/** A layer that is only a cache is left out wherever it would change the picture. */
function needsLayer(scope: ScopeNode, alpha: number): boolean {
  return scope.layer !== null && !(scope.layer.isOnlyCache && (alpha < 1 || blendsThrough(scope)));
}

/** Walks what is inside a scope's layer. `matrix` is the children's. */
export function walkContent(
  scope: ScopeNode,
  visitor: SceneVisitor,
  matrix: MatrixLike,
  alpha: number,
): void {
  const walkChildren = (): void => {
    for (const child of visitor.children?.(scope, matrix) ?? scope.children)
      walk(child, visitor, matrix, alpha);
  };
  if (scope.clip) visitor.clip(scope, matrix, walkChildren);
  else walkChildren();
}
