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
import { seekCohort, type Cohort, type PropScene } from './cohort.js';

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
  readonly scene: PropScene;
  refresh(): void;
}

/** A prop that is a function. */
export class Formula {
  /** How often it has been read again by itself. */
  rereads = 0;
  cohort: Cohort | null = null;
  /** Its place in that. */
  index = 0;

  constructor(
    readonly prop: (scope: Scope) => unknown,
    readonly owner: Owner,
    readonly scope: Scope,
  ) {}

  run(): unknown {
    const { prop } = this;
    const previous = swapOwner(this.owner);
    try {
      return prop(this.scope);
    } finally {
      swapOwner(previous);
    }
  }
}

/**
 * Keeps one prop of a node in step with a signal or a function.
 *
 * A value that is written is offered a short cut at once, while its signal is in the processor's cache. Any other is
 * read in the frame.
 */
export abstract class PropFollower<Target extends PropNode = PropNode> extends Link {
  /** For a function, what tracks it while it is in no cohort. */
  readonly source: ReadonlySignal<unknown>;
  /** `WRITTEN` and `STALE`, in one word since a large scene has many followers. */
  flags: number;
  seen: unknown = UNSEEN;
  readonly formula: Formula | null;
  /** The prop's. */
  abstract readonly name: string;

  constructor(
    readonly dependent: Target,
    prop: object,
  ) {
    super();
    const formula =
      typeof prop === 'function'
        ? new Formula(prop as Formula['prop'], dependent.owner, dependent.propScope)
        : null;
    this.source = formula ? computed(formula.run.bind(formula)) : (prop as ReadonlySignal<unknown>);
    this.flags = isWritten(prop) ? WRITTEN : 0;
    this.formula = formula;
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

  /** Takes what its formula has given in a cohort. */
  receive(value: unknown): void {
    if (this.take(value)) this.dependent.refresh();
  }

  catchUp(): void {
    if (!(this.flags & STALE)) return;
    if (this.read()) this.dependent.refresh();
    // Its function may have written what it reads.
    if (!this.flags) seekCohort(this, this.dependent.scene);
  }

  skip(): void {
    this.flags &= ~STALE;
    listenAgain(this.source);
  }

  dispose(): void {
    this.flags &= ~STALE;
    if (this.formula?.cohort) this.formula.cohort.remove(this.formula);
    else unsubscribe(this);
  }
}
