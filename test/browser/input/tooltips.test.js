/* global box, stage, clock */
import { expect, test } from 'vitest';
import { useInput } from './support.js';

const ui = useInput({ sharesPage: true });
const words = () =>
  ui.run(() => (stage.flush(), document.querySelector('[role=tooltip]')?.textContent ?? null));

test('a tooltip waits for the pointer to rest, updates live, and closes on Escape and on a press', async () => {
  await ui.run(async () => {
    window.tooltip = ds.signal('<b>One</b>');
    window.clock = ds.manualClock();
    window.stage = await kit.mount(box('a', 0, 0, 100, 100, { tooltip: window.tooltip }), { clock });
  });
  const after = async (ms) => (await ui.run((ms) => clock.advance(ms), ms), words());
  await ui.page.mouse.move(10, 10);
  expect(await after(400)).toBe(null);
  await ui.page.mouse.move(12, 10);
  expect(await after(400)).toBe(null);
  expect(await after(100)).toBe('<b>One</b>');
  expect(await ui.run(() => kit.pixel(stage, 27, 26))).toEqual([32, 35, 46, 255]);
  await ui.run(() => void (window.tooltip.value = 'Two'));
  await expect.poll(words).toBe('Two');
  await ui.page.keyboard.press('Escape');
  expect(await after(1000)).toBe(null);
  await ui.page.mouse.move(150, 10);
  await ui.page.mouse.move(10, 10);
  expect(await after(500)).toBe('Two');
  await ui.page.mouse.down();
  await ui.page.mouse.up();
  expect(await after(1000)).toBe(null);
});

test.each([
  ['nextToPointer', 70, [102, 75]],
  ['followPointer', 70, [107, 75]],
  ['left', 70, [34, 60]],
  ['right', 70, [116, 60]],
  ['top', 70, [75, 34]],
  ['bottom', 70, [75, 86]],
  ['inPlace', 70, [70, 60]],
  ['right', 160, [124, 60]],
  ['nextToPointer', 160, [138, 75]],
  ['top', 174, [170, 34]],
])('a scene placed %s of a control at %i stays on the stage', async (tooltipPlacement, x, corner) => {
  await ui.run(
    async ([tooltipPlacement, x]) => {
      const tooltip = ds.Rect({ x: -5, width: 30, height: 20, ref: (node) => (window.tip = node) });
      window.stage = await kit.mount(box('a', x, 60, 40, 20, { tooltip, tooltipPlacement, tooltipDelay: 0 }));
    },
    [tooltipPlacement, x],
  );
  await ui.page.mouse.move(x + 20, 70);
  await ui.page.mouse.move(x + 25, 70);
  expect(await ui.run(() => [window.tip.bounds.x, window.tip.bounds.y])).toEqual(corner);
});

test('keyboard focus shows one, and with tooltipWhen only a clipped control does', async () => {
  await ui.run(async () => {
    const row = (y, width, tooltip) =>
      box('', 0, y, width, 20, { focusable: true, tooltip, tooltipWhen: 'clipped' });
    window.stage = await kit.mount(
      ds.ClipRect({ width: 80, children: [row(0, 60, 'Whole'), row(30, 120, 'Cut')] }),
    );
  });
  await ui.page.keyboard.press('Tab');
  expect(await words()).toBe(null);
  await ui.page.keyboard.press('Tab');
  expect(await words()).toBe('Cut');
  await ui.page.keyboard.press('Escape');
  expect(await words()).toBe(null);
});
