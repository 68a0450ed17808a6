/* global box, heard, log, stage, controls */
import { beforeEach, expect, test } from 'vitest';
import { useInput } from './support.js';

const ui = useInput({ sharesPage: true });
const press = async (...keys) => {
  for (const key of keys) await ui.page.keyboard.press(key);
};

beforeEach(() =>
  ui.run(() => {
    window.controls = {};
    window.button = (id, x, props) =>
      box(id, x, 20, 40, 40, {
        role: 'button',
        label: id,
        ref: (control) => (controls[id] = control),
        ...heard(id, 'Focus Blur Click'),
        ...props,
      });
    window.field = (id) => document.body.append(Object.assign(document.createElement('input'), { id }));
  }),
);

test('Tab goes in tree order, skips what cannot be used, and leaves at either end', async () => {
  await ui.run(async () => {
    const { button, field } = window;
    field('before');
    const skipped = [{ enabled: false }, { visible: false }, { interactive: false }, { tabStop: false }];
    await kit.mount([
      button('a', 0, { zIndex: 5 }),
      ...skipped.map((props) => button('no', 50, props)),
      ds.Group({ children: button('b', 100) }),
    ]);
    field('after');
    document.querySelector('#before').focus();
  });
  await press('Tab', 'Tab', 'Tab');
  expect(await ui.log()).toEqual(['a Focus', 'a Blur', 'b Focus', 'b Blur']);
  expect(await ui.run(() => document.activeElement.id)).toBe('after');
  await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab');
  expect(await ui.log()).toEqual(['b Focus', 'b Blur', 'a Focus', 'a Blur']);
  expect(await ui.run(() => document.activeElement.id)).toBe('before');
});

test('reordering keeps the focus and changes the Tab order', async () => {
  await ui.run(async () => {
    window.order = ds.signal(['a', 'b', 'c']);
    window.stage = await kit.mount(() =>
      window.order.value.map((id, i) => window.button(id, i * 50, { key: id })),
    );
    controls.c.focus();
    window.order.value = ['c', 'b', 'a'];
    stage.flush();
  });
  await press('Tab');
  expect(await ui.log()).toEqual(['c Focus', 'c Blur', 'b Focus']);
});

test('a press focuses; a plain control leaves the focus alone and empty canvas clears it', async () => {
  await ui.run(() => kit.mount([window.button('a', 0), box('plain', 50, 20, 40, 40)]).then(() => {}));
  await ui.page.mouse.click(10, 30);
  await ui.page.mouse.click(60, 30);
  await ui.page.mouse.click(10, 30, { button: 'middle' });
  expect(await ui.log()).toEqual(['a Focus', 'a Click']);
  await ui.page.mouse.click(150, 130);
  await ui.page.touchscreen.tap(10, 30);
  expect(await ui.log()).toEqual(['a Blur', 'a Focus', 'a Click']);
  expect(await ui.run(() => document.activeElement.ariaLabel)).toBe('a');
});

test('a responder can refuse to resign, but not once it is disabled', async () => {
  const answers = await ui.run(async () => {
    window.enabled = ds.signal(true);
    const { button, enabled } = window;
    window.stage = await kit.mount([
      button('a', 0, { canResignFocus: false, autoFocus: true, enabled }),
      button('b', 50, { onClick: null }),
    ]);
    return [controls.a.focused.value, controls.b.focus(), controls.a.blur()];
  });
  expect(answers).toEqual([true, false, false]);
  await press('Tab');
  await ui.page.mouse.click(60, 30);
  await ui.page.mouse.click(150, 130);
  await ui.page.getByRole('button', { name: 'b' }).focus();
  await press('Enter');
  expect(await ui.log()).toEqual(['a Focus', 'a Click']);
  expect(
    await ui.run(
      () => ((window.enabled.value = false), stage.flush(), [controls.b.focus(), controls.b.blur()]),
    ),
  ).toEqual([true, true]);
  expect(await ui.log()).toEqual(['a Blur', 'b Focus', 'b Blur']);
});

