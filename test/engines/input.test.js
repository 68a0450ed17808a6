import { expect, test } from 'vitest';
import { useBrowser } from './browser.js';

const { run, mouse, keyboard } = useBrowser({ sharesRenderer: true });
const log = () => run(() => window.log);

/** Two round buttons, about (40, 40) and (120, 40). */
const showButtons = () =>
  run(async () => {
    window.log = [];
    const button = (label, cx) => {
      const note = (what) => () => window.log.push(`${what} ${label}`);
      return ds.Control({
        role: 'button',
        label,
        cursor: 'pointer',
        onPointerEnter: note('enter'),
        onPointerLeave: note('leave'),
        onClick: note('click'),
        onContextMenu: note('menu'),
        children: ds.Circle({ cx, cy: 40, radius: 30 }),
      });
    };
    window.stage = await kit.mount([button('a', 40), button('b', 120)]);
  });

test('the mouse hovers and clicks by geometry', async () => {
  await mouse.move(190, 150);
  await showButtons();
  await mouse.click(12, 12);
  await mouse.click(40, 40);
  await expect.poll(() => run(() => getComputedStyle(window.stage.canvas).cursor)).toBe('pointer');
  await mouse.click(120, 40);
  await expect.poll(log).toEqual(['enter a', 'click a', 'leave a', 'enter b', 'click b']);
});

test('Tab goes through the controls both ways, and Enter and Space click them', async () => {
  await mouse.move(190, 150);
  await showButtons();
  await run(() =>
    document.body.prepend(
      Object.assign(document.createElement('input'), { style: 'position:fixed;top:200px' }),
    ),
  );
  await run(() => document.querySelector('input').focus());
  await keyboard.press('Tab', 'Enter', 'Tab', ' ', 'Shift+Tab', ' ');
  await expect.poll(log).toEqual(['click a', 'click b', 'click a']);
});

test('a slider follows a drag beyond the canvas, and then its keys', async () => {
  await run(async () => {
    window.value = ds.signal(0);
    await kit.mount(ds.Slider({ label: 'Size', value: window.value, min: 0, max: 10, step: 1, width: 180 }));
  });
  const value = () => run(() => window.value.value);
  await mouse.drag([12, 12], [100, 14], [400, 250]);
  await expect.poll(value).toBe(10);
  await keyboard.press('ArrowLeft', 'ArrowLeft');
  await expect.poll(value).toBe(8);
});

test('the wheel scrolls a list, and the stage draws that by itself', async () => {
  await run(async () => {
    window.offset = ds.signal({ x: 0, y: 0 });
    const rows = ds.Rect({ width: 200, height: 2000, fill: 'teal' });
    window.stage = await kit.mount(ds.ScrollView({ label: 'List', offset: window.offset, children: rows }));
    await kit.frames(3);
    window.framesBefore = window.stage.stats.frames;
  });
  await mouse.move(100, 80);
  await mouse.wheel(100, 80, 120);
  await expect.poll(() => run(() => window.offset.value.y)).toBeGreaterThan(20);
  await expect.poll(() => run(() => window.stage.stats.frames - window.framesBefore)).toBeGreaterThan(0);
});

test('a drag draws ink where it went', async () => {
  await run(async () => {
    window.log = [];
    const strokes = ds.signal([]);
    const brush = ink.StockBrushes.marker({ color: 'blue', size: 10 });
    const onStrokesFinished = (finished) => (window.log.push('finished'), (strokes.value = finished));
    const dry = () => strokes.value.map((stroke) => ink.Ink({ stroke }));
    window.stage = await kit.mount(ink.InkCanvas({ brush, onStrokesFinished, children: dry }));
  });
  await mouse.drag([20, 80], [70, 80], [120, 80], [170, 80]);
  await expect.poll(log).toEqual(['finished']);
  expect(await run(() => [kit.pixel(window.stage, 100, 80), kit.pixel(window.stage, 100, 100)])).toEqual([
    [0, 0, 255, 255],
    [0, 0, 0, 0],
  ]);
});

// Last, since WebKit's driver never lets go of the right button.
test('the right button asks for a menu', async () => {
  await showButtons();
  await mouse.click(120, 40, 2);
  await expect.poll(log).toContain('menu b');
  expect(await log()).not.toContain('click b');
});
