import { signal, type ReadonlySignal } from '@preact/signals-core';
import type { ControlKeyEvent } from '../../input/events.js';
import { typesCharacter } from '../../input/keyboard/editing-keys.js';
import { TypeAhead } from './type-ahead.js';

/** One line of a menu or of a select's list. */
export interface ListRow {
  readonly label: string;
  /** False for a separator too. */
  readonly isEnabled: boolean;
  readonly isSeparator?: boolean;
  /** Undefined for a row that never has a tick. */
  readonly isChecked?: boolean;
  readonly shortcut?: string;
  readonly hasSubmenu?: boolean;
}

const PAGE = 10;

/** Which row of a list is active, and how keys change that. */
export class ListCursor<Row extends ListRow = ListRow> {
  /** -1 for none. */
  readonly index = signal(-1);
  /** Changes whenever the active row should be scrolled into view, which a hover does not ask for. */
  readonly reveals = signal(0);
  readonly typeAhead = new TypeAhead();

  constructor(
    readonly rows: ReadonlySignal<readonly Row[]>,
    /** Whether the arrows go round from one end to the other. */
    private readonly wraps: boolean,
  ) {}

  /** The active row, if it can be chosen. */
  get row(): Row | undefined {
    const row = this.rows.value[this.index.value];
    return row?.isEnabled ? row : undefined;
  }

  moveTo(index: number): void {
    if (index < 0) return;
    this.index.value = index;
    this.reveals.value = this.reveals.peek() + 1;
  }

  /** The first enabled row from `start` in a direction, or -1. */
  seek(start: number, step: 1 | -1): number {
    const rows = this.rows.peek();
    for (let i = start; i >= 0 && i < rows.length; i += step) if (rows[i].isEnabled) return i;
    return -1;
  }

  /** Whether a key chooses the active row. In the middle of a search, Space is one of its letters. */
  isChoice({ key, time }: ControlKeyEvent): boolean {
    return key === 'Enter' || (key === ' ' && !this.typeAhead.isSearching(time));
  }

  /** Returns whether the key is one that moves through a list. */
  press({ key, time, native }: ControlKeyEvent): boolean {
    const rows = this.rows.peek();
    const index = Math.min(this.index.peek(), rows.length);
    if (typesCharacter(native)) {
      const labels = rows.map(({ label, isEnabled }) => (isEnabled ? label : null));
      this.moveTo(this.typeAhead.find(key, time, labels, index));
      return true;
    }
    const [first, last] = [this.seek(0, 1), this.seek(rows.length - 1, -1)];
    const or = (found: number, otherwise: number): number => (found < 0 ? otherwise : found);
    const target = new Map([
      ['ArrowDown', or(this.seek(index + 1, 1), this.wraps ? first : last)],
      ['ArrowUp', or(this.seek(index - 1, -1), this.wraps || index < 0 ? last : first)],
      ['PageDown', or(this.seek(index + PAGE, 1), last)],
      ['PageUp', or(this.seek(index - PAGE, -1), first)],
      ['Home', first],
      ['End', last],
    ]).get(key);
    if (target === undefined) return false;
    this.typeAhead.reset();
    this.moveTo(target);
    return true;
  }
}
