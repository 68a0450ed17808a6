import { expect, test } from 'vitest';
import { useBrowser } from './browser.js';

const { run, mouse, keyboard } = useBrowser({ sharesRenderer: true });
const focused = () => run(() => document.activeElement.getAttribute('aria-label'));

test('Tab stays in a dialog, through an element and a select, and Escape gives the focus back', async () => {
  await run(async () => {
    const isOpen = ds.signal(false);
    const element = document.createElement('input');
    element.setAttribute('aria-label', 'Name');
    window.size = ds.signal('S');
    const children = ds.Column({
      children: [
        ds.Select({ label: 'Size', options: ['S', 'M'], value: window.size }),
        ds.Html({ element, width: 180, height: 30 }),
      ],
    });
    const opener = ds.Button({ label: 'Open', onClick: () => (isOpen.value = true) });
    await kit.mount([opener, ds.Dialog({ open: isOpen, label: 'Order', children })], {
      width: 300,
      height: 240,
    });
    document.body.append(document.createElement('input'));
  });
  await mouse.click(20, 20);
  await expect.poll(focused).toBe('Size');
  await keyboard.press('Enter', 'ArrowDown', 'Enter');
  await expect.poll(() => run(() => window.size.value)).toBe('M');
  for (const [key, name] of [
    ['Tab', 'Name'],
    ['Tab', 'Size'],
    ['Shift+Tab', 'Name'],
    ['Escape', 'Open'],
  ]) {
    await keyboard.press(key);
    await expect.poll(focused).toBe(name);
  }
});
