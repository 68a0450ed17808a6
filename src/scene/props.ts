// Turns the props of a description into a node's values, and keeps them in step with signals.
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { swapOwner } from '../reactive/owner.js';
import {
  isForeignSignal,
  isSignal,
  isWritten,
  SECOND_COPY,
  unsubscribe,
  writtenValue,
} from '../reactive/watch.js';
import type { Scope } from './area.js';
import { Binding, PositionBinding, put, UNSEEN } from './binding.js';
import type { RawProps } from './description.js';
import type { PropSpec } from './kind.js';
import type { SceneNode } from './node.js';
import { PropError } from './prop-error.js';

const UNREAD_PROPS = ['id', 'key', 'ref'];
const warned = new Set<string>();

/** Whether a new value can be skipped. Arrays may have been changed in place, so never can. */
function isSame(last: unknown, next: unknown): boolean {
  if (typeof next !== 'object') return last === next || (last !== last && next !== next);
  if (ArrayBuffer.isView(next) || Array.isArray(next)) return false;
  const value = next as { equals?(other: unknown): boolean } | null;
  // Another library's `equals` may not expect anything but its own class.
  return last === next || (value?.constructor === last?.constructor && value?.equals?.(last) === true);
}

function store(node: SceneNode, spec: PropSpec, value: unknown): void {
  const { name } = spec;
  try {
    if (isForeignSignal(value)) throw new Error(SECOND_COPY);
    put(node, name, value === undefined ? node.kind.defaults[name] : spec.read(value));
    node.faults?.delete(name);
  } catch (cause) {
    node.fail(name, new PropError(node.type, name, value, cause));
  }
}

function tracked(node: SceneNode, prop: (scope: Scope) => unknown): ReadonlySignal<unknown> {
  // A node that measures itself is given an area of that size, from which its props cannot also follow.
  const area = (node.kind.definition.measure && node.area.outer) || node.area;
  return computed(() => {
    const previous = swapOwner(node.owner);
    try {
      return prop(area);
    } finally {
      swapOwner(previous);
    }
  });
}

function warnOfUnknown(node: SceneNode, name: string): void {
  const message = `drawscope: ${node.type} has no prop "${name}".`;
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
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
  if (isWritten(value)) {
    const binding = new (spec.axis < 0 ? Binding : PositionBinding)(node, value, spec, node.bindings);
    node.bindings = binding;
    store(node, spec, (binding.seen = writtenValue(value)));
  } else {
    const source = isSignal(value) ? value : tracked(node, value as () => unknown);
    read((node.bindings = new Binding(node, source, spec.computed!, node.bindings)));
  }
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
  for (let binding = first; binding; binding = binding.next) unsubscribe(binding);
}

/** Reads those of a node's signals that may have changed into its values. Returns whether any had. */
export function readBindings(node: SceneNode): boolean {
  let hasChanged = false;
  for (let binding = node.bindings; binding; binding = binding.next)
    if (binding.isStale && read(binding)) hasChanged = true;
  return hasChanged;
}

function read(binding: Binding): boolean {
  const { spec, dependent: node } = binding;
  binding.isStale = false;
  try {
    const { value } = binding.source;
    if (isSame(binding.seen, value)) return false;
    store(node, spec, (binding.seen = value));
  } catch (cause) {
    binding.seen = UNSEEN;
    node.fail(spec.name, new PropError(node.type, spec.name, node.props[spec.name], cause, true));
  }
  return true;
}
