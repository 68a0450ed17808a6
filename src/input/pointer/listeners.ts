// The DOM events that controls are driven by.
import { acceptsPointer } from '../../accessibility/page.js';
import type { Scene } from '../../scene/scene.js';
import { stop, type Listen } from '../dispatch/listen.js';
import { pointerTypeOf, readEvent } from '../dispatch/reading.js';
import type { Focus } from '../keyboard/focus.js';
import { controlBehind } from '../semantics/semantics.js';
import type { ElementClicks } from './element-clicks.js';
import type { HitTester } from './hit-tester.js';
import { offerMenu, type LongPress } from './long-press.js';
import type { PointerRouter } from './router.js';
import { routeWheel } from './wheel.js';

/** The parts of a scene's input that pointers drive. */
interface PointerInput {
  readonly scene: Scene;
  /** What pointers land on: the canvas, and the mirror that lies over it. */
  readonly surfaces: readonly HTMLElement[];
  readonly hits: HitTester;
  readonly router: PointerRouter;
  readonly longPress: LongPress;
  readonly clicks: ElementClicks;
  readonly focus: Focus;
  readonly tooltips: { dismiss(): void };
}

function capture(canvas: HTMLElement, { pointerId }: PointerEvent): void {
  try {
    canvas.setPointerCapture(pointerId);
  } catch {
    // The event was made by a script, so there is no pointer to capture.
  }
}

/** Returns whether a control kept the event. */
function routeMenu({ scene, hits, focus, longPress }: PointerInput, event: MouseEvent): boolean {
  const reading = readEvent(scene, event);
  const isByKey = !focus.isPointing && focus.responder;
  if (isByKey) return offerMenu(isByKey, reading);
  return longPress.claim(reading) ?? offerMenu(hits.under(reading, pointerTypeOf(event)), reading);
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
  const { scene, router, focus, surfaces, clicks } = input;
  const [canvas] = surfaces;
  on('pointerdown', (event) => {
    const reading = readEvent(scene, event);
    const last = router.pointers.get(event.pointerId)?.reading.native;
    clicks.down(event, last, () => input.hits.under(reading, 'mouse'));
    if (clicks.isPrelude) return;
    if (event.target !== canvas && !acceptsPointer(scene, reading.x, reading.y)) {
      // The mirror is in the way of something that the canvas's owner has in front of the scene.
      capture(canvas, event);
      return canvas.dispatchEvent(new PointerEvent(event.type, event));
    }
    focus.isPointing = true;
    input.tooltips.dismiss();
    const press = router.down(reading);
    if (press) capture(canvas, event);
    input.longPress.watch(router.presses.length === 1 ? press : null);
  });
  on('pointermove', (event) => {
    const pressOf = (): unknown => router.pointers.get(event.pointerId)?.press;
    const before = pressOf();
    router.move(readEvent(scene, event));
    // A press can begin with a move, if another button is already down.
    if (!before && pressOf()) capture(canvas, event);
  });
  // The page may scroll the canvas under a mouse that is not moving.
  on('pointerover', (event) => event.pointerType !== 'touch' && router.arrive(readEvent(scene, event)));
  on('pointerup', (event) => clicks.isPrelude || clicks.up(event, router.up(readEvent(scene, event))));
  on('pointercancel', (event) => {
    router.cancel(event);
    router.leave(event);
  });
  on('lostpointercapture', (event) => event.target === canvas && router.cancel(event));
  on('pointerleave', (event) => {
    // When a capture ends, WebKit does not say which element of the mirror the pointer is over.
    const isUnsaid = event.target === canvas && event.pointerType !== 'touch' && !event.relatedTarget;
    const under =
      isUnsaid && (canvas.getRootNode() as Document).elementFromPoint?.(event.clientX, event.clientY);
    const next = under && under !== canvas ? under : (event.relatedTarget as Node | null);
    if (!surfaces.some((surface) => surface.contains(next))) router.leave(event);
  });
  // The browser would move the focus by the mirror's boxes, and start to select text.
  on('mousedown', (event) => (router.didHit || focus.responder || event.target !== canvas) && stop(event));
  on(
    'wheel',
    (event) => routeWheel(input.hits, readEvent(scene, event), router.presses[0]?.audience) && stop(event),
  );
  on('contextmenu', (event) => routeMenu(input, event) && stop(event));
  on('click', (event) => clicks.click(event));
  listenToTouches(input, on);
}
