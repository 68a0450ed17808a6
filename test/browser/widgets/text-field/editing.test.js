/* global field, log, stage */
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { useField } from './support.js';

const ui = useField();
const near = (x) => expect.closeTo(x, -0.4);
const type = (text) => ui.page.keyboard.type(text);
const compose = (text) =>
  ui.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

test('typing, the clipboard and undo change the value, which is drawn as Text would be', async () => {
  await ui.run(() => field.mount({ onChange: (text) => log.push(text) }));
  await ui.page.mouse.click(100, 20);
  await type('Ada ');
  await ui.press('Control+a', 'Control+c', 'End', 'Control+v', 'Backspace', 'Enter', 'Control+z');
  expect(await ui.log()).toEqual([
    'A',
    'Ad',
    'Ada',
    'Ada ',
    'Ada Ada ',
    'Ada Ada',
    'submit Ada Ada',
    'Ada Ada ',
  ]);
  const difference = await ui.run(async () => {
    document.activeElement.blur();
    const text = ds.Text({ text: 'Ada Ada', x: 10, y: 8, fontFamily: 'Lato', lineHeight: 30, fill: 'red' });
    const box = ds.RoundRect({ width: 300, height: 46, cornerRadius: 8, fill: 'white' });
    return kit.difference(
      kit.pixels(stage),
      kit.pixels(await kit.mount([box, text], { width: 400, height: 300 })),
    );
  });
  expect(difference).toBe(0);
});

test('an app can set, refuse and rewrite the value, and the caret keeps its place', async () => {
  await ui.run(async () => {
    window.text = ds.signal('AD');
    const onChange = (typed) => (window.text.value = typed.replace(/\d/g, '').toUpperCase());
    window.stage = await kit.mount(
      ds.TextField({ label: 'Code', autoFocus: true, value: () => window.text.value, onChange }),
    );
  });
  await ui.press('ArrowLeft');
  await type('b1c');
  expect(await ui.input().inputValue()).toBe('ABCD');
  await ui.run(() => void (window.text.value = 'one\ntwo'));
  await type('s');
  expect(await ui.input().inputValue()).toBe('ONE TWOS');
});

test('a field keeps its text, caret and focus when it is described again', async () => {
  await ui.run(async () => {
    const count = ds.signal(0);
    await kit.mount(() =>
      ds.TextField({
        label: `Typed ${count.value}`,
        value: 'ad',
        autoFocus: true,
        selection: { start: 1, end: 1 },
        onChange: () => count.value++,
      }),
    );
  });
  await type('bc');
  expect(await ui.page.getByRole('textbox', { name: 'Typed 2' }).inputValue()).toBe('abcd');
});

test('readOnly, maxLength and enabled limit what can be entered', async () => {
  await ui.run(() => {
    window.limits = { readOnly: ds.signal(false), enabled: ds.signal(true) };
    return field.mount({ maxLength: 3, autoFocus: true, ...window.limits });
  });
  await type('abcd');
  await ui.run(() => void (window.limits.readOnly.value = true));
  await ui.press('Backspace', 'Home', 'ArrowRight', 'End', 'ArrowLeft', 'Shift+ArrowLeft');
  expect([await ui.value(), await ui.selected()]).toEqual(['abc', 'b']);
  await ui.run(() => ((window.limits.enabled.value = false), stage.flush()));
  expect(await ui.input().isDisabled()).toBe(true);
});

test('an input method composes under a line, and its Enter does not submit', async () => {
  await ui.mount({ value: 'ab', autoFocus: true });
  await ui.press('ArrowLeft');
  await compose('ni');
  await compose('nihao');
  expect(await ui.run(() => field.underlines())).toEqual([
    [near(await ui.xAfter('a')), near((await ui.xAfter('anihao')) + 0.5)],
  ]);
  await ui.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await ui.send('Input.insertText', { text: '你好' });
  expect([await ui.value(), await ui.selected(), await ui.log()]).toEqual(['a你好b', 3, []]);
  expect(await ui.run(() => field.underlines().length)).toBe(1);
  await ui.press('Enter');
  expect(await ui.log()).toEqual(['submit a你好b']);
});

