import { signal, untracked } from '@preact/signals-core';
import { checkOneOf } from '../base/check.js';

const setting = /* @__PURE__ */ signal<boolean | 'system'>('system');
/** Counts changes of the system's preference, so that readers follow it. */
const changes = /* @__PURE__ */ signal(0);
let query: MediaQueryList | undefined;

/** Whether animations now jump to their ends. It is reactive; use it to calm what you move in `onFrame`. */
export function prefersReducedMotion(): boolean {
  if (setting.value !== 'system') return setting.value;
  if (!query && typeof matchMedia === 'function') {
    const media = '(prefers-reduced-motion: reduce)';
    query = matchMedia(media);
    // On a list of its own: Chromium drops the event of one whose `matches` was read first.
    matchMedia(media).addEventListener('change', () => changes.value++);
  }
  void changes.value;
  return query?.matches ?? false;
}

/** Overrides the user's `prefers-reduced-motion` for all animations, or with `'system'` follows it again. */
export function setReducedMotion(isReduced: boolean | 'system'): void {
  setting.value = checkOneOf('setReducedMotion', 'isReduced', isReduced, [true, false, 'system'] as const);
}

export function isMotionReduced(): boolean {
  return untracked(prefersReducedMotion);
}
