import { untracked } from '@preact/signals-core';
import { Mirror } from '../accessibility/mirror.js';
import { canvasOf } from '../accessibility/page.js';
import type { Scene, Service } from '../scene/scene.js';
import type { ControlHost, LiveControl } from './control/live-control.js';
import type { Listen } from './dispatch/listen.js';
import { keyOf } from './keyboard/editing-keys.js';
import { FocusRing } from './keyboard/focus-ring.js';
import { Focus } from './keyboard/focus.js';
import { listenToKeyboard } from './keyboard/listeners.js';
import { ElementClicks } from './pointer/element-clicks.js';
import { HitTester } from './pointer/hit-tester.js';
import { listenToPointers } from './pointer/listeners.js';
import { LongPress } from './pointer/long-press.js';
import { PointerRouter } from './pointer/router.js';
import { SurfaceStyles } from './pointer/surface-styles.js';
import { Tooltips } from './tooltips/tooltips.js';

/** Connects a scene's controls to the page. The first control makes it, unless the scene has no canvas. */
export class Input implements Service, ControlHost {
  readonly hits: HitTester;
  readonly router: PointerRouter;
  readonly focus: Focus;
  readonly tooltips: Tooltips;
  readonly clicks = new ElementClicks();
  readonly longPress: LongPress;
  /** Run after each event and before each frame, for what must keep up with the scene, such as popups. */
  readonly followers = new Set<() => void>();
  /** What pointers land on: the canvas, and the mirror that lies over it. */
  readonly surfaces: readonly HTMLElement[];
  readonly #ring: FocusRing;
  readonly #listening = new AbortController();
  readonly #styles: SurfaceStyles;
  #isRouting = false;

  constructor(readonly scene: Scene) {
    const canvas = canvasOf(scene);
    const mirror = scene.service(Mirror);
    this.hits = scene.service(HitTester);
    this.focus = new Focus(scene, mirror);
    this.router = new PointerRouter(scene, this.hits, this.focus);
    const route = (task: () => void): void => this.route(task);
    this.tooltips = new Tooltips(scene, route);
    this.longPress = new LongPress(scene, route, (target) => this.tooltips.hold(target));
    this.surfaces = [canvas, mirror.layer.element];
    this.#styles = new SurfaceStyles(this.surfaces);
    this.#ring = new FocusRing(scene);
    for (const surface of this.surfaces) listenToPointers(this, this.#listenerFor(surface));
    listenToKeyboard(this.focus, this.#listenerFor(mirror.layer.element));
    const page = canvas.ownerDocument;
    const early = { capture: true, passive: true, signal: this.#listening.signal };
    page.addEventListener('scroll', () => this.afterMove(), early);
    // The browser is about to choose among the mirror's elements, which may be a few frames old.
    page.addEventListener(
      'keydown',
      (event) => keyOf(event) === 'Tab' && this.route(() => mirror.catchUp()),
      early,
    );
  }

  requestFocus(control: LiveControl): boolean {
    return this.route(() => this.focus.request(control)) === true;
  }

  resignFocus(control: LiveControl): boolean {
    return this.focus.responder !== control || this.route(() => this.focus.resign()) === true;
  }

  beforeFrame(): void {
    if (this.router.pointers.size || this.focus.responder || this.followers.size || this.tooltips.isShowing)
      this.route(() => {});
  }

  /** The stage has moved under pointers that have not. */
  afterMove(): void {
    if (this.router.pointers.size) this.route(() => this.router.reread());
  }

  dispose(): void {
    this.#listening.abort();
    this.router.pointers.clear();
    this.longPress.watch(null);
    this.tooltips.dismiss();
    this.#styles.restore();
  }

  #listenerFor(element: HTMLElement): Listen {
    const options = { passive: false, signal: this.#listening.signal };
    const mirror = this.scene.service(Mirror);
    return (type, task) => {
      const hear = (event: Parameters<typeof task>[0]): unknown => {
        // An `Html` keeps its events, but for a turn of the wheel that it has no use for.
        const isOurs = !mirror.isGuest(event.target) || (type === 'wheel' && !event.defaultPrevented);
        if (isOurs) return this.route(() => task(event));
        return type === 'pointerover' && this.route(() => this.router.leave(event as PointerEvent));
      };
      element.addEventListener(type, hear, options);
    };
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
    this.scene.update();
    for (const follow of this.followers) follow();
    router.settle();
    focus.settle();
    this.scene.update();
    if (this.#listening.signal.aborted) return;
    // With both a mouse and a pen on the stage, the one last used has the cursor and the tooltip.
    const pointer = [...router.pointers.values()]
      .sort((a, b) => a.reading.native.timeStamp - b.reading.native.timeStamp)
      .findLast(({ reading }) => reading.native.pointerType !== 'touch');
    this.#ring.follow(focus.isVisible ? focus.responder : null);
    this.tooltips.follow(pointer, focus, router.presses.length > 0);

    const chain = pointer?.hover.chain ?? [];
    this.#styles.ask('cursor', chain.find(({ values }) => values.cursor)?.values.cursor ?? '');
    // A pen hovers before it lands, and on some systems scrolls without sending touch events.
    const pen = [...router.pointers.values()].find(({ reading }) => reading.native.pointerType === 'pen');
    const keepsPen = pen?.hover.chain.some(({ values, drags }) => drags || values.touchAction === 'none');
    this.#styles.ask('touchAction', keepsPen ? 'none' : '');
  }
}
