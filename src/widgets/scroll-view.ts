import { computed, signal } from '@preact/signals-core';
import { checkOneOf, checkPoint } from '../base/check.js';
import type { Point } from '../geometry/point.js';
import { clamp } from '../geometry/scalar.js';
import type { ControlHandle } from '../input/control-handle.js';
import type { ControlProps } from '../input/control-props.js';
import { useControl } from '../input/stated.js';
import { ScrollContent } from '../layout/scroll-content.js';
import { Group } from '../nodes/group.js';
import { stableComponent } from '../nodes/stable-component.js';
import type { Size } from '../scene/area.js';
import { component, type Child, type Prop } from '../scene/description.js';
import { readProp } from '../scene/read-prop.js';
import { framed } from './frame.js';
import { joinHandlers } from './handlers.js';
import { afterLayout, halt, snap } from './panning.js';
import { drive, given, type WidgetProps } from './props.js';
import { Scrolling } from './scrolling.js';

/** The props of `ScrollView`. */
export interface ScrollViewProps
  extends WidgetProps, Pick<ControlProps, 'background' | 'stroke' | 'strokeWidth' | 'cornerRadius'> {
  /** Which way it scrolls. Default `'y'`. */
  axis?: Prop<'x' | 'y' | 'both'>;
  /** How far it is from its top left. A writable signal is kept up to date. Any other value is where it starts. */
  offset?: Prop<Point>;
  /** Default: as far as its children reach. */
  contentWidth?: Prop<number>;
  /** Default: as far as its children reach. */
  contentHeight?: Prop<number>;
  /** Default true. */
  scrollBars?: Prop<boolean>;
  /** What scrolls. */
  children?: Child;
}

const ORIGIN = { x: 0, y: 0 };

/**
 * Scrolls its children by wheel, drag, fling and keyboard. It fills the room that it is given.
 *
 * @example
 * <ScrollView height={200} label="Results"><Column>{rows}</Column></ScrollView>
 */
export const ScrollView = /* @__PURE__ */ stableComponent<ScrollViewProps>(function ScrollView(props, scope) {
  const offset = drive<Point>(() => props.value.offset, ORIGIN, scope);
  const axis = computed(() => readProp(props.value.axis, scope) ?? 'y');
  const view = signal<ControlHandle | null>(null);
  const content = signal<Size | null>(null);
  const check = computed(() => {
    checkOneOf('ScrollView', 'axis', axis.value, ['x', 'y', 'both']);
    checkPoint('ScrollView', 'offset', offset().value);
  });
  const isMirrored = (): boolean => scope.layoutDirection === 'rtl';

  /** How much larger the content is than the view, on the sides that scroll. */
  const excess = computed((): Point => {
    if (!view.value || !content.value) return ORIGIN;
    const { width, height } = view.value.size;
    return {
      x: axis.value === 'y' ? 0 : content.value.width - width,
      y: axis.value === 'x' ? 0 : content.value.height - height,
    };
  });
  const limit = (): Point => ({ x: Math.max(excess.value.x, 0), y: Math.max(excess.value.y, 0) });
  const scrolling = new Scrolling({
    axis: () => axis.value,
    isMirrored,
    offset: () => offset().value,
    limit,
    moveTo: (point) => (offset().value = point),
    halt: () => halt(offset()),
  });

  /** How far right it could scroll, and had, when it last settled. */
  let settled: { limit: number; x: number } | null = null;

  /** Brings the offset within what can be scrolled to. From right to left, it holds its distance from the right. */
  function settle(): void {
    // Where it is to start may be meant for content that is still loading.
    if (!settled && !scrolling.canScroll()) return;
    const { x, y } = offset().value;
    const last = settled ?? { limit: 0, x: 0 };
    const most = limit();
    const growth = isMirrored() && x === last.x ? most.x - last.limit : 0;
    const next = { x: clamp(x + growth, 0, most.x), y: clamp(y, 0, most.y) };
    settled = { limit: most.x, x: next.x };
    if (next.x === x && next.y === y) return;
    offset().value = next;
    if (growth) scrolling.noteCorrection();
  }

  const Content = component(function Content() {
    view.value = useControl();
    const side = (name: 'contentWidth' | 'contentHeight', across: 'x' | 'y') => () =>
      readProp(props.value[name], scope) ?? (axis.value === across ? 'fill' : 'unbounded');
    // From right to left, content that is narrower than the view lies against the right.
    const left = (): number => (isMirrored() && excess.value.x < 0 ? excess.value.x : scrolling.position().x);
    return [
      Group({
        x: (area) => -snap(left(), area),
        y: (area) => -snap(scrolling.position().y, area),
        children: ScrollContent({
          width: side('contentWidth', 'y'),
          height: side('contentHeight', 'x'),
          onResize: (size) => (content.value = size),
          children: () => props.value.children,
        }),
      }),
      scrolling.overlay(() => readProp(props.value.scrollBars, scope) ?? true),
      // Not an effect, since an app may write an offset that suits content which has yet to be laid out.
      afterLayout(() => [offset().value, excess.value], settle),
    ];
  });

  return () => {
    void check.value;
    const { axis: _, offset, contentWidth, contentHeight, scrollBars, ...rest } = props.value;
    return framed({
      role: 'group',
      width: 'fill',
      height: 'fill',
      focusable: scrolling.canScroll,
      ...given(rest),
      ...joinHandlers(rest, scrolling.handlers),
      dragAxis: axis,
      highlightOnHover: false,
      clip: true,
      children: Content(),
    });
  };
});
