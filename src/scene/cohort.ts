// Thousands of function props often read the same few signals, such as the time and a camera. Tracking each by itself
// costs several times what running it does, so those that read exactly the same signals share one subscription.
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { swapOwner } from '../reactive/owner.js';
import {
  areInternalsKnown,
  forgetReads,
  hasReadJust,
  listenAgain,
  NOTIFY,
  sourcesOf,
  subscribe,
  unsubscribe,
  Watcher,
} from '../reactive/watch.js';
import type { Formula, PropFollower } from './prop-follower.js';

/** Fewer formulas than this are quicker by themselves. */
const LEAST_MEMBERS = 16;
/** How many cohorts a scene remembers for others to join. */
const MOST_OPEN = 8;

/** What props ask of their scene. */
export interface PropScene {
  /** The cohorts that were last applied to, latest first. */
  readonly openCohorts: Cohort[];
  queueProp(prop: Cohort | PropFollower): void;
}

/** Formulas that all read the same signals. One that reads any others, or throws, goes back to tracking itself. */
export class Cohort {
  readonly members: PropFollower[] = [];
  #applicants = 0;
  #watcher!: Watcher;
  /** The value of the watched signal when the members last ran. It has a new one whenever a source has. */
  #turn: unknown;

  constructor(
    readonly scene: PropScene,
    readonly sources: readonly ReadonlySignal<unknown>[],
  ) {}

  apply(follower: PropFollower): void {
    if (++this.#applicants < LEAST_MEMBERS) return;
    // The follower has had its turn already.
    this.catchUp();
    if (!this.members.length) {
      this.#watcher = new Watcher(
        computed(() => this.sources.map(touch)),
        this,
      );
      this.#turn = this.#watcher.source.peek();
    }
    follower.formula!.index = this.members.push(follower) - 1;
    follower.formula!.cohort = this;
    unsubscribe(follower);
  }

  remove(formula: Formula): void {
    const { members } = this;
    const last = members.pop()!;
    if (last.formula !== formula) members[(last.formula!.index = formula.index)] = last;
    formula.cohort = null;
    if (!members.length) this.#watcher.dispose();
  }

  invalidate(): void {
    this.scene.queueProp(this);
  }

  catchUp(): void {
    if (!this.members.length || this.#turn === (this.#turn = this.#watcher.source.peek())) return;
    // Nothing depends on this. It only lists what each member reads.
    const reads: ReadonlySignal<void> = computed(() => this.#runMembers(reads));
    reads.peek();
  }

  skip(): void {
    listenAgain(this.#watcher.source);
  }

  #runMembers(reads: object): void {
    const { members, sources } = this;
    // Signals tell their newest subscriber first, so backwards is the order of the scene, and of memory.
    for (let i = members.length; i-- && members.length;) {
      const follower = members[i];
      const formula = follower.formula!;
      const { prop } = formula;
      try {
        swapOwner(formula.owner);
        forgetReads(reads);
        const value = prop(formula.scope);
        if (hasReadJust(reads, sources)) {
          follower.receive(value);
          continue;
        }
      } catch {
        // It meets the same error by itself, and reports it then.
      }
      // Its function may have disposed of the stage.
      if (!formula.cohort) continue;
      subscribe(follower);
      this.remove(formula);
      follower[NOTIFY]();
    }
    swapOwner(null);
  }
}

function touch(source: ReadonlySignal<unknown>): void {
  try {
    void source.value;
  } catch {
    // The members meet the same error.
  }
}

/** Call when a prop has been read again. It tries to join a cohort, ever more rarely. */
export function seekCohort(follower: PropFollower, scene: PropScene): void {
  const { formula } = follower;
  if (!formula || formula.rereads & ++formula.rereads || !areInternalsKnown()) return;
  const sources = sourcesOf(follower.source);
  const open = scene.openCohorts;
  const at = open.findIndex(
    (cohort) =>
      cohort.sources.length === sources.length && sources.every((source, i) => source === cohort.sources[i]),
  );
  open.unshift(at < 0 ? new Cohort(scene, sources) : open.splice(at, 1)[0]);
  open.splice(MOST_OPEN);
  open[0].apply(follower);
}
