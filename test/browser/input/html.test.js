/* global box, heard, button, show, stage, isOpen, field, offset */
import { beforeEach, expect, test } from 'vitest';
import { usePopups } from '../widgets/popups/support.js';

const ui = usePopups();
const isAt = (x, y) => ui.run(([x, y]) => (stage.flush(), document.elementFromPoint(x, y) === field), [x, y]);

beforeEach(() =>
  ui.run(() => void (window.field = Object.assign(document.createElement('input'), { ariaLabel: 'field' }))),
);

test('an element follows transforms and clips on every frame, and leaves with its node', async () => {
  const seen = await ui.run(async () => {
    const x = ds.signal(10);
    isOpen.value = true;
    const html = ds.Show({
      when: isOpen,
      children: ds.Html({ element: field, x, y: 5, width: 60, height: 20 }),
    });
    const labels = Array.from({ length: 200 }, (_, i) => ds.Text({ text: `${i}`, y: 200 }));
    await show([ds.ClipRect({ width: 100, children: ds.Group({ scale: 2, children: html }) }), labels]);
    x.value = 20;
    stage.flush();
    const { left, top, width, height } = field.getBoundingClientRect();
    const isVisible = (element) => element.checkVisibility({ opacityProperty: true });
    const words = [...document.querySelectorAll('span')].find((each) => each.textContent === '7');
    return [left, top, width, height, isVisible(field), isVisible(words)];
  });
  expect(seen).toEqual([40, 10, 120, 40, true, false]);
  expect([await isAt(90, 30), await isAt(110, 30)]).toEqual([true, false]);
  expect(await ui.run(() => ((isOpen.value = false), stage.flush(), field.parentNode))).toBe(null);
});

test('an element takes its own clicks and keys, in Tab order, and is scrolled to', async () => {
  await ui.run(() => {
    window.offset = ds.signal({ x: 0, y: 0 });
    const rows = [
      button('a'),
      ds.Spacer({ height: 600 }),
      ds.Html({ element: field, height: 30 }),
      button('b'),
    ];
    const view = ds.ScrollView({ offset, tabStop: false, children: ds.Column({ children: rows }) });
    return show(box('pad', 0, 0, 400, 300, { ...heard('pad', 'PointerDown KeyDown'), children: view }));
  });
  expect(await ui.walk('Tab', 'Tab', 'Tab')).toEqual(['a', 'field', 'b']);
  await ui.log();
  await ui.role('textbox', 'field').click();
  await ui.press('x', 'Space', 'Home', 'y');
  expect([await ui.run(() => field.value), await ui.log()]).toEqual(['yx ', []]);
  const before = await ui.run(() => offset.value.y);
  await ui.page.mouse.wheel(0, -50);
  await expect.poll(() => ui.run(() => offset.value.y)).toBe(before - 50);
});

test('an element does not show through a dialog, and one inside a dialog is in its trap', async () => {
  await ui.run(async () => {
    const date = Object.assign(document.createElement('input'), { type: 'month', ariaLabel: 'month' });
    const children = ds.Column({
      children: [button('ok'), ds.Html({ element: date, width: 150, height: 30 })],
    });
    Object.assign(field.style, { background: '#f00', border: 0 });
    await show([ds.Html({ element: field }), ds.Dialog({ open: isOpen, label: 'Ask', children })]);
    field.focus();
    isOpen.value = true;
  });
  expect(await ui.focused()).toBe('ok');
  const colors = await ui.run(
    async (base64) => {
      const picture = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(400, 300).getContext('2d');
      context.drawImage(picture, 0, 0);
      return [20, 115].map((x) => [...context.getImageData(x, 150, 1, 1).data]);
    },
    (await ui.page.screenshot()).toString('base64'),
  );
  expect(colors).toEqual([
    [148, 0, 0, 255],
    [255, 255, 255, 255],
  ]);
  expect(await ui.walk('Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Escape')).toEqual([
    'month',
    'month',
    'month',
    'ok',
    'month',
    'field',
  ]);
});
