import type { LiveControl } from '../control/live-control.js';
import { bubble, pointerEvent } from '../dispatch/dispatch.js';
import type { EventReading } from '../dispatch/reading.js';
import type { HitTester } from './hit-tester.js';

const PIXELS_PER_LINE = 16;

const wheels = (control: LiveControl): boolean => control.values.onWheel !== null;

/** Returns whether a control kept the event. `held` is the chain of a press in progress, which comes first. */
export function routeWheel(
  hits: HitTester,
  reading: EventReading<WheelEvent>,
  held?: readonly LiveControl[],
): boolean {
  // Controls that have no use for the wheel let it through, unless they are disabled.
  const hit = hits.under(reading, 'mouse', (control) => !control.isEnabled || control.chain.some(wheels));
  if (!hit) return false;
  const chain = (held?.some(wheels) ? held : hit.chain).filter((control) => control.isEnabled);
  const { deltaX, deltaY, deltaMode } = reading.native;
  const taker = bubble(chain, 'onWheel', (control) => {
    const { width, height } = control.size;
    return Object.assign(pointerEvent(control, reading, { chain }), {
      deltaX: deltaX * [1, PIXELS_PER_LINE, width][deltaMode],
      deltaY: deltaY * [1, PIXELS_PER_LINE, height][deltaMode],
    });
  });
  return taker !== undefined;
}
