// The DOM events that controls are driven by.
import type { Scene } from '../../scene/scene.js';
import { bubble, pointerEvent } from '../dispatch/dispatch.js';
import { stop, type Listen } from '../dispatch/listen.js';
import type { Focus } from '../keyboard/focus.js';
import { activate } from '../keyboard/keys.js';
import { pointerTypeOf, read } from '../dispatch/reading.js';
import { controlBehind } from '../semantics/semantics.js';
import type { HitTester } from './hit-tester.js';
import type { PointerRouter } from './router.js';
import { routeWheel } from './wheel.js';

/** The parts of a scene's input that pointers drive. */
interface PointerInput {
  readonly scene: Scene;
  /** What pointers land on: the canvas, and the mirror that lies over it. */
  readonly surfaces: readonly HTMLElement[];
  readonly hits: HitTester;
  readonly router: PointerRouter;
  readonly focus: Focus;
  readonly tooltips: { dismiss(): void };
}

/** A `click` within this many milliseconds of a release is the browser's report of the same one. */
const ECHO_TIME = 500;

function capture(canvas: HTMLElement, { pointerId }: PointerEvent): void {
  try {
    canvas.setPointerCapture(pointerId);
  } catch {
    // The event was made by a script, so there is no pointer to capture.
  }
}

function offerMenu({ scene, hits, focus }: PointerInput, event: MouseEvent): boolean {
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
function listenToTouches(input: PointerInput, on: Listen): void {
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

export function listenToPointers(input: PointerInput, on: Listen): void {
  const { scene, router, focus, surfaces } = input;
  const [canvas] = surfaces;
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
  // Screen readers, voice control and scripts click the element itself.
  on('click', (event) => {
    const control = controlBehind(event.target);
    const isEcho = event.isTrusted && event.timeStamp - router.lastRelease < ECHO_TIME;
    if (control && !isEcho) activate(control, event);
  });
  listenToTouches(input, on);
}
