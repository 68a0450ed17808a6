/* global field, log, stage */
import { expect, test } from 'vitest';
import { useField } from './support.js';

const ui = useField();
const near = (x) => expect.closeTo(x, -0.4);
const click = async (x, y, options) => {
  // A press elsewhere keeps two clicks from being a double one.
  await ui.page.mouse.click(285, 12);
  await ui.page.mouse.click(x, y, options);
};

test('presses and keys put the caret only between graphemes', async () => {
  const parts = ['f', 'i', 'e\u0301', '👩‍👩‍👧', '🇫🇷', 'W'];
  await ui.mount({ value: parts.join('') });
  const starts = parts.map((_, i) => parts.slice(0, i).join(''));
  for (const start of starts.slice(2)) {
    const x = await ui.xAfter(start);
    await click(x + 1, 20);
    expect([await ui.selected(), await ui.caret()]).toEqual([start.length, { x: near(x), y: 8 }]);
  }
  for (const start of starts.toReversed().slice(1)) {
    await ui.press('ArrowLeft');
    expect([await ui.selected(), (await ui.caret()).x]).toEqual([start.length, near(await ui.xAfter(start))]);
  }
});

test('a drag, Shift, and double and triple clicks select, and the selection is drawn', async () => {
  await ui.mount({ value: "one two's three" });
  const [a, b] = [await ui.xAfter('on'), await ui.xAfter("one two's t")];
  await ui.drag([b, 20], [a, 60]);
  expect([await ui.selected(), await ui.run(() => field.highlights())]).toEqual([
    "e two's t",
    [[near(a), near(b)]],
  ]);
  await ui.press('Shift+ArrowLeft');
  expect(await ui.selected()).toBe("ne two's t");
  await ui.page.keyboard.down('Shift');
  await ui.page.mouse.click(250, 20);
  await ui.page.keyboard.up('Shift');
  expect(await ui.selected()).toBe('hree');
  const x = await ui.xAfter('one tw');
  await click(x, 20, { clickCount: 2 });
  expect(await ui.selected()).toBe("two's");
  await click(x, 20, { clickCount: 3 });
  expect(await ui.selected()).toBe("one two's three");
  await click(x, 20);
  await ui.drag([x, 20], [a, 20]);
  expect(await ui.selected()).toBe("one two's");
});

test.each(['ltr', 'rtl'])(
  'in mixed directions in a %s layout, carets and selections are where the DOM has them',
  async (layoutDirection) => {
    const value = layoutDirection === 'ltr' ? 'abc שלום 123 עולם def' : 'שלום abc def مرحبا 12';
    const rows = await ui.run(
      async ([value, layoutDirection]) => {
        await field.mount({ value, autoFocus: true }, (children) => ds.Box({ layoutDirection, children }));
        const host = kit.host(
          `position:absolute;left:10px;top:400px;width:280px;font:14px Lato,sans-serif;direction:${layoutDirection}`,
        );
        host.textContent = value;
        const boxOf = (start, end) => {
          const range = new Range();
          range.setStart(host.firstChild, start);
          range.setEnd(host.firstChild, end);
          return range.getBoundingClientRect();
        };
        return [...value].map((character, i) => {
          const { left, right } = boxOf(i, i + 1);
          field.selection.value = { start: i, end: i + 1 };
          const drawn = field.highlights();
          field.selection.value = { start: i + 1, end: i + 1 };
          return { character, left, right, drawn, caret: field.caret().x };
        });
      },
      [value, layoutDirection],
    );
    const loosely = (x) => expect.closeTo(x, -0.6);
    for (const { character, left, right, drawn, caret } of rows) {
      expect(drawn).toEqual([[loosely(left), loosely(right)]]);
      if (character !== ' ') expect(caret).toEqual(loosely(/\w/.test(character) ? right : left));
    }
    // The left half of a Hebrew letter is its end.
    const at = value.indexOf('ש');
    await click(rows[at].left + 2, 20);
    expect(await ui.selected()).toBe(at + 1);
    await ui.run(
      (at) => void (field.selection.value = { start: at + 2, end: at + 7 }),
      layoutDirection === 'ltr' ? -2 : 0,
    );
    expect(await ui.run(() => field.highlights().length)).toBe(2);
  },
);

test('one line scrolls to its caret, goes on while a drag is held beyond it, and goes back when left', async () => {
  const value = 'The quick brown fox jumps over the lazy dog. '.repeat(2);
  await ui.mount({ value });
  const before = await ui.run(() => kit.picture(stage));
  await ui.drag([10, 20], [390, 20], { release: false });
  await expect.poll(ui.selected, { timeout: 20_000 }).toBe(value);
  await ui.page.mouse.up();
  await ui.press('End', 'x');
  expect((await ui.caret()).x).toEqual(near(290));
  await ui.page.mouse.click(350, 250);
  await ui.run(() => void (field.value.value = field.value.value.slice(0, -1)));
  expect(await ui.run(() => kit.picture(stage))).toEqual(before);
});

