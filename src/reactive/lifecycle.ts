import { effect as signalEffect } from '@preact/signals-core';
import { currentOwner, Owner, requireOwner, runWithOwner, type Environment } from './owner.js';

/** An effect outside any stage has only the console to tell of a clean-up that throws. */
const NO_STAGE = { report: (error) => console.error(error) } as Environment;

/** Holds the clean-ups of the effect that is running. */
let running: Owner | null = null;

/**
 * The `effect` of @preact/signals-core, which also ends when the component that made it is removed.
 * Returns a function that ends it sooner.
 */
export const effect: typeof signalEffect = (run, options) => {
  const owner = currentOwner();
  const dispose = signalEffect(function (this: { dispose(): void }) {
    const outer = running;
    const cleanups = (running = new Owner(owner, owner?.environment ?? NO_STAGE));
    try {
      // Later runs happen inside whatever wrote the signal, which must not lend the effect its owner.
      const result = runWithOwner(owner, () => run.call(this));
      return () => {
        cleanups.dispose();
        if (typeof result === 'function') result();
      };
    } catch (error) {
      cleanups.dispose();
      throw error;
    } finally {
      running = outer;
    }
  }, options);
  owner?.addCleanup(dispose);
  return dispose;
};

/** Calls `cleanup` when the current component or `effect` ends or runs again. */
export function onCleanup(cleanup: () => void): void {
  // An effect can cause components to run, by a flush, and their clean-ups are their own.
  (running?.parent === currentOwner() ? running : requireOwner('onCleanup')).addCleanup(cleanup);
}

/**
 * Calls `task` once the current component's nodes are in the tree, before they are first drawn.
 * A function that it returns is called when the component is removed.
 */
export function onMount(task: () => unknown): void {
  const owner = requireOwner('onMount');
  let isCurrent = true;
  owner.addCleanup(() => (isCurrent = false));
  const { environment } = owner;
  const run = (): void => {
    const cleanup = isCurrent && runWithOwner(owner, task);
    if (typeof cleanup === 'function') owner.addCleanup(cleanup as () => void);
  };
  // Waits a second turn, since the component's refs are queued after this.
  environment.afterUpdate(() => environment.afterUpdate(run));
}
