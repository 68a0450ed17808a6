import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { reject } from '../../base/check.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlHandlers } from '../../input/control-props.js';
import type { ControlKeyEvent } from '../../input/events.js';
import { useControl } from '../../input/stated.js';
import { Box } from '../../layout/box.js';
import { Row } from '../../layout/row.js';
import { Group } from '../../nodes/group.js';
import { RoundRect } from '../../nodes/round-rect.js';
import { Show } from '../../nodes/show.js';
import { stableComponent } from '../../nodes/stable-component.js';
import { onCleanup } from '../../reactive/lifecycle.js';
import { component, type Child, type Description, type Key, type Prop } from '../../scene/description.js';
import { readProp } from '../../scene/read-prop.js';
import { Text } from '../../text/text.js';
import { framed } from '../frame.js';
import { joinHandlers } from '../handlers.js';
import { bind, given, type WidgetProps } from '../props.js';
import { fadeIfDisabled, themed } from '../theme.js';
import { resolveAnchor } from './anchor.js';
import { ListCursor, type ListRow } from './list-cursor.js';
import { icon, ONE_LINE, ROW_GAP } from './list-row.js';
import { useListView } from './list-view.js';
import { useLastingOwner } from './open-state.js';
import { usePanel } from './panel.js';
import { Position } from './position.js';

/** One choice of a `Select`: a string that is both value and label, or the two apart. */
export type SelectOption<T = string> =
  | (T & string)
  | {
      readonly value: T;
      readonly label: string;
      /** Default true. */
      readonly enabled?: boolean;
    };

/** The props of `Select`. */
export interface SelectProps<T = string> extends WidgetProps {
  /** What can be chosen. */
  options: Prop<readonly SelectOption<T>[]>;
  /**
   * The `value` of the chosen option. A writable signal is kept up to date. A plain value is where it starts.
   * Default: the first option, or none if there is a `placeholder`.
   */
  value?: Prop<T | null>;
  /** Shown while no option has the `value`. */
  placeholder?: Prop<string>;
  /** The user chose another option. */
  onChange?(value: T): void;
}

interface OptionRow extends ListRow {
  readonly value: unknown;
}

const MAX_HEIGHT = 328;
const ARROW = 'M3.5 6L8 10.5L12.5 6';

function optionRows(options: readonly SelectOption<unknown>[]): OptionRow[] {
  if (!Array.isArray(options as unknown)) reject('Select', 'options', 'an array', options);
  return options.map((option, i) => {
    if (typeof option === 'string') return { value: option, label: option, isEnabled: true };
    const isGood = typeof option?.label === 'string' && option.value !== undefined;
    if (!isGood) reject('Select', `options[${i}]`, 'a string, or an object with a value and a label', option);
    return { value: option.value, label: option.label, isEnabled: option.enabled ?? true };
  });
}

function closedLook(text: () => string, isChosen: () => boolean, isOpen: ReadonlySignal<boolean>): Child {
  const isLit = (): boolean => isOpen.value || useControl()!.hovered.value;
  return Group({
    alpha: fadeIfDisabled,
    children: [
      RoundRect({
        x: 0.5,
        y: 0.5,
        width: ({ size }) => size.width - 1,
        height: ({ size }) => size.height - 1,
        cornerRadius: themed('cornerRadius'),
        fill: themed('surfaceColor'),
        stroke: () => themed(isLit() ? 'accentColor' : 'outlineColor')(),
      }),
      Row({
        width: 'fill',
        height: 'fill',
        alignment: 'center',
        padding: { start: 12, end: 10 },
        gap: ROW_GAP,
        children: [
          Box({
            weight: 1,
            children: Text({
              ...ONE_LINE,
              text,
              fill: () => themed(isChosen() ? 'textColor' : 'mutedColor')(),
            }),
          }),
          icon(ARROW, themed('mutedColor')),
        ],
      }),
    ],
  });
}

/**
 * Picks one of a list of options. It has arrow keys and type-ahead, and its list scrolls when long. It is 180
 * by 36 unless you size it.
 *
 * @example
 * <Select label="Size" options={['Small', 'Medium', 'Large']} value={size} />
 */
