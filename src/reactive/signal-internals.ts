// Every use of a private member of @preact/signals-core. Its build shortens their names by a fixed table, which
// its framework adapters rely on too. Nothing here may be used unless `areInternalsKnown()`.
import { computed, signal, type ReadonlySignal } from '@preact/signals-core';

/** A signal or a computed, from inside. */
interface SignalInside {
  /** `_value` */
  readonly v: unknown;
  /** `_targets`: the first link to what depends on it. */
  readonly t?: TargetLink;
  /** `_subscribe` */
  S(link: TargetLink): void;
  /** `_unsubscribe` */
  U(link: TargetLink): void;
  /** A computed's `_flags` */
  f: number;
  /** A computed's `_sources`: the first link to what it depends on. */
  readonly s?: SourceLink;
}

interface TargetLink {
  /** `_target` */
  readonly t: object;
  /** `_nextTarget` */
  readonly x?: TargetLink;
}

interface SourceLink {
  /** `_source` */
  readonly S: SignalInside;
  /** `_nextSource` */
  readonly n?: SourceLink;
}

/** The flag of a computed that has passed on one write, and passes on no more until it is read. */
const NOTIFIED = 2;

/** The name of the method that a signal calls when it may have changed: `_notify`. */
export const NOTIFY = 'N';

/**
 * Joins a signal's own list of subscribers, as both the link and its target. That takes a third of the memory of
 * an effect, and a write then costs one call and no re-tracking.
 */
export abstract class Link {
  /** `_prevTarget` */
  e: unknown = undefined;
  /** `_nextTarget` */
  x: unknown = undefined;

  /** `_target` */
  get t(): this {
    return this;
  }

  abstract [NOTIFY](): void;
}

export function attach(source: object, link: Link): void {
  (source as SignalInside).S(link as TargetLink);
}

export function detach(source: object, link: Link): void {
  (source as SignalInside).U(link as TargetLink);
}

/** Reads a signal in the middle of a write to it, without making the writer depend on it. `peek` would allocate. */
export function writtenValue(source: ReadonlySignal<unknown>): unknown {
  return (source as unknown as SignalInside).v;
}

/** Has a computed, and those that it reads, pass on the next write without being read. */
export function forgetNotice(source: object): void {
  const inside = source as SignalInside;
  if (!(inside.f & NOTIFIED)) return;
  inside.f ^= NOTIFIED;
  for (let link = inside.s; link; link = link.n) forgetNotice(link.S);
}

/** The computeds, effects and links that depend on a signal, newest first. */
export function targetsOf(source: object): object[] {
  const targets: object[] = [];
  for (let link = (source as SignalInside).t; link; link = link.x) targets.push(link.t);
  return targets;
}

/** The signals that a computed read when it last ran, in order. */
export function sourcesOf(target: object): ReadonlySignal<unknown>[] {
  const sources: unknown[] = [];
  for (let link = (target as SignalInside).s; link; link = link.n) sources.push(link.S);
  return sources as ReadonlySignal<unknown>[];
}

class CountingLink extends Link {
  notices = 0;

  [NOTIFY](): void {
    this.notices++;
  }
}

/** Uses everything above on signals of its own, and says whether all of it worked. */
function tryInternals(): boolean {
  const [other, written] = [signal(0), signal(0)];
  const inner = computed(() => written.value);
  // Second among its sources, so that reaching it takes a step along the list.
  const outer = computed(() => other.value <= inner.value);
  const [older, newer] = [new CountingLink(), new CountingLink()];
  attach(outer, older);
  attach(outer, newer);
  const isLinked = older.e === newer && targetsOf(outer)[1] === older;
  written.value = Number(outer.peek());
  const isListed = sourcesOf(outer)[1] === inner;
  detach(outer, older);
  forgetNotice(outer);
  written.value = 2;
  return isLinked && isListed && older.notices === 1 && newer.notices === 2 && writtenValue(written) === 2;
}

let areKnown: boolean | undefined;

/** Whether the installed version's private members are as this file expects. Tried once, at first use. */
export function areInternalsKnown(): boolean {
  try {
    return (areKnown ??= tryInternals());
  } catch {
    return (areKnown = false);
  }
}
