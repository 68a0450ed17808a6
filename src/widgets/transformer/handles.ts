// The outline and handles of a transformer. They are drawn in stage pixels, around the middle of the frame.
import type { ReadonlySignal } from '@preact/signals-core';
import type { ColorLike } from '../../color/parse-color.js';
import { wrapDegrees, wrapDegreesAboutZero } from '../../geometry/angle.js';
import type { Point } from '../../geometry/point.js';
import type { Vec } from '../../geometry/vec.js';
import type { ControlProps } from '../../input/control-props.js';
import { Control } from '../../input/control.js';
import { useControl } from '../../input/stated.js';
import { Circle } from '../../nodes/circle.js';
import { Group } from '../../nodes/group.js';
import { Line } from '../../nodes/line.js';
import { RoundRect } from '../../nodes/round-rect.js';
import { Shape } from '../../nodes/shape.js';
import type { Child, Prop } from '../../scene/description.js';
import { themed } from '../theme.js';
import type { Editor, Grip, Rules } from './editor.js';
import type { FrameBox, FramePlace } from './frame-box.js';
import type { ResizeHandle } from './transformer-props.js';

/** Sides first, so that corners lie over them. */
export const PLACES: Readonly<Record<ResizeHandle, FramePlace>> = {
  right: { x: 1, y: 0 },
  top: { x: 0, y: -1 },
  left: { x: -1, y: 0 },
  bottom: { x: 0, y: 1 },
  bottomRight: { x: 1, y: 1 },
  topRight: { x: 1, y: -1 },
  bottomLeft: { x: -1, y: 1 },
  topLeft: { x: -1, y: -1 },
};

export interface HandleContext {
  readonly editor: Editor;
  /** In the transformer's coordinates, and as drawn. */
  readonly frame: ReadonlySignal<FrameBox>;
  readonly drawn: ReadonlySignal<FrameBox>;
  readonly color: Prop<ColorLike>;
  size(): number;
  rules(): Rules;
  label(name: 'width' | 'height' | 'rotation'): string;
  /** Gives the frame the focus, so that it hears keys during a drag. */
  focus(): void;
}

const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];
const LINE_WIDTH = 1.5;
/** From the top of the frame to the handle that turns it. */
const STEM = 24;
const TOUCH_SLOP = 14;
/** What a slider without a limit says that its greatest value is, since none at all would mean 100. */
const NO_MOST = 1e9;
const SLIDER_KEYS: Record<string, number> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

export const framePathOf = ({ corners }: FrameBox): string =>
  `M${corners.map(({ x, y }) => `${x} ${y}`).join('L')}z`;

/** A click on the frame must not reach a backdrop that clears the selection. */
export const keep = (): void => {};

const spoken = (value: number): number => Math.round(value * 100) / 100;

function cursorFor({ across, down }: FrameBox, { x, y }: FramePlace): string {
  // A side moves square to itself, even on a slanted frame.
  const direction =
    x && y ? across.multiply(x).add(down.multiply(y)).direction : (x ? down : across).direction + 90;
  return CURSORS[Math.round(wrapDegrees(direction) / 45) % 4];
}

function dragging(grip: Grip, { editor, drawn, focus }: HandleContext): ControlProps {
  return {
    dragThreshold: 1,
    onClick: keep,
    // A finger must still find the middle of a small frame.
    hitSlop: () => {
      const { width, height } = drawn.value;
      return { mouse: 1, pen: 3, touch: Math.round(Math.min(TOUCH_SLOP, width / 6, height / 6)) };
    },
    onDragStart: (event) => (editor.startDrag(grip, event) ? focus() : event.pass()),
    onDrag: (event) => editor.drag(event),
    onDragEnd: ({ isCancelled }) => editor.endDrag(isCancelled),
  };
}

/** Makes a handle a slider. Right and up raise its value by a nudge along `way`. */
function sliding(grip: Grip, way: Point, { editor }: HandleContext, range: ControlProps): ControlProps {
  return {
    role: 'slider',
    ...range,
    onKeyDown(event) {
      const sign = SLIDER_KEYS[event.key];
      if (!sign || event.altKey || event.ctrlKey || event.metaKey) return event.pass();
      editor.nudge(grip, { x: way.x * sign, y: way.y * sign }, event);
    },
  };
}

