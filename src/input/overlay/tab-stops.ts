// Finds and focuses what Tab can reach, whether that is a control's element or something in an `Html`.
import { controlBehind } from '../semantics/semantics.js';

const FOCUSABLE =
  '[tabindex],a[href],button,input,select,textarea,summary,iframe,[contenteditable],[controls]';

/** The element that has the focus, as seen from the document or shadow root that `near` is in. */
export const activeElementNear = (near: Element): HTMLElement | null =>
  (near.getRootNode() as Document).activeElement as HTMLElement | null;

export function tabStopsIn(container: Element): HTMLElement[] {
  return [...container.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (element) =>
      (element.tabIndex >= 0 || (element.isContentEditable && !element.hasAttribute('tabindex'))) &&
      !element.matches(':disabled,[inert],[inert] *') &&
      element.getClientRects().length > 0,
  );
}

/** Returns whether it took the focus. */
export function focusElement(element: HTMLElement | undefined): boolean {
  if (!element?.isConnected) return false;
  const control = controlBehind(element);
  if (control) return control.focus();
  element.focus({ preventScroll: true });
  return activeElementNear(element) === element;
}
