// The box that a user would call a node's own: what its props set, without strokes.
import { BoundsPainter } from '../../figures/bounds-painter.js';
import { FILLED, type PaintedBox, type PaintedFigure } from '../../figures/painter.js';
import { Extent } from '../../geometry/extent.js';
import { IDENTITY, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { clipExtent } from '../../scene/bounds.js';
import { HIDDEN, UNMEASURED } from '../../scene/flags.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';

/** Leaves out the strokes that no value of the node itself sets, such as those of a span or of a control's border. */
class UnstrokedPainter extends BoundsPainter {
  override isTight = true;

  override figure(figure: PaintedFigure): void {
    super.figure(figure.unstroked ?? figure);
  }

  override paintBox(box: PaintedBox): void {
    const { strokeWidth } = box;
    box.strokeWidth = FILLED;
    super.paintBox(box);
    box.strokeWidth = strokeWidth;
  }
}

function paintedBox(node: SceneNode, matrix: MatrixLike): Extent {
  const painter = new UnstrokedPainter();
  painter.matrix = matrix;
  painter.node = node;
  const { definition } = node.kind;
  definition.paint!(definition.withoutStrokes?.(node.values) ?? node.values, painter, node);
  return painter.extent;
}

/** Text and images may not fill the box that they are given. */
function shapeBox(node: SceneNode, matrix: MatrixLike): Extent {
  const painted = paintedBox(node, matrix);
  const given = node.kind.definition.givenBox?.(node.values);
  if (!given) return painted;
  const { x, y } = given;
  const [right, bottom] = [x + (given.width ?? NaN), y + (given.height ?? NaN)];
  if (!Number.isFinite(right) && !Number.isFinite(bottom)) return painted;
  const box = paintedBox(node, IDENTITY);
  if (Number.isFinite(right)) [box.minX, box.maxX] = [x, right];
  if (Number.isFinite(bottom)) [box.minY, box.maxY] = [y, bottom];
  return box.minY <= box.maxY && box.minX <= box.maxX ? box.transform(matrix) : painted;
}

/** Under `matrix`, which starts from the node's own coordinates. */
export function ownBox(node: SceneNode, matrix: MatrixLike = IDENTITY): Extent {
  if (node.flags & (HIDDEN | UNMEASURED)) return new Extent();
  if (!node.kind.isScope) return shapeBox(node, matrix);
  const scope = node as ScopeNode;
  if (scope.ownsArea || scope.kind.definition.placesChildren)
    return new Extent().set(0, 0, scope.childArea.width, scope.childArea.height).transform(matrix);
  const box = new Extent();
  for (const child of scope.children)
    box.union(ownBox(child, child.matrix ? new Matrix().multiply(matrix, child.matrix) : matrix));
  return scope.clip?.op === 'intersect' ? box.intersect(clipExtent(scope, matrix)) : box;
}
