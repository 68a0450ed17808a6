/* global log, stage, clock, offset, count, list, extra, mountList, shown, topOf, mounted, itemSize */
import { beforeEach, expect, test } from 'vitest';
import { useInput } from '../../input/support.js';
import { fling, violations } from '../support.js';

const ui = useInput({ sharesPage: true });

/** In a view of 200 by 160. Measured rows are 20 to 60 high, plus what `extra` says for them. */
function install() {
  window.mountList = async ({ rows = 1e7, start = 0, content, size, ...props } = {}, options) => {
    Object.assign(window, {
      offset: ds.signal(start),
      count: ds.signal(rows),
      extra: ds.signal({}),
      clock: ds.manualClock(),
      list: { current: null },
      mounted: new Map(),
    });
    const length = (i) => (size?.(i) ?? 20 + ((i * 7) % 5) * 10) + (extra.value[i] ?? 0);
    const children = ({ value: i }) => {
      mounted.set(i, ds.useControl());
      ds.onCleanup(() => mounted.delete(i));
      const side = props.axis === 'x' ? 'width' : 'height';
      return content?.(i) ?? ds.Rect({ fill: i % 2 ? '#00f' : '#f00', [side]: () => length(i) });
    };
    const scene = ds.LazyList({ label: 'Rows', ref: list, count, offset, children, ...props });
    window.stage = await kit.mount(scene, { clock, ...options });
  };
  window.topOf = (i) => (stage.hitTest(0, 0), mounted.get(i)?.toStage({ x: 0, y: 0 }).y);
  /** The index, top and bottom of each row in view. */
  window.shown = () =>
    (stage.hitTest(0, 0), [...mounted])
      .map(([i, row]) => [i, row.toStage({ x: 0, y: 0 }).y, row.toStage({ x: 0, y: row.size.height }).y])
      .filter(([, top, bottom]) => bottom > 0 && top < 160)
      .sort(([a], [b]) => a - b);
}
beforeEach(() => ui.run(install));

test('ten million rows mount a screenful, and draw exactly at the far end', async () => {
  await ui.run(() => mountList({ itemSize: 30, size: () => 30 }));
  const nodes = await ui.run(() => stage.stats.nodes);
  await ui.page.keyboard.press('Tab');
  await ui.page.keyboard.press('End');
  await ui.wheel(50, 50, 0, -7);
  expect(await ui.run(() => [offset.value, shown().at(-1), list.current.range.value])).toEqual([
    3e8 - 167,
    [9999999, 137, 167],
    { first: 9999994, last: 9999999 },
  ]);
  expect(await ui.run(() => [kit.pixel(stage, 50, 136), kit.pixel(stage, 50, 137)])).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
  expect(await ui.run(() => stage.stats.nodes)).toBeLessThan(nodes + 6);
  expect(await ui.run(() => document.querySelectorAll('[role=listitem]').length)).toBeLessThan(16);
});

test.each([30, undefined])('scrollToIndex aligns a far row, with itemSize %s', async (itemSize) => {
  await ui.run((itemSize) => mountList({ itemSize, size: (i) => (itemSize || i % 2 ? 30 : 55) }), itemSize);
  const to = (i, alignment) =>
    ui.run(([i, alignment]) => (list.current.scrollToIndex(i, alignment), topOf(i)), [i, alignment]);
  expect(await to(5000001)).toBe(0);
  expect(await to(1001, 'center')).toBe(65);
  expect(await to(1001, 'nearest')).toBe(65);
  expect(await to(7000001, 'end')).toBe(130);
  expect(await to(8001, 'nearest')).toBe(0);
  expect(await to(9001, 'nearest')).toBe(130);
  expect(await to(9999999)).toBe(130);
  expect(await ui.run(() => (count.value++, list.current.scrollToIndex(2e7), shown().at(-1)))).toEqual([
    1e7,
    itemSize ? 130 : 105,
    160,
  ]);
});

test('measured rows meet, fill the view, and move by just what is scrolled, through any history', async () => {
  const faults = await ui.run(async () => {
    await mountList({ rows: 1e5, size: (i) => 3.3 + ((i * i * 31) % 97) });
    const random = kit.random(1).below;
    const faults = [];
    for (let turn = 0; turn < 200; turn++) {
      const [[index, top]] = shown();
      const kind = random(8);
      const step = kind > 2 ? random(240) - 120 : 0;
      if (kind === 0) offset.value = 1e4 + random(4e6);
      else if (kind === 1) extra.value = { ...extra.value, [index - 1 - random(3)]: random(80) };
      else if (kind === 2) count.value += random(100);
      else offset.value += step;
      const rows = shown();
      const isWhole =
        rows[0][1] <= 0 &&
        rows.at(-1)[2] >= 160 &&
        rows.every((row, i) => !i || Math.abs(row[1] - rows[i - 1][2]) < 1e-6);
      const drift = kind && index > 20 ? topOf(index) - (top - step) : 0;
      if (!isWhole || Math.abs(drift) > 1e-3) faults.push({ turn, kind, drift, rows });
    }
    return faults.slice(0, 2);
  });
  expect(faults).toEqual([]);
});

