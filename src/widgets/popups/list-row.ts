// How one row of a menu or list looks.
import type { ReadonlySignal } from '@preact/signals-core';
import type { ColorLike } from '../../color/parse-color.js';
import { Box } from '../../layout/box.js';
import { Row } from '../../layout/row.js';
import { Group } from '../../nodes/group.js';
import { Rect } from '../../nodes/rect.js';
import { RoundRect } from '../../nodes/round-rect.js';
import { Shape } from '../../nodes/shape.js';
import type { Child, Prop } from '../../scene/description.js';
import { Text } from '../../text/text.js';
import { themed } from '../theme.js';
import type { ListRow } from './list-cursor.js';

export const ICON_SIZE = 16;
export const ROW_PADDING = 10;
export const ROW_GAP = 8;
/** Text on one line, whatever style it inherits. */
export const ONE_LINE = { softWrap: false, maxLines: 1, overflow: 'ellipsis', textAlign: 'start' } as const;

const DISABLED_ALPHA = 0.4;
const TICK = 'M3 8.5l3.5 3.5L13 4.5';
const CHEVRONS = { ltr: 'M6 3.5l4.5 4.5L6 12.5', rtl: 'M10 3.5L5.5 8l4.5 4.5' };

export function icon(path: Prop<string>, stroke: Prop<ColorLike>, visible = true): Child {
  const line = { strokeWidth: 1.75, strokeCap: 'round', strokeJoin: 'round' } as const;
  return Box({ width: ICON_SIZE, height: ICON_SIZE, children: Shape({ ...line, path, stroke, visible }) });
}

export function rowLook(row: ListRow, isActive: ReadonlySignal<boolean>, hasTicks: boolean): Child {
  if (row.isSeparator)
    return Rect({ y: ({ center }) => Math.floor(center.y), height: 1, fill: themed('trackColor') });
  const ink = (name: 'textColor' | 'mutedColor') => () => themed(isActive.value ? 'contentColor' : name)();
  const content = Row({
    width: 'fill',
    height: 'fill',
    alignment: 'center',
    padding: { horizontal: ROW_PADDING },
    gap: ROW_GAP,
    children: [
      hasTicks && icon(TICK, ink('textColor'), row.isChecked === true),
      Box({ weight: 1, children: Text({ ...ONE_LINE, text: row.label, fill: ink('textColor') }) }),
      !!row.shortcut && Text({ ...ONE_LINE, text: row.shortcut, fill: ink('mutedColor') }),
      row.hasSubmenu && icon((scope) => CHEVRONS[scope.layoutDirection], ink('mutedColor')),
    ],
  });
  return [
    RoundRect({
      visible: isActive,
      cornerRadius: () => Math.max(themed('cornerRadius')() - 3, 0),
      fill: themed('accentColor'),
    }),
    Group({ alpha: row.isEnabled ? 1 : DISABLED_ALPHA, children: content }),
  ];
}
