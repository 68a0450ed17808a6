import { computed } from '@preact/signals-core';
import { checkFinite } from '../base/check.js';
import type { ColorLike } from '../color/parse-color.js';
import { clamp } from '../geometry/scalar.js';
import type { ControlHandlers } from '../input/control-props.js';
import type { ControlPointerEvent } from '../input/events.js';
import { Circle } from '../nodes/circle.js';
import { Group } from '../nodes/group.js';
import { RoundRect } from '../nodes/round-rect.js';
import { stableComponent } from '../nodes/stable-component.js';
import type { Brush } from '../paint/brush.js';
import type { Scope } from '../scene/area.js';
import type { Child, Prop } from '../scene/description.js';
import { readProp } from '../scene/read-prop.js';
import { framed } from './frame.js';
import { joinHandlers } from './handlers.js';
import { bind, given, type WidgetProps } from './props.js';
import { SliderRange } from './slider-range.js';
import { emphasis, fadedTogether, themed } from './theme.js';

/** The props of `Slider`. */
export interface SliderProps extends WidgetProps {
  /** A writable signal is kept up to date. A plain value is where it starts. Default: `min`. */
  value?: Prop<number>;
  /** Default 0. */
  min?: Prop<number>;
  /** Default 1. */
  max?: Prop<number>;
  /** Values are this far apart, counted from `min`. Default 0, for any value. */
  step?: Prop<number>;
  /** The user moved it. */
  onChange?(value: number): void;
  /** The user let go, or pressed a key. */
  onChangeEnd?(value: number): void;
  /** Of the thumb and the track up to it. Default: the theme's `accentColor`. */
  color?: Prop<ColorLike>;
  /** Paints the whole track, in place of its two colours. */
  track?: Prop<ColorLike | Brush>;
  /** Default 4. */
  trackHeight?: Prop<number>;
  /** A scene to draw as the thumb, around the origin. */
  thumb?: Child;
}

const THUMB_RADIUS = 10;

function thumbX(share: number, width: number, isMirrored: boolean): number {
  return THUMB_RADIUS + (isMirrored ? 1 - share : share) * (width - THUMB_RADIUS * 2);
}

function sliderLook(
  { color = themed('accentColor'), track, trackHeight, thumb }: SliderProps,
  share: () => number,
): Child {
  const isMirrored = (area: Scope): boolean => area.layoutDirection === 'rtl';
  const x = (area: Scope): number => thumbX(share(), area.size.width, isMirrored(area));
  const height = (area: Scope): number => readProp(trackHeight, area) ?? 4;
  const bar = { y: (area: Scope) => area.center.y - height(area) / 2, height, cornerRadius: height };
  return fadedTogether([
    RoundRect({ ...bar, fill: track ?? themed('trackColor') }),
    track === undefined &&
      RoundRect({
        ...bar,
        x: (area) => (isMirrored(area) ? x(area) : 0),
        width: (area) => (isMirrored(area) ? area.size.width - x(area) : x(area)),
        fill: color,
      }),
    Group({
      x,
      y: ({ center }) => center.y,
      children: thumb ?? [
        Circle({ cx: 0, cy: 0, radius: THUMB_RADIUS + 4, fill: color, alpha: emphasis }),
        Circle({ cx: 0, cy: 0, radius: THUMB_RADIUS - 2, fill: 'white', stroke: color, strokeWidth: 4 }),
      ],
    }),
  ]);
}

/**
 * Picks a number from a range. It is 160 by 28 unless you size it.
 *
 * @example
 * <Slider label="Volume" value={volume} max={11} step={1} />
 */
export const Slider = /* @__PURE__ */ stableComponent<SliderProps>(function Slider(props, scope) {
  const range = computed(() => {
    const { min, max, step } = props.value;
    return new SliderRange(readProp(min, scope) ?? 0, readProp(max, scope) ?? 1, readProp(step, scope) ?? 0);
  });
  const state = bind(
    () => props.value.value,
    () => range.value.min,
    scope,
  );
  const value = computed(() => clamp(state.get(), range.value.min, range.value.max));
  // The range checks itself when it is made.
  const check = computed(() => void (range.value && checkFinite('Slider', 'value', state.get())));
  const share = (): number => range.value.shareOf(value.value);
  const isMirrored = (): boolean => scope.layoutDirection === 'rtl';
  /** The pointer that holds the thumb, and how far from its middle. */
  let grip: { pointerId: number; offset: number } | null = null;

  function change(next: number): void {
    if (next === value.value) return;
    state.set(next);
    props.value.onChange?.(next);
  }

  function follow({ x, control, pointerId }: ControlPointerEvent): void {
    if (grip?.pointerId !== pointerId) return;
    const along = clamp(
      (x - grip.offset - THUMB_RADIUS) / (control.size.width - THUMB_RADIUS * 2) || 0,
      0,
      1,
    );
    const { min, max } = range.value;
    change(range.value.snap(min + (isMirrored() ? 1 - along : along) * (max - min)));
  }

  function grab(event: ControlPointerEvent, x: number): void {
    const offset = x - thumbX(share(), event.control.size.width, isMirrored());
    const isOnThumb = Math.abs(offset) <= THUMB_RADIUS;
    grip = { pointerId: event.pointerId, offset: isOnThumb ? offset : 0 };
    event.capture();
    if (!isOnThumb) follow(event);
  }

  function letGo({ pointerId }: ControlPointerEvent): void {
    if (grip?.pointerId !== pointerId) return;
    grip = null;
    props.value.onChangeEnd?.(value.value);
  }

  // A finger may be about to scroll, so it takes hold only once it moves sideways or lifts.
  const handlers: ControlHandlers = {
    onPointerDown: (event) => event.pointerType !== 'touch' && !event.button && grab(event, event.x),
    onDragStart: (event) =>
      grip ? undefined : event.pointerType === 'touch' ? grab(event, event.start.x) : event.pass(),
    onDrag: follow,
    onPointerMove: follow,
    onPointerUp(event) {
      if (!grip && event.pointerType === 'touch') grab(event, event.x);
      letGo(event);
    },
    onPointerCancel: letGo,
    onKeyDown(event) {
      const next = range.value.afterKey(event.key, value.value, isMirrored());
      if (next === undefined || event.altKey || event.metaKey) return event.pass();
      change(next);
      props.value.onChangeEnd?.(next);
    },
  };

  return () => {
    void check.value;
    const { step, onChange, onChangeEnd, color, track, trackHeight, thumb, ...rest } = props.value;
    return framed({
      role: 'slider',
      cursor: 'pointer',
      width: 160,
      height: 28,
      cornerRadius: 14,
      ...given(rest),
      ...joinHandlers(rest, handlers),
      dragAxis: 'x',
      value,
      min: () => range.value.min,
      max: () => range.value.max,
      children: sliderLook(props.value, share),
    });
  };
});
