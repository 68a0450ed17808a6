/* global button, show, log, stage, value */
import { expect, test } from 'vitest';
import { usePopups } from './support.js';

const ui = usePopups();
const active = () =>
  ui.run(() => (stage.flush(), document.activeElement.ariaActiveDescendantElement?.ariaLabel ?? null));
const walk = async (...keys) => {
  const names = [];
  for (const key of keys) names.push((await ui.press(key), await active()));
  return names;
};

const showSelect = (props) =>
  ui.run(async (props) => {
    window.value = ds.signal('Banana');
    const options = [
      'Apple',
      'Banana',
      { value: 3, label: 'Cherry', enabled: false },
      { value: 0, label: 'Élder' },
    ];
    const select = ds.Select({
      label: 'Fruit',
      options,
      value,
      onChange: (each) => log.push(each),
      ...props,
    });
    await show([ds.ClipRect({ height: 50, children: select }), button('Next', { x: 300 })]);
  }, props);

test('keys open a select, move through it, and choose or leave it as it was', async () => {
  await showSelect();
  await ui.press('Tab');
  expect(await walk('ArrowDown', 'ArrowDown', 'ArrowDown', 'Home', 'ArrowUp')).toEqual([
    'Banana',
    'Élder',
    'Élder',
    'Apple',
    'Apple',
  ]);
  expect(await ui.violations()).toEqual([]);
  expect(await ui.page.getByRole('option', { selected: true }).getAttribute('aria-label')).toBe('Banana');
  expect([await walk('Escape'), await ui.log(), await ui.count('listbox')]).toEqual([[null], [], 0]);
  expect([await walk('e', 'Enter'), await ui.log()]).toEqual([['Élder', null], [0]]);
  expect(await ui.role('combobox', 'Fruit').textContent()).toBe('Élder');
  expect([await walk('Space', 'Space'), await ui.log()]).toEqual([['Élder', null], []]);
  await ui.press('Home', 'Tab');
  expect([await ui.focused(), await ui.log(), await ui.run(() => value.value)]).toEqual([
    'Next',
    ['Apple'],
    'Apple',
  ]);
});

test('mouse, touch and a screen reader choose from a list that escapes its clip', async () => {
  await showSelect();
  const select = ui.role('combobox', 'Fruit');
  await select.click();
  await ui.role('option', 'Cherry').click({ force: true });
  await ui.role('option', 'Élder').click();
  await select.tap();
  await ui.role('option', 'Apple').tap();
  await select.evaluate((element) => element.click());
  await ui.role('option', 'Banana').evaluate((element) => element.click());
  expect([await ui.log(), await ui.focused()]).toEqual([[0, 'Apple', 'Banana'], 'Fruit']);
  await select.click();
  await select.click();
  expect([await ui.count('listbox'), await select.getAttribute('aria-expanded')]).toEqual([0, 'false']);
});

test('a long list opens at its value, on the side with room, and scrolls by wheel', async () => {
  await ui.run(() => {
    const options = Array.from({ length: 10_000 }, (_, i) => `Row ${i}`);
    return show(
      ds.Select({ label: 'Rows', y: 250, options, value: 'Row 7000', onChange: (each) => log.push(each) }),
    );
  });
  await ui.role('combobox', 'Rows').click();
  expect(await active()).toBe('Row 7000');
  expect(await ui.role('listbox', 'Rows').boundingBox()).toEqual({ x: 0, y: 4, width: 180, height: 242 });
  await ui.wheel(50, 225, 0, 320);
  await ui.page.mouse.click(50, 225);
  expect(await ui.log()).toEqual(['Row 7010']);
});

test('with a placeholder nothing is chosen at first, and bad options are named', async () => {
  await ui.run(() =>
    show(
      [
        ds.Select({ label: 'a', options: ['One'], placeholder: 'Choose' }),
        ds.Select({ label: 'b', y: 50, options: ['One'] }),
        ds.Select({ label: 'd', y: 150, options: ['One'], value: ds.signal(null) }),
        ds.Select({ label: 'c', y: 100, options: [{ label: 'One' }] }),
      ],
      { onError: ({ message }) => log.push(message) },
    ),
  );
  expect(await ui.page.getByRole('combobox').allTextContents()).toEqual(['Choose', 'One', '']);
  expect(await ui.log()).toEqual([
    expect.stringMatching(/^Select: options\[0\] must be a string, or an object/),
  ]);
});
