// Turns the props of a description into a node's values, and keeps them in step with signals.
import { warnOnce } from '../base/warn.js';
import { isSignal } from '../reactive/watch.js';
import { Binding } from './binding.js';
import type { RawProps } from './description.js';
import type { PropSpec } from './kind.js';
import type { SceneNode } from './node.js';
import { isSame, store } from './values.js';

const UNREAD_PROPS = ['id', 'key', 'ref'];

export function warnOfUnknown(node: SceneNode, name: string): void {
  warnOnce(`${node.type} has no prop "${name}".`);
}

const isReactive = (spec: PropSpec, value: unknown): boolean =>
  spec.isReactive && (typeof value === 'function' || isSignal(value));

/** Moves a node from one description's props to another's. Returns whether any value may have changed. */
export function assignProps(node: SceneNode, next: RawProps, last: RawProps | null): boolean {
  const { specs } = node.kind;
  let hasChanged = false;
  let mustRebind = false;
  for (const name in next) {
    const spec = specs.get(name);
    const value = next[name];
    if (!spec) {
      if (name === 'children' ? !node.kind.isScope : !UNREAD_PROPS.includes(name)) warnOfUnknown(node, name);
    } else if (isReactive(spec, value)) {
      if (last) mustRebind ||= value !== last[name];
      else bind(node, spec, value as object);
    } else if (!last || !isSame(last[name], value)) {
      mustRebind ||= last !== null && isReactive(spec, last[name]);
      store(node, spec, value);
      hasChanged = true;
    }
  }
  if (!last) return true;
  for (const name in last) {
    const spec = !(name in next) && specs.get(name);
    if (!spec) continue;
    mustRebind ||= isReactive(spec, last[name]);
    store(node, spec, undefined);
    hasChanged = true;
  }
  if (mustRebind) rebind(node, next);
  return mustRebind || hasChanged;
}

/** Subscribes a prop to a signal or function, and reads it. */
function bind(node: SceneNode, spec: PropSpec, value: object): void {
  (node.bindings = new Binding(node, value, spec, node.bindings)).start();
}

function rebind(node: SceneNode, props: RawProps): void {
  const previous = node.bindings;
  node.bindings = null;
  for (const name in props) {
    const spec = node.kind.specs.get(name);
    if (spec && isReactive(spec, props[name])) bind(node, spec, props[name] as object);
  }
  unbind(previous);
}

export function unbind(first: Binding | null): void {
  for (let binding = first; binding; binding = binding.next) binding.dispose();
}
