import type { Clock } from '../../reactive/clock.js';

/** Waits by a manual clock, and otherwise by a timer, which needs no frames. Returns what cancels the wait. */
export function wait(clock: Clock, delay: number, task: () => void): () => void {
  if (!('advance' in clock)) {
    const timer = setTimeout(task, delay);
    return () => clearTimeout(timer);
  }
  const cancel = clock.add((dt) => {
    if ((delay -= dt) > 1e-6) return;
    cancel();
    task();
  });
  return cancel;
}
