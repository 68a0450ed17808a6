import { Matrix } from '../geometry/matrix.js';

/** A node, as far as transforms go. */
interface Transformed {
  readonly host: Transformed | null;
  readonly matrix: Matrix | null;
}

/** The nodes whose boxes depend on the transforms around them, as a stroke in stage space does. */
export const followsScale = /* @__PURE__ */ new WeakSet<Transformed>();

/** How a node's own coordinates are scaled, turned and sheared on the stage. Perspective is left out. */
export function linearToStage(node: Transformed): Matrix {
  const product = new Matrix();
  for (let at: Transformed | null = node; at; at = at.host)
    if (at.matrix) product.multiply(at.matrix, product);
  product.e = product.f = 0;
  return product;
}

/** The same, for a node whose box depends on it. */
export function followStageScale(node: Transformed): Matrix {
  for (let at: Transformed | null = node; at && !followsScale.has(at); at = at.host) followsScale.add(at);
  return linearToStage(node);
}
