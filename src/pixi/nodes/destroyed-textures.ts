// PixiJS throws in the middle of a batch that has a destroyed texture, so objects with one are hidden beforehand.
import type { Container, Texture } from 'pixi.js';
import { PropError } from '../../scene/prop-error.js';
import { placedObjects } from './children.js';

const watched = /* @__PURE__ */ new WeakSet<Texture>();
/** How many of those have been destroyed, and how many had been when each tree was last searched. */
let destroyedCount = 0;
const searchedAt = /* @__PURE__ */ new WeakMap<Container, number>();

const count = (): void => void destroyedCount++;

export const objectTextureOf = (object: Container): Texture | undefined =>
  (object as { texture?: Texture }).texture;

export function watchTexture(texture: Texture | undefined): void {
  if (!texture?.isTexture || texture.destroyed || watched.has(texture)) return;
  watched.add(texture);
  texture.once('destroy', count);
  if (!texture.source.listeners('destroy').includes(count)) texture.source.once('destroy', count);
}

export function hideDestroyed(root: Container): void {
  if ((searchedAt.get(root) ?? 0) === destroyedCount) return;
  searchedAt.set(root, destroyedCount);
  const visit = (object: Container): void => {
    const texture = objectTextureOf(object);
    const node = placedObjects.get(object);
    if (node && object.visible && texture?.isTexture && (texture.destroyed || texture.source.destroyed)) {
      node.fail('texture', new PropError(node.type, 'texture', texture, new Error('it has been destroyed')));
      node.refresh();
      object.visible = false;
    }
    object.children.forEach(visit);
  };
  visit(root);
}
