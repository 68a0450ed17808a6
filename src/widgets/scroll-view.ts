import { computed, signal } from '@preact/signals-core';
import { animate } from '../animation/animate.js';
import { decay } from '../animation/specs/decay.js';
import type { Point } from '../geometry/point.js';
import type { ControlHandle } from '../input/control-handle.js';
import type { ControlHandlers, ControlProps } from '../input/control-props.js';
import { Control } from '../input/control.js';
import type { ControlKeyEvent } from '../input/events.js';
import { useControl } from '../input/stated.js';
import { Box } from '../layout/box.js';
import { Group } from '../nodes/group.js';
import { stableComponent } from '../nodes/stable-component.js';
import type { Scope } from '../scene/area.js';
import { component, type Child, type Prop } from '../scene/description.js';
import { framed } from './frame.js';
import { arrowStep, demandPoint, halt, LEAST_FLING, stepToReveal } from './panning.js';
import { clamp, demand, drive, given, read, type WidgetProps } from './props.js';
import { scrollBar } from './scroll-bar.js';

/** The props of `ScrollView`. */
export interface ScrollViewProps
  extends WidgetProps, Pick<ControlProps, 'background' | 'stroke' | 'strokeWidth' | 'cornerRadius'> {
  /** Which way it scrolls. Default `'y'`. */
  axis?: Prop<'x' | 'y' | 'both'>;
  /** How far it has scrolled. A writable signal is kept up to date. Any other value is where it starts. */
  offset?: Prop<Point>;
  /** Default: as its children measure, as in a `Box`. */
  contentWidth?: Prop<number>;
  /** Default: as its children measure, as in a `Box`. */
  contentHeight?: Prop<number>;
  /** Default true. */
  scrollBars?: Prop<boolean>;
  /** What scrolls. */
  children?: Child;
}

const ORIGIN = { x: 0, y: 0 };
const FRICTION = 0.6;
/** While it coasts faster than this, in pixels a step, a press stops it instead of reaching the content. */
const CATCH_STEP = 1;

function keyStep(event: ControlKeyEvent, axis: 'x' | 'y'): Point | undefined {
  const { key, shiftKey, target, control } = event;
  const page = (axis === 'x' ? control.size.width : control.size.height) * 0.875;
  const steps: Record<string, number> = { PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity };
  if (target === control) steps[' '] = shiftKey ? -page : page;
  return key in steps ? { ...ORIGIN, [axis]: steps[key] } : arrowStep(event);
}

/**
 * Scrolls its children by wheel, drag, fling and keyboard. It fills the room that it is given.
 *
 * @example
 * <ScrollView height={200} label="Results"><Column>{rows}</Column></ScrollView>
 */
export const ScrollView = /* @__PURE__ */ stableComponent<ScrollViewProps>(function ScrollView(props, scope) {
  const offset = drive<Point>(() => props.value.offset, ORIGIN, scope);
  const axis = computed(() => read(props.value.axis, scope) ?? 'y');
  const view = signal<ControlHandle | null>(null);
  const content = signal({ width: 0, height: 0 });
  const isCoasting = signal(false);
  const check = computed(() => {
    demand(['x', 'y', 'both'].includes(axis.value), 'ScrollView: axis', 'x, y or both', axis.value);
    demandPoint('ScrollView: offset', offset().value);
  });

  function limit(): Point {
    const { width, height } = view.value?.size ?? content.value;
    return {
      x: axis.value === 'y' ? 0 : Math.max(content.value.width - width, 0),
      y: axis.value === 'x' ? 0 : Math.max(content.value.height - height, 0),
    };
  }
  const within = ({ x, y }: Point): Point => ({ x: clamp(x, 0, limit().x), y: clamp(y, 0, limit().y) });
  const position = (): Point => within(offset().value);
  const ahead = (step: Point): Point => within({ x: position().x + step.x, y: position().y + step.y });
  const isHere = ({ x, y }: Point): boolean => x === position().x && y === position().y;
  const canScroll = (): boolean => limit().x > 0 || limit().y > 0;

  function scrollTo(point: Point): boolean {
    const hasMoved = !isHere(within(point));
    halt(offset());
    isCoasting.value = false;
    if (hasMoved) offset().value = within(point);
    return hasMoved;
  }

  function fling({ x, y }: Point): void {
    const velocity = { x: limit().x ? -x : 0, y: limit().y ? -y : 0 };
    if (Math.hypot(velocity.x, velocity.y) < LEAST_FLING) return;
    const coast = animate(offset(), decay({ velocity, friction: FRICTION, min: ORIGIN, max: limit() }));
    let last = offset().value;
    const stopWatching = offset().subscribe((now) => {
      isCoasting.value = now === last || Math.hypot(now.x - last.x, now.y - last.y) > CATCH_STEP;
      last = now;
    });
    void coast.then(() => {
      stopWatching();
      isCoasting.value = false;
    });
  }

  const handlers: ControlHandlers = {
    onPointerDown(event) {
      if (isCoasting.value) event.capture();
      else event.pass();
      scrollTo(position());
    },
    onWheel(event) {
      const { deltaX, deltaY, shiftKey, ctrlKey } = event;
      const isSideways = !deltaX && (shiftKey || axis.value === 'x');
      // With Control held, the wheel zooms the page.
      if (ctrlKey || !scrollTo(ahead(isSideways ? { x: deltaY, y: 0 } : { x: deltaX, y: deltaY })))
        event.pass();
    },
    onDragStart(event) {
      // A swipe past the end scrolls what is around it.
      const isAtEnd = event.pointerType === 'touch' && isHere(ahead({ x: -event.totalX, y: -event.totalY }));
      if (isAtEnd || !canScroll()) event.pass();
    },
    onDrag: ({ dx, dy }) => scrollTo(ahead({ x: -dx, y: -dy })),
    onDragEnd: ({ velocity }) => fling(velocity),
    onKeyDown(event) {
      const step = keyStep(event, axis.value === 'x' ? 'x' : 'y');
      if (!step || !scrollTo(ahead(step))) event.pass();
    },
    onFocusWithin: ({ target, isVisible }) => isVisible && scrollTo(ahead(stepToReveal(view.value!, target))),
  };

  const Content = component(() => {
    view.value = useControl();
    const snap = (length: number, { density }: Scope): number => Math.round(length * density) / density;
    const side = (name: 'contentWidth' | 'contentHeight', across: 'x' | 'y') => () =>
      read(props.value[name], scope) ?? (axis.value === across ? 'fill' : 'unbounded');
    const bars = (['x', 'y'] as const).map((each) => scrollBar(each, { position, limit, scrollTo }));
    return [
      Group({
        x: (area) => -snap(position().x, area),
        y: (area) => -snap(position().y, area),
        children: Box({
          width: side('contentWidth', 'y'),
          height: side('contentHeight', 'x'),
          onResize: (size) => (content.value = size),
          children: () => props.value.children,
        }),
      }),
      Control({ width: ({ size }) => size.width, visible: isCoasting }),
      Group({ visible: () => read(props.value.scrollBars, scope) ?? true, children: bars }),
    ];
  });

  return () => {
    void check.value;
    const { axis: _, offset, contentWidth, contentHeight, scrollBars, ...rest } = props.value;
    return framed({
      role: 'group',
      width: 'fill',
      height: 'fill',
      focusable: canScroll,
      ...given(rest),
      ...handlers,
      dragAxis: axis,
      highlightOnHover: false,
      clip: true,
      children: Content(),
    });
  };
});
