// What the functions that turn a tree into descriptions hand down to one another.
import type { ReadonlySignal } from '@preact/signals-core';
import { isSignal } from '../../reactive/watch.js';
import type { Child, Prop } from '../../scene/description.js';
import { readProp } from '../../scene/read-prop.js';
import type { Boxes } from '../boxes.js';
import type { SvgPart } from '../parts.js';
import type { Common, InheritedProp, SvgItem, SvgPaint } from '../tree.js';

/** One pass over a tree. */
export interface Showing {
  readonly boxes: Boxes;
  /** Given, so that the functions that it calls can call it back without importing it. */
  describe(items: readonly SvgItem[], context: ShowContext): Child[];
  /** How many items have been described, counting each as often as it is drawn. */
  count: number;
  /** How many of those are repeats in patterns. */
  tiled: number;
}

export type Overrides = Pick<SvgPart, InheritedProp>;

export interface ShowContext {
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
  readonly lent: Readonly<Record<'fill' | 'stroke', PaintOrigin>> | null;
  /** Whether this is drawn only for an effect, so needs no refs and no controls. */
  readonly isBackstage: boolean;
}

/** A fill or stroke: the file's, and what a part puts in its place. */
export interface PaintOrigin {
  readonly paint: Exclude<SvgPaint, 'context-fill' | 'context-stroke'> | null;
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
    const value = readProp(first, scope);
    return value === undefined ? readProp(second, scope) : value;
  };
}

export function partOf({ id }: Pick<Common, 'id'>, { parts }: ShowContext): SvgPart | undefined {
  return id === undefined ? undefined : parts.get(id);
}

/** The context for a mask, pattern or other definition, which inherits nothing from where it is used. */
export function apart(context: ShowContext): ShowContext {
  return { ...context, id: undefined, keepsId: true, overrides: NO_OVERRIDES, lent: null, isBackstage: true };
}
