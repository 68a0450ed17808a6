import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { ControlProps } from '../../input/control-props.js';
import { Control } from '../../input/control.js';
import type { ControlFocusEvent } from '../../input/events.js';
import { Box } from '../../layout/box.js';
import { component, type Child } from '../../scene/description.js';
import type { MountedRow } from './row-window.js';

type Render = (index: ReadonlySignal<number>) => Child;

/** What all the rows of a list share. */
export interface RowLook {
  readonly render: Render;
  readonly axis: 'x' | 'y';
  readonly isMirrored: boolean;
  readonly isMeasured: boolean;
  /** The role of the list. */
  readonly role: string | null;
  readonly count: ReadonlySignal<number>;
  onMeasure(): void;
  onFocus(row: MountedRow, event: ControlFocusEvent): void;
}

/** In any other list, such as a `listbox`, the app's own control in the row is the item. */
const ROW_ROLES: Record<string, string> = { list: 'listitem', feed: 'article', table: 'row', grid: 'row' };

/** Whether a list with this role numbers its rows as a table does. */
export const isTabular = (role: string | null): boolean => ROW_ROLES[role!] === 'row';

/** A component, so that the app's function finds its row with `useControl`, and what it throws costs only that row. */
const RowContent = /* @__PURE__ */ component(function RowContent(props: { render: Render; index: number }) {
  return props.render(computed(() => props.index));
});

function semantics({ index }: MountedRow, { role, count }: RowLook): ControlProps {
  if (isTabular(role)) return { role: 'row', aria: { rowindex: index + 1 } };
  return ROW_ROLES[role!]
    ? { role: ROW_ROLES[role!], aria: () => ({ posinset: index + 1, setsize: count.value }) }
    : {};
}

/** A control around one row's content, which is its drawing area. */
export function rowView(row: MountedRow, look: RowLook): Child {
  const { start, size } = row;
  const isAcross = look.axis === 'x';
  const content = RowContent({ render: look.render, index: row.index });
  return Control({
    ...(isAcross
      ? { x: look.isMirrored ? () => -start.value - size.value : start, width: size }
      : { y: start, height: size }),
    ...semantics(row, look),
    onFocusWithin: (event) => look.onFocus(row, event),
    children: look.isMeasured
      ? Box({
          width: isAcross ? 'unbounded' : 'fill',
          height: isAcross ? 'fill' : 'unbounded',
          onResize({ width, height }) {
            row.measured = isAcross ? width : height;
            look.onMeasure();
          },
          children: content,
        })
      : content,
  });
}
