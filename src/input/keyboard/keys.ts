// Routes the keyboard from the control whose element a key is for.
import { IDENTITY } from '../../geometry/matrix.js';
import { KEY_PRESSED } from '../control/flags.js';
import type { LiveControl } from '../control/live-control.js';
import { isActivatedBy } from '../control/roles.js';
import { baseEvent, bubble, pointerEvent } from '../dispatch/dispatch.js';
import type { ControlKeyEvent } from '../events.js';
import { controlBehind } from '../semantics/semantics.js';
import { isComposing, isEditingKey, keyOf, typesCharacter } from './editing-keys.js';
import type { Focus } from './focus.js';

/** The keys that would scroll the page. Any other, such as Tab or a browser shortcut, works unless prevented. */
const SCROLLING_KEY = /^( |Arrow.+|Page.+|Home|End)$/;

export const isModifier = ({ key }: KeyboardEvent): boolean =>
  /^(Shift|Control|Alt|AltGraph|Meta)$/.test(key);

function keyEvent(control: LiveControl, target: LiveControl, native: KeyboardEvent): ControlKeyEvent {
  const { code, repeat } = native;
  return Object.assign(baseEvent(control, target, native), {
    key: keyOf(native),
    code,
    repeat,
    preventDefault: () => native.preventDefault(),
  });
}

const isClickedBy = ({ values }: LiveControl, { key }: KeyboardEvent): boolean =>
  values.onClick !== null && !values.field && isActivatedBy(values.role, key);

/** What a text field edits with is not for the controls around it, which would scroll or take it for a shortcut. */
const isForField = (target: LiveControl, native: KeyboardEvent): boolean =>
  target.values.field !== null && isEditingKey(native);

/** Clicks a control without a pointer. */
export function activate(target: LiveControl, native: Event): void {
  target.node.scene.update();
  if (!target.isAvailable) return;
  const { chain, bounds } = target;
  const reading = {
    native,
    space: IDENTITY,
    x: bounds.x + bounds.width / 2,
    y: bounds.y + bounds.height / 2,
  };
  bubble(chain, 'onClick', (control) => pointerEvent(control, reading, { chain }));
}

/** Usually the responder, but VoiceOver sends arrow keys to a slider without focusing it. */
function targetOf(native: KeyboardEvent): LiveControl | null {
  const target = controlBehind(native.target);
  target?.node.scene.update();
  return target?.isAvailable && !isComposing(native) ? target : null;
}

export function keyDown(focus: Focus, native: KeyboardEvent): void {
  const target = targetOf(native);
  const { responder } = focus;
  if (!target) return;
  if (target === responder && !isModifier(native) && !native.ctrlKey && !native.metaKey) focus.keyUsed();
  const isEditing = isForField(target, native);
  const chain = isEditing ? [target] : target.chain;
  const eventFor = (control: LiveControl): ControlKeyEvent => keyEvent(control, target, native);
  for (const control of target.chain.toReversed()) {
    control.call('onPreviewKeyDown', eventFor(control));
    if (native.defaultPrevented) return;
  }
  let taker = bubble(chain, 'onKeyDown', eventFor);
  if (native.defaultPrevented) return;
  if (typesCharacter(native)) taker = bubble(chain, 'onKeyPress', eventFor) ?? taker;
  if (native.defaultPrevented) return;

  const isClick = isClickedBy(target, native);
  if (isClick && native.key === 'Enter') activate(target, native);
  else if (isClick && focus.responder === responder) target.set(KEY_PRESSED, KEY_PRESSED);
  target.node.scene.update();
  const isRefusedTab = keyOf(native) === 'Tab' && focus.isHeld;
  if (isClick || isRefusedTab || (taker && !isEditing && SCROLLING_KEY.test(native.key)))
    native.preventDefault();
}

export function keyUp(native: KeyboardEvent): void {
  const target = targetOf(native);
  if (!target) return;
  bubble(isForField(target, native) ? [target] : target.chain, 'onKeyUp', (control) =>
    keyEvent(control, target, native),
  );
  if (native.key !== ' ' || !target.has(KEY_PRESSED)) return;
  target.set(KEY_PRESSED, 0);
  if (!native.defaultPrevented) activate(target, native);
}