test('keys and the bar reach both true ends of a measured list', async () => {
  await ui.run(() => mountList({ size: (i) => (i < 50 ? 20 : 90) }));
  await ui.page.keyboard.press('Tab');
  await ui.page.keyboard.press('End');
  expect((await ui.run(() => shown())).at(-1)).toEqual([9999999, 70, 160]);
  await ui.page.keyboard.press('Home');
  expect(await ui.run(() => [shown()[0], offset.value])).toEqual([[0, 0, 20], 0]);
  await ui.drag([194, 10], [194, 159]);
  expect((await ui.run(() => shown())).at(-1)).toEqual([9999999, 70, 160]);
});

test('a fling goes on smoothly over rows that prove larger than guessed, until the app scrolls', async () => {
  await ui.run(async () => {
    await mountList({ size: (i) => (i < 50 ? 20 : 50) });
    list.current.scrollToIndex(5000);
    stage.flush();
  });
  await fling(ui, 50, 20, 1);
  const steps = await ui.run(() =>
    Array.from({ length: 20 }, () => {
      const [[index, top]] = shown();
      clock.advance(16);
      return topOf(index) - top;
    }),
  );
  expect(steps.filter((step, i) => step < 5 || step > (steps[i - 1] ?? 17) + 1)).toEqual([]);
  expect(await ui.run(() => ((offset.value = 100), clock.advance(100), offset.value))).toBe(100);
});

test('it starts at its offset, follows count and itemSize, and takes a point', async () => {
  await ui.run(() => mountList({ rows: 0, start: 4000, size: () => 25 }));
  expect(await ui.run(() => ((count.value = 1000), [shown()[0], offset.value]))).toEqual([
    [160, 0, 25],
    4000,
  ]);
  await ui.run(async () => {
    kit.reset();
    window.itemSize = ds.signal(20);
    // Reads past the end of its data would be reported.
    const content = (i) => ds.Rect({ alpha: () => (i < count.value ? 1 : NaN) });
    await mountList({ rows: 1000, start: { x: 0, y: 2010 }, itemSize, content });
  });
  expect(await ui.run(() => ((itemSize.value = 40), [shown()[0], offset.value]))).toEqual([
    [100, -20, 20],
    { x: 0, y: 4020 },
  ]);
  expect(await ui.run(() => ((count.value = 10), [shown().at(-1), offset.value.y]))).toEqual([
    [9, 120, 160],
    240,
  ]);
  expect(await ui.run(() => ((count.value = 0), [shown(), list.current.range.value.last]))).toEqual([[], -1]);
});

test('rows that are empty or far smaller than the first still settle in one frame', async () => {
  await ui.run(() => mountList({ size: (i) => (i < 50 ? 150 : 0) }));
  const rows = await ui.run(() => (list.current.scrollToIndex(1e6), shown()));
  expect([rows.length, rows[0]]).toEqual([160, [1e6, 0, 1]]);
});

test('the focused row outlives a scroll, Tab goes on from it, and screen readers get its place', async () => {
  await ui.run(() =>
    mountList({
      itemSize: 40,
      content: (i) => ds.Button({ label: `Row ${i}`, onClick: () => log.push(i) }),
    }),
  );
  for (let i = 0; i < 13; i++) await ui.page.keyboard.press('Tab');
  await ui.run(() => ((offset.value = 2e8), stage.flush()));
  await ui.page.keyboard.press('Enter');
  expect([await ui.log(), await ui.run(() => shown()[0][0])]).toEqual([[11], 5e6]);
  const item = () => {
    const { ariaPosInSet, ariaSetSize, parentElement } = document.activeElement.parentElement;
    return [ariaPosInSet, ariaSetSize, parentElement.role];
  };
  expect(await ui.run(item)).toEqual(['12', '10000000', 'list']);
  expect(await violations(ui.page)).toEqual([]);
  await ui.page.keyboard.press('Tab');
  expect([await ui.run(item), await ui.run(() => topOf(12))]).toEqual([['13', '10000000', 'list'], 8]);
  await ui.run(() => ((offset.value = 2e8), stage.flush(), document.activeElement.blur()));
  expect(await ui.run(() => topOf(12))).toBeUndefined();
});

test('from right to left, a sideways list starts at the right, and a swipe goes on through it', async () => {
  await ui.run(() => mountList({ axis: 'x', size: () => 50 }, { layoutDirection: 'rtl' }));
  const left = (i) => ui.run((i) => (stage.flush(), mounted.get(i).bounds.x), i);
  expect([await left(0), await left(1)]).toEqual([150, 100]);
  await ui.finger.swipe([40, 80], [140, 80]);
  expect(await ui.run(() => offset.value)).toBeCloseTo(100, 0);
  expect(await left(2)).toBe(150);
});

test('bad props are named, and the list returns when they are mended', async () => {
  await ui.run(() => mountList({ rows: -1, itemSize: 20 }, { onError: ({ message }) => log.push(message) }));
  expect(await ui.log()).toEqual(['LazyList: count must be a whole number from 0 to 1000000000, got -1']);
  expect(await ui.run(() => ((count.value = 3), shown().length))).toBe(3);
  await expect(ui.run(() => list.current.scrollToIndex(NaN))).rejects.toThrow('index must be a whole number');
});
