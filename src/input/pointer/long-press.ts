import type { Scene } from '../../scene/scene.js';
import type { LiveControl } from '../control/live-control.js';
import { bubble, pointerEvent } from '../dispatch/dispatch.js';
import type { EventReading } from '../dispatch/reading.js';
import { wait } from '../dispatch/wait.js';
import type { Press } from './press.js';

/** Milliseconds, as on Android and iOS. */
const DELAY = 500;

/** Returns whether a control kept the request. */
export function offerMenu(target: LiveControl | null, reading: EventReading<MouseEvent>): boolean {
  const chain = target?.isEnabled ? target.chain : [];
  return Boolean(bubble(chain, 'onContextMenu', (control) => pointerEvent(control, reading, { chain })));
}

/** A finger or pen that rests asks for a context menu, or else a tooltip. iOS has no event for this. */
export class LongPress {
  #press: Press | null = null;
  /** Null until the press has lasted, and then whether a control kept its request for a menu. */
  #isKept: boolean | null = null;
  #cancelWait: (() => void) | null = null;

  constructor(
    private readonly scene: Scene,
    private readonly route: (task: () => void) => void,
    /** Returns whether there is a tooltip to show. */
    private readonly showTooltip: (target: LiveControl) => boolean,
  ) {}

  /** Follows the latest press, if it is the only one. */
  watch(press: Press | null): void {
    this.#cancelWait?.();
    this.#press = press?.origin.native.pointerType === 'mouse' ? null : press;
    this.#isKept = null;
    if (!press || !this.#press) return;
    const fire = (): unknown => press.isResting && this.#fire(press, press.last);
    this.#cancelWait = wait(this.scene.clock, DELAY, () => this.route(fire));
  }

  /**
   * Takes the browser's own `contextmenu` for the same press, which may come before the wait ends or after.
   * Returns whether a control kept the request, or null if the event is not about this press.
   */
  claim(reading: EventReading<MouseEvent>): boolean | null {
    const press = this.#press;
    if (press?.isResting && this.#isKept === null) this.#fire(press, reading);
    // Windows sends it just after the release.
    const isOld = press?.isOver && reading.native.timeStamp - press.last.native.timeStamp > DELAY;
    return isOld ? null : this.#isKept;
  }

  #fire(press: Press, reading: EventReading<MouseEvent>): void {
    this.#cancelWait?.();
    this.#isKept = offerMenu(press.target, reading);
    if (this.#isKept || this.showTooltip(press.target)) press.spend();
  }
}
