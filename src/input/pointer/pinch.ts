import type { Point } from '../../geometry/point.js';
import type { LiveControl } from '../control/live-control.js';
import { offer, pointerEvent } from '../dispatch/dispatch.js';
import { distance } from '../dispatch/reading.js';
import type { ControlPinchEvent } from '../events.js';
import { localStep } from './drag.js';
import type { Press } from './press.js';

const middle = ([a, b]: readonly Point[]): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const angle = ([a, b]: readonly Point[]): number => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;

/** Two fingers that one control has taken. */
export class Pinch {
  #last: readonly Point[];

  private constructor(
    readonly control: LiveControl,
    readonly presses: readonly Press[],
  ) {
    this.#last = presses.map((press) => press.last);
  }

  /** Offers a pinch to the controls that both fingers are in, innermost first. */
  static tryStart(first: Press, second: Press): Pinch | null {
    for (const control of second.chain) {
      if (!control.pinches || !first.chain.includes(control)) continue;
      const pinch = new Pinch(control, [first, second]);
      if (!offer(control, 'onPinchStart', pinch.#step(second))) continue;
      for (const press of pinch.presses) press.surrender(control);
      return pinch;
    }
    return null;
  }

  move(press: Press): void {
    this.control.call('onPinch', this.#step(press));
  }

  end(press: Press): void {
    this.control.call('onPinchEnd', this.#step(press));
    for (const each of this.presses) if (each !== press) each.resume();
  }

  #step(press: Press): ControlPinchEvent {
    const last = this.#last;
    const now = (this.#last = this.presses.map((each) => each.last));
    const { x: dx, y: dy } = localStep(this.control, middle(last), middle(now));
    const [before, after] = [distance(last[0], last[1]), distance(now[0], now[1])];
    return Object.assign(pointerEvent(this.control, { ...press.last, ...middle(now) }, press), {
      scale: before && after ? after / before : 1,
      rotation: ((angle(now) - angle(last) + 540) % 360) - 180,
      dx,
      dy,
    });
  }
}
