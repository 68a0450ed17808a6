// Chooses the clock that an animation runs on.
import type { ReadonlySignal } from '@preact/signals-core';
import { reject } from '../geometry/check.js';
import { Clock } from '../reactive/clock.js';
import type { Owner } from '../reactive/owner.js';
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

/**
 * A signal, computed or effect. `t` and `x` are the private links of @preact/signals-core to whatever
 * depends on one, under their fixed published names; it has no public way to ask. Were they renamed,
 * no clock would be found here and the `clock` option would be needed.
 */
interface Subscribed {
  readonly t?: Link;
  readonly dependent?: { readonly scene?: { readonly clock: Clock } };
  /** Set by `animated` on its effect: the signal that it drives. */
  readonly drives?: Subscribed;
}

interface Link {
  readonly t: Subscribed;
  readonly x?: Link;
}

/** The manual clock of a stage that shows a signal, however indirectly. Other stages follow the display anyway. */
function clockShowing(signal: ReadonlySignal<unknown>): Clock | undefined {
  const seen = new Set([signal as Subscribed]);
  for (const source of seen) {
    for (let link = source.t; link; link = link.x) {
      const clock = link.t.dependent?.scene?.clock;
      if (clock instanceof ManualClock) return clock;
      if (!clock) seen.add(link.t.drives ?? link.t);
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
