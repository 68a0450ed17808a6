// A host whose edges fall between device pixels.
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

const showStripes = (style, options = {}) =>
  browser.run(
    async ([style, options]) => {
      const stripes = Array.from({ length: 110 }, (_, i) => [
        ds.Rect({ x: i * 2, width: 1, height: 220, fill: 'black' }),
        ds.Rect({ y: i * 2, width: 220, height: 1, fill: 'black' }),
      ]);
      const host = (window.host = kit.host(`position:absolute;${style}`));
      const size = { width: undefined, height: undefined, pixelRatio: undefined };
      window.stage = await kit.mount(stripes, { host, background: 'white', ...size, ...options });
    },
    [style, options],
  );

async function greyPixels() {
  const { data } = PNG.sync.read(
    await browser.page.screenshot({ clip: { x: 0, y: 0, width: 210, height: 110 } }),
  );
  return data.filter((value) => value > 0 && value < 255).length;
}

const canvasSize = () => browser.run(() => [window.stage.canvas.width, window.stage.canvas.height]);

test.each([
  ['left:.33px;top:.33px;width:200.33px;height:100.33px', {}, [201, 101]],
  ['left:.6px;top:.6px;width:200.6px;height:100.6px', {}, [200, 100]],
  ['left:.33px;top:0;width:200.33px;height:100px;writing-mode:vertical-lr', {}, [201, 100]],
  ['left:.33px;top:0', { width: 200.33, height: 100, pixelRatio: 1 }, [201, 100]],
])('with %s and %j, each pixel of the canvas is one of the device', async (style, options, size) => {
  await showStripes(style, options);
  await expect.poll(canvasSize, { timeout: 10_000 }).toEqual(size);
  expect(await greyPixels()).toBe(0);
});

test('the canvas follows a move that changes only how its edges are rounded', async () => {
  await showStripes('left:0;top:0;width:200.33px;height:100px');
  await expect.poll(canvasSize, { timeout: 10_000 }).toEqual([200, 100]);
  await browser.run(() => (window.host.style.left = '.33px'));
  await expect.poll(canvasSize, { timeout: 10_000 }).toEqual([201, 100]);
  expect(await greyPixels()).toBe(0);
});
