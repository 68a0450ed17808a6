import { canvasOf } from '../../accessibility/page.js';
import { isInReach } from '../../accessibility/reach.js';
import type { Point } from '../../geometry/point.js';
import type { Scene } from '../../scene/scene.js';
import type { LiveControl } from '../control/live-control.js';
import { distance } from '../dispatch/reading.js';
import { wait } from '../dispatch/wait.js';
import type { Focus } from '../keyboard/focus.js';
import { isModifier } from '../keyboard/keys.js';
import type { Pointer } from '../pointer/router.js';
import { TooltipView } from './view.js';

/** Milliseconds that a tooltip stays after the finger that asked for it has lifted. */
const LINGER = 1500;

const hasTooltip = (control: LiveControl): boolean => control.values.tooltip !== null;

/** Decides whose tooltip is showing: that of the control last hovered, held, or focused by keyboard. */
export class Tooltips {
  #hovered: LiveControl | undefined;
  #focused: LiveControl | undefined;
  #control: LiveControl | undefined;
  #cause: 'hover' | 'focus' | 'hold' = 'hover';
  /** Where the pointer rested, if that is the cause. */
  #point: Point | null = null;
  #lastPoint: Point | null = null;
  /** What the hovered control's tooltip said when it was put away, and where the pointer must first leave. */
  #dismissed: { readonly content: unknown; readonly at: Point | null } | null = null;
  #view: TooltipView | null = null;
  #cancelWait: (() => void) | null = null;

  constructor(
    private readonly scene: Scene,
    /** Runs a task and then calls `follow`. */
    private readonly route: (task: () => void) => void,
  ) {}

  get isShowing(): boolean {
    return this.#view !== null;
  }

  follow(pointer: Pointer | undefined, { responder, isVisible }: Focus, isPressed: boolean): void {
    const hovered = pointer?.hover.target?.chain.find(hasTooltip);
    const focused = responder && hasTooltip(responder) ? responder : undefined;
    if (this.#cause === 'hold') this.#followHold(isPressed);
    else if (this.#control !== (this.#cause === 'hover' ? hovered : focused)) this.#end();
    if (focused && focused !== this.#focused && isVisible) this.#start(focused, 'focus');
    else if (hovered && !pointer!.press) this.#followHover(hovered, pointer!.reading);
    this.#hovered = hovered;
    this.#focused = focused;
    this.#view?.update(this.#point, this.#cause === 'hold');
  }

  /** Shows the tooltip for a long press on a control. Returns whether there is one. */
  hold(target: LiveControl): boolean {
    const control = target.chain.find(hasTooltip);
    if (control) this.#start(control, 'hold');
    return control !== undefined && this.#view!.isWanted;
  }

  /** Puts the tooltip away until its control is entered or focused again, or has something else to say. */
  dismiss(at: Point | null = null): void {
    const hovered = this.#hovered;
    this.#dismissed = hovered ? { content: hovered.values.tooltip, at } : null;
    this.#end();
  }

  #followHover(hovered: LiveControl, point: Point): void {
    const hasMoved = this.#point !== null && distance(this.#point, point) > 0;
    const last = this.#dismissed;
    const hasNews = last && last.content !== hovered.values.tooltip && (!last.at || distance(last.at, point));
    if (hovered !== this.#hovered || hasNews || (hasMoved && !this.#view))
      this.#start(hovered, 'hover', point);
    else if (hasMoved && hovered.values.tooltipPlacement === 'followPointer') this.#point = point;
    this.#lastPoint = point;
  }

  #followHold(isPressed: boolean): void {
    const control = this.#control;
    if (!control || !hasTooltip(control) || !isInReach(control.node)) this.#end();
    else if (!isPressed) this.#cancelWait ??= wait(this.scene.clock, LINGER, () => this.#end());
  }

  #start(control: LiveControl, cause: 'hover' | 'focus' | 'hold', point: Point | null = null): void {
    this.#end();
    this.#control = control;
    this.#cause = cause;
    this.#point = point;
    this.#dismissed = null;
    // On the document, since the keyboard's focus may be anywhere while the pointer is here.
    canvasOf(this.scene).ownerDocument.addEventListener('keydown', this.#onKey, true);
    const show = (): void => void (this.#view = new TooltipView(control));
    const { tooltipDelay } = control.values;
    if (cause !== 'hover' || tooltipDelay <= 0) show();
    else this.#cancelWait = wait(this.scene.clock, tooltipDelay, () => this.route(show));
  }

  #end(): void {
    if (!this.#control) return;
    this.#cancelWait?.();
    this.#view?.hide();
    this.#control = undefined;
    this.#point = this.#view = this.#cancelWait = null;
    canvasOf(this.scene).ownerDocument.removeEventListener('keydown', this.#onKey, true);
  }

  /** A tooltip that changes by itself must not come straight back after Escape, so the pointer has to move too. */
  readonly #onKey = (event: KeyboardEvent): void => {
    if (!isModifier(event)) this.dismiss(this.#lastPoint);
  };
}
