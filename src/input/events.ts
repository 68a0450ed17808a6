// The events that a control's handlers receive.
import type { Point } from '../geometry/point.js';
import type { ControlHandle, ControlState } from './control-handle.js';

/** What is being pointed with. */
export type PointerType = 'mouse' | 'touch' | 'pen';

/** What all input events share. */
export interface ControlEvent<Native extends Event = Event> {
  /** The control whose handler this is. */
  readonly control: ControlHandle;
  /** The control that the event was first offered to: `control` or one inside it. */
  readonly target: ControlHandle;
  /** The browser's event, or the latest one if the scene caused this. */
  readonly native: Native;
  /** Milliseconds, on the scale of `performance.now()`. */
  readonly time: number;
  /** Whether Shift is held. */
  readonly shiftKey: boolean;
  /** Whether Control is held. */
  readonly ctrlKey: boolean;
  /** Whether Alt or Option is held. */
  readonly altKey: boolean;
  /** Whether Command or the Windows key is held. */
  readonly metaKey: boolean;
  /** Hands the event on to the next control up the chain, and from the last one to the page. */
  pass(): void;
}

/** Where a pointer was at one moment. `x` and `y` are in the control's own coordinates. */
export interface PointerSample extends Point {
  /** On the stage. */
  readonly stageX: number;
  /** On the stage. */
  readonly stageY: number;
  /** Milliseconds, on the scale of `performance.now()`. */
  readonly time: number;
  /** From 0 to 1. A device that cannot tell gives 0.5 while pressed. */
  readonly pressure: number;
  /** Degrees that a pen leans to the right of the screen. */
  readonly tiltX: number;
  /** Degrees that a pen leans to the bottom of the screen. */
  readonly tiltY: number;
  /** Degrees that a pen is turned about its own axis. */
  readonly twist: number;
}

/** A mouse, finger or pen event. A click by keyboard or screen reader is at the control's centre. */
export interface ControlPointerEvent<Native extends Event = PointerEvent>
  extends ControlEvent<Native>, PointerSample {
  /** Tells pointers apart; -1 if there is none. */
  readonly pointerId: number;
  /** What is being pointed with. */
  readonly pointerType: PointerType;
  /** The button that changed: 0 main, 1 middle, 2 secondary, 5 a pen's eraser. */
  readonly button: number;
  /** The buttons held, as in the DOM. */
  readonly buttons: number;
  /** Whether a control inside this one clicks or drags with this press. */
  readonly isTaken: boolean;
  /** Every sample since the last event, oldest first, ending with this one. */
  readonly coalesced: readonly PointerSample[];
  /** Where the browser expects the pointer to go next. */
  readonly predicted: readonly PointerSample[];
  /**
   * Keeps this press for this control: controls inside it are cancelled, and neither a scrolling parent
   * nor the page can take it. A pinch still can.
   */
  capture(): void;
}

/** A step of a drag. Distances are in the control's own units, and right even if it moves with the drag. */
export interface ControlDragEvent extends ControlPointerEvent {
  /** Where the press began. */
  readonly start: Point;
  /** Movement since the last `onDrag`; these add up to `totalX`. 0 in `onDragStart` and `onDragEnd`. */
  readonly dx: number;
  /** As `dx`. */
  readonly dy: number;
  /** Movement since the press. */
  readonly totalX: number;
  /** Movement since the press. */
  readonly totalY: number;
  /** Units per second. */
  readonly velocity: Point;
  /** In `onDragEnd`, whether the drag was cut short instead of released. */
  readonly isCancelled: boolean;
}

/** A step of a two-finger gesture. `x` and `y` are midway between the fingers. */
export interface ControlPinchEvent extends ControlPointerEvent {
  /** How many times further apart the fingers are than at the last step. */
  readonly scale: number;
  /** Degrees clockwise since the last step. */
  readonly rotation: number;
  /** How far the middle has moved since the last step. */
  readonly dx: number;
  /** As `dx`. */
  readonly dy: number;
}

/** A turn of the wheel or a trackpad scroll. A trackpad pinch arrives as one with `ctrlKey`. */
export interface ControlWheelEvent extends ControlPointerEvent<WheelEvent> {
  /** In pixels, whatever unit the browser used. */
  readonly deltaX: number;
  /** In pixels, whatever unit the browser used. */
  readonly deltaY: number;
}

/** A key going down or up, or typing a character. */
export interface ControlKeyEvent extends ControlEvent<KeyboardEvent> {
  /** What the key means, such as `'a'` or `'ArrowLeft'`. */
  readonly key: string;
  /** Which key it is, such as `'KeyA'`. */
  readonly code: string;
  /** Whether it is being held down. */
  readonly repeat: boolean;
  /** Stops what would otherwise follow: the other key handlers after a preview, a click, or a move by Tab. */
  preventDefault(): void;
}

/** A control gaining or losing the focus. */
export interface ControlFocusEvent {
  /** The control that gained or lost it. */
  readonly target: ControlHandle;
  /** Whether the user is on the keyboard, so that the focus should be shown. */
  readonly isVisible: boolean;
}

/** A change of a control's state. */
export interface ControlStateEvent {
  /** What it was. */
  readonly oldState: ControlState;
  /** What it is now. */
  readonly newState: ControlState;
}
