import { untracked } from '@preact/signals-core';
import type { Scene, Service } from '../scene/scene.js';
import { bubble, pointerEvent } from './dispatch.js';
import { HitTester } from './hit-tester.js';
import { PointerRouter } from './pointer-router.js';
import { pointerTypeOf, read } from './reading.js';
import { routeWheel } from './wheel.js';

/** Connects a scene's controls to the page. The first control makes it. */
export class Input implements Service {
  readonly hits: HitTester;
  readonly #router: PointerRouter;
  readonly #listening = new AbortController();
  #isRouting = false;
  #cursor = '';

  constructor(private readonly scene: Scene) {
    this.hits = new HitTester(scene);
    this.#router = new PointerRouter(scene, this.hits);
    scene.findControl = (x, y, options = {}) => untracked(() => this.hits.find({ x, y }, options));
    this.#listen(scene.host.canvas);
  }

  beforeFrame(): void {
    if (this.#router.pointers.size && !this.#isRouting) this.#route(() => {});
  }

  dispose(): void {
    this.#listening.abort();
    this.#router.pointers.clear();
  }

  #listen(element: HTMLElement): void {
    const { scene } = this;
    const router = this.#router;
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      task: (event: HTMLElementEventMap[K]) => unknown,
    ): void =>
      element.addEventListener(type, (event) => this.#route(() => task(event)), {
        passive: false,
        signal: this.#listening.signal,
      });

    on('pointerdown', (event) => router.down(read(scene, event)) && this.#capture(event));
    on('pointermove', (event) => router.move(read(scene, event)));
    on('pointerup', (event) => router.up(read(scene, event)));
    on('pointercancel', (event) => {
      router.cancel(event);
      router.leave(event);
    });
    on('lostpointercapture', (event) => event.target === scene.host.canvas && router.cancel(event));
    on('pointerleave', (event) => router.leave(event));
    on(
      'wheel',
      (event) => routeWheel(this.hits, read(scene, event), router.presses[0]?.audience) && stop(event),
    );
    on('contextmenu', (event) => this.#offerMenu(event) && stop(event));
    // CSS `touch-action` is one setting for the whole canvas, and is read before the finger's place is known.
    // Touch events follow their pointer events and can still stop the page, gesture by gesture.
    on('touchstart', (event) => router.presses.some((press) => press.isKept) && stop(event));
    on('touchmove', (event) => router.presses.some((press) => press.blocksScrolling) && stop(event));
  }

  #route(task: () => unknown): void {
    const wasRouting = this.#isRouting;
    this.#isRouting = true;
    this.scene.guard(() => untracked(task));
    this.#isRouting = wasRouting;
    if (wasRouting || this.#listening.signal.aborted) return;
    this.#isRouting = true;
    this.scene.guard(() => untracked(() => this.#settle()));
    this.#isRouting = false;
  }

  #settle(): void {
    this.#router.settle();
    const pointer = [...this.#router.pointers.values()].findLast(
      ({ reading }) => reading.native.pointerType !== 'touch',
    );
    const cursor = pointer?.hover.chain.find(({ values }) => values.cursor)?.values.cursor ?? '';
    if (cursor !== this.#cursor) this.scene.host.canvas.style.cursor = this.#cursor = cursor;
  }

  #capture({ pointerId }: PointerEvent): void {
    try {
      this.scene.host.canvas.setPointerCapture(pointerId);
    } catch {
      // The event was made by a script, so there is no pointer to capture.
    }
  }

  #offerMenu(event: MouseEvent): boolean {
    const reading = read(this.scene, event);
    const hit = this.hits.at(reading, pointerTypeOf(event));
    const chain = hit?.isEnabled ? hit.chain : [];
    return Boolean(bubble(chain, 'onContextMenu', (control) => pointerEvent(control, reading, { chain })));
  }
}

function stop(event: Event): void {
  if (event.cancelable) event.preventDefault();
}
