import type { LiveControl } from '../control/live-control.js';
import { offer, pointerEvent } from '../dispatch/dispatch.js';
import type { EventReading } from '../dispatch/reading.js';

const listens = ({ values }: LiveControl): boolean => Boolean(values.onPointerEnter ?? values.onPointerLeave);

/** What one pointer is over. */
export class Hover {
  /** The topmost control, which may be disabled. */
  target: LiveControl | null = null;
  /** The enabled controls at and around it, innermost first. */
  chain: readonly LiveControl[] = [];
  /** The controls that have been told of an enter, and are owed a leave. */
  #entered: LiveControl[] = [];

  /** Returns whether a control was told that the pointer entered. */
  moveTo(target: LiveControl | null, reading: EventReading): boolean {
    const left = { chain: this.chain };
    this.target = target;
    this.chain = target?.isEnabled ? target.chain : [];
    const listeners = this.chain.filter(listens);
    if (listeners[0] === this.#entered[0]) return false;
    for (const control of this.#entered.splice(0))
      control.call('onPointerLeave', pointerEvent(control, reading, left));
    for (const control of listeners) {
      this.#entered.push(control);
      if (offer(control, 'onPointerEnter', pointerEvent(control, reading, this))) break;
    }
    return Boolean(listeners[0]?.values.onPointerEnter);
  }
}
