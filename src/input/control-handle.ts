import type { ReadonlySignal } from '@preact/signals-core';
import type { ColorLike } from '../color/parse-color.js';
import type { Size } from '../scene/area.js';
import type { Node } from '../scene/kind.js';

/** The first of these that applies to a control. */
export type ControlState = 'disabled' | 'focused' | 'selected' | 'highlighted' | 'normal';

/** A live control, as `ref`, `useControl` and `hitTestControl` give it. */
export interface ControlHandle extends Node {
  /** Its state. */
  readonly state: ReadonlySignal<ControlState>;
  /** Whether it, and every control around it, is enabled. */
  readonly enabled: ReadonlySignal<boolean>;
  /** Whether it is the first responder. */
  readonly focused: ReadonlySignal<boolean>;
  /** Whether it is focused and the user is on the keyboard. */
  readonly focusVisible: ReadonlySignal<boolean>;
  /** Whether `selected` is set, or `selectOnPress` is and it is pressed. */
  readonly selected: ReadonlySignal<boolean>;
  /** Whether `highlighted` is set, or it is the innermost control with `highlightOnHover` under a pointer. */
  readonly highlighted: ReadonlySignal<boolean>;
  /** Whether a pointer is over it or a control inside it. */
  readonly hovered: ReadonlySignal<boolean>;
  /** Whether a pointer that pressed it is still inside or dragging it, or Space is held on it. */
  readonly pressed: ReadonlySignal<boolean>;
  /** Its children's drawing area. Reading it in a tracked function follows it. */
  readonly size: Size;
  /** The `foreground` of the nearest control that has one. */
  readonly foreground: ReadonlySignal<ColorLike | undefined>;
  /** Asks to be the first responder. False if it cannot be focused, or the responder refuses to resign. */
  focus(): boolean;
  /** Gives up the focus. False if `canResignFocus` keeps it. */
  blur(): boolean;
  /** Draws it, and hits it, in front of its siblings of the same `zIndex`. The Tab order stays as it is. */
  bringToFront(): void;
}

/** The options of `stage.hitTestControl`. */
export interface ControlHitOptions {
  /** Looks through disabled controls. Default false. */
  enabledOnly?: boolean;
  /** Finds the control that would be given this event. Default: the topmost control, whatever it handles. */
  eventType?:
    | 'pointerDown'
    | 'pointerMove'
    | 'pointerUp'
    | 'click'
    | 'doubleClick'
    | 'contextMenu'
    | 'wheel'
    | 'drag'
    | 'pinch';
  /** Whose `hitSlop` applies. Default `'mouse'`. */
  pointerType?: 'mouse' | 'touch' | 'pen';
}
