import { untracked } from '@preact/signals-core';
import { checkOptions, reject } from '../base/check.js';
import { currentOwner, runWithOwner } from '../reactive/owner.js';
import { checkClock, clockFor, type ClockOption } from './clocks.js';
import { report } from './runner.js';

/**
 * Calls `callback` before each frame is drawn, with the milliseconds since the last one and since it began.
 * It keeps frames coming until the component is removed or the returned function is called.
 *
 * @example
 * onFrame((dt) => (angle.value += dt * 0.09));
 */
export function onFrame(
  callback: (dt: number, elapsed: number) => void,
  options: ClockOption = {},
): () => void {
  if (typeof callback !== 'function') reject('onFrame', 'callback', 'a function', callback);
  const owner = currentOwner();
  const clock = clockFor(checkClock('onFrame', checkOptions('onFrame', options, ['clock']).clock), owner);
  let elapsed = 0;
  let isFailing = false;
  const stop = clock.add((dt) => {
    try {
      runWithOwner(owner, () => untracked(() => callback(dt, (elapsed += dt))));
      isFailing = false;
    } catch (error) {
      // Once for a run of failures, not sixty times a second.
      if (!isFailing) report(owner, error);
      isFailing = true;
    }
  });
  owner?.addCleanup(stop);
  return stop;
}
