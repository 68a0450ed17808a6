// The scrolling rows of a menu or of a select's list.
import { computed, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { lastPassing } from '../../base/binary-search.js';
import { clamp } from '../../geometry/scalar.js';
import type { ControlProps } from '../../input/control-props.js';
import { Control } from '../../input/control.js';
import { For } from '../../nodes/for.js';
import { useProp } from '../../nodes/use-prop.js';
import { effect } from '../../reactive/lifecycle.js';
import type { Child } from '../../scene/description.js';
import { measureText } from '../../text/measure-text.js';
import { ScrollView } from '../scroll-view.js';
import type { ListCursor, ListRow } from './list-cursor.js';
import { ICON_SIZE, ONE_LINE, ROW_GAP, ROW_PADDING, rowLook } from './list-row.js';
import type { Position } from './position.js';

/** Around the rows. */
export const INSET = 4;
const LEAST_ROW_HEIGHT = 32;
const SEPARATOR_HEIGHT = 9;
const SHORTCUT_GAP = 24;
/** A longer list mounts only the rows near its view, and measures only this many of its longest labels. */
const ALL_AT_ONCE = 200;
const SPARE_ROWS = 5;

interface ListSettings<Row extends ListRow> {
  readonly cursor: ListCursor<Row>;
  readonly position: Position;
  readonly maxHeight: number;
  minWidth(): number;
  /** Runs once for each row that is mounted, as a component, and gives a tracked function for its control's props. */
  useRow(index: number): (row: Row) => ControlProps;
}

function widthOf(rows: readonly ListRow[], hasTicks: boolean): number {
  const length = ({ label, shortcut = '' }: ListRow): number => label.length + shortcut.length;
  const longest = rows.toSorted((a, b) => length(b) - length(a)).slice(0, ALL_AT_ONCE);
  const measure = (text: string): number => Math.ceil(measureText(text, ONE_LINE).width);
  const widths = longest.map(
    ({ label, shortcut, hasSubmenu }) =>
      measure(label) +
      (shortcut ? measure(shortcut) + SHORTCUT_GAP : 0) +
      (hasSubmenu ? ICON_SIZE + ROW_GAP : 0),
  );
  return Math.max(0, ...widths) + (hasTicks ? ICON_SIZE + ROW_GAP : 0) + (ROW_PADDING + INSET) * 2;
}

/** The index of the row that holds `y`, given each row's top. */
function rowAt(tops: readonly number[], y: number): number {
  return lastPassing(0, tops.length - 2, (i) => tops[i] <= y);
}

/** Call it in a component. */
export function useListView<Row extends ListRow>(settings: ListSettings<Row>): Child {
  const { cursor, position } = settings;
  const { rows } = cursor;
  const offset = signal({ x: 0, y: 0 });
  const hasTicks = computed(() => rows.value.some(({ isChecked }) => isChecked !== undefined));
  const rowHeight = useProp<number>(() => Math.ceil(measureText('', ONE_LINE).height) + 12, 0);
  const contentWidth = useProp<number>(() => widthOf(rows.value, hasTicks.value), 0);
  const width = computed(() =>
    Math.min(Math.max(contentWidth.value, settings.minWidth()), position.maxWidth.value),
  );
  /** One more than there are rows, to end the last. */
  const tops = computed(() => {
    const all = [INSET];
    const height = Math.max(rowHeight.value, LEAST_ROW_HEIGHT);
    for (const { isSeparator } of rows.value)
      all.push(all.at(-1)! + (isSeparator ? SEPARATOR_HEIGHT : height));
    return all;
  });
  const contentHeight = computed(() => tops.value.at(-1)! + INSET);
  const height = computed(() => Math.min(contentHeight.value, position.maxHeight.value, settings.maxHeight));

  effect(() => {
    void [cursor.reveals.value, height.value];
    untracked(() => {
      const [top, bottom] = tops.value.slice(Math.max(cursor.index.value, 0));
      if (cursor.row)
        offset.value = { x: 0, y: clamp(offset.value.y, bottom + INSET - height.value, top - INSET) };
    });
  });

  function mounted(): number[] {
    const count = rows.value.length;
    if (count <= ALL_AT_ONCE) return [...rows.value.keys()];
    const first = Math.max(rowAt(tops.value, offset.value.y) - SPARE_ROWS, 0);
    const end = Math.min(rowAt(tops.value, offset.value.y + height.value) + SPARE_ROWS, count);
    const near = Array.from({ length: end - first }, (_, i) => first + i);
    // The active row has the focus, or is referred to by what has.
    const active = cursor.index.value;
    if (active < 0 || active >= count || near.includes(active)) return near;
    return active < first ? [active, ...near] : [...near, active];
  }

  function line(item: ReadonlySignal<number>): Child {
    const index = item.peek();
    const propsOf = settings.useRow(index);
    const isActive = computed(() => cursor.index.value === index && cursor.row !== undefined);
    return () => {
      const row = rows.value[index];
      if (!row) return null;
      const { aria, ...props } = row.isSeparator ? ({ role: 'separator' } as ControlProps) : propsOf(row);
      const isPartial = rows.value.length > ALL_AT_ONCE && !row.isSeparator;
      return Control({
        x: INSET,
        y: tops.value[index],
        width: width.value - INSET * 2,
        height: tops.value[index + 1] - tops.value[index],
        ...(!row.isSeparator && { label: row.label, enabled: row.isEnabled }),
        ...props,
        aria: { ...aria, ...(isPartial && { posinset: index + 1, setsize: rows.value.length }) },
        children: rowLook(row, isActive, hasTicks.value),
      });
    };
  }

  return ScrollView({
    role: null,
    focusable: false,
    width,
    height,
    contentHeight,
    offset,
    children: For({ each: mounted, children: line }),
  });
}
