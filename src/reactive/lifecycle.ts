import { effect as signalEffect } from '@preact/signals-core';
import { currentOwner, requireOwner, runWithOwner } from './owner.js';

/**
 * The `effect` of @preact/signals-core, which also ends when the component that made it is removed.
 * Returns a function that ends it sooner.
 */
export const effect: typeof signalEffect = (run, options) => {
  const owner = currentOwner();
  // Later runs happen inside whatever wrote the signal, which must not lend the effect its owner.
  const dispose = signalEffect(function (this: { dispose(): void }) {
    return runWithOwner(owner, () => run.call(this));
  }, options);
  owner?.addCleanup(dispose);
  return dispose;
};

/** Calls `cleanup` when the current component is removed or runs again. */
export function onCleanup(cleanup: () => void): void {
  requireOwner('onCleanup').addCleanup(cleanup);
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
