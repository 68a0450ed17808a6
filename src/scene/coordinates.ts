import { Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import type { SceneNode } from './node.js';
import type { ScopeNode } from './scope-node.js';

const inverse = /* @__PURE__ */ new Matrix();

function apply({ a, b, c, d, e, f }: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** From a node's host's coordinates to its own. Null if the node is flattened or edge-on there. */
export function toOwnPoint(node: SceneNode, point: Point): Point | null {
  if (node.matrix && !inverse.invert(node.matrix)) return null;
  const inner = node.matrix ? apply(inverse, point) : point;
  const projection = (node as ScopeNode).layer?.projection;
  return projection ? projection.unproject(inner.x, inner.y) : inner;
}

/** Both coordinates are NaN where no local point is drawn at `point`. */
export function toLocal(node: SceneNode, point: Point): Point {
  const { x, y } = node.host ? toLocal(node.host, point) : point;
  return toOwnPoint(node, { x, y }) ?? { x: NaN, y: NaN };
}

export function toStage(node: SceneNode, { x, y }: Point): Point {
  let point = { x, y };
  for (let at: SceneNode | null = node; at; at = at.host) {
    const projection = (at as ScopeNode).layer?.projection;
    if (projection) point = projection.project(point.x, point.y);
    if (at.matrix) point = apply(at.matrix, point);
  }
  return point;
}
