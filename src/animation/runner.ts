import type { Clock } from '../reactive/clock.js';
import { swapOwner, type Owner } from '../reactive/owner.js';
import { isMotionReduced } from './reduced-motion.js';

/** Something that moves with a clock. */
export interface Runnable {
  readonly owner: Owner | null;
  /** The runner whose list it is in. */
  runner: Runner | null;
  /** Returns whether it wants another step. */
  step(now: number, isReduced: boolean): boolean;
}

export function report(owner: Owner | null, error: unknown): void {
  if (owner) owner.environment.report(error);
  else console.error(error);
}

const runners = /* @__PURE__ */ new WeakMap<Clock, Runner>();

/** Steps all the animations of one clock from a single tick, which it gives up when none is left. */
export class Runner {
  readonly #items: Runnable[] = [];
  #stop: (() => void) | null = null;

  private constructor(private readonly clock: Clock) {}

  /** Has `item` stepped, from the clock's next step on, until it says that it is done. */
  static run(clock: Clock, item: Runnable): void {
    let runner = runners.get(clock);
    if (!runner) runners.set(clock, (runner = new Runner(clock)));
    if (item.runner === runner) return;
    item.runner = runner;
    runner.#items.push(item);
    runner.#stop ??= clock.add(runner.#tick);
  }

  readonly #tick = (): void => {
    const items = this.#items;
    const now = this.clock.time;
    const isReduced = isMotionReduced();
    const count = items.length;
    const outer = swapOwner(null);
    let kept = 0;
    // The writes are not batched: a batch makes a record of each signal, which is garbage on every frame.
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      if (item.runner !== this) continue;
      let isRunning = true;
      try {
        isRunning = i >= count || item.step(now, isReduced);
      } catch (error) {
        report(item.owner, error);
      }
      if (isRunning) items[kept++] = item;
      else if (item.runner === this) item.runner = null;
    }
    swapOwner(outer);
    items.length = kept;
    if (kept) return;
    this.#stop?.();
    this.#stop = null;
  };
}
