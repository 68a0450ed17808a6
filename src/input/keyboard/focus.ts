import { batch } from '@preact/signals-core';
import type { Mirror } from '../../mirror/mirror.js';
import type { Scene } from '../../scene/scene.js';
import { FOCUS_VISIBLE, FOCUSED, KEY_PRESSED } from '../control/flags.js';
import type { LiveControl } from '../control/live-control.js';
import { controlBehind } from '../semantics/semantics.js';

const hasDomFocus = (element: HTMLElement): boolean =>
  (element.getRootNode() as Document).activeElement === element;

/** Keeps a scene's first responder. Its element in the mirror holds the page's focus, so Tab is the browser's own. */
export class Focus {
  responder: LiveControl | null = null;
  /** Whether the user is on the keyboard. */
  isVisible = false;
  /** Whether the last input was a press on the stage. */
  isPointing = false;
  #isMoving = false;

  constructor(
    private readonly scene: Scene,
    private readonly mirror: Mirror,
  ) {}

  get isHeld(): boolean {
    return this.responder?.values.canResignFocus === false;
  }

  /** Returns whether the control is now the responder. */
  request(control: LiveControl): boolean {
    this.scene.update();
    if (!control.canFocus || !control.isAvailable) return false;
    if (control !== this.responder && this.isHeld) return false;
    this.mirror.sync();
    const { element } = control.semantics!;
    this.#quietly(() => element.focus({ preventScroll: true }));
    // The stage may be hidden or inert.
    if (!hasDomFocus(element)) return false;
    this.#change(control, !this.isPointing && element.matches(':focus-visible'));
    return this.responder === control;
  }

  /** Returns whether there is now no responder. */
  resign(): boolean {
    this.scene.update();
    if (!this.isHeld) this.#drop();
    return !this.responder;
  }

  /** A press focuses the nearest control that can be. A press on nothing clears the focus. */
  pressed(chain: readonly LiveControl[] | undefined): void {
    const control = chain?.find((each) => each.canFocus);
    if (control) this.request(control);
    else if (!chain) this.resign();
  }

  keyUsed(): void {
    this.isPointing = false;
    this.#change(this.responder, true);
  }

  /** The browser moved the focus to an element of the mirror. */
  focusIn(element: HTMLElement): void {
    const control = controlBehind(element);
    if (this.#isMoving || !control || control === this.responder) return;
    if (this.isHeld) return void this.request(this.responder!);
    this.isPointing = false;
    this.#change(control, element.matches(':focus-visible'));
    this.scene.update();
    this.mirror.sync(true);
  }

  focusOut({ target, relatedTarget }: FocusEvent): void {
    this.responder?.set(KEY_PRESSED, 0);
    if (this.#isMoving || controlBehind(relatedTarget)?.node.scene === this.scene) return;
    // When the whole window loses the focus, the element keeps it. The page beyond the stage cannot be refused.
    if (hasDomFocus(target as HTMLElement)) return;
    this.isPointing = false;
    this.#change(null, false);
  }

  /** Takes the focus from a control that has been removed, hidden or disabled. */
  settle(): void {
    if (this.responder && !(this.responder.canFocus && this.responder.isAvailable)) this.#drop();
  }

  #drop(): void {
    this.#quietly(() => this.responder?.semantics?.element.blur());
    this.#change(null, false);
  }

  #quietly(move: () => void): void {
    this.#isMoving = true;
    move();
    this.#isMoving = false;
  }

  #change(next: LiveControl | null, isVisible: boolean): void {
    const last = this.responder;
    this.responder = next;
    this.isVisible = isVisible;
    this.scene.guard(() =>
      batch(() => {
        if (last !== next) last?.set(FOCUSED | FOCUS_VISIBLE | KEY_PRESSED, 0);
        next?.set(FOCUSED | FOCUS_VISIBLE, FOCUSED | (isVisible ? FOCUS_VISIBLE : 0));
      }),
    );
    if (last === next) return;
    last?.call('onBlur', { target: last, isVisible });
    // A blur handler may have moved the focus again.
    if (!next || this.responder !== next) return;
    next.call('onFocus', { target: next, isVisible });
    for (const outer of next.chain.slice(1)) outer.call('onFocusWithin', { target: next, isVisible });
  }
}
