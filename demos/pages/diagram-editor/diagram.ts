// The document, what is selected in it, and its history.
import {
  batch,
  Bounds,
  computed,
  intersects,
  signal,
  type Node,
  type Point,
  type TargetChange,
} from 'drawscope';
import { FIGURES, reachOf, spaceOf, type Item, type Kind } from './figures.js';

export interface Link {
  readonly id: number;
  readonly from: number;
  readonly to: number;
}

interface Drawing {
  readonly items: readonly Item[];
  readonly links: readonly Link[];
}

const UNIT_BOX = new Bounds(-1, -1, 2, 2);
let lastId = 0;

export function newItem(
  kind: Kind,
  middle: Point,
  label: string = kind,
  color: Item['color'] = FIGURES[kind].color,
): Item {
  const [width, height] = FIGURES[kind].size;
  const [x, y] = [middle.x - width / 2, middle.y - height / 2];
  return { id: ++lastId, kind, x, y, width, height, rotation: 0, label, color };
}

export const newLink = (from: number, to: number): Link => ({ id: ++lastId, from, to });

export class Diagram {
  /** What shows, which during a drag is ahead of the history. */
  readonly #drawing;
  readonly #history;
  readonly items = computed(() => this.#drawing.value.items);
  readonly links = computed(() => this.#drawing.value.links);
  readonly byId = computed(() => new Map(this.items.value.map((item) => [item.id, item])));
  /** The ids of items and links, in the order picked. */
  readonly selection = signal<readonly number[]>([]);
  readonly selectedItems = computed(() =>
    this.selection.value.flatMap((id) => this.byId.value.get(id) ?? []),
  );
  /** The item whose label is being edited. */
  readonly renaming = signal<number | null>(null);
  /** Each mounted item's node, for the handles. */
  readonly nodes = signal<ReadonlyMap<number, Node>>(new Map());
  readonly canUndo = computed(() => this.#history.value.at > 0);
  readonly canRedo = computed(() => this.#history.value.at < this.#history.value.states.length - 1);

  constructor(first: Drawing) {
    this.#drawing = signal(first);
    this.#history = signal({ states: [first], at: 0 });
  }

  isSelected(id: number): boolean {
    return this.selection.value.includes(id);
  }

  /** What a press does. With `toggles` it adds or removes one; otherwise a press within the selection keeps it. */
  pick(id: number, toggles: boolean): void {
    const others = this.selection.value.filter((each) => each !== id);
    if (toggles) this.selection.value = this.isSelected(id) ? others : [...others, id];
    else if (!this.isSelected(id)) this.selection.value = [id];
  }

  selectAll(): void {
    this.selection.value = this.items.value.map(({ id }) => id);
  }

  idsTouching(box: Bounds): number[] {
    return this.items.value
      .filter((item) => intersects(spaceOf(item).apply(UNIT_BOX), box))
      .map(({ id }) => id);
  }

  itemAt(point: Point): Item | undefined {
    return this.items.value.findLast((item) => reachOf(item, point) <= 1);
  }

  add(items: readonly Item[], links: readonly Link[] = []): void {
    this.#commit({ items: [...this.items.value, ...items], links: [...this.links.value, ...links] });
    this.selection.value = items.map(({ id }) => id);
  }

  connect(from: number, to: number): void {
    if (from === to || this.links.value.some((link) => link.from === from && link.to === to)) return;
    this.#commit({ links: [...this.links.value, newLink(from, to)] });
  }

  duplicate(): void {
    const copies = new Map(
      this.selectedItems.value.map((item) => [
        item.id,
        { ...item, id: ++lastId, x: item.x + 24, y: item.y + 24 },
      ]),
    );
    const links = this.links.value
      .filter(({ from, to }) => copies.has(from) && copies.has(to))
      .map(({ from, to }) => newLink(copies.get(from)!.id, copies.get(to)!.id));
    if (copies.size) this.add([...copies.values()], links);
  }

  remove(): void {
    if (!this.selection.value.length) return;
    const stays = (id: number) => !this.isSelected(id);
    this.#commit({
      items: this.items.value.filter(({ id }) => stays(id)),
      links: this.links.value.filter(({ id, from, to }) => [id, from, to].every(stays)),
    });
    this.selection.value = [];
  }

  raise(): void {
    const order = ({ id }: Item) => Number(this.isSelected(id));
    this.#commit({ items: this.items.value.toSorted((a, b) => order(a) - order(b)) });
  }

  update(ids: readonly number[], change: Partial<Item>): void {
    this.#commit({
      items: this.items.value.map((item) => (ids.includes(item.id) ? { ...item, ...change } : item)),
    });
  }

  /** Shows a step of a drag. `endDrag` makes one undo step of them all. */
  drag(changes: readonly TargetChange[]): void {
    const boxes = new Map(
      changes.map(({ id, x, y, width, height, rotation }) => [id, { x, y, width, height, rotation }]),
    );
    const items = this.items.value.map((item) =>
      boxes.has(item.id) ? { ...item, ...boxes.get(item.id) } : item,
    );
    this.#drawing.value = { ...this.#drawing.value, items };
  }

  endDrag(isCancelled: boolean): void {
    const { states, at } = this.#history.value;
    if (isCancelled) this.#drawing.value = states[at];
    else if (this.#drawing.value !== states[at]) this.#commit({});
  }

  /** -1 to undo, 1 to redo. */
  travel(step: number): void {
    const { states, at } = this.#history.value;
    const drawing = states[at + step];
    if (!drawing) return;
    const ids = [...drawing.items, ...drawing.links].map(({ id }) => id);
    batch(() => {
      this.#history.value = { states, at: at + step };
      this.#drawing.value = drawing;
      this.selection.value = this.selection.value.filter((id) => ids.includes(id));
    });
  }

  #commit(change: Partial<Drawing>): void {
    const { states, at } = this.#history.value;
    this.#drawing.value = { ...this.#drawing.value, ...change };
    this.#history.value = { states: [...states.slice(0, at + 1), this.#drawing.value], at: at + 1 };
  }
}
