import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test.each([1, 1.25, 2])(
  'tiles are crisp and meet wherever a camera stops, at a pixel ratio of %s',
  async (pixelRatio) => {
    const seen = await browser.run(async (pixelRatio) => {
      const [outer, camera, ref] = [ds.signal(0), ds.signal(0), { current: null }];
      const tiles = [0, 3, 6].map((x) => ds.Rect({ x, width: 3, height: 3 }));
      const world = ds.PixelSnap({
        wholeScale: true,
        children: ds.PixelSnap({ ref, x: camera, children: tiles }),
      });
      const stage = await kit.mount(ds.Group({ x: outer, y: outer, scale: 3, children: world }), {
        pixelRatio,
      });
      const scale = Math.floor(3 * pixelRatio);
      return [
        [0.3, 0],
        [0.3, 1.17],
        [7.7, 1.17],
        [7.45, 5.51],
      ].map((place) => {
        [outer.value, camera.value] = place;
        const alphas = kit.pixels(stage).data.filter((_, i) => i % 4 === 3);
        const wanted = place[0] * pixelRatio + place[1] * scale;
        return [
          alphas.filter((alpha) => alpha === 255).length / scale ** 2,
          alphas.filter((alpha) => alpha % 255).length,
          Math.abs(ref.current.bounds.x * pixelRatio - wanted) <= 1,
        ];
      });
    }, pixelRatio);
    expect(seen).toEqual(Array(4).fill([27, 0, true]));
  },
);
