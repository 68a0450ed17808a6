import type { ColorLike } from '../color/parse-color.js';
import type { Alignment } from '../layout/alignment.js';
import type { CornerRadius } from '../nodes/corners.js';
import type { CacheOption } from '../nodes/layer.js';
import type { Brush } from '../paint/brush.js';
import type { Size } from '../scene/area.js';
import type { Child, Prop } from '../scene/description.js';
import type { Ref, ScopeProps } from '../scene/kind.js';
import type { ControlHandle } from './control-handle.js';
import type {
  ControlDragEvent,
  ControlFocusEvent,
  ControlKeyEvent,
  ControlPinchEvent,
  ControlPointerEvent,
  ControlStateEvent,
  ControlWheelEvent,
  PointerType,
} from './events.js';

/** Where a tooltip appears: by the pointer, on a side of its control, or over it. */
export type TooltipPlacement =
  'nextToPointer' | 'followPointer' | 'left' | 'right' | 'top' | 'bottom' | 'inPlace';

/** A control's handlers. An input event goes to the innermost control that has a handler for it. */
export interface ControlHandlers {
  /** A button, finger or pen went down. The press captures its pointer. */
  onPointerDown?(event: ControlPointerEvent): void;
  /** A pointer moved over it, or anywhere while pressing it. */
  onPointerMove?(event: ControlPointerEvent): void;
  /** A press was released, anywhere. */
  onPointerUp?(event: ControlPointerEvent): void;
  /** A press ended without a release: the browser or another control took it, or this one was disabled. */
  onPointerCancel?(event: ControlPointerEvent): void;
  /** A pointer came over it. */
  onPointerEnter?(event: ControlPointerEvent): void;
  /** The pointer left. During a press this waits for the release. */
  onPointerLeave?(event: ControlPointerEvent): void;
  /** Any button went down, including one that joins a press that another began. */
  onButtonDown?(event: ControlPointerEvent): void;
  /** A button that went down on it came up, anywhere, or was cancelled. */
  onButtonUp?(event: ControlPointerEvent): void;
  /** It was pressed and released without a drag, or activated by keyboard or screen reader. */
  onClick?(event: ControlPointerEvent<PointerEvent | MouseEvent | KeyboardEvent>): void;
  /** Follows the second of two quick clicks. */
  onDoubleClick?(event: ControlPointerEvent): void;
  /** The user asked for a menu, by button, key or long press. Unless passed on, the browser shows none. */
  onContextMenu?(event: ControlPointerEvent<MouseEvent>): void;
  /** The wheel turned over it. Unless passed on, the page does not scroll. */
  onWheel?(event: ControlWheelEvent): void;
  /** A press moved past `dragThreshold`. Pass it on to refuse the drag. */
  onDragStart?(event: ControlDragEvent): void;
  /** A drag moved. */
  onDrag?(event: ControlDragEvent): void;
  /** A drag was released or cancelled. */
  onDragEnd?(event: ControlDragEvent): void;
  /** A second finger came down in it. Pass it on to refuse; otherwise it takes both fingers. */
  onPinchStart?(event: ControlPinchEvent): void;
  /** One of the two fingers moved. */
  onPinch?(event: ControlPinchEvent): void;
  /** One of the two fingers lifted. */
  onPinchEnd?(event: ControlPinchEvent): void;
  /** A key went down in it. Every control from the outermost to the focused one is told, before any `onKeyDown`. */
  onPreviewKeyDown?(event: ControlKeyEvent): void;
  /** A key went down in it. Unless passed on, the key does not scroll the page. */
  onKeyDown?(event: ControlKeyEvent): void;
  /** A key came up. */
  onKeyUp?(event: ControlKeyEvent): void;
  /** A key typed a character. */
  onKeyPress?(event: ControlKeyEvent): void;
  /** It became the first responder. */
  onFocus?(event: ControlFocusEvent): void;
  /** It stopped being the first responder. */
  onBlur?(event: ControlFocusEvent): void;
  /** A control inside it became the first responder. */
  onFocusWithin?(event: ControlFocusEvent): void;
  /** A frame was drawn in which it, or something in it, was new or changed. */
  onPainted?(): void;
  /** Its state changed. */
  onStateChange?(event: ControlStateEvent): void;
  /** Its size changed. */
  onResize?(size: Size): void;
}

/** The props of `Control`. */
export interface ControlProps extends Omit<ScopeProps, 'ref'>, Omit<ControlHandlers, 'onResize'> {
  /** Receives the live control. */
  ref?: Ref<ControlHandle>;
  /** Moves it and its children. Default 0. */
  x?: Prop<number>;
  /** Moves it and its children. Default 0. */
  y?: Prop<number>;
  /** With a width or height it owns a rectangle; the other defaults to the rest of the drawing area. `'fill'` takes the room on offer. */
  width?: Prop<number | 'fill'>;
  /** See `width`. */
  height?: Prop<number | 'fill'>;
  /** In a `Row` or `Column`, it owns this share of the room that children without a weight leave. Default 0. */
  weight?: Prop<number>;
  /** In a layout, overrides its parent's `alignment`. */
  alignSelf?: Prop<Alignment | null>;
  /** Its size changed. */
  onResize?(size: Size, oldSize: Size): void;
  /** As on `Group`. Default 0. */
  zIndex?: Prop<number>;

