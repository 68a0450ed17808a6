import type { LiveControl } from '../control/live-control.js';
import { activate } from '../keyboard/keys.js';
import { controlBehind } from '../semantics/semantics.js';

/** A `click` within this many milliseconds of a release is the browser's report of the same one. */
const ECHO_TIME = 500;

const isNear = (event: MouseEvent, x: number, y: number): boolean =>
  Math.abs(event.clientX - x) <= 1 && Math.abs(event.clientY - y) <= 1;

/**
 * Whether the browser made a `pointerdown` up for a screen reader. Chromium's are a mouse's, with no pressure,
 * at the middle of the element, and the mouse never moved there. `last` is that pointer's previous event.
 */
function isSimulated(event: PointerEvent, last: PointerEvent | undefined): boolean {
  if (event.pressure || event.pointerType === 'touch' || event.pointerType === 'pen') return false;
  const { x, y, width, height } = (event.target as Element).getBoundingClientRect();
  return isNear(event, x + width / 2, y + height / 2) && !(last && isNear(event, last.clientX, last.clientY));
}

/** Screen readers, voice control and scripts click an element of the mirror, wherever its control paints. */
export class ElementClicks {
  /** Whether the pointer events under way are only the prelude to such a click, and are not to be routed. */
  isPrelude = false;
  /** The latest release that has had its effect, until the `click` that repeats it. */
  #release: PointerEvent | null = null;
  #wasSimulated = false;

  /** `hit` finds the control that is really at the event's place. */
  down(event: PointerEvent, last: PointerEvent | undefined, hit: () => LiveControl | null): void {
    const meant = controlBehind(event.target);
    this.#release = null;
    const isLastReal = !this.#wasSimulated || last?.type !== 'pointerup';
    this.#wasSimulated = meant !== undefined && isSimulated(event, isLastReal ? last : undefined);
    this.isPrelude =
      this.#wasSimulated && hit()?.chain.find((control) => control.semantics ?? control.clicks) !== meant;
  }

  up(event: PointerEvent, didClick: boolean): void {
    this.#release = event.isTrusted || didClick ? event : null;
  }

  click(event: MouseEvent): void {
    const control = controlBehind(event.target);
    const release = this.#release;
    const isEcho = release?.isTrusted === event.isTrusted && event.timeStamp - release.timeStamp < ECHO_TIME;
    if (this.isPrelude) control?.focus();
    if (isEcho) this.#release = null;
    else if (control) activate(control, event);
    this.isPrelude = false;
  }
}
