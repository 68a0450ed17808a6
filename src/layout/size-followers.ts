import { untracked, type ReadonlySignal } from '@preact/signals-core';
import { runWithOwner } from '../reactive/owner.js';
import { areInternalsKnown, sourcesOf } from '../reactive/watch.js';
import { Area } from '../scene/area.js';
import type { SceneNode } from '../scene/node.js';
import { readProp } from '../scene/read-prop.js';

type AnySignal = ReadonlySignal<unknown>;

/** Finds out which props were worked out from the size of their node's area, directly or through computeds. */
export class SizeFollowers {
  /** For each size, whether each computed leads to it. Many shapes may share one that reads many signals. */
  readonly #known = new Map<AnySignal, Map<AnySignal, boolean>>();

  /** Whether any of the named props does. */
  hasAny(node: SceneNode, names: readonly string[]): boolean {
    const size = node.area.sizeSignal;
    if (!size) return false;
    if (!areInternalsKnown()) return names.some((name) => readsSizeOnTrial(node, name));
    for (let binding = node.bindings; binding; binding = binding.next)
      if (names.includes(binding.name) && this.#leadsTo(size, binding.source)) return true;
    return false;
  }

  /** Call before any function can have run again. */
  forget(): void {
    this.#known.clear();
  }

  #leadsTo(size: AnySignal, source: AnySignal): boolean {
    const sources = sourcesOf(source);
    if (!sources.length) return false;
    if (sources.includes(size)) return true;
    if (!this.#known.has(size)) this.#known.set(size, new Map());
    const known = this.#known.get(size)!;
    return sources.some((inner) => {
      // It is noted first, since computeds that read one another still list one another.
      if (!known.has(inner)) known.set(inner, false).set(inner, this.#leadsTo(size, inner));
      return known.get(inner);
    });
  }
}

/** Where a function cannot be asked what it has read, it is run once more, in a copy of its area. */
function readsSizeOnTrial({ area, owner, props }: SceneNode, name: string): boolean {
  const copy = new Area(area.ambience, area);
  untracked(() => runWithOwner(owner, () => readProp(props[name], copy)));
  return copy.isFollowed;
}
