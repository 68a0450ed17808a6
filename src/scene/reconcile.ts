// The keyed diff: brings a parent's live instances in line with new descriptions.
import { show } from '../base/check.js';
import type { Owner } from '../reactive/owner.js';
import { isSignal } from '../reactive/watch.js';
import type { Area } from './area.js';
import { Description, type Child, type RawProps } from './description.js';
import type { SceneNode } from './node.js';
import type { Scene } from './scene.js';
import type { ScopeNode } from './scope-node.js';

/** How deep nodes, components and lists may nest, counted together. */
export const MAX_DEPTH = 1024;

/** A mounted description: a node, or a fragment that stands for any number of nodes. */
export interface Instance {
  /** The `type` of the descriptions that it can be patched to. */
  readonly kind: object;
  readonly key: unknown;
  mount(): void;
  patch(props: RawProps): void;
  dispose(): void;
  /** Appends the nodes that it stands for. */
  gather(nodes: SceneNode[]): void;
}

/** Something that holds instances, and gives them their place in the scene. */
export interface Parent {
  /** Null holds the place of a child that shows nothing, so that its unkeyed siblings keep theirs. */
  instances: readonly (Instance | null)[];
  readonly scene: Scene;
  readonly owner: Owner;
  readonly childHost: ScopeNode | null;
  readonly childArea: Area;
  readonly depth: number;
}

/** The description types that stand for a nested array, and for a signal or function. */
export const LIST = { name: 'a list' };
export const DYNAMIC = { name: 'a function or signal' };

/** Where an `ErrorBoundary` leaves its handler among an owner's contexts. */
export const BOUNDARY = {};

/** Hands an error in describing the scene to the nearest boundary that takes it, or else to the stage. */
export function raise(parent: Parent, error: unknown): void {
  for (let owner: Owner | null = parent.owner; owner; owner = owner.parent) {
    const take = owner.contexts?.get(BOUNDARY) as ((error: unknown) => boolean) | undefined;
    if (take?.(error)) return;
  }
  parent.scene.report(error);
}

function describe(parent: Parent, child: unknown): Description | null {
  if (child === null || child === undefined || typeof child === 'boolean') return null;
  if (parent.depth >= MAX_DEPTH) {
    parent.scene.isTooDeep = true;
    raise(parent, new RangeError(`The scene nests more than ${MAX_DEPTH} levels deep.`));
  } else if (child instanceof Description) return child;
  else if (Array.isArray(child)) return new Description(LIST, { children: child }, undefined);
  else if (typeof child === 'function' || isSignal(child))
    return new Description(DYNAMIC, { child }, undefined);
  else
    raise(
      parent,
      new TypeError(`${show(child)} cannot be a child: expected a node, an array, a signal or a function.`),
    );
  return null;
}

/** Whether a description recurs in a scene that is already too deep. If that branches, it would never end. */
function isRunaway(parent: Parent, { type }: Description): boolean {
  let repeats = 0;
  for (let owner: Owner | null = parent.owner; owner; owner = owner.parent)
    if ((owner as Partial<Instance>).kind === type && ++repeats > 3) return true;
  return false;
}

/** Finds the instance that each description should patch: by key, or by place if it has none. */
function match(
  last: readonly (Instance | null)[],
  next: readonly (Description | null)[],
): (Instance | null)[] {
  const unused = last.slice();
  const matches = next.map((description, i) => {
    const instance = last[i];
    if (!description || !instance || instance.kind !== description.type || instance.key !== description.key)
      return null;
    unused[i] = null;
    return instance;
  });

  let places: Map<unknown, number> | undefined;
  for (let i = 0; i < next.length; i++) {
    const description = next[i];
    if (matches[i] || description?.key === undefined) continue;
    places ??= new Map(unused.map((instance, place) => [instance?.key, place]));
    const place = places.get(description.key) ?? -1;
    if (unused[place]?.kind !== description.type) continue;
    matches[i] = unused[place];
    unused[place] = null;
  }
  for (const instance of unused) instance?.dispose();
  return matches;
}

export function reconcile(parent: Parent, children: Child): void {
  const last = parent.instances;
  const list: readonly unknown[] = Array.isArray(children) ? children : [children];
  const next = new Array<Description | null>(list.length);
  for (let i = 0; i < next.length; i++) next[i] = describe(parent, list[i]);
  const instances = last.length ? match(last, next) : new Array<Instance | null>(next.length).fill(null);
  parent.instances = instances;

  let hasChanged = instances.length !== last.length;
  for (let i = 0; i < next.length; i++) {
    const description = next[i];
    if (instances[i]) instances[i]!.patch(description!.props);
    else if (description && !(parent.scene.isTooDeep && isRunaway(parent, description)))
      (instances[i] = parent.scene.instantiate(description, parent)).mount();
    hasChanged ||= instances[i] !== last[i];
  }
  if (hasChanged) parent.childHost!.childListChanged();
}
