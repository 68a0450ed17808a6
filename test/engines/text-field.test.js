/* global field, stage */
import { expect, test } from 'vitest';
import { install } from '../browser/widgets/text-field/page.js';
import { useBrowser } from './browser.js';

const { run, mouse, keyboard } = useBrowser({ sharesRenderer: true });
const near = (x) => expect.closeTo(x, -0.5);
const xAfter = async (text) => Math.round(await run((text) => field.xAfter(text), text));
const state = () => run(() => ({ value: field.value.value, ...field.selection.value, caret: field.caret() }));

async function mount(props) {
  await run(install);
  await run((props) => ((window.log = []), field.mount(props)), props);
}

test('a field takes a click, typing, undo, a selection and Enter', async () => {
  await mount({ value: 'one three' });
  await mouse.click(await xAfter('one '), 20);
  await keyboard.type('two ');
  const caret = { x: near(await xAfter('one two ')), y: 8 };
  await expect.poll(state).toEqual({ value: 'one two three', start: 8, end: 8, caret });
  await keyboard.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
  await expect.poll(state).toMatchObject({ start: 8, end: 6 });
  await mouse.drag([await xAfter('one two'), 20], [20, 20], [await xAfter('one'), 20]);
  await keyboard.press('Backspace', 'Enter');
  await expect.poll(() => run(() => window.log)).toEqual(['submit one three']);
  await run(() => document.execCommand('undo'));
  await expect.poll(state).toMatchObject({ value: 'one two three' });
});

test('many lines take Enter, and keys move by the rows that are drawn', async () => {
  await mount({ value: 'first', multiline: true, autoFocus: true });
  await keyboard.press('Enter', 'a', 'b', 'ArrowUp', 'End', 'Shift+ArrowDown');
  await expect.poll(state).toMatchObject({ value: 'first\nab', start: 5, end: 8 });
  await keyboard.type('!');
  await expect
    .poll(state)
    .toMatchObject({ value: 'first!', caret: { x: near(await xAfter('first!')), y: 8 } });
});

test('a value that is set, or a field that is added, leaves the focus where it is', async () => {
  await mount({ value: 'here', autoFocus: true });
  await run(async () => {
    const selection = ds.signal({ start: 1, end: 2 });
    await kit.mount(ds.TextField({ label: 'Other', value: 'other', selection }));
    selection.value = { start: 0, end: 3 };
    field.value.value = 'here!';
    stage.flush();
  });
  await keyboard.press('End', '?');
  await expect.poll(state).toMatchObject({ value: 'here!?' });
});
