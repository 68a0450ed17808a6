import type { Container } from 'pixi.js';
import type { SceneNode } from '../../scene/node.js';

/** The display objects that a scene puts in their places, each with its node. Any other child is its parent's own. */
export const placedObjects = /* @__PURE__ */ new WeakMap<Container, SceneNode | null>();

/** Makes `wanted` the last children of `parent`, after those that are its own. */
export function setChildren(parent: Container, wanted: readonly Container[]): void {
  const { children } = parent;
  const own = children.length - wanted.length;
  const isInPlace = own >= 0 && wanted.every((child, i) => child === children[own + i]);
  if (parent.destroyed || (isInPlace && !(own && placedObjects.has(children[own - 1])))) return;

  const next = [...children.filter((child) => !placedObjects.has(child)), ...wanted].filter(
    (child) => !child.destroyed,
  );
  const kept = new Set(next);
  for (let i = children.length - 1; i >= 0; i--) if (!kept.has(children[i])) parent.removeChild(children[i]);
  for (const child of next) if (child.parent !== parent) parent.addChild(child);
  // Moving each by itself would search the list each time. Adding the last again tells PixiJS of the new order.
  next.forEach((child, i) => (children[i] = child));
  if (next.length) parent.addChild(next[next.length - 1]);
  parent.sortDirty ||= parent.sortableChildren;
}
