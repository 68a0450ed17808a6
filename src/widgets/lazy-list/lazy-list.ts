import { batch, computed, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { checkOneOf, checkPositive, reject } from '../../base/check.js';
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlProps } from '../../input/control-props.js';
import type { ControlFocusEvent } from '../../input/events.js';
import { useControl } from '../../input/stated.js';
import { For } from '../../nodes/for.js';
import { Group } from '../../nodes/group.js';
import { stableComponent } from '../../nodes/stable-component.js';
import { component, type Child, type Prop } from '../../scene/description.js';
import { readProp } from '../../scene/read-prop.js';
import { framed } from '../frame.js';
import type { HandleRef } from '../handle.js';
import { joinHandlers } from '../handlers.js';
import { afterLayout, halt, snap } from '../panning.js';
import { drive, given, type WidgetProps } from '../props.js';
import { Scrolling } from '../scrolling.js';
import { isTabular, rowView, type RowLook } from './row-view.js';
import {
  RowWindow,
  type ListState,
  type MountedRow,
  type RowRange,
  type ScrollAlignment,
} from './row-window.js';

/** A live `LazyList`, as its `ref` gives it. */
export interface LazyListHandle extends ControlHandle {
  /** The rows in view, as of the last frame. */
  readonly range: ReadonlySignal<RowRange>;
  /** Shows a row, at the `'start'` of the view unless told otherwise. An index past an end goes to that end. */
  scrollToIndex(index: number, alignment?: ScrollAlignment): void;
}

/** The props of `LazyList`. */
export interface LazyListProps
  extends
    Omit<WidgetProps, 'ref'>,
    Pick<ControlProps, 'background' | 'stroke' | 'strokeWidth' | 'cornerRadius'> {
  /** Receives the live list. */
  ref?: HandleRef<LazyListHandle>;
  /** How many rows there are. */
  count: Prop<number>;
  /** The length of every row along the axis. Default: each is measured, as in a `Box`. */
  itemSize?: Prop<number | null>;
  /** Which way it scrolls. Default `'y'`. */
  axis?: Prop<'x' | 'y'>;
  /**
   * How far it has scrolled from its first row: a number, or a point as for `ScrollView`. A writable signal is
   * kept up to date. Any other value is where it starts.
   */
  offset?: Prop<number> | Prop<Point>;
  /** Pixels beyond each end of the view in which rows are mounted too. Default 100. */
  overscan?: Prop<number>;
  /** Default true. */
  scrollBars?: Prop<boolean>;
  /** Runs for each row as it comes near the view. */
  children: (index: ReadonlySignal<number>) => Child;
}

const MOST_ITEMS = 1e9;
const ALIGNMENTS = ['start', 'center', 'end', 'nearest'];

/**
 * A scrolling list that mounts only the rows near the view, so its length costs nothing. It fills the room that
 * it is given.
 *
 * @example
 * <LazyList label="Log" count={1e6} itemSize={24}>{(index) => <Text text={() => lines[index.value]} />}</LazyList>
 */
