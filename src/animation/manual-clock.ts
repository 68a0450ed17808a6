import { untracked } from '@preact/signals-core';
import { checkRange } from '../base/check.js';
import { Clock } from '../reactive/clock.js';

/** A clock that stands still until it is told to advance. */
export class ManualClock extends Clock {
  /** Lets `ms` milliseconds pass in one step, however long, then draws the stages that use this clock. */
  advance(ms: number): void {
    checkRange('advance', 'ms', ms, 0, Infinity);
    untracked(() => this.step(ms));
  }
}

/**
 * Makes a clock for tests and for recording, with which a stage draws the same frames every time.
 *
 * @example
 * const clock = manualClock();
 * await mount(host, <App />, { clock });
 * clock.advance(150);
 */
export function manualClock(): ManualClock {
  return new ManualClock();
}
