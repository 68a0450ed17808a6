import { computed, type ReadonlySignal } from '@preact/signals-core';
import { swapOwner, type Owner } from '../reactive/owner.js';
import {
  isWritten,
  Link,
  listenAgain,
  NOTIFY,
  subscribe,
  unsubscribe,
  writtenValue,
} from '../reactive/watch.js';
import type { Scope } from './area.js';

/** What a follower has `seen` when it must not skip the next value that it reads. */
export const UNSEEN = Symbol();

/** Its signal is written to, not computed. */
export const WRITTEN = 1;
/** It waits to be read. */
const STALE = 2;

/** What props ask of their node. */
interface PropNode {
  readonly propScope: Scope;
  readonly owner: Owner;
  readonly scene: { queueProp(prop: PropFollower): void };
  refresh(): void;
}

/** Tracks a function prop, which runs as its node's own code. */
function track(prop: (scope: Scope) => unknown, { owner, propScope }: PropNode): ReadonlySignal<unknown> {
  return computed(() => {
    const previous = swapOwner(owner);
    try {
      return prop(propScope);
    } finally {
      swapOwner(previous);
    }
  });
}

/**
 * Keeps one prop of a node in step with a signal or a function.
 *
 * A value that is written is offered a short cut at once, while its signal is in the processor's cache. Any other is
 * read in the frame.
 */
export abstract class PropFollower<Target extends PropNode = PropNode> extends Link {
  /** For a function, the computed that tracks it. */
  readonly source: ReadonlySignal<unknown>;
  /** `WRITTEN` and `STALE`, in one word since a large scene has many followers. */
  flags: number;
  seen: unknown = UNSEEN;
  /** The prop's. */
  abstract readonly name: string;

  constructor(
    readonly dependent: Target,
    prop: object,
  ) {
    super();
    this.source =
      typeof prop === 'function'
        ? track(prop as () => unknown, dependent)
        : (prop as ReadonlySignal<unknown>);
    this.flags = isWritten(prop) ? WRITTEN : 0;
    subscribe(this);
  }

  /** Takes a value by a short cut, and sees to what follows from it. Returns false if there is none. */
  protected abstract offer(value: unknown): boolean;

  /** Takes a value in any case. Returns whether the node must update. */
  protected abstract take(value: unknown): boolean;

  /** Hides the node, since reading the prop has thrown. */
  protected abstract fail(cause: unknown): void;

  [NOTIFY](): void {
    if (this.flags === WRITTEN && this.offer(writtenValue(this.source))) this.seen = UNSEEN;
    else if (!(this.flags & STALE)) {
      this.flags |= STALE;
      this.dependent.scene.queueProp(this);
    }
  }

  /** Returns whether the node must update. */
  read(): boolean {
    this.flags &= ~STALE;
    try {
      return this.take(this.source.value);
    } catch (cause) {
      this.seen = UNSEEN;
      this.fail(cause);
      return true;
    }
  }

  catchUp(): void {
    if (this.flags & STALE && this.read()) this.dependent.refresh();
  }

  skip(): void {
    this.flags &= ~STALE;
    listenAgain(this.source);
  }

  dispose(): void {
    this.flags &= ~STALE;
    unsubscribe(this);
  }
}
