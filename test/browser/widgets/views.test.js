/* global log, stage, clock, offset, pan, zoom, dot */
import { expect, test } from 'vitest';
import { useInput } from '../input/support.js';
import { fling } from './support.js';

const ui = useInput({ sharesPage: true });

/** Twenty buttons of 40 in a view of 160, so it scrolls by 640. */
const mountList = () =>
  ui.run(async () => {
    Object.assign(window, {
      offset: ds.signal({ x: 0, y: 0 }),
      count: ds.signal(20),
      clock: ds.manualClock(),
    });
    const row = (_, i) =>
      ds.Button({ width: 'fill', height: 40, label: `Row ${i}`, onClick: () => log.push(i) });
    const list = () =>
      ds.ScrollView({
        label: 'List',
        offset,
        children: ds.Column({ children: Array.from({ length: window.count.value }, row) }),
      });
    window.stage = await kit.mount(list, { clock });
    kit.host('height: 3000px');
  });
const scrolled = () => ui.run(() => offset.value.y);

test('a ScrollView scrolls by wheel, and hands the wheel to the page at its end', async () => {
  await mountList();
  await ui.wheel(50, 100, 0, 100);
  await ui.page.mouse.click(50, 10);
  expect([await scrolled(), await ui.log()]).toEqual([100, [2]]);
  await ui.wheel(50, 100, 0, 1000);
  expect(await ui.run(() => [offset.value.y, scrollY])).toEqual([640, 0]);
  await ui.wheel(50, 100, 0, 20);
  await expect.poll(() => ui.run(() => scrollY)).toBe(20);
});

test('a swipe scrolls it instead of clicking, and the page only past its end', async () => {
  await mountList();
  await ui.finger.swipe([50, 150], [50, 50]);
  expect(await scrolled()).toBeCloseTo(100, 0);
  expect(await ui.run(() => [scrollY, log.length])).toEqual([0, 0]);
  await ui.run(() => void (offset.value = { x: 0, y: 640 }));
  await ui.finger.swipe([50, 150], [50, 50]);
  expect(await ui.run(() => scrollY)).toBeGreaterThan(40);
});

test('a fling coasts, and a press stops it without clicking', async () => {
  await mountList();
  await fling(ui, 50, 150, -1);
  await ui.run(() => clock.advance(200));
  const caught = await scrolled();
  expect(caught).toBeGreaterThan(180);
  await ui.page.mouse.click(50, 50);
  await ui.run(() => clock.advance(1000));
  expect([await scrolled(), await ui.log()]).toEqual([caught, []]);
  await ui.page.mouse.click(50, 50);
  expect(await ui.log()).toHaveLength(1);
});

test('keys and the bar scroll it, focus scrolls into view, and it keeps its place as content changes', async () => {
  await mountList();
  for (const key of ['Tab', 'PageDown', 'ArrowDown']) await ui.page.keyboard.press(key);
  expect(await scrolled()).toBe(180);
  for (let i = 0; i < 6; i++) await ui.page.keyboard.press('Tab');
  expect(await scrolled()).toBe(88);
  await ui.drag([194, 30], [194, 50]);
  expect(await scrolled()).toBeCloseTo(188);
  const rowAtTop = (count) =>
    ui.run((count) => ((window.count.value = count), stage.hitTestControl(50, 5).bounds.y), count);
  expect([await rowAtTop(30), await rowAtTop(5)]).toEqual([-28, 0]);
});

const mountViewport = () =>
  ui.run(async () => {
    Object.assign(window, { pan: ds.signal({ x: 0, y: 0 }), zoom: ds.signal(1), dot: { current: null } });
    const children = ds.Control({
      onClick: () => log.push('click'),
      children: ds.Circle({ ref: dot, cx: 50, cy: 40, radius: 10 }),
    });
    await kit.mount(ds.Viewport({ x: 10, y: 10, label: 'Plane', pan, zoom, maxZoom: 4, children }));
    kit.host('height: 3000px');
  });
const dotNow = () =>
  ui.run(() =>
    [dot.current.bounds.center.x, dot.current.bounds.center.y, zoom.value].map((n) => +n.toFixed(2)),
  );

test('a Viewport pans from anywhere, and zooms about the pointer up to its limit', async () => {
  await mountViewport();
  await ui.drag([60, 50], [100, 80]);
  expect(await dotNow()).toEqual([100, 80, 1]);
  await ui.wheel(90, 80, 0, -5000);
  expect(await dotNow()).toEqual([130, 80, 4]);
  await ui.page.mouse.click(130, 80);
  await ui.page.keyboard.press('ArrowRight');
  await ui.page.keyboard.press('-');
  expect(await dotNow()).toEqual([95, 81.67, 2.67]);
  expect(await ui.run(() => [log, scrollY])).toEqual([['click'], 0]);
});

test('a pinch keeps the content under both fingers', async () => {
  await mountViewport();
  await ui.finger.down(60, 50, 0);
  await ui.finger.down(100, 50, 1);
  await ui.finger.move(180, 110, 1);
  await ui.finger.move(60, 110, 0);
  expect(await dotNow()).toEqual([60, 110, 3]);
  await ui.finger.up(0);
  await ui.finger.up(1);
  expect(await ui.log()).toEqual([]);
});

test('pan, zoom and offset may be plain values or functions, from which the user moves on', async () => {
  await ui.run(async () => {
    Object.assign(window, { zoom: ds.signal(2), label: ds.signal('Plane'), dot: { current: null } });
    const children = ds.Circle({ ref: dot, cx: 20, cy: 10, radius: 5 });
    const scale = ds.computed(() => zoom.value);
    await kit.mount(() =>
      ds.Viewport({ label: window.label.value, pan: { x: 10, y: 0 }, zoom: scale, children }),
    );
  });
  expect(await dotNow()).toEqual([50, 20, 2]);
  await ui.drag([60, 50], [100, 80]);
  await ui.run(() => void ((window.label.value = 'Again'), (zoom.value = 3)));
  await ui.run(() => kit.frames());
  expect(await dotNow()).toEqual([110, 60, 3]);

  await ui.run(async () => {
    kit.reset();
    const children = [ds.Rect({ height: 900 }), ds.Circle({ ref: dot, cx: 20, cy: 200, radius: 5 })];
    await kit.mount(ds.ScrollView({ label: 'List', offset: () => ({ x: 0, y: 100 }), children }));
  });
  await ui.wheel(50, 100, 0, 30);
  expect((await dotNow())[1]).toBe(70);
});

test('bad limits are reported, and never reach the pan', async () => {
  await ui.run(async () => {
    window.pan = ds.signal({ x: 0, y: 0 });
    await kit.mount(ds.Viewport({ pan, limits: { x: 0, y: 0 } }), {
      onError: ({ message }) => log.push(message),
    });
  });
  await ui.drag([60, 50], [100, 80]);
  expect(await ui.run(() => [pan.value, log])).toEqual([
    { x: 0, y: 0 },
    ['Viewport: limits must be a finite { x, y, width, height }, got { x: 0, y: 0 }'],
  ]);
});
