import { reject } from '../../base/check.js';
import type { Scope } from '../../scene/area.js';
import type { Prop } from '../../scene/description.js';
import { readProp } from '../../scene/read-prop.js';
import type { ListRow } from './list-cursor.js';

/** One command of a `Menu`. */
export interface MenuItem {
  /** What it says. */
  readonly label: string;
  /** The user chose it. */
  onSelect?(): void;
  /** Default true. */
  readonly enabled?: Prop<boolean>;
  /** Makes it a setting, with a tick while this is true. Changing it is up to `onSelect`. */
  readonly checked?: Prop<boolean>;
  /** Keys to show beside it, such as `'Ctrl+C'`. The menu does not listen for them. */
  readonly shortcut?: string;
  /** Makes it open a submenu. */
  readonly items?: readonly MenuEntry[];
}

/** An item, just an item's label, or `'separator'` for a line between groups. */
export type MenuEntry = MenuItem | 'separator' | (string & {});

export interface MenuRow extends ListRow {
  readonly item: MenuItem;
}

const FIELDS = ['label', 'onSelect', 'enabled', 'checked', 'shortcut', 'items'];
const warned = /* @__PURE__ */ new Set<string>();

/** An item may carry the app's own data, but a handler of another name would silently never be called. */
function warnOfHandlers(item: MenuItem): void {
  for (const name of Object.keys(item)) {
    if (FIELDS.includes(name) || !/^(on[A-Z]|disabled$)/.test(name) || warned.has(name)) continue;
    warned.add(name);
    console.warn(`drawscope: a Menu's item has no "${name}". It takes ${FIELDS.join(', ')}.`);
  }
}

/** Checks and reads a menu's entries. Tracked. */
export function menuRows(entries: readonly MenuEntry[], scope: Scope): MenuRow[] {
  if (!Array.isArray(entries as unknown)) reject('Menu', 'items', 'an array', entries);
  return entries.map((entry, i) => {
    const item = typeof entry === 'string' ? { label: entry } : entry;
    if (typeof item?.label !== 'string')
      reject('Menu', `items[${i}]`, 'a string or an object with a label', entry);
    warnOfHandlers(item);
    const isSeparator = entry === 'separator';
    return {
      item,
      label: isSeparator ? '' : item.label,
      isSeparator,
      isEnabled: !isSeparator && Boolean(readProp(item.enabled, scope) ?? true),
      isChecked: item.checked === undefined ? undefined : Boolean(readProp(item.checked, scope)),
      shortcut: item.shortcut,
      hasSubmenu: Boolean(item.items),
    };
  });
}