  /** When false, it and the controls in it get no events, and shield what is behind them. Default true. */
  enabled?: Prop<boolean>;
  /** When false, events go through it and the controls in it. Default true. */
  interactive?: Prop<boolean>;
  /** Default false. */
  selected?: Prop<boolean>;
  /** Highlights it even with no pointer over it. Default false. */
  highlighted?: Prop<boolean>;
  /** Default true. */
  highlightOnHover?: Prop<boolean>;
  /** Selects it while it is pressed. Default false. */
  selectOnPress?: Prop<boolean>;
  /** Calls `bringToFront` when it, or a control in it, is pressed. Default false. */
  raiseOnPress?: Prop<boolean>;

  /** Whether it can be the first responder. Default: true if it has a role that is operated, such as `'button'`. */
  focusable?: Prop<boolean>;
  /** When false, Tab skips it though it is focusable. Default true. */
  tabStop?: Prop<boolean>;
  /** Takes the focus when it is mounted. Default false. */
  autoFocus?: boolean;
  /** When false, it keeps the focus against Tab, presses on the stage, `focus` and `blur`. Default true. */
  canResignFocus?: Prop<boolean>;
  /** The colour of the ring that shows keyboard focus, or false to draw your own. Default blue. */
  focusRing?: Prop<ColorLike | false>;

  /** An ARIA role, such as `'button'`. With one, or if focusable, the control is mirrored in the DOM. */
  role?: Prop<string | null>;
  /** Its accessible name. Default: for most roles, the text inside it. */
  label?: Prop<string | null>;
  /** Read out after its name. Default: its tooltip, if that is text. */
  description?: Prop<string | null>;
  /** For a checkbox, switch or radio. Default: `selected`. */
  checked?: Prop<boolean | 'mixed' | null>;
  /** For a slider or progress bar: a number, or text to read out. */
  value?: Prop<number | string | null>;
  /** The least `value`. */
  min?: Prop<number | null>;
  /** The greatest `value`. */
  max?: Prop<number | null>;
  /** Other ARIA attributes, named without `aria-`: `{ expanded: true }`. Those that refer to an element take a live control. */
  aria?: Prop<Readonly<Record<string, string | number | boolean | ControlHandle | null | undefined>>>;
  /**
   * @internal Makes the real `<input>` or `<textarea>` that stands for it in the mirror and holds its focus. Called
   * once, and never in a scene without a page. The text inside the control is then not mirrored.
   */
  field?: (document: Document) => HTMLElement;

  /** Text or a scene to show while the pointer rests on it, a finger is held on it, or it has the keyboard's focus. Null for none. */
  tooltip?: Prop<string | number | Child>;
  /** Milliseconds that the pointer must rest first. Default 500. */
  tooltipDelay?: Prop<number>;
  /** Default `'nextToPointer'`. */
  tooltipPlacement?: Prop<TooltipPlacement>;
  /** With `'clipped'`, it shows only while part of the control is cut off. Default `'always'`. */
  tooltipWhen?: Prop<'always' | 'clipped'>;

  /** A CSS cursor. Default: that of the control around it. */
  cursor?: Prop<string | null>;
  /** Stage pixels by which a pointer may miss and still hit, for all pointers or by type. Default 0. */
  hitSlop?: Prop<number | Partial<Record<PointerType, number>>>;
  /** Which way its drags start. A drag the other way is left to a parent, or the page. Default `'both'`. */
  dragAxis?: Prop<'x' | 'y' | 'both'>;
  /** Stage pixels that a press moves before it is a drag. Default 4, and 8 for a finger. */
  dragThreshold?: Prop<number>;
  /** With `'none'`, a press on it never scrolls the page or a parent. Default `'auto'`. */
  touchAction?: Prop<'auto' | 'none'>;

  /** Fills its drawing area, behind its children. */
  background?: Prop<ColorLike | Brush | null>;
  /** The colour of text inside it, and its handle's `foreground`. Default: that of the control around it. */
  foreground?: Prop<ColorLike | null>;
  /** A border just inside its drawing area, over its children. */
  stroke?: Prop<ColorLike | Brush | null>;
  /** Default 1. */
  strokeWidth?: Prop<number>;
  /** Rounds the background, border, clip and focus ring. Default 0. */
  cornerRadius?: Prop<CornerRadius>;
  /** Cuts its children to its drawing area. Default false. */
  clip?: Prop<boolean>;
  /** Keeps its picture as a bitmap, as on `Layer`. Default null, for the stage's `cache` option. */
  cache?: Prop<CacheOption | null>;
}
