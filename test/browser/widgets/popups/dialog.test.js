/* global box, button, show, refs, log, stage, isOpen */
import { expect, test } from 'vitest';
import { usePopups } from './support.js';

const ui = usePopups();

const showDialog = () =>
  ui.run(async () => {
    const isSure = ds.signal(false);
    const onDismiss = (reason) => log.push(reason);
    const children = ds.Column({
      gap: 4,
      children: [
        button('Off', { enabled: false }),
        ds.Select({ label: 'Size', options: ['S', 'M'] }),
        button('More', { onClick: () => (isSure.value = true) }),
        button('Pay', { onClick: () => (log.push('Pay'), (isOpen.value = false)) }),
        ds.Dialog({
          open: isSure,
          label: 'Sure',
          children: ds.Row({ children: [button('No'), button('Yes', { autoFocus: true })] }),
        }),
      ],
    });
    await show([
      box('pad', 0, 0, 400, 300, { onWheel: () => log.push('wheel') }),
      button('Open', { enabled: () => !isOpen.value, onClick: () => (isOpen.value = true) }),
      ds.Dialog({ open: isOpen, label: 'Order', onDismiss, children }),
      button('Behind', { y: 250 }),
    ]);
    document.body.append(document.createElement('input'));
  });

test('a dialog takes the focus, keeps Tab inside, and gives the focus back', async () => {
  await showDialog();
  expect(await ui.walk('Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).toEqual([
    'Open',
    'Size',
    'More',
    'Pay',
    'Size',
    'Pay',
    'More',
  ]);
  expect(await ui.violations()).toEqual([]);
  expect(await ui.role('dialog', 'Order').getAttribute('aria-modal')).toBe('true');
  expect(await ui.walk('Escape', 'Tab')).toEqual(['Open', 'Behind']);
  expect([await ui.log(), await ui.count('dialog')]).toEqual([['escape'], 0]);
});

test('dialogs and lists nest, and Escape closes one at a time', async () => {
  await showDialog();
  await ui.press('Tab', 'Enter', 'Enter');
  expect(await ui.count('listbox')).toBe(1);
  expect(await ui.walk('Escape', 'Tab', 'Enter', 'Tab', 'Tab', 'Escape', 'Enter')).toEqual([
    'Size',
    'More',
    'Yes',
    'No',
    'Yes',
    'More',
    'Yes',
  ]);
  expect([await ui.log(), await ui.count('dialog')]).toEqual([[], 2]);
  await ui.run(() => void (isOpen.value = false));
  expect([await ui.focused(), await ui.count('dialog')]).toEqual(['Open', 0]);
});

test('what is behind a dialog gets nothing, and a press there dismisses it', async () => {
  await showDialog();
  const nodes = await ui.run(() => stage.stats.nodes);
  await ui.role('button', 'Open').click();
  expect(await ui.focused()).toBe('Size');
  await ui.wheel(380, 20, 0, 50);
  const answers = await ui.run(() => {
    document.querySelector('[aria-label=Behind]').click();
    return [
      refs.Behind.value.focus(),
      stage.hitTestControl(20, 265, { eventType: 'click' }) === refs.Behind.value,
    ];
  });
  expect([answers, await ui.log()]).toEqual([[false, false], []]);
  await ui.page.mouse.click(20, 265);
  expect([await ui.log(), await ui.focused()]).toEqual([['outside'], 'Open']);
  await ui.role('button', 'Open').tap();
  await ui.page.touchscreen.tap(20, 265);
  expect([await ui.log(), await ui.count('dialog')]).toEqual([['outside'], 0]);
  expect(await ui.run(() => stage.stats.nodes)).toBe(nodes);
});

test('a dialog that a menu opened gives the focus to what opened the menu, be it of the page', async () => {
  await ui.run(async () => {
    const isAsking = ds.signal(false);
    await show([
      ds.Menu({ open: isOpen, items: [{ label: 'Ask', onSelect: () => (isAsking.value = true) }] }),
      ds.Dialog({ open: isAsking, label: 'Note', children: ds.Text({ text: 'Nothing to press' }) }),
    ]);
    const opener = Object.assign(document.createElement('button'), { ariaLabel: 'page' });
    opener.onclick = () => (isOpen.value = true);
    document.body.appendChild(opener).focus();
  });
  expect(await ui.walk('Enter', 'Enter', 'Tab', 'Escape')).toEqual(['Ask', 'Note', 'Note', 'page']);
});

