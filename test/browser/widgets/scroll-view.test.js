/* global log, stage, offset, extent, outer, first */
import { expect, test } from 'vitest';
import { useInput } from '../input/support.js';

const ui = useInput({ sharesPage: true });

test('the offset follows the view when the content shrinks, and may be written ahead of content that grows', async () => {
  await ui.run(async () => {
    Object.assign(window, { offset: ds.signal({ x: 0, y: 5000 }), extent: ds.signal(0) });
    window.stage = await kit.mount(ds.ScrollView({ offset, children: ds.Rect({ height: extent }) }), {
      height: 200,
    });
  });
  const after = (height, y) =>
    ui.run(
      ([height, y]) => {
        if (y) offset.value = { x: 0, y };
        extent.value = height;
        stage.flush();
        return offset.value.y;
      },
      [height, y],
    );
  expect(await after(9000)).toBe(5000);
  expect([await after(300), await after(9000), await after(20000, 15000), await after(20000, 1e6)]).toEqual([
    100, 100, 15000, 19800,
  ]);
});

test('a wheel across its axis scrolls what is around it, even if it strays a little', async () => {
  await ui.run(async () => {
    Object.assign(window, { offset: ds.signal({ x: 0, y: 0 }), outer: ds.signal({ x: 0, y: 0 }) });
    const strip = ds.ScrollView({ axis: 'x', height: 150, offset, children: ds.Rect({ width: 900 }) });
    const children = ds.Column({ children: [strip, ds.Rect({ height: 900 })] });
    await kit.mount(ds.ScrollView({ offset: outer, children }));
  });
  const offsets = () => ui.run(() => [offset.value.x, outer.value.y]);
  await ui.wheel(50, 50, 0, 20);
  await ui.wheel(50, 50, 2, 20);
  expect(await offsets()).toEqual([0, 40]);
  await ui.wheel(50, 50, 30, 2);
  await ui.page.keyboard.down('Shift');
  await ui.wheel(50, 50, 0, 15);
  await ui.page.keyboard.up('Shift');
  expect(await offsets()).toEqual([45, 40]);
});

test('it measures content that scopes have moved or scaled, as they change', async () => {
  const limits = await ui.run(async () => {
    const { Group, Translate, Rect, Control, ClipRect, Button } = ds;
    const [y, content, offset] = [ds.signal(500), ds.signal(null), ds.signal({ x: 0, y: 0 })];
    const stage = await kit.mount(ds.ScrollView({ axis: 'both', offset, children: content }));
    const reach = (scene = content.value) => {
      content.value = scene;
      offset.value = { x: 1e5, y: 1e5 };
      stage.flush();
      return [offset.value.x + 200, offset.value.y + 160];
    };
    const box = Rect({ width: 50, height: 40 });
    return [
      reach([box, Group({ x: 300, children: Translate({ y, children: box }) })]),
      ((y.value = 700), reach()),
      reach(Group({ scale: 10, children: box })),
      reach(Group({ y: 400, children: Control({ x: 300, y: 10, width: 20, height: 20 }) })),
      reach(Group({ y: 400, children: Button({ x: 300, y: 10, width: 80, label: 'A' }) })),
      reach([box, Group({ y: 900, visible: false, children: box })]),
      reach(ClipRect({ children: Group({ y: 900, children: box }) })),
    ];
  });
  expect(limits).toEqual([
    [350, 540],
    [350, 740],
    [500, 400],
    [320, 430],
    [380, 446],
    [200, 160],
    [200, 160],
  ]);
});

test('from right to left it starts at the right, stays there as content grows, and pages leftwards', async () => {
  await ui.run(async () => {
    Object.assign(window, { extent: ds.signal(100), first: { current: null } });
    const children = ds.Row({ children: [ds.Rect({ ref: first, width: 50 }), ds.Rect({ width: extent })] });
    window.stage = await kit.mount(ds.ScrollView({ axis: 'x', label: 'Strip', children }), {
      layoutDirection: 'rtl',
    });
  });
  const left = (width) =>
    ui.run((width) => ((extent.value = width), stage.flush(), first.current.bounds.x), width);
  expect([await left(100), await left(900), await left(2000)]).toEqual([150, 150, 150]);
  for (const key of ['Tab', 'PageDown', 'ArrowLeft']) await ui.page.keyboard.press(key);
  expect([await left(2000), await left(3000)]).toEqual([365, 365]);
  await ui.page.keyboard.press('Home');
  expect(await left(3000)).toBe(150);
});

test('an app hears the keys and drags of widgets, which go on working unless it refuses', async () => {
  await ui.run(async () => {
    Object.assign(window, { offset: ds.signal({ x: 0, y: 0 }), extent: ds.signal(0) });
    const refuse = (event, type) =>
      event.key === 'End' ? event.preventDefault() : type === 'DragStart' && event.shiftKey && event.pass();
    const handlers = (id) => window.heard(id, 'KeyDown DragStart DragEnd', refuse);
    const children = ds.Column({
      children: [
        ds.Slider({ ...handlers('slider'), value: extent, max: 100 }),
        ds.Button({ ...handlers('button'), label: 'Go', onClick: () => log.push('click') }),
        ds.Rect({ height: 900 }),
      ],
    });
    await kit.mount(ds.ScrollView({ ...handlers('view'), offset, children }));
  });
  await ui.drag([10, 14], [80, 14]);
  for (const key of ['ArrowRight', 'End', 'Tab', 'Enter']) await ui.page.keyboard.press(key);
  expect(await ui.run(() => extent.value)).toBe(51);
  expect((await ui.log()).join()).toBe(
    'slider DragStart,slider DragEnd,slider KeyDown,slider KeyDown,slider KeyDown,button KeyDown,click',
  );
  await ui.page.keyboard.down('Shift');
  await ui.drag([100, 150], [100, 120]);
  await ui.page.keyboard.up('Shift');
  expect(await ui.run(() => offset.value.y)).toBe(0);
  await ui.log();
  await ui.drag([100, 150], [100, 120], { release: false });
  expect([await ui.run(() => offset.value.y), await ui.log()]).toEqual([30, ['view DragStart']]);
  await ui.page.mouse.up();
});