test('an app that rewrites the value does not break a composition', async () => {
  await ui.run(() =>
    field.mount({ autoFocus: true, onChange: (text) => (field.value.value = text.toUpperCase()) }),
  );
  for (const text of ['k', 'ka', 'kan']) await compose(text);
  expect(await ui.input().inputValue()).toBe('kan');
  await ui.send('Input.insertText', { text: 'kana' });
  expect([await ui.value(), await ui.input().inputValue(), await ui.selected()]).toEqual(['KANA', 'KANA', 4]);
});

test.each([
  [{ value: 'A line that is far too long to fit in the field, and so has to scroll sideways' }],
  [{ value: 'Rows of words that wrap, and wrap again. '.repeat(9), multiline: true, maxLines: 3 }],
])(
  "the browser's own caret, where an input method opens, is at the drawn one when turned and scrolled",
  async (props) => {
    await ui.run(
      (props) =>
        field.mount({ autoFocus: true, ...props }, (children) =>
          ds.Group({ x: 300, y: 10, rotation: 90, scale: 0.9, children }),
        ),
      props,
    );
    const offsets = await ui.run(async ({ multiline }) => {
      const { length } = field.value.value;
      const [text, rows] = [
        field.value.value,
        ds.measureText(field.value.value, { fontFamily: 'Lato', width: 280 }).lines,
      ];
      const at = length - 6;
      const x = multiline
        ? field.xAfter(text.slice(rows.at(-1).start, at))
        : 290 - field.xAfter(text) + field.xAfter(text.slice(0, at));
      stage.flush();
      await kit.frames(2);
      return [document.caretPositionFromPoint(300 - (multiline ? 83 : 23) * 0.9, 10 + x * 0.9).offset, at];
    }, props);
    expect(offsets[0]).toBe(offsets[1]);
  },
);

test('a password is bullets everywhere but in its own input', async () => {
  await ui.run(() => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { measureText } = prototype;
    window.measured = '';
    prototype.measureText = function (text) {
      window.measured += text;
      return measureText.call(this, text);
    };
    return field.mount({ type: 'password', multiline: true, autoFocus: true });
  });
  await type('zq x');
  await ui.page.keyboard.insertText('👩‍👩‍👧');
  expect((await ui.caret()).x).toEqual(near(await ui.xAfter('•••••')));
  await ui.page.mouse.click(await ui.xAfter('••••'), 20);
  expect(await ui.selected()).toBe(4);
  await ui.page.mouse.dblclick(14, 20);
  expect(await ui.selected()).toBe('zq x👩‍👩‍👧');
  const { nodes } = await ui.send('Accessibility.getFullAXTree');
  const seen = await ui.run(async () => [window.measured, document.body.innerHTML, await svg.toSvg(stage)]);
  expect(JSON.stringify([nodes, seen])).not.toContain('zq');
  expect(await ui.run(() => document.activeElement.type)).toBe('password');
});

test('fields are named text boxes in Tab order, say their text once, and pass axe', async () => {
  await ui.run(
    async () =>
      void (await kit.mount(
        ds.Column({
          children: [
            ds.TextField({ label: 'Email', type: 'email', placeholder: 'you@example.com' }),
            ds.TextField({ label: 'Notes', multiline: true, value: 'Hello', selectOnFocus: true }),
          ],
        }),
      )),
  );
  await ui.press('Tab');
  await type('a@b');
  await ui.press('Tab');
  await type('Bye');
  expect(await ui.page.locator('body').ariaSnapshot()).toMatch(
    /textbox "Email"[^]*a@b\n- textbox "Notes": Bye$/,
  );
  expect(await ui.input().first().getAttribute('inputmode')).toBe('email');
  await ui.run(`${axe.source};0`);
  const { violations } = await ui.run(() => window.axe.run(document.body.firstElementChild));
  expect(violations).toEqual([]);
});

