/* global box, button, show, refs, isOpen, held */
import { expect, test } from 'vitest';
import { usePopups } from '../widgets/popups/support.js';

const ui = usePopups();
const after = async (...steps) => {
  for (const [action, key] of steps.map((step) => step.split(' '))) await ui.page.keyboard[action](key);
  return ui.run(() => held.value);
};

test('a key is held until all its names are up, or the window loses the focus', async () => {
  await ui.run(() => {
    document.body.append(document.createElement('input'));
    return show(ds.component(() => void (window.held = ds.useKeyHeld('ArrowLeft', 'KeyA')))());
  });
  expect(await after('down KeyB', 'up KeyB')).toBe(false);
  expect(await after('down KeyA', 'down ArrowLeft', 'down Shift', 'up KeyA')).toBe(true);
  expect(await after('up ArrowLeft', 'up Shift')).toBe(false);
  expect(await after('down KeyA')).toBe(true);
  expect(await ui.run(() => (dispatchEvent(new Event('blur')), held.value))).toBe(false);
  await ui.page.locator('input').focus();
  expect(await after('up KeyA', 'down KeyA')).toBe(false);
  await after('up KeyA');
});

test('in a focusable control it follows only keys pressed there, which do not scroll the page', async () => {
  await ui.run(async () => {
    const Player = ds.component(() => void (window.held = ds.useKeyHeld('ArrowDown')));
    await show([
      box('game', 0, 0, 400, 300, { ref: refs.game, focusable: true, children: Player() }),
      ds.Dialog({ open: isOpen, label: 'Paused', children: button('Go on') }),
    ]);
  });
  expect(await after('down ArrowDown')).toBe(false);
  await after('up ArrowDown');
  await ui.run(() => void (kit.host('height: 3000px'), refs.game.value.focus()));
  expect(await after('down ArrowDown', 'down ArrowDown')).toBe(true);
  expect(await ui.run(() => kit.frames(3).then(() => scrollY))).toBe(0);
  await ui.run(() => void (isOpen.value = true));
  expect([await ui.focused(), await after()]).toEqual(['Go on', false]);
  await after('up ArrowDown');
});