test('previews go down the tree, and keys up from the responder', async () => {
  await ui.run(async () => {
    const keys = 'PreviewKeyDown KeyDown KeyPress KeyUp';
    const inner = {
      focusable: true,
      autoFocus: true,
      ...heard('in', keys, (event) => event.key !== 'a' && event.pass()),
    };
    const outer = heard('out', keys, (event) => event.key === 'Escape' && event.preventDefault());
    await kit.mount(ds.Control({ ...outer, children: box('in', 0, 0, 50, 50, inner) }));
    kit.host('height: 3000px');
  });
  await press('a');
  expect(await ui.log()).toEqual([
    'out PreviewKeyDown',
    'in PreviewKeyDown',
    'in KeyDown',
    'in KeyPress',
    'in KeyUp',
  ]);
  await press('PageDown');
  expect((await ui.log()).slice(2)).toEqual(['in KeyDown', 'out KeyDown', 'in KeyUp', 'out KeyUp']);
  await press('Escape');
  expect(await ui.log()).toEqual(['out PreviewKeyDown', 'in KeyUp', 'out KeyUp']);
  expect(await ui.run(() => kit.frames(3).then(() => scrollY))).toBe(0);
});

test('Enter clicks at once, and Space on its release', async () => {
  await ui.run(() => kit.mount(window.button('a', 0)).then(() => {}));
  await press('Tab', 'Enter');
  await ui.page.keyboard.down('Space');
  expect(await ui.run(() => [...log.splice(0), controls.a.pressed.value])).toEqual([
    'a Focus',
    'a Click',
    true,
  ]);
  await ui.page.keyboard.up('Space');
  expect(await ui.run(() => [...log.splice(0), controls.a.pressed.value])).toEqual(['a Click', false]);
});

test('the focus ring shows for the keyboard only, follows its control, and goes with it', async () => {
  await ui.run(async () => {
    window.x = ds.signal(10);
    const moving = window.button('b', window.x, { y: 100 });
    window.stage = await kit.mount([window.button('a', 10), ds.Show({ when: window.x, children: moving })]);
  });
  const BLUE = [26, 102, 255, 255];
  await ui.page.mouse.click(20, 30);
  expect(await ui.run(() => kit.pixel(stage, 7, 40)[3])).toBe(0);
  await press('Tab');
  expect(await ui.run(() => kit.pixel(stage, 7, 120))).toEqual(BLUE);
  expect(await ui.run(() => ((window.x.value = 100), kit.pixel(stage, 97, 120)))).toEqual(BLUE);
  expect(await ui.run(() => ((window.x.value = 0), kit.pixels(stage).data.some(Boolean)))).toBe(false);
});

test.each(['shadow root', 'iframe'])('pointer and keyboard work in an %s', async (kind) => {
  await ui.run(async (kind) => {
    const frame = document.body.appendChild(document.createElement(kind === 'iframe' ? kind : 'div'));
    const root = frame.contentDocument?.body ?? frame.attachShadow({ mode: 'open' });
    await kit.mount([window.button('a', 0), window.button('b', 50)], { host: kit.host('', root) });
  }, kind);
  await ui.page.mouse.click(30, 50);
  await press('Tab', 'Enter');
  expect(await ui.log()).toEqual(['a Focus', 'a Click', 'a Blur', 'b Focus', 'b Click']);
});

test('the focus ring hugs what a control paints, and not its shadow', async () => {
  await ui.run(async () => {
    const children = ds.Layer({ shadow: 12, children: ds.Rect({ x: 60, y: 50, width: 60, height: 40 }) });
    window.stage = await kit.mount(ds.Control({ focusable: true, focusRing: '#f00', children }));
  });
  await ui.page.keyboard.press('Tab');
  expect(await ui.run(() => kit.pixel(window.stage, 90, 92))).toEqual([255, 0, 0, 255]);
});
