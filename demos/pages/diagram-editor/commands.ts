// What the context menu and the keyboard can do.
import type { ControlKeyEvent, MenuEntry } from 'drawscope';
import type { Diagram } from './diagram.js';
import { COLORS, type Item } from './figures.js';

function rename({ selectedItems, renaming }: Diagram): void {
  if (selectedItems.value.length === 1) renaming.value = selectedItems.value[0].id;
}

export function menuFor(diagram: Diagram): MenuEntry[] {
  const items = diagram.selectedItems.value;
  const remove = { label: 'Delete', shortcut: 'Del', onSelect: () => diagram.remove() };
  if (!diagram.selection.value.length) {
    return [
      { label: 'Undo', shortcut: 'Ctrl+Z', enabled: diagram.canUndo, onSelect: () => diagram.travel(-1) },
      { label: 'Redo', shortcut: 'Ctrl+Y', enabled: diagram.canRedo, onSelect: () => diagram.travel(1) },
      'separator',
      { label: 'Select all', shortcut: 'Ctrl+A', onSelect: () => diagram.selectAll() },
    ];
  }
  if (!items.length) return [remove];
  const colors = (Object.keys(COLORS) as Item['color'][]).map((color) => ({
    label: color,
    checked: items.every((item) => item.color === color),
    onSelect: () => diagram.update(diagram.selection.value, { color }),
  }));
  return [
    { label: 'Rename', shortcut: 'F2', enabled: items.length === 1, onSelect: () => rename(diagram) },
    {
      label: 'Connect',
      enabled: items.length === 2,
      onSelect: () => diagram.connect(items[0].id, items[1].id),
    },
    { label: 'Colour', items: colors },
    'separator',
    { label: 'Duplicate', shortcut: 'Ctrl+D', onSelect: () => diagram.duplicate() },
    { label: 'Bring to front', onSelect: () => diagram.raise() },
    'separator',
    remove,
  ];
}

const SHORTCUTS: Record<string, (diagram: Diagram) => void> = {
  'Ctrl+z': (diagram) => diagram.travel(-1),
  'Ctrl+Shift+z': (diagram) => diagram.travel(1),
  'Ctrl+y': (diagram) => diagram.travel(1),
  'Ctrl+a': (diagram) => diagram.selectAll(),
  'Ctrl+d': (diagram) => diagram.duplicate(),
  delete: (diagram) => diagram.remove(),
  backspace: (diagram) => diagram.remove(),
  escape: (diagram) => (diagram.selection.value = []),
  f2: rename,
};

export function runShortcut(diagram: Diagram, event: ControlKeyEvent): void {
  const { key, ctrlKey, metaKey, shiftKey } = event;
  const run =
    SHORTCUTS[`${ctrlKey || metaKey ? 'Ctrl+' : ''}${shiftKey ? 'Shift+' : ''}${key.toLowerCase()}`];
  if (!run || diagram.renaming.value) return event.pass();
  event.preventDefault();
  run(diagram);
}