test('a dialog whose place is leaving goes at once, and one that only reads `open` can refuse', async () => {
  await ui.run(async () => {
    isOpen.value = true;
    const pay = button('Pay', { onClick: () => (log.push('Pay'), (isOpen.value = false)) });
    const dialog = ds.Dialog({
      open: () => true,
      label: 'Order',
      onDismiss: (why) => log.push(why),
      children: pay,
    });
    await show(ds.Show({ when: isOpen, transition: ds.transition(), children: dialog }), {
      clock: ds.manualClock(),
    });
  });
  await ui.press('Escape', 'Enter', 'Enter');
  expect([await ui.log(), await ui.count('dialog')]).toEqual([['escape', 'Pay'], 0]);
});

test('a popup draws above all, outside clips, with its contexts, and follows its anchor', async () => {
  const seen = await ui.run(async () => {
    const [Tint, x, y] = [ds.createContext('black'), ds.signal(10), ds.signal(10)];
    const Swatch = ds.component(() =>
      ds.Rect({ ref: refs.swatch, width: 80, height: 50, fill: ds.useContext(Tint) }),
    );
    const inside = [
      box('a', x, y, 20, 10, { ref: refs.a }),
      ds.Popup({ anchor: refs.a, children: Swatch() }),
    ];
    await show([
      Tint.Provider({
        value: 'red',
        children: ds.ClipRect({
          width: 40,
          height: 30,
          children: ds.Group({ scale: 2, alpha: 0.2, children: inside }),
        }),
      }),
      ds.Group({ zIndex: 1e9, children: ds.Rect({ fill: 'blue' }) }),
    ]);
    const corner = () => (stage.flush(), [refs.swatch.value.bounds.x, refs.swatch.value.bounds.y]);
    const first = [kit.pixel(stage, 70, 60), corner()];
    [x.value, y.value] = [175, 130];
    return [...first, corner()];
  });
  expect(seen).toEqual([
    [255, 0, 0, 255],
    [20, 34],
    [320, 206],
  ]);
});

test('a popup is next in Tab order, lets a press outside through, and its anchor toggles it', async () => {
  await ui.run(() =>
    show([
      button('Zoom', { onClick: () => (isOpen.value = !isOpen.value) }),
      ds.Popup({
        open: isOpen,
        anchor: refs.Zoom,
        children: ds.Row({ children: [button('In'), button('Out')] }),
      }),
      button('Next', { y: 250 }),
    ]),
  );
  const isShown = () => ui.run(() => isOpen.value);
  expect(await ui.walk('Tab', 'Enter', 'Tab', 'Shift+Tab', 'Tab', 'Tab', 'Tab')).toEqual([
    'Zoom',
    'Zoom',
    'In',
    'Zoom',
    'In',
    'Out',
    'Next',
  ]);
  expect(await isShown()).toBe(false);
  await ui.role('button', 'Zoom').click();
  await ui.role('button', 'In').click();
  await ui.role('button', 'Zoom').click();
  expect(await isShown()).toBe(false);
  await ui.role('button', 'Zoom').click();
  await ui.role('button', 'Next').click();
  expect([await isShown(), await ui.log()]).toEqual([false, ['In', 'Next']]);
});

test('in a shadow root, a dialog holds a text field and a menu, and draws no frames at rest', async () => {
  await ui.run(async () => {
    const isListed = ds.signal(false);
    window.root = kit.host().attachShadow({ mode: 'open' });
    const children = ds.Column({
      children: [
        ds.TextField({ label: 'Name', onChange: (text) => log.push(text) }),
        button('More', { onClick: () => (isListed.value = true) }),
        ds.Menu({ open: isListed, anchor: refs.More, items: ['One'] }),
      ],
    });
    const scene = [
      button('Open', { onClick: () => (isOpen.value = true) }),
      ds.Dialog({ open: isOpen, label: 'Rename', children }),
    ];
    await show(scene, { host: kit.host('', window.root) });
  });
  const after = async (...keys) => (
    await ui.press(...keys),
    ui.run(() => window.root.activeElement.ariaLabel)
  );
  expect([await after('Tab', 'Enter', 'a'), await ui.log()]).toEqual(['Name', ['a']]);
  expect(await after('Tab', 'Enter')).toBe('One');
  const framesAtRest = () =>
    ui.run(async () => {
      const { frames } = stage.stats;
      await kit.frames(5);
      return stage.stats.frames - frames;
    });
  await expect.poll(framesAtRest).toBe(0);
  expect([await after('Tab'), await after('Escape')]).toEqual(['Name', 'Open']);
});
