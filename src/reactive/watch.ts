import { effect, signal, Signal, type ReadonlySignal } from '@preact/signals-core';

/** Something that depends on signals and catches up with them later, in a frame. */
export interface Dependent {
  /** One of them may have changed. Runs in the middle of a write, so it may only take note. */
  invalidate(): void;
}

/**
 * Told when a signal may have changed. After that it must read the signal, to be told again.
 *
 * It joins the signal's own list of subscribers, through private members whose short names the library
 * keeps fixed for its adapters. That takes a third of the memory of an effect, and a write then costs
 * one call and no re-tracking. A trial at first use falls back to effects should those names ever change.
 */
export interface Subscriber {
  readonly source: ReadonlySignal<unknown>;
  /** What a signal expects of a link: `_target`, which is itself, `_prevTarget` and `_nextTarget`. */
  readonly t: Subscriber;
  e: unknown;
  x: unknown;
  /** The target's `_notify`. */
  N(): void;
}

/** A signal's private `_value`, `_targets`, `_watched`, `_subscribe` and `_unsubscribe`, and a computed's `_fn`. */
interface Linkable {
  readonly v: unknown;
  t?: Subscriber;
  readonly W?: unknown;
  readonly x?: unknown;
  S(link: Subscriber): void;
  U(link: Subscriber): void;
}

let canLink: boolean | undefined;

export function subscribe(subscriber: Subscriber): void {
  const source = subscriber.source as unknown as Linkable;
  if (!(canLink ?? tryLinking())) subscriber.e = startEffect(subscriber);
  else if (source.t ?? source.W ?? source.x) source.S(subscriber);
  // For a first subscriber that nobody need be told of, this is all that `S` does, but without its garbage.
  else source.t = subscriber;
}

export function unsubscribe(subscriber: Subscriber): void {
  if (canLink) (subscriber.source as unknown as Linkable).U(subscriber);
  else (subscriber.e as () => void)();
}

/** Tells a dependent when a signal may have changed. */
export class Watcher implements Subscriber {
  readonly t = this;
  e: unknown = undefined;
  x: unknown = undefined;

  constructor(
    readonly source: ReadonlySignal<unknown>,
    readonly dependent: Dependent,
  ) {
    subscribe(this);
  }

  N(): void {
    this.dependent.invalidate();
  }

  dispose(): void {
    unsubscribe(this);
  }
}

function startEffect(subscriber: Subscriber): () => void {
  return effect(() => {
    try {
      void subscriber.source.value;
    } catch {
      // The dependent meets the same error when it reads the value, and reports it then.
    }
    if (subscriber.e) subscriber.N();
  });
}

function tryLinking(): boolean {
  const trial = signal(0);
  let calls = 0;
  canLink = true;
  try {
    const [first, second] = [0, 1].map(() => new Watcher(trial, { invalidate: () => void calls++ }));
    trial.value = 1;
    first.dispose();
    trial.value = 2;
    second.dispose();
    trial.value = 3;
  } catch {
    calls = 0;
  }
  return (canLink = calls === 3 && writtenValue(trial) === 3);
}

/** Whether `writtenValue` works for a signal: it is written to, not computed. */
export function isWritten(source: object): source is Signal<unknown> {
  return Object.getPrototypeOf(source) === Signal.prototype && (canLink ?? tryLinking());
}

/** Reads a signal in the middle of a write to it, without making the writer depend on it. `peek` would allocate. */
export function writtenValue(source: ReadonlySignal<unknown>): unknown {
  return (source as unknown as Linkable).v;
}

/** A computed's private `_flags` and `_sources`, and each link's `_source` and `_nextSource`. */
interface Derived {
  f: number;
  readonly s?: SourceLink;
}

interface SourceLink {
  readonly S: Derived;
  readonly n?: SourceLink;
}

const NOTIFIED = 2;

/** Has a signal pass on the next write without being read, for when reading it would start a cycle again. */
export function listenAgain(source: object): void {
  const derived = source as Derived;
  if (!(derived.f & NOTIFIED)) return;
  derived.f ^= NOTIFIED;
  for (let link = derived.s; link; link = link.n) listenAgain(link.S);
}

/** A link of a signal's private `_targets`, with its `_target` and `_nextTarget`. */
interface TargetLink {
  readonly t: object;
  readonly x?: TargetLink;
}

/** What depends on a signal, which there is no public way to ask. Were the names to change, it would find none. */
export function subscribersOf(source: object): object[] {
  const subscribers: object[] = [];
  for (let link = (source as { t?: TargetLink }).t; link; link = link.x) subscribers.push(link.t);
  return subscribers;
}

export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return value instanceof Signal;
}
