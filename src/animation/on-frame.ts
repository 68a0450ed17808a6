import { untracked } from '@preact/signals-core';
import { checkOptions, checkRange, reject } from '../base/check.js';
import { currentOwner, runWithOwner } from '../reactive/owner.js';
import { checkClock, clockFor, type ClockOption } from './clocks.js';
import { report } from './runner.js';

/** The options of `onFrame`. */
export interface OnFrameOptions extends ClockOption {
  /**
   * A fixed step in milliseconds. The callback then runs once for each whole step that has passed, which may be
   * several times in a frame or not at all, so a simulation comes out the same on any display.
   */
  step?: number;
  /** With `step`: called once a frame, after the steps, with how far time has gone into the next, from 0 to 1. */
  interpolate?: (fraction: number) => void;
}

/** A step given in seconds by mistake would run the callback a thousand times a frame. */
const SHORTEST_STEP = 0.1;
/** Frames that should add up to a whole step must not miss it by a rounding error. */
const STEP_SLACK = 1e-6;

/**
 * Calls `callback` before each frame is drawn, with the milliseconds since the last one and since it began.
 * It keeps frames coming until the component is removed or the returned function is called.
 *
 * @example
 * onFrame((dt) => (angle.value += dt * 0.09));
 * onFrame((dt) => world.advance(dt), { step: 1000 / 120 });
 */
export function onFrame(
  callback: (dt: number, elapsed: number) => void,
  options: OnFrameOptions = {},
): () => void {
  if (typeof callback !== 'function') reject('onFrame', 'callback', 'a function', callback);
  const { step, interpolate } = checkOptions('onFrame', options, ['clock', 'step', 'interpolate']);
  if (step !== undefined) checkRange('onFrame', 'step', step, SHORTEST_STEP, Infinity);
  if (interpolate !== undefined && (typeof interpolate !== 'function' || !step))
    reject('onFrame', 'interpolate', 'a function, given with step', interpolate);
  const owner = currentOwner();
  const clock = clockFor(checkClock('onFrame', options.clock), owner);
  let elapsed = 0;
  let stepsTaken = 0;
  let isStopped = false;
  let isFailing = false;

  function run(dt: number): void {
    elapsed += dt;
    if (!step) return callback(dt, elapsed);
    const due = Math.floor(elapsed / step + STEP_SLACK);
    let taken = stepsTaken;
    // Steps that an error cuts short are dropped, so that they cannot pile up.
    stepsTaken = due;
    while (taken < due && !isStopped) callback(step, ++taken * step);
    if (!isStopped) interpolate?.(Math.max(elapsed / step - due, 0));
  }

  const leaveClock = clock.add((dt) => {
    try {
      const stepsBefore = stepsTaken;
      runWithOwner(owner, () => untracked(() => run(dt)));
      if (!step || stepsTaken > stepsBefore) isFailing = false;
    } catch (error) {
      // Once for a run of failures, not sixty times a second.
      if (!isFailing) report(owner, error);
      isFailing = true;
    }
  });
  function stop(): void {
    isStopped = true;
    leaveClock();
  }
  owner?.addCleanup(stop);
  return stop;
}
