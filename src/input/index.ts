export { Control } from './control.js';
export type { ControlHandle, ControlHitOptions, ControlState } from './control-handle.js';
export type { ControlHandlers, ControlProps, TooltipPlacement } from './control-props.js';
export type {
  ControlDragEvent,
  ControlEvent,
  ControlFocusEvent,
  ControlKeyEvent,
  ControlPinchEvent,
  ControlPointerEvent,
  ControlStateEvent,
  ControlWheelEvent,
  PointerSample,
  PointerType,
} from './events.js';
export { stated, useControl } from './stated.js';
export { Html, type HtmlProps } from './html/html.js';
export { useKeyHeld } from './keyboard/held-keys.js';
