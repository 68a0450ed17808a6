// Makes events and offers them to controls.
import type { LiveControl } from '../control/live-control.js';
import type { HandlerName } from '../control/values.js';
import type { ControlEvent, ControlPointerEvent, PointerSample } from '../events.js';
import { pointerTypeOf, readIn, type EventReading } from './reading.js';

const passed = /* @__PURE__ */ new WeakSet<object>();

/** The members are the event's own, not a prototype's, so that handlers can destructure and spread them. */
export function baseEvent<Native extends Event>(
  control: LiveControl,
  target: LiveControl,
  native: Native,
): ControlEvent<Native> {
  const { shiftKey, ctrlKey, altKey, metaKey, timeStamp } = native as Event as MouseEvent;
  const pass = (): void => void passed.add(event);
  const event = { control, target, native, time: timeStamp, shiftKey, ctrlKey, altKey, metaKey, pass };
  return event;
}

function sampleOf(control: LiveControl, reading: EventReading<Event>): PointerSample {
  const { pressure = 0, tiltX = 0, tiltY = 0, twist = 0, timeStamp } = reading.native as PointerEvent;
  const { x, y } = control.toLocal(reading);
  return { x, y, stageX: reading.x, stageY: reading.y, time: timeStamp, pressure, tiltX, tiltY, twist };
}

/** What a pointer event needs to know of the press that it belongs to. */
export interface PressState {
  readonly chain: readonly LiveControl[];
  capture(control: LiveControl): void;
}

export function pointerEvent<Native extends Event>(
  control: LiveControl,
  reading: EventReading<Native>,
  gesture: Partial<PressState>,
): ControlPointerEvent<Native> {
  const native = reading.native as Event as PointerEvent;
  const { chain = [control] } = gesture;
  const samples = (natives: PointerEvent[] = []): PointerSample[] =>
    natives.map((each) => sampleOf(control, readIn(reading.space, each)));
  const event = Object.assign(baseEvent(control, chain[0], reading.native), sampleOf(control, reading), {
    pointerId: native.pointerId ?? -1,
    pointerType: pointerTypeOf(native),
    button: native.button ?? 0,
    buttons: native.buttons ?? 0,
    isTaken: chain.slice(0, Math.max(chain.indexOf(control), 0)).some((inner) => inner.clicks || inner.drags),
    capture: () => gesture.capture?.(control),
  });
  // Worked out only if read. Browsers offer neither list outside secure contexts.
  return Object.defineProperties(event, {
    coalesced: {
      get() {
        const all = samples(native.getCoalescedEvents?.());
        return all.length ? all : [sampleOf(control, reading)];
      },
    },
    predicted: { get: () => samples(native.getPredictedEvents?.()) },
  }) as ControlPointerEvent<Native>;
}

/** Calls a handler, and returns false if it passed the event on. */
export function offer(control: LiveControl, name: HandlerName, event: object): boolean {
  control.call(name, event);
  return !passed.has(event);
}

/** Offers an event along a chain until a control keeps it, and returns that control. */
export function bubble(
  chain: readonly LiveControl[],
  name: HandlerName,
  eventFor: (control: LiveControl) => object,
): LiveControl | undefined {
  return chain.find(
    (control) =>
      control.values[name] && !control.node.owner.isDisposed && offer(control, name, eventFor(control)),
  );
}
