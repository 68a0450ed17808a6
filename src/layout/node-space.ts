// Finds live nodes, and the way from one's coordinates to another's.
import { reject } from '../base/check.js';
import { Matrix } from '../geometry/matrix.js';
import { DISPOSED } from '../scene/flags.js';
import type { Node } from '../scene/kind.js';
import { SceneNode } from '../scene/node.js';
import type { ScopeNode } from '../scene/scope-node.js';

/** A live node, or the `{ current }` object that a `ref` fills in. */
export type NodeOrRef = Node | { readonly current: Node | null } | null;

/** The node behind a handle or a ref; null if there is none, or it has been removed. */
export function liveNode(where: string, name: string, given: NodeOrRef | undefined): SceneNode | null {
  const handle = typeof given === 'object' && given && 'current' in given ? given.current : given;
  if (handle === null || handle === undefined) return null;
  const node = handle instanceof SceneNode ? handle : (handle as { node?: unknown }).node;
  if (!(node instanceof SceneNode)) return reject(where, name, 'a live node or a ref to one', given);
  return node.flags & DISPOSED ? null : node;
}

/** From a node's coordinates to those of `top`, which is around it. Null through a layer in perspective. */
function matrixUpTo(node: SceneNode, top: SceneNode | null): Matrix | null {
  const matrix = new Matrix();
  for (let at: SceneNode | null = node; at && at !== top; at = at.host) {
    if ((at as ScopeNode).layer?.projection) return null;
    if (at.matrix) matrix.multiply(at.matrix, matrix);
  }
  return matrix;
}

/**
 * From one node's coordinates to another's, or null if no matrix does that. It goes by their nearest common
 * ancestor, so a camera around both costs no precision and changes nothing.
 */
export function matrixBetween(from: SceneNode, to: SceneNode): Matrix | null {
  const around = new Set<SceneNode>();
  for (let at: SceneNode | null = to; at; at = at.host) around.add(at);
  let top: SceneNode | null = from;
  while (top && !around.has(top)) top = top.host;
  const [up, down] = [matrixUpTo(from, top), matrixUpTo(to, top)];
  return up && down?.invert(down) ? up.multiply(down, up) : null;
}
