import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ fresh: true });

test('a snapshot may be larger than the largest canvas that the browser allows, as on iOS', async () => {
  const base64 = await run(async () => {
    const corners = [
      ds.Rect({ width: 1, height: 1, fill: 'red' }),
      ds.Rect({ x: 199, y: 159, width: 1, height: 1, fill: '#0000ff80' }),
    ];
    const stage = await kit.mount(corners);
    // The real limit is 4096 squared, but a smaller one shows the same in far less time.
    for (const { prototype } of [OffscreenCanvas, HTMLCanvasElement]) {
      const { getContext } = prototype;
      prototype.getContext = function (...args) {
        return this.width * this.height > 512 ** 2 ? null : getContext.apply(this, args);
      };
    }
    const bytes = new Uint8Array(await (await stage.snapshot({ scale: 4 })).arrayBuffer());
    return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  });
  // This reader also checks each chunk's CRC.
  const { width, height, data } = PNG.sync.read(Buffer.from(base64, 'base64'));
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
  expect([width, height]).toEqual([800, 640]);
  expect([at(3, 3), at(4, 4), at(799, 639)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 0, 0],
    [0, 0, 255, 128],
  ]);
});
