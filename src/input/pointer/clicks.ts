import type { LiveControl } from '../control/live-control.js';
import { bubble, pointerEvent } from '../dispatch/dispatch.js';
import { distance, type EventReading } from '../dispatch/reading.js';
import type { Press } from './press.js';

/** The longest gap, in milliseconds, and the furthest apart, in pixels, that two clicks of a double click may be. */
const DOUBLE_TIME = 500;
const DOUBLE_DISTANCE = 5;
const DOUBLE_TAP_DISTANCE = 24;

const clickerOf = (chain: readonly LiveControl[]): LiveControl | undefined =>
  chain.find((control) => control.clicks);

/** Turns releases into clicks and double clicks. */
export class Clicks {
  #last: { readonly control: LiveControl; readonly reading: EventReading } | null = null;

  /** `under` is the control that the press was released over. Returns whether that was a click. */
  release(press: Press, under: LiveControl | null): boolean {
    const { audience, last: reading } = press;
    const control = clickerOf(audience);
    const before = this.#last;
    this.#last = null;
    if (!control || !press.canClick || !under?.isAvailable || clickerOf(under.chain) !== control)
      return false;
    if (reading.native.button !== press.origin.native.button) return false;
    // Like HTML's own, a control with a role answers only to the main button.
    if (control.values.role && press.origin.native.button) return false;

    const eventFor = (each: LiveControl): object => pointerEvent(each, reading, { chain: audience });
    bubble(audience, 'onClick', eventFor);
    const { timeStamp, button, pointerType } = reading.native;
    const isDouble =
      before?.control === control &&
      before.reading.native.button === button &&
      timeStamp - before.reading.native.timeStamp <= DOUBLE_TIME &&
      distance(before.reading, reading) <= (pointerType === 'mouse' ? DOUBLE_DISTANCE : DOUBLE_TAP_DISTANCE);
    if (!isDouble) this.#last = { control, reading };
    else if (control.isAvailable) bubble(audience, 'onDoubleClick', eventFor);
    return true;
  }
}
