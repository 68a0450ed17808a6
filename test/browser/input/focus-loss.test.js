/* global box, heard, log, stage, controls, isOpen */
import { beforeEach, expect, test } from 'vitest';
import { useInput } from './support.js';

const ui = useInput({ sharesPage: true });
const press = async (...keys) => {
  for (const key of keys) await ui.page.keyboard.press(key);
};
const focused = () => ui.run(() => (stage.flush(), document.activeElement.ariaLabel));

beforeEach(() =>
  ui.run(() => {
    window.controls = {};
    window.isOpen = ds.signal(true);
    window.button = (id, x, props) =>
      box(id, x, 20, 40, 40, { role: 'button', label: id, ref: (each) => (controls[id] = each), ...props });
  }),
);

test('a control that is leaving takes no key, Tab or click, until it comes back', async () => {
  await ui.run(async () => {
    const pay = window.button(
      'pay',
      50,
      heard('pay', 'Click', () => (isOpen.value = false)),
    );
    const leaving = ds.Show({ when: isOpen, transition: ds.transition(), children: pay });
    const scene = [window.button('a', 0), leaving, window.button('b', 100)];
    window.stage = await kit.mount(scene, { clock: ds.manualClock() });
  });
  await ui.page.mouse.click(60, 30);
  await press('Enter', 'Space');
  await ui.run(() => document.querySelector('[aria-label=pay]').click());
  expect(await ui.log()).toEqual(['pay Click']);
  expect(await ui.run(() => [controls.pay.focus(), controls.a.focus()])).toEqual([false, true]);
  await press('Tab');
  expect(await focused()).toBe('b');
  await ui.run(() => void (isOpen.value = true));
  await press('Shift+Tab', 'Enter');
  expect(await ui.log()).toEqual(['pay Click']);
});

test.each(['removed', 'visible', 'enabled'])(
  'the nearest focusable ancestor takes the focus and keys from a row that is lost: %s',
  async (how) => {
    await ui.run(async (how) => {
      const row =
        how === 'removed'
          ? ds.Show({ when: isOpen, children: window.button('row', 0) })
          : window.button('row', 0, { [how]: isOpen });
      window.offset = ds.signal({ x: 0, y: 0 });
      const children = ds.Control({ children: row });
      window.stage = await kit.mount(
        ds.ScrollView({ label: 'list', offset: window.offset, contentHeight: 900, children }),
      );
      controls.row.focus();
      isOpen.value = false;
    }, how);
    expect(await focused()).toBe('list');
    await press('ArrowDown');
    expect(await ui.run(() => window.offset.value.y)).toBeGreaterThan(0);
  },
);

test('an ancestor does not take the focus from the page', async () => {
  await ui.run(async () => {
    const input = document.body.appendChild(document.createElement('input'));
    input.ariaLabel = 'page';
    const onClick = () => ((isOpen.value = false), stage.flush(), input.focus());
    const children = ds.Show({ when: isOpen, children: window.button('row', 0, { onClick }) });
    window.stage = await kit.mount(ds.Control({ focusable: true, label: 'list', children }));
    controls.row.focus();
  });
  await press('Enter');
  expect(await focused()).toBe('page');
});

test('a handler can focus a control that it has just enabled', async () => {
  await ui.run(async () => {
    const onClick = () => ((isOpen.value = false), log.push(controls.opener.focus()));
    window.stage = await kit.mount([
      ds.Control({ enabled: () => !isOpen.value, children: window.button('opener', 0) }),
      ds.Show({ when: isOpen, children: window.button('close', 50, { onClick }) }),
    ]);
  });
  await ui.page.mouse.click(60, 30);
  expect([await ui.log(), await focused()]).toEqual([[true], 'opener']);
});

test('a click that disables its control and mounts one with autoFocus shows no ring', async () => {
  await ui.run(async () => {
    isOpen.value = false;
    const onClick = () => (isOpen.value = true);
    window.stage = await kit.mount([
      window.button('opener', 0, { enabled: () => !isOpen.value, onClick }),
      ds.Show({ when: isOpen, children: window.button('ok', 100, { autoFocus: true }) }),
    ]);
  });
  await ui.page.mouse.click(10, 30);
  expect(await focused()).toBe('ok');
  expect(await ui.run(() => [controls.ok.focusVisible.value, kit.pixel(stage, 97, 40)[3]])).toEqual([
    false,
    0,
  ]);
});

test('a key sent to the element of a slider that has no focus moves that slider', async () => {
  const values = await ui.run(async () => {
    const values = [ds.signal(0), ds.signal(0)];
    const slider = (value, i) => ds.Slider({ label: `s${i}`, y: i * 40, value, max: 10, step: 1 });
    await kit.mount(values.map(slider));
    const [first, second] = document.querySelectorAll('[role=slider]');
    const nudge = () =>
      second.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    nudge();
    first.focus();
    nudge();
    return values.map(({ value }) => value);
  });
  expect(values).toEqual([0, 2]);
});

test('aria takes controls for the attributes that refer to an element', async () => {
  const name = await ui.run(async () => {
    const row = ds.signal(null);
    await kit.mount([
      window.button('list', 0, { aria: () => ({ activedescendant: row.value }) }),
      window.button('row', 50, { ref: row }),
    ]);
    return document.querySelector('[aria-label=list]').ariaActiveDescendantElement.ariaLabel;
  });
  expect(name).toBe('row');
});
