// A menu, or one of its submenus, while it is open.
import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlProps } from '../../input/control-props.js';
import { wait } from '../../input/dispatch/wait.js';
import type { ControlKeyEvent } from '../../input/events.js';
import { effect, onCleanup } from '../../reactive/lifecycle.js';
import { requireOwner } from '../../reactive/owner.js';
import { component, type Prop } from '../../scene/description.js';
import type { SceneFragment } from '../../scene/fragment.js';
import { resolveAnchor } from './anchor.js';
import { ListCursor } from './list-cursor.js';
import { INSET, useListView } from './list-view.js';
import { menuRows, type MenuEntry, type MenuItem, type MenuRow } from './menu-items.js';
import type { DismissReason } from './open-state.js';
import { usePanel } from './panel.js';
import { Position, type Wish } from './position.js';

/** Milliseconds on a row before its submenu opens, or another's closes: time to cut a corner on the way there. */
const HOVER_DELAY = 200;
const MIN_WIDTH = 140;

export interface MenuLevel {
  /** Tracked. */
  entries(): readonly MenuEntry[];
  wish(): Wish;
  readonly label: Prop<string | null>;
  /** Closes this level. */
  dismiss(reason: DismissReason): void;
  /** Closes every level, having chosen an item or, with none, to let Tab move on. */
  finish(item: MenuItem | null): void;
  /** For a submenu: whether it should have the focus, and what to call when the pointer is in it. */
  readonly parent?: { readonly isEntered: ReadonlySignal<boolean>; hold(): void };
}

/** Call it in a component. */
export function useMenuLevel(level: MenuLevel): void {
  const { scene, childArea: scope } = requireOwner('Menu') as SceneFragment<unknown>;
  const { parent } = level;
  const cursor = new ListCursor(
    computed(() => menuRows(level.entries(), scope)),
    true,
  );
  const position = new Position();
  const panel = signal<ControlHandle | null>(null);
  const handles = new Map<number, ControlHandle>();
  /** The row whose submenu is open, or -1. */
  const opened = signal(-1);
  const isEntered = signal(false);
  /** The row that the pointer is waiting on, or -1. */
  let hovered = -1;
  let cancelWait: (() => void) | undefined;

  function stopHover(): void {
    cancelWait?.();
    hovered = -1;
  }
  onCleanup(stopHover);

  function open(index: number, enters: boolean): void {
    stopHover();
    opened.value = cursor.rows.peek()[index]?.hasSubmenu ? index : -1;
    isEntered.value = enters;
  }

  function choose(index: number): void {
    const row = cursor.rows.peek()[index];
    cursor.index.value = index;
    if (row.hasSubmenu) open(index, true);
    else level.finish(row.item);
  }

  function hover(index: number): void {
    parent?.hold();
    isEntered.value = false;
    handles.get(index)?.focus();
    if (index === hovered) return;
    stopHover();
    hovered = index;
    cancelWait = wait(scene.clock, HOVER_DELAY, () => open(index, false));
  }

  function onKey(event: ControlKeyEvent): void {
    const [inward, outward] =
      scope.layoutDirection === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
    const { row } = cursor;
    if (event.key === 'Tab') return level.finish(null);
    if (cursor.isChoice(event)) {
      // The Enter that opened it may still be down.
      if (row && !event.repeat) choose(cursor.index.peek());
    } else if (event.key === inward) {
      if (row?.hasSubmenu) choose(cursor.index.peek());
    } else if (event.key === outward) {
      if (parent) level.dismiss('escape');
    } else if (cursor.press(event)) open(-1, false);
    else return;
    event.preventDefault();
  }

  const Submenu = component(function Submenu({ index }: { index: number }) {
    useMenuLevel({
      entries: () => cursor.rows.value[index]?.item.items ?? [],
      wish: () => ({
        anchor: resolveAnchor('Menu', handles.get(index)),
        placement: 'endTop',
        gap: -INSET / 2,
        outset: INSET,
      }),
      label: () => cursor.rows.value[index]?.label,
      dismiss: () => open(-1, false),
      finish: level.finish,
      parent: {
        isEntered,
        hold() {
          parent?.hold();
          stopHover();
          cursor.index.value = index;
        },
      },
    });
    return null;
  });

  function useRow(index: number): (row: MenuRow) => ControlProps {
    const ref = (handle: ControlHandle): unknown => handles.set(index, handle);
    onCleanup(() => handles.delete(index));
    return ({ isChecked, hasSubmenu, shortcut }) => ({
      ref,
      role: isChecked === undefined ? 'menuitem' : 'menuitemcheckbox',
      checked: isChecked,
      aria: {
        keyshortcuts: shortcut,
        ...(hasSubmenu && { haspopup: 'menu', expanded: opened.value === index }),
      },
      tabStop: false,
      focusRing: false,
      onFocus: () => (cursor.index.value = index),
      onPointerMove: ({ pointerType }) => pointerType === 'touch' || hover(index),
      onClick: () => choose(index),
    });
  }

  const Content = component(function Content() {
    const focusActive = (): unknown => (handles.get(cursor.index.peek()) ?? panel.peek())?.focus();
    effect(() => {
      if ((parent?.isEntered.value ?? true) && cursor.index.peek() < 0) cursor.moveTo(cursor.seek(0, 1));
    });
    let seen = 0;
    effect(() => {
      void cursor.reveals.value;
      // A row that is only now being mounted gives its handle in the first turn.
      if (parent?.isEntered.value !== false || cursor.reveals.peek() !== seen)
        scene.afterUpdate(() => scene.afterUpdate(focusActive));
      seen = cursor.reveals.peek();
    });
    return [
      useListView({ cursor, position, maxHeight: Infinity, minWidth: () => MIN_WIDTH, useRow }),
      () =>
        cursor.rows.value[opened.value]?.hasSubmenu && Submenu({ key: opened.value, index: opened.value }),
    ];
  });

  const content = Content();
  usePanel({
    modality: parent ? 'none' : 'shield',
    position,
    wish: level.wish,
    look() {
      // Bad items hide the whole panel, and are reported once.
      void cursor.rows.value;
      return { children: content };
    },
    control: () => ({
      ref: panel,
      role: 'menu',
      label: level.label,
      focusable: true,
      tabStop: false,
      onPreviewKeyDown: onKey,
      onContextMenu() {},
    }),
    dismiss: level.dismiss,
  });
}