export const LazyList = /* @__PURE__ */ stableComponent<LazyListProps>(function LazyList(props, scope) {
  const offset = drive(() => props.value.offset as Prop<number | Point>, 0, scope);
  const count = computed(() => readProp(props.value.count, scope)!);
  const itemSize = computed(() => readProp(props.value.itemSize, scope) ?? null);
  const overscan = computed(() => readProp(props.value.overscan, scope) ?? 100);
  const axis = computed(() => readProp(props.value.axis, scope) ?? 'y');
  const role = computed(() =>
    props.value.role === undefined ? 'list' : (readProp(props.value.role, scope) ?? null),
  );
  const render = computed(() => props.value.children);
  const isMeasured = computed(() => itemSize.value === null);
  const isMirrored = (): boolean => axis.value === 'x' && scope.layoutDirection === 'rtl';
  const check = computed(() => {
    const isCount = Number.isInteger(count.value) && count.value >= 0 && count.value <= MOST_ITEMS;
    if (!isCount) reject('LazyList', 'count', `a whole number from 0 to ${MOST_ITEMS}`, count.value);
    if (!isMeasured.value) checkPositive('LazyList', 'itemSize', itemSize.value);
    if (!(overscan.value >= 0)) reject('LazyList', 'overscan', 'at least 0', overscan.value);
    checkOneOf('LazyList', 'axis', axis.value, ['x', 'y']);
    if (!Number.isFinite(distance()))
      reject('LazyList', 'offset', 'a finite number or { x, y }', offset().value);
    if (typeof render.value !== 'function')
      reject('LazyList', 'children', 'a function of the index', render.value);
  });

  const rowWindow = new RowWindow();
  /** Changes when the window needs a pass for a reason of its own. */
  const nudges = signal(0);
  const focus = signal<{ index: number; target: ControlHandle } | null>(null);
  let view: ControlHandle;
  let hasOverflowed = false;

  function distance(): number {
    const { value } = offset();
    return typeof value === 'object' ? value?.[axis.value] : value;
  }

  function setDistance(next: number): void {
    const { value } = offset();
    if (next !== distance())
      offset().value = typeof value === 'object' ? { ...value, [axis.value]: next } : next;
  }

  const state = (): ListState => ({
    count: count.value,
    itemSize: itemSize.value,
    room: axis.value === 'x' ? view.size.width : view.size.height,
    overscan: overscan.value,
    offset: distance(),
    focused: focus.value?.target.focused.value ? focus.value.index : null,
  });

  const along = (length: number): Point => ({ x: 0, y: 0, [axis.value]: length });
  /** Between a distance from the first row and one from the left, either way. */
  const turn = (length: number): number => (isMirrored() ? rowWindow.limit.value - length : length);
  const scrolling = new Scrolling({
    axis: () => axis.value,
    isMirrored,
    offset: () => along(turn(distance())),
    limit: () => along(rowWindow.limit.value),
    moveTo: (point) => setDistance(turn(point[axis.value])),
    halt: () => halt(offset()),
  });

  function settle(): void {
    batch(() => {
      const [before, limit] = [distance(), rowWindow.limit.value];
      const after = rowWindow.update(state());
      // Where it is to start may be meant for rows that are still loading.
      hasOverflowed ||= scrolling.canScroll();
      if (after !== null && hasOverflowed) setDistance(after);
      if (distance() !== before || rowWindow.limit.value !== limit) scrolling.noteCorrection();
    });
  }

  function scrollToIndex(index: number, alignment: ScrollAlignment = 'start'): void {
    if (!Number.isInteger(index)) reject('scrollToIndex', 'index', 'a whole number', index);
    checkOneOf('scrollToIndex', 'alignment', alignment, ALIGNMENTS);
    untracked(() => {
      if (!count.value) return;
      scrolling.stop();
      setDistance(rowWindow.aimAt(clamp(index, 0, count.value - 1), alignment, state()));
      nudges.value++;
    });
  }

  function onFocus({ index }: MountedRow, { target, isVisible }: ControlFocusEvent): void {
    const { first, last } = rowWindow.range.value;
    focus.value = { index, target };
    if (isVisible && (index < first || index > last)) scrollToIndex(index, 'nearest');
  }

  // Filtered here, so that no row past a new count gets to read data that has gone.
  const each = (): MountedRow[] => rowWindow.rows.value.filter(({ index }) => index < count.value);

  function rows(): Child {
    const look: RowLook = {
      render: render.value,
      axis: axis.value,
      isMirrored: isMirrored(),
      isMeasured: isMeasured.value,
      role: role.value,
      count,
      onMeasure: () => nudges.value++,
      onFocus,
    };
    return For({ each, children: (row) => rowView(row.value, look) });
  }

  const Content = component(function Content() {
    view = Object.assign(useControl()!, { range: rowWindow.range, scrollToIndex });
    return [
      Group({
        x: (area) =>
          axis.value === 'x'
            ? snap(isMirrored() ? area.size.width + rowWindow.shift.value : -rowWindow.shift.value, area)
            : 0,
        y: (area) => (axis.value === 'y' ? -snap(rowWindow.shift.value, area) : 0),
        children: rows,
      }),
      scrolling.overlay(() => readProp(props.value.scrollBars, scope) ?? true),
      afterLayout(() => [state(), nudges.value], settle),
    ];
  });

  return () => {
    void check.value;
    const { count: _, itemSize, axis: _axis, offset, overscan, scrollBars, aria, ref, ...rest } = props.value;
    return framed({
      width: 'fill',
      height: 'fill',
      focusable: scrolling.canScroll,
      ...given(rest),
      ...joinHandlers(rest, scrolling.handlers),
      ref: ref as ControlProps['ref'],
      role,
      aria: (area) => ({ rowcount: isTabular(role.value) ? count.value : null, ...readProp(aria, area) }),
      dragAxis: axis,
      highlightOnHover: false,
      clip: true,
      children: Content(),
    });
  };
});
