import { signal, type ReadonlySignal } from '@preact/signals-core';
import { ManualClock } from '../../animation/manual-clock.js';
import { prefersReducedMotion } from '../../animation/reduced-motion.js';
import { effect } from '../../reactive/lifecycle.js';
import { currentOwner } from '../../reactive/owner.js';

const HALF_PERIOD = 530;
/** It ends lit after this many changes, so that a page left alone draws no frames. */
const CHANGES = 20;

/**
 * Whether a caret is lit. It blinks while `isActive`, and starts again whenever a signal which that read changes.
 * A timer drives it, as a clock would draw every frame between. Under a manual clock it stays lit.
 */
export function useBlink(isActive: () => boolean): ReadonlySignal<boolean> {
  const isLit = signal(true);
  if (currentOwner()!.environment.clock instanceof ManualClock) return isLit;
  effect(() => {
    isLit.value = true;
    if (!isActive() || prefersReducedMotion()) return;
    let changes = 0;
    const timer = setInterval(() => {
      isLit.value = ++changes % 2 === 0;
      if (changes === CHANGES) clearInterval(timer);
    }, HALF_PERIOD);
    return () => clearInterval(timer);
  });
  return isLit;
}
