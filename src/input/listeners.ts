// The DOM events that controls are driven by.
import { bubble, pointerEvent } from './dispatch.js';
import type { Input } from './input.js';
import { activate, keyDown, keyUp } from './keys.js';
import { pointerTypeOf, read } from './reading.js';
import { controlBehind } from './semantics.js';
import { routeWheel } from './wheel.js';

export type Listen = <K extends keyof HTMLElementEventMap>(
  type: K,
  task: (event: HTMLElementEventMap[K]) => unknown,
) => void;

/** A `click` within this many milliseconds of a release is the browser's report of the same one. */
const ECHO_TIME = 500;

function stop(event: Event): void {
  if (event.cancelable) event.preventDefault();
}

function capture(canvas: HTMLElement, { pointerId }: PointerEvent): void {
  try {
    canvas.setPointerCapture(pointerId);
  } catch {
    // The event was made by a script, so there is no pointer to capture.
  }
}

function offerMenu({ scene, hits, focus }: Input, event: MouseEvent): boolean {
  const reading = read(scene, event);
  const isByKey = !focus.isPointing && focus.responder;
  const target = isByKey || hits.at(reading, pointerTypeOf(event));
  const chain = target?.isEnabled ? target.chain : [];
  return Boolean(bubble(chain, 'onContextMenu', (control) => pointerEvent(control, reading, { chain })));
}

/**
 * CSS `touch-action` is one setting for the whole canvas, and is read before the finger's place is known.
 * Touch events follow their pointer events and can still stop the page, gesture by gesture.
 */
function listenToTouches(input: Input, on: Listen): void {
  const watched = new WeakSet<EventTarget>();
  const onMove = (event: Event): unknown =>
    input.router.presses.some((press) => press.blocksScrolling) && stop(event);
  on('touchmove', onMove);
  on('touchstart', (event) => {
    if (input.router.presses.some((press) => press.isKept)) stop(event);
    // Touches stay with the element that they began on, even if its control is removed.
    const element = event.target as HTMLElement;
    if (!controlBehind(element) || watched.has(element)) return;
    watched.add(element);
    element.addEventListener('touchmove', onMove, { passive: false });
  });
}

export function listenToPointers(input: Input, on: Listen): void {
  const { scene, router, focus, surfaces } = input;
  const { canvas } = scene.host;
  on('pointerdown', (event) => {
    focus.isPointing = true;
    input.tooltips.dismiss();
    if (router.down(read(scene, event))) capture(canvas, event);
  });
  on('pointermove', (event) => router.move(read(scene, event)));
  // The page may scroll the canvas under a mouse that is not moving.
  on('pointerover', (event) => event.pointerType !== 'touch' && router.arrive(read(scene, event)));
  on('pointerup', (event) => router.up(read(scene, event)));
  on('pointercancel', (event) => {
    router.cancel(event);
    router.leave(event);
  });
  on('lostpointercapture', (event) => event.target === canvas && router.cancel(event));
  on('pointerleave', (event) => {
    if (!surfaces.some((surface) => surface.contains(event.relatedTarget as Node | null)))
      router.leave(event);
  });
  // The browser would move the focus by the mirror's boxes, and start to select text.
  on('mousedown', (event) => (router.didHit || focus.responder || event.target !== canvas) && stop(event));
  on(
    'wheel',
    (event) => routeWheel(input.hits, read(scene, event), router.presses[0]?.audience) && stop(event),
  );
  on('contextmenu', (event) => offerMenu(input, event) && stop(event));
  listenToTouches(input, on);
}

export function listenToKeyboard({ focus, router }: Input, on: Listen): void {
  on('focusin', (event) => focus.focusIn(event.target as HTMLElement));
  on('focusout', (event) => focus.focusOut(event));
  on('keydown', (event) => keyDown(focus, event));
  on('keyup', (event) => keyUp(focus, event));
  // Screen readers, voice control and scripts click the element itself.
  on('click', (event) => {
    const control = controlBehind(event.target);
    const isEcho = event.isTrusted && event.timeStamp - router.lastRelease < ECHO_TIME;
    if (control && !isEcho) activate(control, event);
  });
}
