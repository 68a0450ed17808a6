import { computed, type ReadonlySignal } from '@preact/signals-core';
import { requireOwner, runWithOwner, type Owner } from '../reactive/owner.js';
import type { Scope } from '../scene/area.js';
import { SceneFragment } from '../scene/fragment.js';
import { readProp } from '../scene/read-prop.js';
import type { Scene } from '../scene/scene.js';

/** A `Prop<T>` from which TypeScript infers `T`. From a `Prop<T>` itself, a function's `valueOf` would give `Object`. */
export type PropOf<T> = T | { peek(): T | undefined } | ((scope: Scope) => T | undefined) | undefined;

function areaOf(owner: Owner): Scope {
  if (owner instanceof SceneFragment) return owner.childArea;
  return owner.parent ? areaOf(owner.parent) : (owner.environment as Scene).root.childArea;
}

/**
 * A read-only signal of a prop, whether that is a value, a signal or a tracked function. Call it in a
 * component: a function gets the component's drawing area and contexts.
 *
 * @example
 * function Badge(props: { count: Prop<number> }) {
 *   const count = useProp(props.count, 0);
 *   return <Text text={() => (count.value > 99 ? '99+' : count.value)} />;
 * }
 */
export function useProp<T>(prop: PropOf<T>): ReadonlySignal<T | undefined>;
/** The same, with a value for whenever the prop is `undefined`. */
export function useProp<T>(prop: PropOf<T>, fallback: T): ReadonlySignal<T>;
export function useProp(prop: unknown, fallback?: unknown): ReadonlySignal<unknown> {
  const owner = requireOwner('useProp');
  const area = areaOf(owner);
  return computed(() => {
    const value = runWithOwner(owner, () => readProp(prop, area));
    return value === undefined ? fallback : value;
  });
}
