/* global box, log, stage, control */
import { expect, test } from 'vitest';
import { useInput } from './support.js';

const ui = useInput({ sharesPage: true });

test('states come in order of priority, stated() falls back to normal, and changes give old and new', async () => {
  await ui.run(async () => {
    window.enabled = ds.signal(true);
    const inner = box('a', 0, 0, 50, 50, {
      ref: (control) => (window.control = control),
      selectOnPress: true,
      background: ds.stated({ normal: '#f00', highlighted: '#0f0', disabled: ds.signal('#00f') }),
      onStateChange: ({ oldState, newState }) => log.push(`${oldState} ${newState}`),
    });
    window.stage = await kit.mount(ds.Control({ enabled: window.enabled, children: inner }));
  });
  const look = () => ui.run(() => [kit.pixel(stage, 5, 5).join(), ...log.splice(0)]);
  expect(await look()).toEqual(['255,0,0,255']);
  await ui.page.mouse.move(10, 10);
  expect(await look()).toEqual(['0,255,0,255', 'normal highlighted']);
  await ui.page.mouse.down();
  expect(await look()).toEqual(['255,0,0,255', 'highlighted selected']);
  expect(
    await ui.run(() =>
      ['hovered', 'highlighted', 'pressed', 'selected', 'focused'].map((flag) => control[flag].value),
    ),
  ).toEqual([true, true, true, true, false]);
  await ui.page.mouse.move(100, 10);
  expect(await look()).toEqual(['0,255,0,255', 'selected highlighted']);
  await ui.run(() => void (window.enabled.value = false));
  expect(await look()).toEqual(['0,0,255,255', 'highlighted disabled']);
  await ui.page.mouse.up();
  await expect(ui.run(() => ds.stated({ hover: 1 }))).rejects.toThrow(/stated: values.*hover/);
});

test('a control draws its background, border and text colour, the same when cached', async () => {
  const { pixels, difference } = await ui.run(async () => {
    const [cache, background] = [ds.signal(false), ds.signal('white')];
    const children = ds.Text({ text: '█', x: 20, y: 10, fontSize: 30 });
    const look = { background, stroke: '#00f', strokeWidth: 4, cornerRadius: 16, foreground: '#0f0', cache };
    const stage = await kit.mount(box('a', 10, 10, 100, 60, { ...look, children }));
    background.value = '#f00';
    const live = kit.pixels(stage);
    cache.value = { maxSize: 256 };
    const pixels = [
      [90, 40],
      [60, 11],
      [60, 9],
      [11, 11],
      [38, 38],
    ].map(([x, y]) => kit.pixel(stage, x, y).join());
    return { pixels, difference: kit.difference(live, kit.pixels(stage)) };
  });
  expect(pixels).toEqual(['255,0,0,255', '0,0,255,255', '0,0,0,0', '0,0,0,0', '0,255,0,255']);
  expect(difference).toBeLessThanOrEqual(2);
});

test('onPainted and onResize report what happens to that control alone', async () => {
  const seen = await ui.run(async () => {
    const [width, fill, other] = [ds.signal(50), ds.signal('red'), ds.signal('red')];
    const props = {
      onPainted: () => log.push('painted'),
      onResize: (size) => log.push(size.width),
      children: ds.Rect({ fill }),
    };
    const stage = await kit.mount([box('a', 0, 0, width, 50, props), ds.Circle({ fill: other })]);
    const after = (change) => (change(), stage.flush(), log.splice(0));
    return [
      () => {},
      () => (other.value = 'blue'),
      () => (fill.value = 'blue'),
      () => (width.value = 70),
    ].map(after);
  });
  expect(seen).toEqual([['painted'], [], ['painted'], [70, 'painted']]);
});

test('raiseOnPress brings a control to the front and leaves the Tab order alone', async () => {
  await ui.run(async () => {
    const card = (label, x, background) =>
      box(label, x, 0, 60, 60, { role: 'button', label, background, raiseOnPress: true });
    window.stage = await kit.mount([card('a', 0, '#f00'), card('b', 40, '#00f')]);
  });
  await ui.page.mouse.click(10, 10);
  expect(await ui.run(() => [kit.pixel(stage, 50, 30), stage.hitTestControl(50, 30).id])).toEqual([
    [255, 0, 0, 255],
    'a',
  ]);
  await ui.page.keyboard.press('Tab');
  expect(await ui.run(() => document.activeElement.ariaLabel)).toBe('b');
});

test('a still scene requests no frames while it is hovered, focused and showing a tooltip', async () => {
  await ui.run(async () => {
    kit.stopTime();
    await kit.mount(box('a', 0, 0, 50, 50, { role: 'button', label: 'a', tooltip: 'Hint' }));
  });
  await ui.page.mouse.move(10, 10);
  await ui.page.keyboard.press('Tab');
  await ui.run(() => kit.wait(1000));
  expect(await ui.page.getByRole('tooltip').count()).toBe(1);
  const requests = await ui.run(async () => {
    const before = kit.time.requests.frames;
    await kit.wait(300);
    return kit.time.requests.frames - before;
  });
  expect(requests).toBe(0);
});

test("the stage's cache option is checked, and is the default of its controls", async () => {
  const seen = await ui.run(async () => {
    // A kept bitmap is a texture that takes no draw call to fill.
    const isKept = async (options, props) => {
      const x = ds.signal(10);
      const children = box('a', 0, 0, 50, 50, { background: 'red', ...props });
      const stage = await kit.mount(ds.Group({ x, children }), options);
      x.value = 20;
      stage.flush();
      return stage.stats.textures === 1 && stage.stats.drawCalls === 1;
    };
    return [
      await isKept({}),
      await isKept({ cache: true }),
      await isKept({ cache: true }, { cache: false }),
      await isKept({ cache: { maxSize: 16 } }),
      await isKept({ cache: { maxSize: -1 } }).catch(({ message }) => message),
    ];
  });
  expect(seen).toEqual([false, true, false, false, 'mount: cache.maxSize must be at least 0, got -1']);
});
