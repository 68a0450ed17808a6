import type { ReadonlySignal } from '@preact/signals-core';
import type { AnimationSpec } from '../../animation/specs/spec.js';
import type { Bounds, BoundsLike } from '../../geometry/bounds.js';
import type { Point } from '../../geometry/point.js';
import type { ControlHandle } from '../../input/control-handle.js';
import type { ControlProps } from '../../input/control-props.js';
import type { ControlDragEvent, ControlPointerEvent } from '../../input/events.js';
import type { Child, Prop } from '../../scene/description.js';
import type { Node } from '../../scene/kind.js';
import type { HandleRef } from '../handle.js';
import type { WidgetProps } from '../props.js';

/** What a drag that pans is made with. A pen counts as `'left'`, and `'space'` is that with the space bar held. */
export type PanButton = 'left' | 'middle' | 'right' | 'touch' | 'space';

/** What the wheel does over a `Viewport`. With `'none'`, it goes to what is around it. */
export type WheelAction = 'zoom' | 'pan' | 'none';

/** A pointer event of a `Viewport`. `x` and `y` are from the view's top left. */
export interface ViewportEvent<Native extends Event = PointerEvent> extends ControlPointerEvent<Native> {
  /** In the content's coordinates. */
  readonly contentX: number;
  /** In the content's coordinates. */
  readonly contentY: number;
}

/** A step of a drag on a `Viewport`. */
export interface ViewportDragEvent extends ViewportEvent, ControlDragEvent {
  /** Where the press began, in the content's coordinates. */
  readonly contentStart: Point;
  /** Whether this drag pans the view. */
  readonly isPanning: boolean;
}

/** The options of a viewport's `fit`. */
export interface FitOptions {
  /** Pixels to leave on each side. Default 0. */
  padding?: number;
  /** Keeps a small box from being blown up further than this. Default: the viewport's own. */
  maxZoom?: number;
  /** Glides there. Default: it jumps. */
  spec?: AnimationSpec;
}

/** A live `Viewport`, as its `ref` gives it. */
export interface ViewportHandle extends ControlHandle {
  /** The node in whose coordinates the children are drawn: its `toLocal` takes a stage point to the content. */
  readonly content: Node;
  /** The part of the content that is in view. */
  readonly visibleBox: ReadonlySignal<Bounds>;
  /** Centres a box or a node of the content, as large as fits. Default: all that is in it. */
  fit(box?: BoundsLike | Node | null, options?: FitOptions): void;
  /** Multiplies the zoom, about the middle of the view. */
  zoomBy(factor: number): void;
}

/** The props of `Viewport`. A point `p` of the content is drawn at `p × zoom + pan`. */
export interface ViewportProps
  extends
    Omit<WidgetProps, 'ref'>,
    Pick<ControlProps, 'background' | 'stroke' | 'strokeWidth' | 'cornerRadius'> {
  /** Receives the live viewport. */
  ref?: HandleRef<ViewportHandle>;
  /** Where the content's origin is. A writable signal is kept up to date. Any other value is where it starts. */
  pan?: Prop<Point>;
  /** A writable signal is kept up to date. Any other value is where it starts. Default 1. */
  zoom?: Prop<number>;
  /** Default 0.1. */
  minZoom?: Prop<number>;
  /** Default 10. */
  maxZoom?: Prop<number>;
  /** Which way the zoom stretches the content. Default `'both'`. */
  zoomAxis?: Prop<'x' | 'y' | 'both'>;
  /** Which way the user can pan. Default `'both'`. */
  panAxis?: Prop<'x' | 'y' | 'both'>;
  /** Which drags pan. Two fingers always do. Default `['left', 'middle', 'touch']`. */
  panButtons?: Prop<readonly PanButton[]>;
  /** What the wheel, or two fingers on a trackpad, does. Default `'zoom'`. */
  wheel?: Prop<WheelAction>;
  /** The same with Control or Command held, which is also how a trackpad's pinch arrives. Default `'zoom'`. */
  ctrlWheel?: Prop<WheelAction>;
  /** A box of the content that the user cannot move the middle of the view out of. Default: none. */
  limits?: Prop<BoundsLike>;
  /** Whether it coasts after a fling. Default false. */
  momentum?: Prop<boolean>;
  /** Gives the children a drawing area without end, so that text wraps only at its own `width`. Default false. */
  endless?: Prop<boolean>;
  /** What is panned and zoomed. */
  children?: Child;

  /** A press began that no control inside kept. */
  onPointerDown?(event: ViewportEvent): void;
  /** A pointer moved. */
  onPointerMove?(event: ViewportEvent): void;
  /** A press was released. */
  onPointerUp?(event: ViewportEvent): void;
  /** The pointer left. */
  onPointerLeave?(event: ViewportEvent): void;
  /** It was clicked, outside any control that clicks. */
  onClick?(event: ViewportEvent<PointerEvent | MouseEvent | KeyboardEvent>): void;
  /** Follows the second of two quick clicks. */
  onDoubleClick?(event: ViewportEvent): void;
  /** The user asked for a menu. */
  onContextMenu?(event: ViewportEvent<MouseEvent>): void;
  /** A drag began, whether or not it pans. Pass it on to refuse it. */
  onDragStart?(event: ViewportDragEvent): void;
  /** A drag moved. */
  onDrag?(event: ViewportDragEvent): void;
  /** A drag was released or cancelled. */
  onDragEnd?(event: ViewportDragEvent): void;
}
