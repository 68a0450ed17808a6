// Chooses the clock that an animation runs on.
import type { ReadonlySignal } from '@preact/signals-core';
import { reject } from '../base/check.js';
import { Clock } from '../reactive/clock.js';
import type { Owner } from '../reactive/owner.js';
import { subscribersOf } from '../reactive/watch.js';
import { ManualClock } from './manual-clock.js';

/** The option that every animation takes. */
export interface ClockOption {
  /** Default: the clock of the component's stage. Outside a component, that of a stage that shows the value. */
  clock?: Clock;
}

/** After a pause, such as a hidden tab, animations take at most this step, as on a stage. */
const LONGEST_STEP = 100;
const FIRST_STEP = 1000 / 60;

let shared: Clock | undefined;

/** The clock for animations that belong to no stage. It requests frames only while it has some. */
function displayClock(): Clock {
  if (shared) return shared;
  const clock = (shared = new Clock());
  let isRequested = false;
  let lastTime: number | null = null;
  function onFrame(time: number): void {
    clock.step(lastTime === null ? FIRST_STEP : Math.min(time - lastTime, LONGEST_STEP));
    isRequested = false;
    lastTime = clock.isRunning ? time : null;
    if (clock.isRunning) wake();
  }
  function wake(): void {
    if (isRequested) return;
    isRequested = true;
    if (typeof requestAnimationFrame === 'function') requestAnimationFrame(onFrame);
    else setTimeout(() => onFrame(performance.now()), FIRST_STEP);
  }
  clock.followers.add({ wake });
  return clock;
}

/** What may subscribe to a signal: a prop's watcher, a computed, or an effect. */
interface SignalTarget {
  readonly dependent?: { readonly scene?: { readonly clock: Clock } };
  /** Set by `animated` on its effect: the signal that it drives. */
  readonly drives?: object;
}

/** The manual clock of a stage that shows a signal, however indirectly. Other stages follow the display anyway. */
function clockShowing(signal: ReadonlySignal<unknown>): Clock | undefined {
  const seen = new Set<object>([signal]);
  for (const source of seen) {
    for (const subscriber of subscribersOf(source) as SignalTarget[]) {
      const clock = subscriber.dependent?.scene?.clock;
      if (clock instanceof ManualClock) return clock;
      if (!clock) seen.add(subscriber.drives ?? subscriber);
    }
  }
}

export function checkClock(where: string, clock: Clock | undefined): Clock | undefined {
  return clock === undefined || clock instanceof Clock
    ? clock
    : reject(where, 'clock', 'a clock, such as manualClock()', clock);
}

export function clockFor(
  given: Clock | undefined,
  owner: Owner | null,
  signals: Iterable<ReadonlySignal<unknown>> = [],
): Clock {
  let clock = given ?? owner?.environment.clock;
  for (const signal of signals) clock ??= clockShowing(signal);
  return clock ?? displayClock();
}
