import { HIDDEN } from '../scene/flags.js';
import { SceneNode } from '../scene/node.js';
import type { Scene } from '../scene/scene.js';
import { htmlElement, setElementChildren, setText } from './element.js';
import { childrenOf, entryName, isRemoved, noteOf, pathTo, type TreeEntry } from './tree.js';

/** Entries this near the top start open. */
const OPEN_LEVELS = 3;
/** A long list shows this many more at each request. */
const PAGE = 50;
const MOST_ROWS = 1000;

/** The rows of the panel's tree. */
export class TreeView {
  readonly element = htmlElement('div', 'tree');
  hovered: TreeEntry | null = null;
  selected: TreeEntry | null = null;
  readonly #isOpen = new WeakMap<TreeEntry, boolean>();
  readonly #pages = new WeakMap<TreeEntry, number>();
  readonly #rows = new WeakMap<TreeEntry, HTMLElement>();
  readonly #moreRows = new WeakMap<TreeEntry, HTMLElement>();

  constructor(
    private readonly scene: Scene,
    private readonly onChange: () => void,
    private readonly onHover: () => void,
  ) {}

  /** Selects a node, and brings its row into view. */
  select(node: SceneNode | null): void {
    this.selected = node;
    for (const entry of node ? pathTo(node) : []) this.#isOpen.set(entry, true);
    this.onChange();
    const row = node && this.#rows.get(node);
    if (row) this.element.scrollTop = row.offsetTop - this.element.clientHeight / 2;
  }

  render(updated: ReadonlyMap<TreeEntry, unknown>): void {
    if (this.selected && isRemoved(this.selected)) this.selected = null;
    if (this.hovered && isRemoved(this.hovered)) this.hovered = null;
    const { selected } = this;
    const pinned = new Set(selected instanceof SceneNode ? [...pathTo(selected), selected] : [selected]);
    const rows: HTMLElement[] = [];
    const add = (row: HTMLElement, level: number): void => {
      row.style.setProperty('--level', String(level));
      rows.push(row);
    };
    const list = (parent: TreeEntry, entries: TreeEntry[], level: number): void => {
      const count = PAGE * (this.#pages.get(parent) ?? 1);
      let leftOut = 0;
      for (const [i, entry] of entries.entries()) {
        if ((i >= count || rows.length >= MOST_ROWS) && !pinned.has(entry)) {
          leftOut++;
          continue;
        }
        const children = childrenOf(entry);
        const isOpen = this.#isOpen.get(entry) ?? (level < OPEN_LEVELS && entries.length <= PAGE);
        add(this.#rowOf(entry, children.length ? isOpen : null, updated.has(entry)), level);
        if (isOpen) list(entry, children, level + 1);
      }
      if (leftOut) add(this.#moreRowOf(parent, leftOut), level);
    };
    list(this.scene.root, childrenOf(this.scene.root), 0);
    setElementChildren(this.element, rows);
  }

  /** `isOpen` is null for an entry with nothing inside. */
  #rowOf(entry: TreeEntry, isOpen: boolean | null, isUpdated: boolean): HTMLElement {
    const row = this.#rows.get(entry) ?? this.#makeRow(entry);
    const [twist, label] = row.querySelectorAll('button');
    const node = entry instanceof SceneNode ? entry : null;
    const isHidden = node !== null && (node.flags & HIDDEN) !== 0;
    const fault = isHidden ? node.faults?.values().next().value : undefined;
    twist.disabled = isOpen === null;
    twist.setAttribute('aria-expanded', String(isOpen === true));
    label.setAttribute('aria-pressed', String(entry === this.selected));
    label.title = fault ?? '';
    setText(label.lastElementChild!, fault?.replace(`${entryName(entry)}: `, '') ?? noteOf(entry));
    const states = { component: !node, updated: isUpdated, hidden: isHidden && !fault, faulty: !!fault };
    for (const [name, isOn] of Object.entries(states)) row.classList.toggle(name, isOn);
    return row;
  }

  #makeRow(entry: TreeEntry): HTMLElement {
    const twist = htmlElement('button', 'twist');
    const label = htmlElement(
      'button',
      'label',
      htmlElement('span', 'name', entryName(entry)),
      htmlElement('span', 'note'),
    );
    const row = htmlElement('div', 'row', twist, label);
    twist.setAttribute('aria-label', `Inside ${entryName(entry)}`);
    twist.onclick = () => {
      this.#isOpen.set(entry, twist.getAttribute('aria-expanded') !== 'true');
      this.onChange();
    };
    label.onclick = () => {
      this.selected = this.selected === entry ? null : entry;
      this.onChange();
    };
    row.onpointerenter = row.onpointerleave = ({ type }) => {
      this.hovered = type === 'pointerenter' ? entry : null;
      this.onHover();
    };
    this.#rows.set(entry, row);
    return row;
  }

  #moreRowOf(parent: TreeEntry, count: number): HTMLElement {
    const row = this.#moreRows.get(parent) ?? htmlElement('button', 'row more');
    row.onclick = () => {
      this.#pages.set(parent, (this.#pages.get(parent) ?? 1) + 1);
      this.onChange();
    };
    setText(row, `${count.toLocaleString('en')} more…`);
    this.#moreRows.set(parent, row);
    return row;
  }
}
