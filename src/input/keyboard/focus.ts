import { batch } from '@preact/signals-core';
import type { Mirror } from '../../accessibility/mirror.js';
import { canvasOf } from '../../accessibility/page.js';
import type { Scene } from '../../scene/scene.js';
import { FOCUS_VISIBLE, FOCUSED, KEY_PRESSED } from '../control/flags.js';
import type { LiveControl } from '../control/live-control.js';
import { controlBehind } from '../semantics/semantics.js';

const hasDomFocus = (element: HTMLElement): boolean =>
  (element.getRootNode() as Document).activeElement === element;

const canHoldFocus = (control: LiveControl): boolean => control.canFocus && control.isAvailable;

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
    return this.responder?.values.canResignFocus === false && canHoldFocus(this.responder);
  }

  /** Returns whether the control is now the responder. */
  request(control: LiveControl): boolean {
    this.scene.update();
    if (!canHoldFocus(control)) return false;
    if (control !== this.responder && this.isHeld) return false;
    this.mirror.sync();
    // Inside a batch, the effect that keeps its `tabindex` has yet to run.
    control.semantics!.update();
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
    // It was removed or disabled, which is no move of the user's: `settle` finds the focus another place.
    if (!relatedTarget && this.responder && !canHoldFocus(this.responder)) return;
    // When the whole window loses the focus, the element keeps it. The page beyond the stage cannot be refused.
    if (hasDomFocus(target as HTMLElement)) return;
    this.isPointing = false;
    this.#change(null, false);
  }

  /** Whether the page's focus is on nothing, or on the responder, so that moving it takes it from no one else. */
  get isFree(): boolean {
    const { activeElement, body } = canvasOf(this.scene).ownerDocument;
    const element = this.responder?.semantics?.element;
    return !activeElement || activeElement === body || (element !== undefined && hasDomFocus(element));
  }

  /** Hands the focus of a control that has been removed, hidden or disabled to the nearest one around it. */
  settle(): void {
    const lost = this.responder;
    if (!lost || canHoldFocus(lost)) return;
    if (this.isFree) lost.chain.some((outer) => this.request(outer));
    if (this.responder === lost) this.#drop();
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
