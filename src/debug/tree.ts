// The scene as its author thinks of it: nodes and components, without the lists and functions between them.
import { show } from '../base/check.js';
import { isSignal, isWritten } from '../reactive/watch.js';
import { DISPOSED } from '../scene/flags.js';
import { ComponentFragment, type SceneFragment } from '../scene/fragment.js';
import { SceneNode } from '../scene/node.js';
import type { Parent } from '../scene/reconcile.js';

export type TreeEntry = SceneNode | SceneFragment;

/** The function behind a component, stable or not. */
function bodyOf(part: object): { readonly name: string } | undefined {
  return part instanceof ComponentFragment
    ? (part.kind as () => unknown)
    : (part as { body?: () => unknown }).body;
}

export function childrenOf(parent: object, entries: TreeEntry[] = []): TreeEntry[] {
  for (const child of (parent as Partial<Parent>).instances ?? []) {
    if (!child) continue;
    if (child instanceof SceneNode || bodyOf(child)) entries.push(child as TreeEntry);
    else childrenOf(child, entries);
  }
  return entries;
}

/** The entries around a node, outermost first. */
export function pathTo(node: SceneNode): TreeEntry[] {
  const path: TreeEntry[] = [];
  for (let at = node; at.host; at = at.host) {
    for (let owner = at.owner; owner !== at.host.owner && owner.parent; owner = owner.parent)
      if (bodyOf(owner)) path.push(owner as SceneFragment);
    path.push(at.host);
  }
  return path.reverse();
}

export function isRemoved(entry: TreeEntry): boolean {
  return entry instanceof SceneNode ? (entry.flags & DISPOSED) !== 0 : entry.isDisposed;
}

export function nodesOf(entry: TreeEntry): SceneNode[] {
  const nodes: SceneNode[] = [];
  if (!isRemoved(entry)) entry.gather(nodes);
  return nodes;
}

export function entryName(entry: TreeEntry): string {
  return entry instanceof SceneNode ? entry.type : bodyOf(entry)!.name || 'Component';
}

/** What tells an entry from its siblings: its id, its words or its key. */
export function noteOf(entry: TreeEntry): string {
  const { id } = entry.props;
  if (typeof id === 'string' || typeof id === 'number') return `#${id}`;
  const node = entry instanceof SceneNode ? entry : null;
  const words = node?.kind.definition.spokenText?.(node.values, node) ?? propOf(entry, 'label');
  if (typeof words === 'string' && words) return show(words);
  return entry.key === undefined ? '' : `key ${show(entry.key)}`;
}

/** A prop's value as the node last read it. None of the user's functions is run to find out. */
function propOf(entry: TreeEntry, name: string): unknown {
  for (let binding = entry instanceof SceneNode ? entry.bindings : null; binding; binding = binding.next)
    if (binding.spec.name === name) return isWritten(binding.source) ? binding.source.peek() : binding.seen;
  return entry.props[name];
}

function format(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(6)));
  // A binding holds a symbol while its function throws.
  return isSignal(value) ? 'a signal' : typeof value === 'symbol' ? '–' : show(value);
}

/** Names and values that describe an entry. */
export function detailsOf(entry: TreeEntry): [name: string, value: string][] {
  const props = Object.keys(entry.props).filter((name) => name !== 'children');
  const details = props.map((name): [string, string] => [name, format(propOf(entry, name))]);
  if (!(entry instanceof SceneNode)) return details;
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map(
    (side) => Math.round(entry.bounds[side] * 10) / 10,
  );
  return [['bounds', `${width} × ${height} at ${x}, ${y}`], ...details];
}
