import { batch, effect, signal, type ReadonlySignal } from '@preact/signals-core';
import { requireOwner } from '../reactive/owner.js';
import type { Scene, Service } from '../scene/scene.js';

/** How long a chain of nodes that follow one another's bounds can be, and still settle within a frame. */
const MOST_ROUNDS = 16;

/**
 * Takes measurements again before each frame. Asking then is simpler than hearing of every change to a node, its
 * descendants and its ancestors, and leaves moving nodes their shortcuts.
 */
class Measurements implements Service {
  /** Each returns whether its answer changed. */
  readonly all = new Set<() => boolean>();

  constructor(private readonly scene: Scene) {
    // Services run in order, and others, such as the focus ring, must find followers already in their places.
    const others = [...scene.services];
    scene.services.clear();
    scene.services.set(Measurements, this);
    for (const [key, service] of others) scene.services.set(key, service);
  }

  beforeFrame(): void {
    for (let round = 0, hasChanged = this.all.size > 0; hasChanged && round < MOST_ROUNDS; round++) {
      this.scene.update();
      hasChanged = false;
      batch(() => this.all.forEach((take) => (hasChanged = take() || hasChanged)));
    }
  }
}

/** A signal of what `measure` finds in the laid-out scene, as of the frame being drawn. Null until it is mounted. */
export function useMeasured<Subject, T>(
  subject: ReadonlySignal<Subject>,
  measure: (subject: Subject) => T | null,
  isSame: (a: T, b: T) => boolean,
): ReadonlySignal<T | null> {
  const owner = requireOwner('useBounds');
  const scene = owner.environment as Scene;
  const result = signal<T | null>(null);
  let fault: string | null = null;

  function take(): boolean {
    let next: T | null = null;
    try {
      next = measure(subject.peek());
      fault = null;
    } catch (error) {
      if (fault !== String(error)) scene.report(error);
      fault = String(error);
    }
    const last = result.peek();
    if (last === next || (last !== null && next !== null && isSame(last, next))) return false;
    result.value = next;
    return true;
  }

  const { all } = scene.service(Measurements);
  all.add(take);
  // Another subject is a change too, even if nothing else needs a frame.
  const stop = effect(() => {
    scene.afterUpdate(() => all.has(take) && take());
    try {
      void subject.value;
    } catch {
      // `take` meets the same error, and reports it.
    }
  });
  owner.addCleanup(() => {
    stop();
    all.delete(take);
  });
  return result;
}
