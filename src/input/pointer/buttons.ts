// A pointer goes down with its first button and up with its last. Those between arrive as moves.
import type { LiveControl } from '../control/live-control.js';
import { bubble, pointerEvent } from '../dispatch/dispatch.js';
import type { EventReading } from '../dispatch/reading.js';

/** A button's bit in `buttons`, where the middle and secondary ones are the other way round. */
const bitOf = (button: number): number => [1, 4, 2][button] ?? 1 << button;

export const isHeld = ({ buttons }: PointerEvent, button: number): boolean => (buttons & bitOf(button)) !== 0;

/** Whether a move is really one button going down or up while another stays held. */
export function isChord(last: PointerEvent, now: PointerEvent): boolean {
  const { button, buttons } = now;
  return button >= 0 && buttons > 0 && last.buttons > 0 && isHeld(last, button) !== isHeld(now, button);
}

/** Tells controls of each button of one pointer. */
export class Buttons {
  /** For each button that is down, the controls that it went down on. */
  readonly #chains = new Map<number, readonly LiveControl[]>();

  press(reading: EventReading, chain: readonly LiveControl[]): void {
    this.#chains.set(reading.native.button, chain);
    bubble(chain, 'onButtonDown', (control) => pointerEvent(control, reading, { chain }));
  }

  /** Reports those that `native` shows to be up, even if their release went elsewhere. */
  release(reading: EventReading, native = reading.native): void {
    for (const [button, chain] of this.#chains) {
      if (native.type !== 'pointercancel' && isHeld(native, button)) continue;
      this.#chains.delete(button);
      bubble(chain, 'onButtonUp', (control) =>
        Object.assign(pointerEvent(control, { ...reading, native }, { chain }), { button }),
      );
    }
  }
}
