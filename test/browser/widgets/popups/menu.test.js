/* global box, button, show, refs, log, stage, isOpen, clock */
import { expect, test } from 'vitest';
import { usePopups } from './support.js';

const ui = usePopups();

const showMenu = (options) =>
  ui.run(async (options) => {
    const item = (label, more) => ({ label, onSelect: () => log.push(label), ...more });
    const isOn = ds.signal(false);
    const items = [
      item('Cut', { shortcut: 'Control+X' }),
      item('Copy'),
      item('Paste', { enabled: false }),
      'separator',
      item('Grid', { checked: isOn, onSelect: () => (isOn.value = !isOn.value) }),
      item('Send', { items: [item('Mail'), item('More', { items: [item('Fax')] })] }),
    ];
    window.clock = ds.manualClock();
    await show(
      [
        button('Edit', { x: 160, y: 10, onClick: () => (isOpen.value = true) }),
        ds.Menu({ open: isOpen, anchor: refs.Edit, label: 'Edit menu', items }),
        button('Next', { x: 10, y: 250 }),
      ],
      { clock, ...options },
    );
  }, options);

test('keys go through a menu, choose, and give the focus back', async () => {
  await showMenu();
  await ui.press('Tab');
  expect(
    await ui.walk('Enter', 'ArrowDown', 'ArrowDown', 'End', 'ArrowDown', 'ArrowUp', 'g', 'Home'),
  ).toEqual(['Cut', 'Copy', 'Grid', 'Send', 'Cut', 'Send', 'Grid', 'Cut']);
  expect(await ui.violations()).toEqual([]);
  expect(await ui.walk('c', 'Enter')).toEqual(['Copy', 'Edit']);
  expect([await ui.log(), await ui.count('menu'), await ui.run(() => isOpen.value)]).toEqual([
    ['Copy'],
    0,
    false,
  ]);
  expect(await ui.walk('Space', 'Escape', 'Enter', 'Tab')).toEqual(['Cut', 'Edit', 'Cut', 'Next']);
  expect([await ui.log(), await ui.count('menu')]).toEqual([[], 0]);
});

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft', 1],
  ['rtl', 'ArrowLeft', 'ArrowRight', -1],
])('submenus open and close level by level: %s', async (layoutDirection, inward, outward, side) => {
  await showMenu({ layoutDirection, width: 700 });
  await ui.run(() => void refs.Edit.value.focus());
  expect(await ui.walk('Enter', 'End', inward)).toEqual(['Cut', 'Send', 'Mail']);
  const [outer, inner] = [
    await ui.role('menu', 'Edit menu').boundingBox(),
    await ui.role('menu', 'Send').boundingBox(),
  ];
  // From right to left there is no room on the left, so it flips.
  const anchor = await ui.role('button', 'Edit').boundingBox();
  expect(side > 0 ? outer.x - anchor.x : outer.x + outer.width - anchor.x - anchor.width).toBeCloseTo(
    0,
    -0.3,
  );
  expect(inner.x).toBeGreaterThan(outer.x + outer.width - 8);
  expect(await ui.role('menuitem', 'Send').getAttribute('aria-expanded')).toBe('true');
  expect(await ui.walk('End', inward, outward, 'Escape', 'Enter', 'End', 'Enter', 'Enter')).toEqual([
    'More',
    'Fax',
    'More',
    'Send',
    'Mail',
    'More',
    'Fax',
    'Edit',
  ]);
  expect([await ui.log(), await ui.count('menu')]).toEqual([['Fax'], 0]);
});

test('the mouse opens a submenu by resting, may cut the corner, and a press outside only closes', async () => {
  await showMenu({ width: 700 });
  const advance = (ms) => ui.run((ms) => void clock.advance(ms), ms);
  const open = async () => (await ui.role('button', 'Edit').click(), advance(16));
  await open();
  await ui.role('menuitem', 'Send').hover();
  await advance(250);
  expect([await ui.count('menu'), await ui.focused()]).toEqual([2, 'Send']);
  await ui.role('menuitemcheckbox', 'Grid').hover();
  await advance(100);
  await ui.role('menuitem', 'Mail').hover();
  await advance(500);
  expect([await ui.count('menu'), await ui.focused()]).toEqual([2, 'Mail']);
  await ui.role('menuitem', 'Paste').click({ force: true });
  await ui.role('menuitemcheckbox', 'Grid').click();
  expect([await ui.count('menu'), await ui.log()]).toEqual([0, []]);
  await open();
  expect(await ui.role('menuitemcheckbox', 'Grid').isChecked()).toBe(true);
  await ui.page.mouse.click(30, 265);
  expect([await ui.count('menu'), await ui.log(), await ui.focused()]).toEqual([0, [], 'Edit']);
  await open();
  await ui.page.mouse.click(780, 580);
  expect(await ui.count('menu')).toBe(0);
});