export const Select = /* @__PURE__ */ stableComponent<SelectProps<unknown>>(function Select(props, scope) {
  const options = computed(() => optionRows(readProp(props.value.options, scope) ?? []));
  const startsAtFirst = (): boolean =>
    props.value.value === undefined && props.value.placeholder === undefined;
  const state = bind<unknown>(
    () => props.value.value,
    () => (startsAtFirst() ? options.value.find((row) => row.isEnabled)?.value : null),
    scope,
  );
  const chosen = computed(() => {
    const value = state.get();
    return options.value.findIndex((row) => Object.is(row.value, value));
  });
  const rows = computed(() => options.value.map((row, i) => ({ ...row, isChecked: i === chosen.value })));
  const cursor = new ListCursor(rows, false);
  const isOpen = signal(false);
  const lasting = useLastingOwner();
  const list = signal<ControlHandle | null>(null);
  const handles = signal(new Map<number, ControlHandle>());

  function open(): void {
    cursor.index.value = -1;
    cursor.moveTo(rows.value[chosen.value]?.isEnabled ? chosen.value : cursor.seek(0, 1));
    isOpen.value = true;
  }

  function close(): void {
    isOpen.value = false;
    cursor.typeAhead.reset();
  }

  function choose(row: OptionRow | undefined): void {
    close();
    if (!row || row === rows.value[chosen.value]) return;
    state.set(row.value);
    lasting(() => props.value.onChange?.(row.value));
  }

  /** Returns whether it used the key. The focus stays on the box, as in the ARIA pattern for a select-only combobox. */
  function press(event: ControlKeyEvent): boolean {
    const { key, altKey } = event;
    if (!isOpen.value) {
      const isPlain = /^( |Enter|ArrowDown|ArrowUp)$/.test(key);
      const isMove = /^(.|Home|End)$/u.test(key) && !event.ctrlKey && !event.metaKey && !altKey;
      if (!isPlain && !isMove) return false;
      if (!(key === 'Enter' && event.repeat)) open();
      // A search starts at the top when nothing is chosen.
      if (!isPlain && chosen.value < 0) cursor.index.value = -1;
      return isPlain || cursor.press(event);
    }
    if (key === 'Escape') close();
    else if (key === 'Tab' || (key === 'ArrowUp' && altKey)) choose(cursor.row);
    else if (!cursor.isChoice(event)) return altKey && key === 'ArrowDown' ? true : cursor.press(event);
    else if (!event.repeat) choose(cursor.row);
    return key !== 'Tab';
  }

  const handlers: ControlHandlers = {
    onClick({ control }) {
      if (isOpen.value) return close();
      control.focus();
      open();
    },
    onKeyDown: (event) => (press(event) ? event.preventDefault() : event.pass()),
    onBlur: close,
  };

  const List = component(function List() {
    const anchor = resolveAnchor('Select', useControl());
    const position = new Position();
    const note = (change: (all: Map<number, ControlHandle>) => unknown): void => {
      const all = new Map(handles.peek());
      change(all);
      handles.value = all;
    };
    const view = useListView({
      cursor,
      position,
      maxHeight: MAX_HEIGHT,
      minWidth: () => position.anchorWidth.value,
      useRow(index) {
        const ref = (handle: ControlHandle): void => note((all) => all.set(index, handle));
        onCleanup(() => note((all) => all.delete(index)));
        return (row) => ({
          ref,
          role: 'option',
          focusable: false,
          selected: row.isChecked,
          onPointerMove: ({ pointerType }) => pointerType === 'touch' || (cursor.index.value = index),
          onClick: () => choose(row),
        });
      },
    });
    usePanel({
      modality: 'shield',
      position,
      wish: () => ({ anchor, placement: 'bottomStart' }),
      look: () => ({ children: view }),
      control: () => ({ ref: list, role: 'listbox', label: () => readProp(props.value.label, scope) }),
      dismiss: close,
    });
    return null;
  });

  const text = (): string =>
    options.value[chosen.value]?.label ?? readProp(props.value.placeholder, scope) ?? '';
  const children = [
    closedLook(text, () => chosen.value >= 0, isOpen),
    Show({ when: isOpen, children: List() }),
  ];

  return () => {
    void options.value;
    const { options: _, value, placeholder, onChange, aria, ...rest } = props.value;
    return framed({
      role: 'combobox',
      cursor: 'pointer',
      width: 180,
      height: 36,
      cornerRadius: themed('cornerRadius'),
      ...given(rest),
      ...joinHandlers(rest, handlers),
      aria: () => ({
        haspopup: 'listbox',
        expanded: isOpen.value,
        controls: list.value,
        activedescendant: isOpen.value ? handles.value.get(cursor.index.value) : null,
        ...readProp(aria, scope),
      }),
      children,
    });
  };
}) as <T = string>(props: SelectProps<T> & { key?: Key }) => Description;
