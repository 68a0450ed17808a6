// What the compiler calls when `jsxImportSource` is "drawscope".
import { show } from './base/check.js';
import { describeTag, factoryOf, type Child, type Description, type Key } from './scene/description.js';
import { LIST } from './scene/reconcile.js';

/** Describes an element. The compiler calls this; you need not. */
export function jsx<P extends object>(tag: (props: P) => Child, props: P, key?: Key): Description {
  if (typeof tag !== 'function')
    throw new TypeError(`A JSX tag must be a node or a component, got ${show(tag)}`);
  return describeTag(tag, props as Record<string, unknown>, key);
}

export { jsx as jsxs };

/** `<>…</>`: several children in the place of one. */
export const Fragment = /* @__PURE__ */ factoryOf<{ children?: Child; key?: Key }>(LIST);

/** The types that TypeScript checks JSX against. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript looks for a namespace of this name
export declare namespace JSX {
  type Element = Description;
  type ElementType = (props: never) => Child;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes {
    key?: Key;
  }
}