function sizeSlider(axis: 'x' | 'y', place: FramePlace, context: HandleContext): ControlProps {
  const name = axis === 'x' ? 'width' : 'height';
  const side = { x: 0, y: 0, [axis]: place[axis] };
  return sliding(side, side, context, {
    label: () => context.label(name),
    value: () => spoken(context.frame.value[name]),
    min: () => context.rules().min[axis],
    max: () => Math.min(context.rules().max[axis], NO_MOST),
  });
}

function knobPaint({ color }: HandleContext): {
  fill: Prop<ColorLike>;
  stroke: Prop<ColorLike>;
  strokeWidth: number;
} {
  return { fill: themed('surfaceColor'), stroke: color, strokeWidth: LINE_WIDTH };
}

/** A little larger while it is pointed at or held. */
const knobSize = ({ size }: HandleContext): number => size() + (useControl()!.hovered.value ? 2 : 0);

function resizeHandle(place: FramePlace, slider: ControlProps, context: HandleContext): Child {
  const { drawn, size } = context;
  const isSide = !place.x || !place.y;
  const end = (sign: number) => (): Vec => drawn.value.at({ x: place.x || sign, y: place.y || sign });
  const side = (): number => knobSize(context);
  return Control({
    ...dragging(place, context),
    ...slider,
    cursor: () => cursorFor(drawn.value, place),
    children: [
      // The whole of a side can be dragged.
      isSide && Line({ ...between(end(-1), end(1)), stroke: 'transparent', strokeWidth: 6 }),
      Group({
        x: () => drawn.value.at(place).x,
        y: () => drawn.value.at(place).y,
        rotation: () => drawn.value.rotation,
        visible: () => !isSide || (place.x ? drawn.value.height : drawn.value.width) > size() * 4,
        children: RoundRect({
          x: () => -side() / 2,
          y: () => -side() / 2,
          width: side,
          height: side,
          cornerRadius: 2,
          ...knobPaint(context),
        }),
      }),
    ],
  });
}

function between(from: () => Point, to: () => Point): Record<'x1' | 'y1' | 'x2' | 'y2', () => number> {
  return { x1: () => from().x, y1: () => from().y, x2: () => to().x, y2: () => to().y };
}

/** The first of them that changes each side is also the keyboard's slider for it. */
export function resizeHandles(names: readonly ResizeHandle[], context: HandleContext): Child {
  const places = (Object.keys(PLACES) as ResizeHandle[])
    .filter((name) => names.includes(name))
    .map((name) => PLACES[name]);
  const forWidth = places.find(({ x }) => x);
  const forHeight = places.find((place) => place.y && place !== forWidth);
  return places.map((place) => {
    const axis = place === forWidth ? 'x' : place === forHeight ? 'y' : null;
    return resizeHandle(place, axis ? sizeSlider(axis, place, context) : {}, context);
  });
}

export function rotateHandle(context: HandleContext): Child {
  const { drawn, frame, editor, color } = context;
  const top = (): Vec => drawn.value.at({ x: 0, y: -1 });
  const foot = (): Vec => top().subtract(drawn.value.down.multiply(context.size() / 2));
  const knob = (): Vec => top().subtract(drawn.value.down.multiply(STEM));
  return [
    Control({
      interactive: false,
      children: Line({ ...between(foot, knob), stroke: color, strokeWidth: LINE_WIDTH }),
    }),
    Control({
      ...dragging('rotate', context),
      ...sliding('rotate', { x: 1, y: 0 }, context, {
        label: () => context.label('rotation'),
        value: () => spoken(wrapDegreesAboutZero(frame.value.rotation)),
        min: -180,
        max: 180,
      }),
      hitSlop: { mouse: 3, pen: 3, touch: TOUCH_SLOP },
      cursor: () => (editor.grip.value === 'rotate' ? 'grabbing' : 'grab'),
      children: Circle({
        cx: () => knob().x,
        cy: () => knob().y,
        radius: () => knobSize(context) / 2 + 0.5,
        ...knobPaint(context),
      }),
    }),
  ];
}

export function outline({ drawn, color }: HandleContext): Child {
  const path = (): string => framePathOf(drawn.value);
  return Control({ interactive: false, children: Shape({ path, stroke: color, strokeWidth: LINE_WIDTH }) });
}
