// A picture that is taken straight after a write, before any frame, shows all that follows from the write.
import { describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';

const browser = useBrowser({ sharesPage: true });

/** Takes a picture before a write, straight after it, and after the next frame. */
async function pictures({ renderer, follower, way }) {
  const [x, target, all] = [ds.signal(10), ds.signal(null), ds.signal(null)];
  const box = (x) => ds.Rect({ x, y: 40, width: 40, height: 40, fill: 'teal', ref: target });
  const Underline = ds.component(() => {
    const bounds = ds.useBounds(target);
    return ds.Rect({ x: () => bounds.value?.x ?? 0, y: 90, width: 40, height: 4, fill: 'red' });
  });
  const children = {
    useBounds: () => [box(x), Underline({})],
    Transformer: () => [box(x), ds.Transformer({ targets: () => (target.value ? [target.value] : []) })],
    PixelSnap: () => ds.Group({ x, children: ds.PixelSnap({ children: box(0) }) }),
  }[follower]();
  const stage = await kit.mount(ds.Group({ ref: all, children }), { renderer });
  const bytes = async (options) => new Uint8Array(await (await stage.snapshot(options)).arrayBuffer()).join();
  const take = {
    snapshot: () => bytes({}),
    'snapshot of a node': () => bytes({ node: all.value, region: { x: 0, y: 0, width: 200, height: 160 } }),
    toSvg: () => svg.toSvg(stage),
  }[way];

  const before = await take();
  x.value = 90.4;
  const atOnce = await take();
  stage.flush();
  return { hasChanged: atOnce !== before, isFinal: atOnce === (await take()) };
}

describe.each(RENDERERS)('%s', (renderer) => {
  describe.each(['snapshot', 'snapshot of a node', 'toSvg'])('%s', (way) => {
    test.each(['useBounds', 'Transformer', 'PixelSnap'])('is in step with %s', async (follower) => {
      const result = await browser.run(pictures, { renderer, follower, way });
      expect(result).toEqual({ hasChanged: true, isFinal: true });
    });
  });
});
