import type { Point } from '../../geometry/point.js';
import type { LiveControl } from '../control/live-control.js';
import { offer, pointerEvent, type PressState } from '../dispatch/dispatch.js';
import { distance, type EventReading } from '../dispatch/reading.js';
import type { ControlDragEvent } from '../events.js';
import { VelocityTracker } from './velocity.js';

const THRESHOLD = 4;
const TOUCH_THRESHOLD = 8;

/** The step between two stage points, in a control's coordinates as they are now. */
export function localStep(control: LiveControl, from: Point, to: Point): Point {
  const [a, b] = [control.toLocal(from), control.toLocal(to)];
  return { x: b.x - a.x, y: b.y - a.y };
}

/** Decides whether, and for which control, a press becomes a drag, and then reports it. */
export class Drag {
  /** The control that is dragging, once one is. */
  control: LiveControl | null = null;
  readonly #refused = new Set<LiveControl>();
  readonly #tracker = new VelocityTracker();
  #start: Point;
  #last: Point;

  constructor(
    private readonly origin: EventReading,
    private readonly gesture: PressState,
  ) {
    this.#start = this.#last = origin;
    this.track(origin);
  }

  track(reading: EventReading): void {
    this.#tracker.add(reading, reading.native.timeStamp);
  }

  /** Whether one of these controls drags in the direction that the pointer has gone, however little. */
  isWanted(candidates: readonly LiveControl[], reading: EventReading): boolean {
    return candidates.some(
      (control) => !this.#refused.has(control) && this.#share(control, reading) >= Math.SQRT1_2,
    );
  }

  /** Offers the drag to the innermost control that it suits. `takeOver` runs once one has accepted. */
  tryStart(
    candidates: readonly LiveControl[],
    reading: EventReading,
    takeOver: (control: LiveControl) => void,
  ): void {
    const isTouch = reading.native.pointerType === 'touch';
    const moved = distance(this.origin, reading);
    // A mouse cannot scroll the page, so a drag that suits nobody well goes to whom it suits at all.
    for (const leastShare of isTouch ? [Math.SQRT1_2] : [Math.SQRT1_2, 0]) {
      for (const control of candidates) {
        const share = this.#share(control, reading);
        if (this.#refused.has(control) || !(share >= leastShare)) continue;
        if (moved * share <= (control.values.dragThreshold ?? (isTouch ? TOUCH_THRESHOLD : THRESHOLD)))
          return;
        this.#start = control.toLocal(this.origin);
        if (offer(control, 'onDragStart', this.#event(control, reading, reading))) {
          this.control = control;
          return takeOver(control);
        }
        this.#refused.add(control);
      }
    }
  }

  move(reading: EventReading): void {
    const { control } = this;
    if (!control || !distance(this.#last, reading)) return;
    const event = this.#event(control, reading, this.#last);
    this.#last = reading;
    control.call('onDrag', event);
  }

  end(reading: EventReading, isCancelled: boolean): void {
    const { control } = this;
    this.control = null;
    control?.call('onDragEnd', this.#event(control, reading, reading, isCancelled));
  }

  /** The cosine between the movement so far and a control's axis. */
  #share(control: LiveControl, reading: EventReading): number {
    const { dragAxis } = control.values;
    if (dragAxis === 'both') return 1;
    const step = localStep(control, this.origin, reading);
    return Math.abs(step[dragAxis]) / Math.hypot(step.x, step.y);
  }

  #event(control: LiveControl, reading: EventReading, since: Point, isCancelled = false): ControlDragEvent {
    const step = localStep(control, since, reading);
    const total = localStep(control, this.origin, reading);
    const { x, y } = isCancelled ? { x: 0, y: 0 } : this.#tracker.velocity;
    // Over a millisecond, which is short enough to be straight even in perspective.
    const speed = localStep(control, reading, { x: reading.x + x / 1000, y: reading.y + y / 1000 });
    return Object.assign(pointerEvent(control, reading, this.gesture), {
      start: this.#start,
      dx: step.x,
      dy: step.y,
      totalX: total.x,
      totalY: total.y,
      velocity: { x: speed.x * 1000, y: speed.y * 1000 },
      isCancelled,
    });
  }
}
