import { computed } from '@preact/signals-core';
import { animate } from '../../animation/animate.js';
import { decay } from '../../animation/specs/decay.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlHandlers, ControlProps } from '../../input/control-props.js';
import { useControl } from '../../input/stated.js';
import { Group } from '../../nodes/group.js';
import { stableComponent } from '../../nodes/stable-component.js';
import { component, type Child, type Prop } from '../../scene/description.js';
import { framed } from '../frame.js';
import { arrowStep, demandPoint, halt, LEAST_FLING, stepToReveal } from '../panning.js';
import { clamp, demand, drive, given, read, type WidgetProps } from '../props.js';

/** The props of `Viewport`. A point `p` of the content is drawn at `p × zoom + pan`. */
export interface ViewportProps
  extends
    WidgetProps,
    Pick<
      ControlProps,
      'background' | 'stroke' | 'strokeWidth' | 'cornerRadius' | 'onClick' | 'onDoubleClick'
    > {
  /** Where the content's origin is. A writable signal is kept up to date. Any other value is where it starts. */
  pan?: Prop<Point>;
  /** A writable signal is kept up to date. Any other value is where it starts. Default 1. */
  zoom?: Prop<number>;
  /** Default 0.1. */
  minZoom?: Prop<number>;
  /** Default 10. */
  maxZoom?: Prop<number>;
  /** A box of the content that the user cannot move the middle of the view out of. Default: none. */
  limits?: Prop<BoundsLike>;
  /** Whether it coasts after a fling. Default false. */
  momentum?: Prop<boolean>;
  /** What is panned and zoomed. */
  children?: Child;
}

/** The logarithm of the zoom for each pixel of the wheel, and of a trackpad pinch. */
const WHEEL_RATE = 0.002;
const PINCH_RATE = 0.01;
const KEY_ZOOMS: Record<string, number> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };
const STILL = { x: 0, y: 0 };

/**
 * A window on an endless plane. Drag or arrow keys pan it; the wheel, a pinch or + and − zoom it. It fills
 * the room that it is given.
 *
 * @example
 * <Viewport label="Map" maxZoom={50}><Shape path={coastline} fill="seagreen" /></Viewport>
 */
export const Viewport = /* @__PURE__ */ stableComponent<ViewportProps>(function Viewport(props, scope) {
  const pan = drive<Point>(() => props.value.pan, STILL, scope);
  const zoom = drive(() => props.value.zoom, 1, scope);
  const minZoom = (): number => read(props.value.minZoom, scope) ?? 0.1;
  const maxZoom = (): number => read(props.value.maxZoom, scope) ?? 10;
  const check = computed(() => {
    demandPoint('Viewport: pan', pan().value);
    demand(Number.isFinite(zoom().value), 'Viewport: zoom', 'a finite number', zoom().value);
    const box = read(props.value.limits, scope);
    const isBox = !box || [box.x, box.y, box.width, box.height].every(Number.isFinite);
    demand(isBox, 'Viewport: limits', 'a finite { x, y, width, height }', box);
    demand(minZoom() >= 0, 'Viewport: minZoom', 'at least 0', minZoom());
    demand(maxZoom() >= minZoom(), 'Viewport: maxZoom', `at least ${minZoom()}`, maxZoom());
  });
  let view: ControlHandle;
  const middle = (): Point => ({ x: view.size.width / 2, y: view.size.height / 2 });

  function panRange(): { min: Point; max: Point } {
    const box = read(props.value.limits, scope);
    if (!box) return { min: { x: -Infinity, y: -Infinity }, max: { x: Infinity, y: Infinity } };
    const centring = (x: number, y: number): Point => ({
      x: middle().x - x * zoom().value,
      y: middle().y - y * zoom().value,
    });
    return { min: centring(box.x + box.width, box.y + box.height), max: centring(box.x, box.y) };
  }

  /** Moves the content by `step`, then zooms it about `pivot`. */
  function move(step: Point, factor = 1, pivot: Point = STILL): void {
    halt(pan());
    halt(zoom());
    const last = zoom().value;
    // A zoom that was set beyond a limit can come back, but does not jump.
    zoom().value = clamp(last * factor, Math.min(minZoom(), last), Math.max(maxZoom(), last));
    const gain = zoom().value / last || 1;
    const { min, max } = panRange();
    const along = (axis: 'x' | 'y'): number =>
      clamp(pivot[axis] + (pan().value[axis] + step[axis] - pivot[axis]) * gain, min[axis], max[axis]);
    pan().value = { x: along('x'), y: along('y') };
  }

  const lookBy = ({ x, y }: Point): void => move({ x: -x, y: -y });

  const handlers: ControlHandlers = {
    onDrag: ({ dx, dy }) => move({ x: dx, y: dy }),
    onDragEnd({ velocity }) {
      if (!read(props.value.momentum, scope) || Math.hypot(velocity.x, velocity.y) < LEAST_FLING) return;
      void animate(pan(), decay({ velocity, ...panRange() }));
    },
    onPinch: (event) => move({ x: event.dx, y: event.dy }, event.scale, event),
    onWheel(event) {
      const { deltaX, deltaY, ctrlKey } = event;
      if (Math.abs(deltaX) > Math.abs(deltaY)) return lookBy({ x: deltaX, y: 0 });
      // A wheel with Control held looks like a pinch, but comes in far larger steps.
      move(STILL, Math.exp(-(ctrlKey ? clamp(deltaY, -30, 30) * PINCH_RATE : deltaY * WHEEL_RATE)), event);
    },
    onKeyDown(event) {
      const step = arrowStep(event);
      if (step) lookBy(step);
      else if (event.key in KEY_ZOOMS && !event.ctrlKey && !event.metaKey)
        move(STILL, KEY_ZOOMS[event.key], middle());
      else event.pass();
    },
    onFocusWithin: ({ target, isVisible }) => isVisible && lookBy(stepToReveal(view, target)),
  };

  const Content = component(() => {
    view = useControl()!;
    return Group({
      x: () => pan().value.x,
      y: () => pan().value.y,
      scale: () => zoom().value,
      children: () => props.value.children,
    });
  });

  return () => {
    void check.value;
    const { pan, zoom, minZoom, maxZoom, limits, momentum, ...rest } = props.value;
    return framed({
      role: 'group',
      width: 'fill',
      height: 'fill',
      focusable: true,
      cursor: () => (useControl()!.pressed.value ? 'grabbing' : 'grab'),
      ...given(rest),
      ...handlers,
      highlightOnHover: false,
      clip: true,
      children: Content(),
    });
  };
});
