// The DOM events that the focus and keys are driven by.
import type { Listen } from '../dispatch/listen.js';
import type { Focus } from './focus.js';
import { keyDown, keyUp } from './keys.js';

export function listenToKeyboard(focus: Focus, on: Listen): void {
  on('focusin', (event) => focus.focusIn(event.target as HTMLElement));
  on('focusout', (event) => focus.focusOut(event));
  on('keydown', (event) => keyDown(focus, event));
  on('keyup', keyUp);
}
