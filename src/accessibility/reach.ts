// What the user can get at: not what is hidden, leaving, or behind a modal dialog.
import { HIDDEN, INERT } from '../scene/flags.js';
import type { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';

const barriers = /* @__PURE__ */ new WeakMap<Scene, SceneNode>();

/** Puts all that is drawn before a child of the root out of reach. Null lifts that. */
export function setBarrier(scene: Scene, barrier: SceneNode | null): void {
  if (barrier) barriers.set(scene, barrier);
  else barriers.delete(scene);
}

/** The child of the root that a node is, or is in. */
export function topOf(node: SceneNode): SceneNode {
  while (node.host?.host) node = node.host;
  return node;
}

/** Whether neither a node nor anything around it is hidden, removed or on its way out. */
export function isPresent(node: SceneNode): boolean {
  return !(node.flags & (HIDDEN | INERT)) && (!node.host || isPresent(node.host));
}

export function isBehindBarrier(node: SceneNode): boolean {
  const barrier = barriers.get(node.scene);
  return barrier !== undefined && topOf(node).index < barrier.index;
}

export const isInReach = (node: SceneNode): boolean => isPresent(node) && !isBehindBarrier(node);