test('a bad prop hides only its field, and an error in a handler is reported', async () => {
  const errors = await ui.run(async () => {
    const [errors, maxLength] = [[], ds.signal(-1)];
    const onChange = () => JSON.parse('');
    const scene = [
      ds.TextField({ value: 5 }),
      ds.TextField({ fontSize: 'big' }),
      ds.TextField({ label: 'Code', maxLength, onChange }),
    ];
    window.stage = await kit.mount(scene, { onError: (error) => errors.push(error.message) });
    maxLength.value = 5;
    stage.flush();
    return (window.errors = errors);
  });
  expect(errors).toEqual(
    [/TextField: bad value 5/, /TextField: bad fontSize "big"/, /TextField: bad maxLength -1/].map((text) =>
      expect.stringMatching(text),
    ),
  );
  await ui.input().fill('ok');
  expect([await ui.input().inputValue(), await ui.run(() => window.errors.length)]).toEqual(['ok', 4]);
});

test.each([false, true])(
  'with 100,000 characters pasted and multiline %s, a key shapes only a few of them',
  async (multiline) => {
    await ui.mount({ multiline, autoFocus: true });
    await ui.run(() => {
      const { pick } = kit.random(1);
      const letter = () => pick('abcdefghijklmnopqrstuvwxyz    ');
      return navigator.clipboard.writeText(`${Array.from({ length: 99_999 }, letter).join('')}.`);
    });
    await ui.press('Control+v');
    expect(await ui.caret()).not.toBe(null);
    // Each grapheme that is shaped has its code point read once.
    await ui.run(() => {
      const { codePointAt } = String.prototype;
      window.shaped = 0;
      window.restore = () => (String.prototype.codePointAt = codePointAt) && window.shaped;
      String.prototype.codePointAt = function (at) {
        window.shaped++;
        return codePointAt.call(this, at);
      };
    });
    await ui.press('x', 'Control+Home', 'y');
    expect((await ui.caret()).x).toEqual(near(await ui.xAfter('y')));
    expect(await ui.run(() => window.restore())).toBeLessThan(10_000);
    expect(await ui.value()).toMatch(/^y.{100000}x$/);
  },
);

test('a field may be cleared, changed to many lines or removed by its own handlers, even while composing', async () => {
  await ui.run(async () => {
    const [value, multiline] = [ds.signal(''), ds.signal(false)];
    window.isShown = ds.signal(true);
    const onSubmit = (text) => (
      log.push(text),
      text === 'more' ? (multiline.value = true) : (value.value = '')
    );
    const children = ds.TextField({ label: 'Chat', value, multiline, autoFocus: true, onSubmit });
    window.stage = await kit.mount(ds.Show({ when: window.isShown, children }));
  });
  await type('one\nmore\n');
  await ui.run(() => stage.flush());
  await type('\nrows');
  expect([await ui.log(), await ui.input().inputValue()]).toEqual([['one', 'more'], 'more\nrows']);
  await compose('ka');
  await ui.run(() => ((window.isShown.value = false), stage.flush()));
  expect(await ui.input().count()).toBe(0);
});

test('a caret blinks by itself, and a field without the focus draws no frames', async () => {
  await ui.run(async () => {
    kit.stopTime();
    window.stage = await kit.mount(
      ds.TextField({ label: 'Name', autoFocus: true, foreground: '#f00', lineHeight: 30 }),
    );
  });
  const caretAfter = async (ms) => (await ui.run((ms) => kit.wait(ms), ms), ui.caret());
  expect(await caretAfter(750)).toBe(null);
  expect(await caretAfter(500)).not.toBe(null);
  const frames = await ui.run(async () => {
    document.activeElement.blur();
    await kit.frames(3);
    const before = stage.stats.frames;
    await kit.frames(45);
    return stage.stats.frames - before;
  });
  expect(frames).toBe(0);
});

test('in a dialog it takes the focus and the keys, and Escape closes that unless it ends a composition', async () => {
  await ui.run(() => {
    window.isOpen = ds.signal(true);
    return field.mount({}, (children) => ds.Dialog({ open: window.isOpen, label: 'Rename', children }));
  });
  const isOpen = () => ui.run(() => window.isOpen.value);
  await type('a b');
  await compose('ka');
  await ui.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Escape', windowsVirtualKeyCode: 229 });
  await compose('');
  expect([await ui.value(), await isOpen()]).toEqual(['a b', true]);
  await ui.press('Escape');
  expect(await isOpen()).toBe(false);
});
