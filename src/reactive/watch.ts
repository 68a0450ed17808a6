// Subscriptions to signals: by a link where the library's private members are as expected, else by an effect.
import { effect, Signal, type ReadonlySignal } from '@preact/signals-core';
import {
  areInternalsKnown,
  attach,
  detach,
  forgetNotice,
  Link,
  NOTIFY,
  targetsOf,
} from './signal-internals.js';

export { areInternalsKnown, Link, NOTIFY, sourcesOf, writtenValue } from './signal-internals.js';

/** Something that depends on signals and catches up with them later, in a frame. */
export interface Dependent {
  /** One of them may have changed. Runs in the middle of a write, so it may only take note. */
  invalidate(): void;
}

/** Told, through `[NOTIFY]`, when a signal may have changed. After that it must read the signal, to be told again. */
export interface Subscriber extends Link {
  readonly source: ReadonlySignal<unknown>;
}

const effects = /* @__PURE__ */ new WeakMap<Subscriber, () => void>();

export function subscribe(subscriber: Subscriber): void {
  if (areInternalsKnown()) attach(subscriber.source, subscriber);
  else effects.set(subscriber, startEffect(subscriber));
}

export function unsubscribe(subscriber: Subscriber): void {
  if (areInternalsKnown()) detach(subscriber.source, subscriber);
  else effects.get(subscriber)?.();
}

function startEffect(subscriber: Subscriber): () => void {
  return effect(() => {
    try {
      void subscriber.source.value;
    } catch {
      // The dependent meets the same error when it reads the value, and reports it then.
    }
    if (effects.has(subscriber)) subscriber[NOTIFY]();
  });
}

/** Tells a dependent when a signal may have changed. */
export class Watcher extends Link implements Subscriber {
  constructor(
    readonly source: ReadonlySignal<unknown>,
    readonly dependent: Dependent,
  ) {
    super();
    subscribe(this);
  }

  [NOTIFY](): void {
    this.dependent.invalidate();
  }

  dispose(): void {
    unsubscribe(this);
  }
}

/** Whether `writtenValue` works for a signal: it is written to, not computed. */
export function isWritten(source: object): source is Signal<unknown> {
  return Object.getPrototypeOf(source) === Signal.prototype && areInternalsKnown();
}

/** Has a signal pass on the next write without being read, for when reading it would start a cycle again. */
export function listenAgain(source: object): void {
  // An effect has read it already.
  if (areInternalsKnown()) forgetNotice(source);
}

/** What depends on a signal. There is no public way to ask, so with unknown internals it finds none. */
export function subscribersOf(source: object): object[] {
  return areInternalsKnown() ? targetsOf(source) : [];
}

/** Why a signal that `isForeignSignal` cannot be used. */
export const SECOND_COPY =
  'it is a signal from a second copy of @preact/signals-core, whose writes this copy cannot hear. ' +
  'Import signals from drawscope, or keep one copy: `npm ls @preact/signals-core` lists them';

/** Whether a value is a signal of another copy of the library. All copies give theirs one `brand`. */
export function isForeignSignal(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    (value as Signal | null)?.brand === Signal.prototype.brand &&
    !(value instanceof Signal)
  );
}

const foreignClasses = /* @__PURE__ */ new WeakSet<object>();

/** Whether a value is a signal that can be followed. Warns, once for each copy, of one that cannot. */
export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  if (value instanceof Signal) return true;
  if (isForeignSignal(value) && !foreignClasses.has(value!.constructor)) {
    foreignClasses.add(value!.constructor);
    console.warn(`drawscope: a value will not be followed, since ${SECOND_COPY}.`);
  }
  return false;
}
