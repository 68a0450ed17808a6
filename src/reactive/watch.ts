import { effect, Signal, type ReadonlySignal } from '@preact/signals-core';

/** Something that depends on a fixed set of signals and catches up with them later, in a frame. */
export interface Dependent {
  /** Reads each of the signals. Must not throw. */
  readSources(): void;
  /** One of them may have changed. Runs in the middle of a write, so it may only take note. */
  invalidate(): void;
}

export interface Watcher {
  dispose(): void;
}

interface WatchingEffect extends Watcher {
  dependent?: Dependent;
  N?: () => void;
}

let starting: Dependent;
let started: Watcher;

function notify(this: WatchingEffect): void {
  this.dependent!.invalidate();
}

function track(this: WatchingEffect): void {
  if (this.dependent) this.dependent.invalidate();
  else {
    this.dependent = starting;
    // `N` is an effect's private `_notify`, under the fixed name that @preact/signals also overrides.
    // With it a write costs one call and no re-tracking. Were it renamed, the effect would simply
    // run again and take the branch above.
    this.N = notify;
  }
  this.dependent.readSources();
  // eslint-disable-next-line @typescript-eslint/no-this-alias -- keeping the effect is smaller than keeping its disposer
  started = this;
}

/** Subscribes `dependent` to the signals that it reads now. */
export function watch(dependent: Dependent): Watcher {
  starting = dependent;
  effect(track);
  return started;
}

/** Subscribes the running watcher to a signal, even to one that holds an error. */
export function touch(source: ReadonlySignal<unknown>): void {
  try {
    void source.value;
  } catch {
    // The dependent meets the same error when it reads the value, and reports it then.
  }
}

export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return value instanceof Signal;
}
