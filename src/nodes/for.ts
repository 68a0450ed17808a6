import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import { reject, show } from '../base/check.js';
import type { Child, Description, Key, Prop } from '../scene/description.js';
import { defineFragment, SceneFragment } from '../scene/fragment.js';
import { SceneNode } from '../scene/node.js';
import { ReactiveFragment } from '../scene/reactive-fragment.js';
import { checkTransition, type Transition } from './transition-hooks.js';

/** The props of `For`. */
export interface ForProps<T> {
  /** The items. */
  each: Prop<Iterable<T> | null>;
  /** What makes an item the same item as before. Default: the item itself. */
  key?: (item: T) => Key;
  /** Runs once for each new key. The signals follow that key's item and its place in the list. */
  children: (item: ReadonlySignal<T>, index: ReadonlySignal<number>) => Child;
  /** Animates items in and out, and to new places in a layout. An item that is leaving keeps its last values. */
  transition?: Transition | null;
}

type AnyForProps = ForProps<unknown>;

class ForRow extends SceneFragment<AnyForProps['children']> {
  item!: Signal<unknown>;
  /** Made when the index is first read, since an insertion changes every index after it. */
  placeSignal: Signal<number> | null = null;
  readonly #index = computed(() => (this.placeSignal ??= signal(this.place)).value);
  /** The values of the two, which are quicker to compare here. */
  value: unknown;
  place = 0;
  /** The last pass of its list that had it. */
  pass = 0;

  /** What it holds, if that is just one node. A long list is gathered much faster for knowing. */
  #only: SceneNode | null = null;

  override gather(nodes: SceneNode[]): void {
    if (this.#only) nodes.push(this.#only);
    else super.gather(nodes);
  }

  override render(): void {
    const { transition } = (this.parent as ForFragment).props;
    this.run(() => {
      const content = this.props(this.item, this.#index);
      return transition ? transition.wrap(this, content) : content;
    });
    const { instances } = this;
    this.#only = instances.length === 1 && instances[0] instanceof SceneNode ? instances[0] : null;
  }
}

class ForFragment extends ReactiveFragment<AnyForProps, Iterable<unknown> | null | undefined> {
  readonly #rows = new Map<Key, ForRow>();
  #pass = 0;

  protected get followed(): unknown {
    return this.props.each;
  }

  protected show(each: Iterable<unknown> | null | undefined): void {
    // Rows' effects must see item and index change together, and none may run for a row that is leaving.
    for (const row of batch(() => this.#match(each))) {
      row.props = this.props.children;
      row.render();
    }
  }

  /** Gives each item a row and removes the other rows. Returns those that have yet to run. */
  #match(each: Iterable<unknown> | null | undefined): ForRow[] {
    const { key: keyOf, children, transition } = this.props;
    checkTransition('For', transition);
    if (typeof children !== 'function')
      reject('For', 'children', 'a function of the item and index', children);
    if (keyOf !== undefined && typeof keyOf !== 'function')
      reject('For', 'key', 'a function of the item', keyOf);
    if (typeof (each ?? [])[Symbol.iterator] !== 'function')
      reject('For', 'each', 'an array or other iterable', each);

    const last = this.instances as ForRow[];
    const pass = ++this.#pass;
    const rows: ForRow[] = [];
    const unrendered: ForRow[] = [];
    let repeats: Map<Key, ForRow[]> | undefined;
    let hasChanged = false;
    let next = 0;
    for (const item of each ?? []) {
      const key = keyOf ? keyOf(item) : item;
      // Most rows follow the one they followed before, which spares a look-up.
      let row = next < last.length && last[next].key === key ? last[next] : this.#rows.get(key);
      if (row?.pass === pass) row = (repeats ??= this.#repeats(last, key)).get(key)?.pop();
      if (row && row.pass !== pass) {
        next = row.place + 1;
        if (row.value !== item) row.item.value = item;
        if (row.placeSignal) row.placeSignal.value = rows.length;
        if (row.props !== children) unrendered.push(row);
      } else {
        row = new ForRow(this.kind, children, key, this);
        row.item = signal(item);
        if (!this.#rows.has(key)) this.#rows.set(key, row);
        unrendered.push(row);
      }
      row.value = item;
      row.place = rows.length;
      row.pass = pass;
      hasChanged ||= row !== last[rows.length];
      rows.push(row);
    }

    if (transition) transition.update(this, rows, (row) => this.#remove(row));
    else {
      this.instances = rows;
      for (const row of last) if (row.pass !== pass) this.#remove(row);
    }
    // The row that a repeated key led to may have left while another with that key stays.
    if (this.#rows.size < rows.length) for (const row of rows.toReversed()) this.#rows.set(row.key, row);
    if (hasChanged || rows.length !== last.length) this.childHost!.childListChanged();
    return unrendered;
  }

  protected override showNothing(): void {
    this.#rows.clear();
    super.showNothing();
  }

  #remove(row: ForRow): void {
    if (this.#rows.get(row.key) === row) this.#rows.delete(row.key);
    row.dispose();
  }

  /** The rows that repeat a key, last first. They are all shown, but a `key` function that repeats is a mistake. */
  #repeats(last: readonly ForRow[], repeated: Key): Map<Key, ForRow[]> {
    if (this.props.key) this.scene.report(new Error(`For: more than one item has the key ${show(repeated)}`));
    const repeats = new Map<Key, ForRow[]>();
    for (const row of last.toReversed()) {
      if (row.pass === this.#pass) continue;
      if (!repeats.get(row.key)?.push(row)) repeats.set(row.key, [row]);
    }
    return repeats;
  }
}

/**
 * Mounts children for each item of a list. When the list changes, items that stay keep their nodes and state.
 *
 * @example
 * <For each={dots} key={(dot) => dot.id}>{(dot) => <Circle cx={() => dot.value.x} radius={4} />}</For>
 */
export const For = /* @__PURE__ */ defineFragment(ForFragment, false) as <T>(
  props: ForProps<T>,
) => Description;
