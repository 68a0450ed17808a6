import { jsx } from './jsx-runtime.js';
import type { Child, Description, Key } from './scene/description.js';

/** What the compiler calls, instead of `jsx`, for an element whose `key` follows a spread. You need not. */
export function createElement<P extends object>(
  tag: (props: P) => Child,
  attributes: (P & { key?: Key }) | null,
  ...children: unknown[]
): Description {
  // Development builds add where the element is in the source.
  const { key, __self, __source, ...props } = (attributes ?? {}) as Record<string, unknown>;
  if (children.length) props.children = children.length > 1 ? children : children[0];
  return jsx(tag, props as P, key);
}