test('a context menu opens at a right click or a long press, and moves to the next one', async () => {
  await ui.run(async () => {
    const at = ds.signal(null);
    const onContextMenu = ({ stageX, stageY }) => (
      (at.value = { x: stageX, y: stageY }),
      (isOpen.value = true)
    );
    const onSelect = ({ label }) => log.push(label);
    await show([
      box('pad', 0, 0, 400, 300, { focusable: true, label: 'pad', onContextMenu }),
      ds.Menu({ open: isOpen, anchor: at, items: ['One', 'Two'], onSelect }),
    ]);
  });
  const corner = async () => (await ui.count('menu'), ui.role('menu').boundingBox());
  await ui.page.mouse.click(50, 60, { button: 'right' });
  expect(await corner()).toMatchObject({ x: 50, y: 60 });
  await ui.page.mouse.click(390, 290, { button: 'right' });
  const { x, y, width, height } = await corner();
  expect([x + width, y + height]).toEqual([400, 290]);
  await ui.press('Escape');
  await ui.finger.down(100, 100);
  await expect.poll(() => ui.count('menu'), { timeout: 5000 }).toBe(1);
  await ui.finger.up();
  expect([await ui.focused(), await ui.log()]).toEqual(['One', []]);
  await ui.role('menuitem', 'Two').tap();
  expect([await ui.log(), await ui.focused()]).toEqual([['Two'], 'pad']);
});

test('a long menu scrolls to its active item, and mounts only what is near', async () => {
  await ui.run(() =>
    show(ds.Menu({ anchor: { x: 10, y: 10 }, items: Array.from({ length: 5000 }, (_, i) => `Item ${i}`) })),
  );
  expect(await ui.walk('End', 'PageUp', ...'item', 'Space', ...'25')).toContain('Item 4989');
  expect(await ui.focused()).toBe('Item 25');
  const { y, height } = await ui.role('menuitem', 'Item 25').boundingBox();
  expect([y >= 0, y + height <= 300, height]).toEqual([true, true, 32]);
  expect(await ui.count('menuitem')).toBeLessThan(30);
  expect(await ui.role('menuitem', 'Item 25').getAttribute('aria-setsize')).toBe('5000');
});

test('bad items are reported once, by place', async () => {
  await ui.run(() => show(ds.Menu({ items: ['a', 5] }), { onError: ({ message }) => log.push(message) }));
  expect(await ui.log()).toEqual(['Menu: items[1] must be a string or an object with a label, got 5']);
  await ui.press('Escape');
  expect(await ui.run(() => (stage.flush(), stage.hitTestControl(5, 5)))).toBe(null);
});

test('an animation that an item starts outlives the menu', async () => {
  await ui.run(() => {
    window.x = ds.signal(0);
    window.clock = ds.manualClock();
    const onSelect = () => ds.animate(window.x, 100, ds.tween({ duration: 100 }));
    return show(ds.Menu({ items: ['Go'], onSelect }), { clock });
  });
  await ui.press('Enter');
  expect(await ui.run(() => (clock.advance(50), clock.advance(100), window.x.value))).toBe(100);
});

test('a menu that opens as its button goes down keeps the focus', async () => {
  await ui.run(() => {
    const ref = { current: null };
    const onPointerDown = () => (isOpen.value = true);
    return show([
      ds.Menu({ open: isOpen, anchor: ref, items: ['One'] }),
      box('a', 30, 10, 60, 20, { ref, role: 'button', label: 'File', onPointerDown }),
    ]);
  });
  await ui.page.mouse.click(40, 20);
  expect(await ui.focused()).toBe('One');
  expect(await ui.role('menu').boundingBox()).toMatchObject({ x: 30, y: 34 });
  expect(await ui.walk('Escape')).toEqual(['File']);
});
