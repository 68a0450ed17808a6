import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser();
const { run } = browser;

test("the stage fills the host's content box, and defaults follow it", async () => {
  const sizes = await run(async () => {
    const host = kit.host('width:120px;height:80px;padding:7px;border:3px solid');
    const stage = await kit.mount(ds.Inset({ all: 10, children: ds.Rect() }), {
      host,
      width: undefined,
      height: undefined,
      pixelRatio: 2,
    });
    const read = () => [
      stage.width,
      stage.height,
      stage.canvas.width,
      stage.hitTest(15, 15).bounds.width,
      kit.pixel(stage, 400, 30)[3] ?? null,
    ];
    const before = read();
    host.style.width = '300px';
    await kit.frames(2);
    return [before.slice(0, 4), read()];
  });
  expect(sizes).toEqual([
    [120, 80, 240, 100],
    [300, 80, 600, 280, 255],
  ]);
});

test.each([
  'height:100px',
  'min-height:100px',
  'aspect-ratio:3',
  'height:100px;direction:rtl',
  'height:100px;text-align:center',
  'height:100px;overflow:auto',
  'height:100px;display:grid;place-items:center',
  'height:100px;display:flex;align-items:center;justify-content:center',
  'height:100px;display:flex;flex-direction:column;align-items:center',
  'height:100px;display:flex;flex-direction:column;justify-content:center',
  'min-height:100px;display:flex;flex-direction:column-reverse',
])('the canvas covers a host with %s, moves nothing, and shrinks with it', async (style) => {
  const [before, after, canvas, shrunk] = await run(async (style) => {
    const host = kit.host(`width:300px;${style}`);
    const next = kit.host('height:10px');
    const boxOf = (element) =>
      ['x', 'y', 'width', 'height'].map((side) => element.getBoundingClientRect()[side]);
    const before = [host, next].map(boxOf);
    const stage = await kit.mount(ds.Rect(), { host, width: undefined, height: undefined });
    await kit.frames(2);
    const result = [before, [host, next].map(boxOf), boxOf(stage.canvas)];
    host.style.cssText = `width:150px;${style.replace('100px', '50px')}`;
    await kit.frames(3);
    return [...result, boxOf(stage.canvas)];
  }, style);
  expect(after).toEqual(before);
  expect(canvas).toEqual([0, 0, 300, 100]);
  expect(shrunk).toEqual([0, 0, 150, 50]);
});

test('a given height props the host open while the width follows it', async () => {
  const size = await run(async () => {
    const host = kit.host('width:250px');
    const stage = await kit.mount(ds.Rect(), { host, width: undefined, height: 70 });
    return [stage.width, host.offsetHeight];
  });
  expect(size).toEqual([250, 70]);
});

test("the stage follows the device's pixel ratio", async () => {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  await page.evaluate(async () => {
    window.stage = await kit.mount(ds.Rect({ width: ({ density }) => density * 10 }), {
      pixelRatio: undefined,
    });
  });
  for (const ratio of [2, 1.25]) {
    const metrics = { width: 800 + ratio * 4, height: 600, deviceScaleFactor: ratio, mobile: false };
    await session.send('Emulation.setDeviceMetricsOverride', metrics);
    const read = () =>
      page.evaluate(() => [
        window.stage.canvas.width,
        window.stage.canvas.offsetWidth,
        window.stage.hitTest(1, 1).bounds.width,
      ]);
    await expect.poll(read, { timeout: 20_000 }).toEqual([200 * ratio, 200, ratio * 10]);
  }
  await page.close();
});
