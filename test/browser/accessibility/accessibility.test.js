/* global box, heard, stage */
import { expect, test } from 'vitest';
import { useInput } from '../input/support.js';

const ui = useInput({ sharesPage: true });

test('controls and text are mirrored with role, name, value and state, and labels stay text', async () => {
  await ui.run(async () => {
    window.enabled = ds.signal(true);
    const children = [
      box('', 0, 20, 60, 20, { role: 'button', children: ds.Text({ text: 'Save' }) }),
      box('', 0, 40, 60, 20, { role: 'checkbox', label: '<img src=x>', selected: true }),
      box('', 0, 60, 60, 20, { role: 'slider', label: 'Volume', value: 3, min: 0, max: 11 }),
      box('', 0, 80, 60, 20, { role: 'button', label: 'Menu', aria: { expanded: true } }),
      box('', 0, 80, 60, 20, { role: 'button', label: 'Hidden', visible: false }),
    ];
    window.stage = await kit.mount([
      ds.Text({ text: '<i>Title</i>' }),
      ds.Control({ role: 'group', label: 'Form', enabled: window.enabled, children }),
    ]);
  });
  expect(await ui.page.locator('body').ariaSnapshot()).toBe(
    [
      '- text: <i>Title</i>',
      '- group "Form":',
      '  - button "Save"',
      '  - checkbox "<img src=x>" [checked]',
      '  - slider "Volume"',
      '  - button "Menu" [expanded]',
    ].join('\n'),
  );
  expect(await ui.page.getByRole('slider').getAttribute('aria-valuenow')).toBe('3');
  await ui.run(() => ((window.enabled.value = false), stage.flush()));
  expect(await ui.page.getByRole('button', { disabled: true }).count()).toBe(2);
});

test.each([
  'padding: 9px',
  'display: flex; gap: 30px; justify-content: center',
  'display: grid; direction: rtl',
])('an element lies on its control, and is clicked once, in a host with %s', async (style) => {
  const before = await ui.run(async (style) => {
    const host = kit.host(`margin: 30px; width: 300px; ${style}`);
    const html = host.outerHTML;
    window.x = ds.signal(0);
    const children = box('a', window.x, 10, 30, 20, { role: 'button', label: 'a', ...heard('a', 'Click') });
    window.stage = await kit.mount(
      ds.Control({ role: 'group', x: 10, children: ds.Group({ scale: 2, children }) }),
      { host },
    );
    window.x.value = 20;
    return html;
  }, style);
  const button = ui.page.getByRole('button');
  const { x, y } = await ui.page.locator('canvas').boundingBox();
  await expect.poll(() => button.boundingBox()).toEqual({ x: x + 50, y: y + 20, width: 60, height: 40 });
  await button.click();
  await button.evaluate((element) => element.click());
  expect(await ui.log()).toEqual(['a Click', 'a Click']);
  expect(await ui.run(() => stage.canvas.parentElement.clientHeight)).toBe(
    style.startsWith('padding') ? 178 : 160,
  );
  expect(await ui.run(() => (stage.dispose(), document.body.innerHTML))).toBe(before);
});

test('10,000 hoverable points cost no DOM', async () => {
  const elements = await ui.run(async () => {
    const point = (i) =>
      ds.Control({
        ...heard(i, 'PointerEnter'),
        children: ds.Circle({ cx: (i % 100) * 4 + 2, cy: Math.floor(i / 100) * 4 + 2, radius: 1.5 }),
      });
    const stage = await kit.mount(
      Array.from({ length: 10_000 }, (_, i) => point(i)),
      { width: 400, height: 400 },
    );
    return stage.canvas.parentElement.querySelectorAll('*').length;
  });
  expect(elements).toBe(1);
  await ui.page.mouse.move(202, 302);
  expect(await ui.log()).toEqual(['7550 Enter']);
});

test('many labels with no control are readable, and catch up when the scene rests', async () => {
  const writes = await ui.run(async () => {
    kit.stopTime();
    const x = ds.signal(0);
    const stage = await kit.mount(
      Array.from({ length: 300 }, (_, i) => ds.Text({ x, y: i, text: () => `${i} at ${x.value}` })),
    );
    while (!document.body.textContent) await kit.frames();
    const observer = new MutationObserver(() => {});
    observer.observe(document.body, { subtree: true, childList: true });
    while (x.value < 10) {
      x.value++;
      stage.flush();
    }
    return observer.takeRecords().length;
  });
  expect(writes).toBeLessThan(300 * 5);
  await ui.run(() => kit.wait(150));
  expect((await ui.page.getByText('7 at 10', { exact: true }).boundingBox()).x).toBeCloseTo(10, 0);
});

test('controls work under a policy that allows no inline styles and no eval', async () => {
  const page = await ui.newPage();
  await page.evaluate(async () => {
    const content = "style-src 'none'; script-src 'self'";
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
    const onClick = () => (document.title = 'clicked');
    await kit.mount(ds.Control({ x: 20, width: 50, height: 30, role: 'button', label: 'Go', onClick }));
  });
  expect(await page.getByRole('button').boundingBox()).toMatchObject({ x: 20, width: 50, height: 30 });
  await page.getByRole('button').click();
  expect(await page.title()).toBe('clicked');
  await page.close();
});

test('a control that only has a tooltip can be hovered by its role, and the tooltip may be a number', async () => {
  await ui.run(async () => {
    await kit.mount(box('a', 20, 20, 40, 40, { role: 'img', label: 'Bar', tooltip: 0, tooltipDelay: 0 }));
  });
  await ui.page.getByRole('img').hover({ timeout: 10_000 });
  expect(await ui.page.getByRole('tooltip').textContent()).toBe('0');
});
