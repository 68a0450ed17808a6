import { requireOwner, type Owner } from '../reactive/owner.js';
import type { Child, Description, Key } from './description.js';
import { defineFragment, SceneFragment } from './fragment.js';

/** A value that a part of the scene provides to all the components inside it. */
export interface Context<T> {
  /**
   * Provides `value`, as it is, to its children. Another value mounts them afresh, so provide a
   * signal for something that changes.
   */
  readonly Provider: (props: { value: T; children?: Child; key?: Key }) => Description;
  /** What `useContext` gives outside any provider. */
  readonly defaultValue: T;
}

/** Makes `value` what `useContext(context)` gives under `owner`. */
export function provide<T>(owner: Owner, context: Context<T>, value: T): void {
  (owner.contexts ??= new Map()).set(context, value);
}

/**
 * Makes a context.
 *
 * @example
 * const Theme = createContext('teal');
 * const Dot = () => <Circle fill={useContext(Theme)} />;
 * const scene = <Theme.Provider value="gold"><Dot /></Theme.Provider>;
 */
export function createContext<T>(defaultValue: T): Context<T>;
export function createContext<T>(): Context<T | undefined>;
export function createContext<T>(defaultValue?: T): Context<T | undefined> {
  class Provider extends SceneFragment<{ value: T }> {
    protected override render(): void {
      if (!Object.is(this.contexts?.get(context), this.props.value)) this.clear();
      provide(this, context, this.props.value);
      super.render();
    }
  }
  const context: Context<T | undefined> = {
    Provider: defineFragment<{ value: unknown }>(Provider),
    defaultValue,
  };
  return context;
}

/** The value of the nearest provider of `context`. Call it in a component or a tracked function. */
export function useContext<T>(context: Context<T>): T {
  for (let owner: Owner | null = requireOwner('useContext'); owner; owner = owner.parent) {
    if (owner.contexts?.has(context)) return owner.contexts.get(context) as T;
  }
  return context.defaultValue;
}
