import { runWithOwner, swapOwner, type Owner } from '../reactive/owner.js';

/** An animation under way. Awaiting it gives true if it reached its end, and false if it was stopped first. */
export interface Animation extends PromiseLike<boolean> {
  /** The same as awaiting it, as a true promise. It never rejects. */
  readonly finished: Promise<boolean>;
  /** Whether it has yet to end or be stopped. */
  readonly isRunning: boolean;
  /** Stops it where it is. */
  cancel(): void;
  /** Jumps to its end. */
  finish(): void;
}

const byOwner = /* @__PURE__ */ new WeakMap<Owner, Set<Outcome>>();

/** One clean-up for each owner, since a component may start any number of animations in its life. */
function outcomesOf(owner: Owner): Set<Outcome> {
  let outcomes = byOwner.get(owner);
  if (!outcomes) {
    byOwner.set(owner, (outcomes = new Set()));
    owner.addCleanup(() => {
      byOwner.delete(owner);
      for (const outcome of outcomes!) outcome.cancel();
    });
  }
  return outcomes;
}

/** The awaitable part of an animation, which cancels it with its owner. */
export abstract class Outcome implements Animation {
  #result: boolean | null = false;
  #promise: Promise<boolean> | null = null;
  #resolve: ((result: boolean) => void) | null = null;

  constructor(readonly owner: Owner | null) {}

  abstract cancel(): void;
  abstract finish(): void;

  get isRunning(): boolean {
    return this.#result === null;
  }

  get finished(): Promise<boolean> {
    return (this.#promise ??= new Promise((resolve) => {
      if (this.#result === null) this.#resolve = resolve;
      else resolve(this.#result);
    }));
  }

  then<A = boolean, B = never>(
    onEnd?: ((hasArrived: boolean) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const resume = (result: boolean): A | PromiseLike<A> => {
      const owner = this.owner?.isDisposed ? null : this.owner;
      // The code after an `await` runs in the microtask that `onEnd` queues. Between these two it is
      // still the component's, so the next animation of a chain has the same clock and lifetime.
      queueMicrotask(() => swapOwner(owner));
      try {
        return runWithOwner(owner, () => onEnd!(result));
      } finally {
        queueMicrotask(() => swapOwner(null));
      }
    };
    return this.finished.then(onEnd && resume, onError);
  }

  protected begin(): void {
    if (this.isRunning) return;
    this.#result = this.#promise = null;
    // One begun for a component that has gone still ends in a later frame, lest a loop of them never yield.
    if (this.owner && !this.owner.isDisposed) outcomesOf(this.owner).add(this);
  }

  protected settle(result: boolean): void {
    if (!this.isRunning) return;
    this.#result = result;
    this.#resolve?.(result);
    if (this.owner) byOwner.get(this.owner)?.delete(this);
  }
}
