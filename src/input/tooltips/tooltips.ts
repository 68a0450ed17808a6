import type { Point } from '../../geometry/point.js';
import { canvasOf } from '../../mirror/page.js';
import type { Clock } from '../../reactive/clock.js';
import type { Scene } from '../../scene/scene.js';
import type { Focus } from '../keyboard/focus.js';
import { isModifier } from '../keyboard/keys.js';
import type { LiveControl } from '../control/live-control.js';
import type { Pointer } from '../pointer/router.js';
import { distance } from '../dispatch/reading.js';
import { TooltipView } from './view.js';

const hasTooltip = (control: LiveControl): boolean => control.values.tooltip !== null;

/** Waits by a manual clock, and otherwise by a timer, which needs no frames. Returns what cancels the wait. */
function wait(clock: Clock, delay: number, task: () => void): () => void {
  if ('advance' in clock) return clock.add((dt) => (delay -= dt) <= 1e-6 && task());
  const timer = setTimeout(task, delay);
  return () => clearTimeout(timer);
}

/** Decides whose tooltip is showing: that of the control last hovered, or last focused by keyboard. */
export class Tooltips {
  #hovered: LiveControl | undefined;
  #focused: LiveControl | undefined;
  #control: LiveControl | undefined;
  /** Where the pointer rested; null if the keyboard asked. */
  #point: Point | null = null;
  #view: TooltipView | null = null;
  #cancelWait: (() => void) | null = null;

  constructor(
    private readonly scene: Scene,
    /** Runs a task and then calls `follow`. */
    private readonly route: (task: () => void) => void,
  ) {}

  follow(pointer: Pointer | undefined, { responder, isVisible }: Focus): void {
    const hovered = pointer?.hover.target?.chain.find(hasTooltip);
    const focused = responder && hasTooltip(responder) ? responder : undefined;
    if (this.#control !== (this.#point ? hovered : focused)) this.dismiss();
    if (focused && focused !== this.#focused && isVisible) this.#start(focused, null);
    else if (hovered && !pointer!.press) {
      const { reading } = pointer!;
      const hasMoved = this.#point !== null && distance(this.#point, reading) > 0;
      if (hovered !== this.#hovered || (hasMoved && !this.#view)) this.#start(hovered, reading);
      else if (hasMoved && hovered.values.tooltipPlacement === 'followPointer') this.#point = reading;
    }
    this.#hovered = hovered;
    this.#focused = focused;
    this.#view?.update(this.#point);
  }

  /** Puts the tooltip away until its control is entered or focused again. */
  dismiss(): void {
    if (!this.#control) return;
    this.#cancelWait?.();
    this.#view?.hide();
    this.#control = undefined;
    this.#point = this.#view = this.#cancelWait = null;
    canvasOf(this.scene).ownerDocument.removeEventListener('keydown', this.#onKey, true);
  }

  #start(control: LiveControl, point: Point | null): void {
    this.dismiss();
    this.#control = control;
    this.#point = point;
    // On the document, since the keyboard's focus may be anywhere while the pointer is here.
    canvasOf(this.scene).ownerDocument.addEventListener('keydown', this.#onKey, true);
    const show = (): void => {
      this.#cancelWait?.();
      this.#view = new TooltipView(control);
    };
    const { tooltipDelay } = control.values;
    if (!point || tooltipDelay <= 0) show();
    else this.#cancelWait = wait(this.scene.clock, tooltipDelay, () => this.route(show));
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (!isModifier(event)) this.dismiss();
  };
}
