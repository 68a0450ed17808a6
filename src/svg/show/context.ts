// What the functions that turn a tree into descriptions hand down to one another.
import type { ReadonlySignal } from '@preact/signals-core';
import { isSignal } from '../../reactive/watch.js';
import type { Child, Prop } from '../../scene/description.js';
import { read } from '../../scene/read-prop.js';
import type { Boxes } from '../boxes.js';
import type { SvgPart } from '../parts.js';
import type { Common, InheritedProp, Item, Paint } from '../tree.js';

/** One pass over a tree. */
export interface Showing {
  readonly boxes: Boxes;
  /** Given, so that the functions that it calls can call it back without importing it. */
  describe(items: readonly Item[], context: Context): Child[];
  /** How many items have been described, counting each as often as it is drawn. */
  count: number;
  /** How many of those are repeats in patterns. */
  tiled: number;
}

export type Overrides = Pick<SvgPart, InheritedProp>;

export interface Context {
  readonly showing: Showing;
  readonly parts: ReadonlyMap<string, SvgPart>;
  /** What `currentColor` is, packed. */
  readonly color: ReadonlySignal<number> | number;
  /** The id that shapes carry: their own, or else the nearest around them. */
  readonly id: string | undefined;
  /** Inside a `use` with an id, a marker or an image, ids belong to the original, so are not carried. */
  readonly keepsId: boolean;
  readonly overrides: Overrides;
  /** What `context-fill` and `context-stroke` stand for. */
  readonly lent: Readonly<Record<'fill' | 'stroke', Source>> | null;
  /** Whether this is drawn only for an effect, so needs no refs and no controls. */
  readonly isBackstage: boolean;
}

/** A fill or stroke: the file's, and what a part puts in its place. */
export interface Source {
  readonly paint: Exclude<Paint, 'context-fill' | 'context-stroke'> | null;
  readonly override: SvgPart['fill'];
}

export const NO_OVERRIDES: Overrides = {};

export function isReactive(prop: unknown): boolean {
  return typeof prop === 'function' || isSignal(prop);
}

/** A prop that is `first` whenever that is defined. */
export function orElse<T>(first: Prop<T>, second: NoInfer<Prop<T>>): Prop<T> {
  if (!isReactive(first)) return first === undefined ? second : first;
  return (scope) => {
    const value = read(first, scope);
    return value === undefined ? read(second, scope) : value;
  };
}

export function partOf({ id }: Pick<Common, 'id'>, { parts }: Context): SvgPart | undefined {
  return id === undefined ? undefined : parts.get(id);
}

/** The context for a mask, pattern or other definition, which inherits nothing from where it is used. */
export function apart(context: Context): Context {
  return { ...context, id: undefined, keepsId: true, overrides: NO_OVERRIDES, lent: null, isBackstage: true };
}
