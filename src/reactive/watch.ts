import { effect, signal, Signal, type ReadonlySignal } from '@preact/signals-core';

/** Something that depends on signals and catches up with them later, in a frame. */
export interface Dependent {
  /** One of them may have changed. Runs in the middle of a write, so it may only take note. */
  invalidate(): void;
}

/** A signal's private `_value`, `_subscribe` and `_unsubscribe`. */
interface Linkable {
  readonly v: unknown;
  S(link: Watcher): void;
  U(link: Watcher): void;
}

let canLink: boolean | undefined;

/**
 * Tells a dependent when a signal may have changed. After that it must read the signal, to be told again.
 *
 * It joins the signal's own list of subscribers, through private members whose short names the library
 * keeps fixed for its adapters. That takes a third of the memory of an effect, and a write then costs
 * one call and no re-tracking. A trial at first use falls back to effects should those names ever change.
 */
export class Watcher<D extends Dependent = Dependent> {
  /** What a signal expects of a subscriber: `_prevTarget`, `_nextTarget`, and below, `_target`. */
  protected e: unknown = undefined;
  protected x: unknown = undefined;
  /** Set when the signal may have changed; for the dependent to clear. */
  isStale = true;

  constructor(
    readonly source: ReadonlySignal<unknown>,
    readonly dependent: D,
  ) {
    if (canLink ?? tryLinking()) (source as unknown as Linkable).S(this);
    else this.e = startEffect(this);
  }

  protected get t(): this {
    return this;
  }

  /** The target's `_notify`. */
  N(): void {
    this.isStale = true;
    this.dependent.invalidate();
  }

  dispose(): void {
    if (canLink) (this.source as unknown as Linkable).U(this);
    else (this.e as () => void)();
  }
}

function startEffect(watcher: Watcher): () => void {
  let isFirst = true;
  return effect(() => {
    try {
      void watcher.source.value;
    } catch {
      // The dependent meets the same error when it reads the value, and reports it then.
    }
    if (!isFirst) watcher.N();
    isFirst = false;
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
