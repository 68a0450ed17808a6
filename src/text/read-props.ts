// Reads reactive props where there is no node to do it: in spans, default styles and `measureText`.
import { warnOnce } from '../base/warn.js';
import type { Scope } from '../scene/area.js';
import { PropError } from '../scene/prop-error.js';
import { readProp } from '../scene/read-prop.js';
import type { Readers } from '../scene/readers.js';

function raise(error: PropError): never {
  throw error;
}

/** Warns of each prop that neither `readers` nor `others` names, as a node does. */
export function warnOfUnknownTextProps(
  type: string,
  props: object,
  readers: object,
  others: readonly string[],
  noun = 'prop',
): void {
  for (const name in props)
    if (!Object.hasOwn(readers, name) && !others.includes(name))
      warnOnce(`${type} has no ${noun} "${name}".`);
}

/** Reads the props that `readers` knows and that are given. A bad one goes to `fail`, and is left out. */
export function readProps<V>(
  type: string,
  props: object,
  readers: Readers<V>,
  scope: Scope | undefined,
  fail: (error: PropError) => void = raise,
): Partial<V> {
  const values: Partial<V> = {};
  for (const [name, prop] of Object.entries(props)) {
    if (!Object.hasOwn(readers, name)) continue;
    let value: unknown = prop;
    let isRead = false;
    try {
      value = readProp(prop, scope);
      isRead = true;
      if (value !== undefined) values[name as keyof V] = readers[name as keyof V](value);
    } catch (cause) {
      fail(new PropError(type, name, value, cause, !isRead));
    }
  }
  return values;
}
