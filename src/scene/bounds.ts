import { BoundsPainter } from '../figures/bounds-painter.js';
import { Bounds } from '../geometry/bounds.js';
import { Extent } from '../geometry/extent.js';
import { IDENTITY, Matrix, type MatrixLike } from '../geometry/matrix.js';
import { DEFAULT_PAINT } from '../paint/paint.js';
import { toStage } from './coordinates.js';
import { HIDDEN, UNMEASURED } from './flags.js';
import type { SceneNode } from './node.js';
import type { LayerEffects, ScopeNode } from './scope-node.js';
import { SpatialIndex } from './spatial-index.js';

/** A Gaussian blur is invisible beyond this many standard deviations. */
export const BLUR_REACH = 3;

export const boundsPainter = /* @__PURE__ */ new BoundsPainter();

function aim(extent: Extent, matrix: MatrixLike, isTight: boolean): BoundsPainter {
  boundsPainter.extent = extent;
  boundsPainter.matrix = matrix;
  boundsPainter.isTight = isTight;
  return boundsPainter;
}

/** The box around a scope's clip shape, under `matrix`. */
export function clipExtent(scope: ScopeNode, matrix: MatrixLike = IDENTITY): Extent {
  const extent = new Extent();
  boundsPainter.node = scope;
  scope.clip!.paint(aim(extent, matrix, false), DEFAULT_PAINT);
  return extent;
}

/** Grows a box around a layer's content to hold its blur and shadows too. */
export function spreadOf(layer: LayerEffects, extent: Extent): Extent {
  const { minX, minY, maxX, maxY } = extent.grow(layer.sigma * BLUR_REACH);
  for (const { x, y, sigma } of layer.shadows) {
    const reach = sigma * BLUR_REACH;
    extent.add(minX + x - reach, minY + y - reach, maxX + x + reach, maxY + y + reach);
  }
  return extent;
}

/** The index of a scope's children, brought up to date. */
export function indexOf(scope: ScopeNode): SpatialIndex {
  return (scope.spatialIndex ??= new SpatialIndex(scope, measure)).refresh();
}

/** Sets `out` to a box around a scope's clipped children, in their own coordinates. */
export function contentExtent(scope: ScopeNode, out: Extent): Extent {
  indexOf(scope).tree.getExtent(out);
  return scope.clip?.op === 'intersect' ? out.intersect(clipExtent(scope)) : out;
}

/** Sets `out` to a box that surely holds all that a node paints or is hit in, in its host's coordinates. */
function measure(node: SceneNode, out: Extent): void {
  out.clear();
  if (node.flags & HIDDEN) return;
  if (!node.kind.isScope) return node.paint(aim(out, node.matrix ?? IDENTITY, false));
  const scope = node as ScopeNode;
  contentExtent(scope, out);
  if (scope.ownsArea) out.add(0, 0, scope.childArea.width, scope.childArea.height);
  if (scope.layer) spreadOf(scope.layer, out);
  scope.layer?.projection?.projectExtent(out);
  if (scope.matrix) out.transform(scope.matrix);
}

/** A tight box around a node's geometry, where `matrix` maps its own coordinates to the result's. */
export function tightExtent(node: SceneNode, matrix: MatrixLike): Extent {
  const extent = new Extent();
  if (node.flags & HIDDEN) return extent;
  if (!node.kind.isScope) {
    node.paint(aim(extent, matrix, true));
    return extent;
  }
  const scope = node as ScopeNode;
  const projection = scope.layer?.projection;
  const inner = projection ? IDENTITY : matrix;
  for (const child of scope.children) {
    if (child.flags & UNMEASURED) continue;
    extent.union(tightExtent(child, child.matrix ? new Matrix().multiply(inner, child.matrix) : inner));
  }
  if (scope.clip?.op === 'intersect') extent.intersect(clipExtent(scope, inner));
  if (scope.ownsArea)
    extent.union(new Extent().set(0, 0, scope.childArea.width, scope.childArea.height).transform(inner));
  return projection?.projectExtent(extent).transform(matrix) ?? extent;
}

/** What `node.bounds` gives. A node that paints nothing has an empty box at its origin. */
export function stageBounds(node: SceneNode): Bounds {
  const matrix = new Matrix().copy(node.matrix ?? IDENTITY);
  let extent = null as Extent | null;
  for (let { host } = node; host; host = host.host) {
    const projection = host.layer?.projection;
    if (projection) {
      extent = extent?.transform(matrix) ?? tightExtent(node, matrix);
      projection.projectExtent(extent);
      matrix.copy(IDENTITY);
    }
    if (host.matrix) matrix.multiply(host.matrix, matrix);
  }
  const { minX, minY, maxX, maxY } = extent?.transform(matrix) ?? tightExtent(node, matrix);
  if (minX <= maxX) return Bounds.fromEdges(minX, minY, maxX, maxY);
  const { x, y } = toStage(node, { x: 0, y: 0 });
  return new Bounds(x, y, 0, 0);
}
