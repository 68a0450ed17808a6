import { animate, manualClock, signal } from 'drawscope';

/** Starts an animation on a clock of its own. `after(ms)` lets time pass and returns the value. */
export function start(from, ...toAndSpec) {
  const clock = manualClock();
  const value = signal(from);
  const animation = animate(value, ...toAndSpec, { clock });
  const after = (ms) => (clock.advance(ms), value.value);
  return { clock, value, animation, after };
}
