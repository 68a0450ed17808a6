import { expect, test } from 'vitest';
import { component, Control, Dialog, Html, Rect, useKeyHeld } from 'drawscope';
import { Clock } from '../../../src/reactive/clock.js';
import { Scene } from '../../../src/scene/scene.js';

test('without a page, controls and dialogs are laid out, and take no input', () => {
  const errors = [];
  const scene = new Scene({ clock: new Clock(), onError: (error) => errors.push(error), requestFrame() {} });
  const [button, content] = [{ current: null }, { current: null }];
  let held;
  scene.root.resizeInner(200, 100);
  scene.show([
    Control({ ref: button, role: 'button', autoFocus: true, width: 20, height: 10, tooltip: 'Hint' }),
    Html({ element: null }),
    component(() => void (held = useKeyHeld('KeyA')))(),
    Dialog({ label: 'Note', background: '#fff', children: Rect({ ref: content, width: 40, height: 20 }) }),
  ]);
  scene.update();
  expect([button.current.focus(), button.current.focused.value, held.value]).toEqual([false, false, false]);
  expect(content.current.bounds).toMatchObject({ x: 80, y: 40 });
  scene.dispose();
  expect(errors).toEqual([]);
});
