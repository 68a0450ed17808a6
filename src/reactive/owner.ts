import { untracked } from '@preact/signals-core';
import type { Clock } from './clock.js';

/** What code under an owner can ask of its stage. */
export interface Environment {
  readonly clock: Clock;
  /** Hands an error to the stage's `onError`. Never throws. */
  report(error: unknown): void;
  /** Runs a task once the tree is up to date, before it is drawn. */
  afterUpdate(task: () => void): void;
}

let current: Owner | null = null;

/** A lifetime: it holds the clean-ups and context values of a component or other part of the tree. */
export class Owner {
  isDisposed = false;
  contexts: Map<object, unknown> | null = null;
  #cleanups: (() => void)[] | null = null;

  constructor(
    readonly parent: Owner | null,
    readonly environment: Environment,
  ) {}

  addCleanup(cleanup: () => void): void {
    (this.#cleanups ??= []).push(cleanup);
    if (this.isDisposed) this.cleanUp();
  }

  /** Runs the clean-ups, last first. The owner stays usable. */
  cleanUp(): void {
    const cleanups = this.#cleanups;
    this.#cleanups = null;
    while (cleanups?.length) {
      try {
        untracked(cleanups.pop()!);
      } catch (error) {
        this.environment.report(error);
      }
    }
  }

  dispose(): void {
    this.isDisposed = true;
    this.cleanUp();
  }
}

export function currentOwner(): Owner | null {
  return current;
}

/** The current owner, for a function called `name` that is meaningless without one. */
export function requireOwner(name: string): Owner {
  if (!current) throw new Error(`${name} must be called while a component runs.`);
  return current;
}

/** Makes `owner` the current one and returns the one before, which the caller must put back. */
export function swapOwner(owner: Owner | null): Owner | null {
  const previous = current;
  current = owner;
  return previous;
}

export function runWithOwner<T>(owner: Owner | null, task: () => T): T {
  const previous = swapOwner(owner);
  try {
    return task();
  } finally {
    current = previous;
  }
}
