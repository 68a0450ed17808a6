import type { ReadonlySignal } from '@preact/signals-core';
import type { Scope } from './area.js';

/** Tells siblings apart from one description to the next. Compared by identity. */
export type Key = unknown;

/** A prop as a plain value, a signal, or a function whose signal reads are tracked. `undefined` means the default. */
export type Prop<T> = T | ReadonlySignal<T | undefined> | ((scope: Scope) => T | undefined) | undefined;

/** Anything that can stand in a scene. Booleans, `null` and `undefined` show nothing. */
export type Child =
  | Description
  | boolean
  | null
  | undefined
  | readonly Child[]
  | ReadonlySignal<Child>
  | ((scope: Scope) => Child);

/** A function that runs once to say what its part of the scene is. */
export type Component<P = object> = (props: P) => Child;

export type RawProps = Readonly<Record<string, unknown>>;

/** What `Rect({ … })` and `<Rect … />` return: an inert note of a type and its props. It can be used in many places. */
export class Description {
  // Makes the type nominal, so that another library's element, which has a `key` too, does not compile.
  declare private readonly brand: never;

  /** @internal */
  constructor(
    /** @internal A `NodeKind`, a `FragmentKind` or a component. */
    readonly type: object,
    /** @internal */
    readonly props: RawProps,
    /** Its identity among its siblings, if it was given one. */
    readonly key: Key,
  ) {}
}

/** The function behind a node or a wrapped component, which JSX need not defer because it only describes. */
export type Factory<P> = object extends P ? (props?: P) => Description : (props: P) => Description;

const NO_PROPS: RawProps = {};
const tags = new WeakMap<object, { readonly type: object; readonly isKeyed: boolean }>();

/** With `isKeyed` false, `key` is a prop like any other, and not the description's identity. */
export function factoryOf<P>(type: object, isKeyed = true): Factory<P> {
  const factory = (props: RawProps = NO_PROPS): Description =>
    new Description(type, props, isKeyed ? props.key : undefined);
  tags.set(factory, { type, isKeyed });
  return factory as Factory<P>;
}

/** Describes a JSX element, whose `key` the compiler has taken out of its props. */
export function describeTag(tag: object, props: RawProps, key: Key): Description {
  const known = tags.get(tag);
  if (known?.isKeyed === false) return new Description(known.type, { key, ...props }, undefined);
  return new Description(known?.type ?? tag, props, key ?? props.key);
}

/**
 * Wraps a component for use without JSX: calling the result describes the component, as its tag
 * would, instead of running it.
 *
 * @example
 * const Dot = component((props: { color: string }) => Circle({ fill: props.color }));
 * mount(host, Dot({ color: 'teal' }));
 */
export function component<P extends object>(body: Component<P>): Factory<P & { key?: Key }> {
  return factoryOf(body);
}
