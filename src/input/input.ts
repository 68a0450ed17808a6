import { untracked } from '@preact/signals-core';
import { canvasOf } from '../mirror/page.js';
import { Mirror } from '../mirror/mirror.js';
import type { Scene, Service } from '../scene/scene.js';
import type { ControlHost, LiveControl } from './control/live-control.js';
import type { Listen } from './dispatch/listen.js';
import { FocusRing } from './keyboard/focus-ring.js';
import { Focus } from './keyboard/focus.js';
import { listenToKeyboard } from './keyboard/listeners.js';
import { HitTester } from './pointer/hit-tester.js';
import { listenToPointers } from './pointer/listeners.js';
import { PointerRouter } from './pointer/router.js';
import { Tooltips } from './tooltips/tooltips.js';

/** Connects a scene's controls to the page. The first control makes it, unless the scene has no canvas. */
export class Input implements Service, ControlHost {
  readonly hits: HitTester;
  readonly router: PointerRouter;
  readonly focus: Focus;
  readonly tooltips: Tooltips;
  /** What pointers land on: the canvas, and the mirror that lies over it. */
  readonly surfaces: readonly HTMLElement[];
  readonly #ring: FocusRing;
  readonly #listening = new AbortController();
  readonly #styles = { cursor: '', touchAction: '' };
  #isRouting = false;

  constructor(readonly scene: Scene) {
    const canvas = canvasOf(scene);
    const mirror = scene.service(Mirror);
    this.hits = scene.service(HitTester);
    this.focus = new Focus(scene, mirror);
    this.router = new PointerRouter(scene, this.hits, this.focus);
    this.tooltips = new Tooltips(scene, (task) => this.route(task));
    this.surfaces = [canvas, mirror.layer.element];
    this.#ring = new FocusRing(scene);
    for (const surface of this.surfaces) listenToPointers(this, this.#listenerFor(surface));
    listenToKeyboard(this.focus, this.#listenerFor(mirror.layer.element));
    canvas.ownerDocument.addEventListener('scroll', () => this.afterMove(), {
      capture: true,
      passive: true,
      signal: this.#listening.signal,
    });
  }

  requestFocus(control: LiveControl): boolean {
    return this.route(() => this.focus.request(control)) === true;
  }

  resignFocus(control: LiveControl): boolean {
    return this.focus.responder !== control || this.route(() => this.focus.resign()) === true;
  }

  beforeFrame(): void {
    if (this.router.pointers.size || this.focus.responder) this.route(() => {});
  }

  /** The stage has moved under pointers that have not. */
  afterMove(): void {
    if (this.router.pointers.size) this.route(() => this.router.reread());
  }

  dispose(): void {
    this.#listening.abort();
    this.router.pointers.clear();
    this.tooltips.dismiss();
  }

  #listenerFor(element: HTMLElement): Listen {
    const options = { passive: false, signal: this.#listening.signal };
    return (type, task) => element.addEventListener(type, (event) => this.route(() => task(event)), options);
  }

  /** Runs a task, and then brings hover, focus and tooltips in line with whatever it did to the scene. */
  route<T>(task: () => T): T | undefined {
    const { scene } = this;
    const wasRouting = this.#isRouting;
    let result: T | undefined;
    this.#isRouting = true;
    untracked(() => {
      scene.guard(() => (result = task()));
      // Removing an element blurs it in the middle of an update, and a frame is sure to follow that.
      if (!wasRouting && !scene.isUpdating && !this.#listening.signal.aborted)
        scene.guard(() => this.#settle());
    });
    this.#isRouting = wasRouting;
    return result;
  }

  #settle(): void {
    const { router, focus } = this;
    router.settle();
    focus.settle();
    this.scene.update();
    if (this.#listening.signal.aborted) return;
    const pointer = [...router.pointers.values()].findLast(
      ({ reading }) => reading.native.pointerType !== 'touch',
    );
    this.#ring.follow(focus.isVisible ? focus.responder : null);
    this.tooltips.follow(pointer, focus);

    const chain = pointer?.hover.chain ?? [];
    this.#style('cursor', chain.find(({ values }) => values.cursor)?.values.cursor ?? '');
    // A pen hovers before it lands, and on some systems scrolls without sending touch events.
    const isPen = pointer?.reading.native.pointerType === 'pen';
    const keepsPen = isPen && chain.some(({ values, drags }) => drags || values.touchAction === 'none');
    this.#style('touchAction', keepsPen ? 'none' : '');
  }

  /** Leaves alone what the page has set on the canvas, until a control asks for something. */
  #style(name: 'cursor' | 'touchAction', value: string): void {
    if (value === this.#styles[name]) return;
    this.#styles[name] = value;
    for (const { style } of this.surfaces) style[name] = value;
  }
}
