import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

test('shows its children by the alpha or the luminance of the mask, and follows both', async () => {
  const alphas = await browser.run(async () => {
    const [mode, last] = [ds.signal('alpha'), ds.signal('black')];
    const mask = ['white', '#ffffff80', 'lime', last].map((fill, i) =>
      ds.Rect({ x: i * 40, width: 40, fill }),
    );
    const children = ds.Group({ zIndex: 5, children: ds.Rect({ fill: 'red' }) });
    const stage = await kit.mount(ds.Mask({ mask, mode, children }));
    const read = () => [20, 60, 100, 140, 180].map((x) => kit.pixel(stage, x, 50)[3]);
    const seen = [read()];
    mode.value = 'luminance';
    seen.push(read());
    last.value = 'white';
    return [...seen, read()];
  });
  expect(alphas).toEqual([
    [255, 128, 255, 255, 0],
    [255, 128, 182, 0, 0],
    [255, 128, 182, 255, 0],
  ]);
});

test('an empty mask hides everything in it, and nothing beneath', async () => {
  const pixel = await browser.run(async () => {
    const scene = [ds.Rect({ fill: 'blue' }), ds.Mask({ mask: null, children: ds.Rect({ fill: 'red' }) })];
    return kit.pixel(await kit.mount(scene), 50, 50);
  });
  expect(pixel).toEqual([0, 0, 255, 255]);
});

test('the mask is not hit, measured or laid out', async () => {
  const seen = await browser.run(async () => {
    const [ref, next] = [{ current: null }, { current: null }];
    const children = ds.Rect({ id: 'content', width: 30, height: 20 });
    const masked = ds.Mask({ ref, mask: ds.Rect({ width: 150, height: 150 }), children });
    const stage = await kit.mount(
      ds.Row({ children: [masked, ds.Rect({ ref: next, width: 5, height: 5 })] }),
    );
    const { width, height } = ref.current.bounds;
    return [stage.hitTest(10, 10).id, stage.hitTest(100, 100), width, height, next.current.bounds.x];
  });
  expect(seen).toEqual(['content', null, 30, 20, 30]);
});
