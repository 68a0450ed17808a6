// Lets an app hear the keys and drags that a widget also acts on.
import type { ControlHandlers } from '../input/control-props.js';
import type { ControlEvent } from '../input/events.js';

type Handler = (event: ControlEvent) => unknown;

/** A copy of an event with other members. Its getters stay lazy. */
export function amend<E extends object, M extends object>(event: E, members: M): E & M {
  const all = { ...Object.getOwnPropertyDescriptors(event), ...Object.getOwnPropertyDescriptors(members) };
  return Object.defineProperties({}, all) as E & M;
}

/** Calls a handler, and says whether it kept the event, which goes no further either way. */
function keeps(handler: Handler, event: ControlEvent): boolean {
  let isKept = true;
  handler(amend(event, { pass: () => void (isKept = false) }));
  return isKept;
}

function join(name: string, app: Handler, own: Handler): Handler {
  return (event) => {
    // Events that only report, such as those of the focus, cannot be passed on.
    if (typeof event?.pass !== 'function') return [app(event), own(event)];
    const isKept = keeps(app, event);
    if (name === 'onDragStart' && !isKept) return event.pass();
    if (name.includes('Key') && event.native.defaultPrevented) return;
    if (!keeps(own, event) && !isKept) event.pass();
  };
}

/**
 * A widget's `own` handlers, each after the app's of that name. An event is passed on only if both pass it.
 * The app refuses a drag by passing it, and keeps a key from the widget with `preventDefault`.
 */
export function joinHandlers(app: ControlHandlers, own: ControlHandlers): ControlHandlers {
  const given = app as Record<string, Handler | undefined>;
  const hears = (name: string): Handler | undefined =>
    given[name] ?? (name === 'onDragStart' && (app.onDrag ?? app.onDragEnd) ? () => {} : undefined);
  return Object.fromEntries(
    Object.entries(own as Record<string, Handler>).map(([name, handler]) => {
      const first = hears(name);
      return [name, first ? join(name, first, handler) : handler];
    }),
  );
}
