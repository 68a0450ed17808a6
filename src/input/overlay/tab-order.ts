// Popups are last in the DOM. These steer one press of Tab, just before the browser acts on it.
import { activeElementNear, focusElement, tabStopsIn } from './tab-stops.js';

/** Undoes a change once the browser has moved the focus, which it does before any timer runs. */
function afterTab(page: Document, undo: () => void): void {
  const done = new AbortController();
  const finish = (): void => {
    if (!done.signal.aborted) undo();
    done.abort();
  };
  // Timers may wait behind the next key.
  page.addEventListener('keydown', finish, { capture: true, signal: done.signal });
  setTimeout(finish);
}

/**
 * Sends a Tab that would leave `container` round to its other end. Stops at either end catch it, since only the
 * browser knows when it leaves: a date input has several stops, and a group of radio buttons has one.
 */
export function trapTab(container: HTMLElement, event: KeyboardEvent): void {
  const stops = tabStopsIn(container);
  const wrap = (): unknown => focusElement(stops.at(event.shiftKey ? -1 : 0));
  if (!stops.length || !container.contains(activeElementNear(container))) {
    event.preventDefault();
    return void wrap();
  }
  const guard = container.ownerDocument.createElement('span');
  guard.tabIndex = 0;
  guard.addEventListener('focus', wrap);
  if (event.shiftKey) container.prepend(guard);
  else container.append(guard);
  afterTab(container.ownerDocument, () => guard.remove());
}

/** Makes Tab act as if `container` came just after `opener`. Calls `onLeave` when it goes out at either end. */
export function tabAfter(
  opener: HTMLElement,
  container: HTMLElement,
  event: KeyboardEvent,
  onLeave: () => void,
): void {
  const stops = tabStopsIn(container);
  const active = activeElementNear(container);
  const { shiftKey } = event;
  if (active === opener && !shiftKey && focusElement(stops[0])) return event.preventDefault();
  if (active && container.contains(active)) {
    const side = shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    if (stops.some((stop) => active.compareDocumentPosition(stop) & side) || !focusElement(opener)) return;
    if (shiftKey) return event.preventDefault();
    onLeave();
  } else if (active === opener) onLeave();
  if (container.inert) return;
  container.inert = true;
  afterTab(container.ownerDocument, () => (container.inert = false));
}