test('many lines grow and then scroll, and keys move by the rows that are drawn', async () => {
  const first = 'Words that go on for so long that they have to ';
  await ui.mount({ value: `${first}wrap round`, multiline: true, minLines: 1, maxLines: 4, autoFocus: true });
  const height = async () => (await ui.run(() => stage.flush()), (await ui.input().boundingBox()).height);
  expect(await height()).toEqual(near(76));
  await ui.press('Home');
  expect([await ui.selected(), await ui.caret()]).toEqual([first.length, { x: near(10), y: 38 }]);
  await ui.press('ArrowUp', 'End');
  expect([await ui.selected(), (await ui.caret()).y]).toEqual([first.length, 8]);
  await ui.press('Control+End', 'Enter', 'a', 'Enter');
  await ui.page.keyboard.insertText('wrap round');
  expect([await height(), await ui.log()]).toEqual([near(136), []]);
  await ui.press('ArrowUp', 'ArrowUp');
  expect(await ui.selected()).toBe(`${first}wrap round`.length);
  await ui.press('Shift+ArrowDown');
  expect(await ui.selected()).toBe('\na');
  await ui.press('Control+End', 'Enter', 'Enter');
  expect([await height(), (await ui.caret()).y]).toEqual([near(136), 98]);
  await ui.wheel(100, 50, 0, -20);
  expect(await ui.caret()).toBe(null);
  await ui.press('PageUp', 'PageUp', 'Control+Enter');
  expect([await ui.selected(), (await ui.caret()).y, (await ui.log()).length]).toEqual([0, 8, 1]);
});

test('a long paragraph wraps as Text does, however it was edited and scrolled to', async () => {
  const differences = await ui.run(async () => {
    const random = kit.random(7).below;
    const words = ['a', 'word', 'well-known', 'שלום', '12', 'x'.repeat(70), 'naïve,', '👍🏽'];
    const some = (count) => Array.from({ length: count }, () => words[random(words.length)]).join(' ');
    await field.mount({
      value: `Start ${some(300)}`,
      multiline: true,
      maxLines: 5,
      autoFocus: true,
      readOnly: true,
    });
    return Array.from({ length: 6 }, () => {
      const text = field.value.value;
      const at = text.indexOf(' ', random(text.length - 100));
      field.value.value = `${text.slice(0, at)} ${some(random(9))}${text.slice(at)}`;
      const { lines } = ds.measureText(field.value.value, { fontFamily: 'Lato, sans-serif', width: 280 });
      const row = 5 + random(lines.length - 5);
      field.selection.value = { start: 0, end: 0 };
      field.selection.value = { start: lines[row].start, end: lines[row].end };
      const found = field.highlights(129);
      return lines[row].end === lines[row + 1]?.start
        ? 0
        : Math.abs(found[0][0] - 10) + Math.abs(found.at(-1)[1] - 10 - lines[row].width);
    });
  });
  expect(Math.max(...differences)).toBeLessThan(1.5);
});

test('a finger places the caret by a tap, selects by two, and scrolls the field before what is around it', async () => {
  await ui.run(() => {
    window.offset = ds.signal({ x: 0, y: 0 });
    return field.mount({ value: 'one two\nthree\nfour\nfive', multiline: true, maxLines: 3 }, (children) =>
      ds.ScrollView({ offset: window.offset, contentHeight: 900, children }),
    );
  });
  const tap = async (x, y) => (await ui.finger.down(x, y), ui.finger.up());
  await tap(await ui.xAfter('th'), 50);
  expect(await ui.selected()).toBe(10);
  const x = await ui.xAfter('one t');
  const touch = (type, touchPoints, timestamp) =>
    ui.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
  const now = Date.now() / 1000 + 1;
  for (const time of [0, 0.1]) {
    await touch('touchStart', [{ x, y: 20 }], now + time);
    await touch('touchEnd', [], now + time + 0.05);
  }
  expect(await ui.selected()).toBe('two');
  await ui.finger.swipe([200, 95], [200, 35]);
  expect([await ui.selected(), await ui.run(() => window.offset.value.y)]).toEqual(['two', 0]);
  await ui.page.mouse.click(10, 20);
  expect(await ui.selected()).toBe(8);
  await ui.finger.swipe([200, 95], [200, 35]);
  expect(await ui.run(() => window.offset.value.y)).toBeGreaterThan(20);
});

test('it is covered like any node, takes its theme, and keeps editing keys from the controls around it', async () => {
  await ui.run(() =>
    field.mount({ value: 'abc' }, (child) => [
      ds.Control({
        onKeyDown: ({ key }) => log.push(key),
        children: ds.WidgetTheme({ surfaceColor: '#0f0', children: child }),
      }),
      ds.Control({ x: 200, width: 100, height: 50, onClick: () => log.push('cover') }),
    ]),
  );
  await ui.page.mouse.click(250, 20);
  await ui.press('x');
  await ui.page.mouse.click(150, 20);
  await ui.press('Backspace', 'ArrowLeft', 'Escape');
  expect([await ui.value(), await ui.log(), await ui.run(() => kit.pixel(stage, 150, 20))]).toEqual([
    'ab',
    ['cover', 'Escape'],
    [0, 255, 0, 255],
  ]);
});
