import { Mirror } from '../../accessibility/mirror.js';
import { isInPage } from '../../accessibility/page.js';
import { isPresent } from '../../accessibility/reach.js';
import type { Child } from '../../scene/description.js';
import type { SceneFragment } from '../../scene/fragment.js';
import type { SceneNode } from '../../scene/node.js';
import { Input } from '../input.js';
import { Overlay, POPUP_LEVEL, type Cover } from './overlay.js';
import { PopupStack, type PopupRules } from './popup-stack.js';

/** A popup, as its portal sees it. */
export interface PortalContent extends PopupRules {
  readonly children: Child;
  readonly cover: Cover;
  /** Brings it in line with its anchor and the stage. */
  place(): void;
}

/**
 * Shows a popup over the whole scene, with the contexts of `component`, until that is removed. The popup is not
 * mounted while the place where the component stands is hidden or leaving.
 */
export function openPortal(component: SceneFragment<unknown>, content: PortalContent): void {
  const { scene } = component;
  const place = component.childHost!;
  const overlay = new Overlay(scene, POPUP_LEVEL, content.cover);
  const stack = isInPage(scene) ? scene.service(PopupStack) : null;
  const input = stack && scene.service(Input);
  let root: SceneNode | null = null;

  function close(): void {
    if (root && stack) {
      stack.remove(root);
      overlay.hide();
      scene.service(Mirror).remove(root);
    } else overlay.hide();
    root = null;
  }

  function follow(): void {
    if (component.isDisposed) return;
    if (!isPresent(place)) return close();
    content.place();
    if (root) return;
    root = overlay.show(content.children, component);
    stack?.add(root, place, content);
  }

  // The root's children cannot be added to while they are being mounted.
  scene.beforeLayoutEnds(follow);
  input?.followers.add(follow);
  component.addCleanup(() => {
    input?.followers.delete(follow);
    close();
  });
}
