// Puts props into a node's `values`.
import { isForeignSignal, SECOND_COPY } from '../reactive/watch.js';
import type { PropSpec } from './kind.js';
import type { SceneNode } from './node.js';
import { PropError } from './prop-error.js';

/** Whether a new value can be skipped. Arrays may have been changed in place, so never can. */
export function isSame(last: unknown, next: unknown): boolean {
  if (typeof next !== 'object') return last === next || (last !== last && next !== next);
  if (ArrayBuffer.isView(next) || Array.isArray(next)) return false;
  const value = next as { equals?(other: unknown): boolean } | null;
  // Another library's `equals` may not expect anything but its own class.
  return last === next || (value?.constructor === last?.constructor && value?.equals?.(last) === true);
}

/** Checks and converts a value. A bad one hides the node. */
export function store(node: SceneNode, spec: PropSpec, value: unknown): void {
  const { name } = spec;
  try {
    if (isForeignSignal(value)) throw new Error(SECOND_COPY);
    put(node, name, value === undefined ? node.kind.defaults[name] : spec.read(value));
    node.faults?.delete(name);
  } catch (cause) {
    node.fail(name, new PropError(node.type, name, value, cause));
  }
}

/** The names that are animated most are spelled out, as a store by a variable name is several times slower. */
export function put(node: SceneNode, name: string, value: unknown): void {
  const values = node.values as Record<string, unknown>;
  if (name === 'x') values.x = value;
  else if (name === 'y') values.y = value;
  else if (name === 'cx') values.cx = value;
  else if (name === 'cy') values.cy = value;
  else if (name === 'width') values.width = value;
  else if (name === 'height') values.height = value;
  else if (name === 'radius') values.radius = value;
  else if (name === 'fill') values.fill = value;
  else values[name] = value;
}
