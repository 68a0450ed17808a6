// On a context of its own, and with only as much of PixiJS as an app would bundle.
/* global AlphaFilter, BackdropBlurFilter, Container, Graphics, PixiFilters, pixiNode, Sprite, Texture */
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { ROOT } from '../../../.ci/build/entry-points.js';
import { useBrowser } from '../../support/browser.js';
import { bundle, serve } from '../../tools/serve.js';

const browser = useBrowser();
let site;

beforeAll(async () => {
  const contents = `
    import 'page';
    import { PixiFilters, pixiNode } from 'drawscope/pixi';
    import { BackdropBlurFilter } from 'pixi-filters';
    import { AlphaFilter, Container, Graphics, Sprite, Texture } from 'pixi.js';
    window.BackdropBlurFilter = BackdropBlurFilter;
    Object.assign(window, { AlphaFilter, Container, Graphics, PixiFilters, pixiNode, Sprite, Texture });`;
  const page = {
    name: 'page',
    setup: (build) =>
      build.onResolve({ filter: /^page$/ }, () => ({
        path: `${ROOT}/test/support/page.js`,
        sideEffects: true,
      })),
  };
  site = await serve(
    await bundle(undefined, { entryPoints: [], stdin: { contents, resolveDir: ROOT }, plugins: [page] }),
  );
});
beforeEach(() => browser.page.url() === site.url || browser.page.goto(site.url));
afterAll(() => site.close());

test('a frame that redraws only what changed equals a whole one, among masks and filters', async () => {
  const seen = await browser.run(async () => {
    const [dot, sprite, filtered] = [ds.signal(10), ds.signal(10), ds.signal(10)];
    const square = (props) =>
      pixiNode(Sprite)({ texture: Texture.WHITE, width: 60, height: 60, alpha: 0.5, ...props });
    const scene = () => [
      square({ tint: 'red', x: sprite }),
      pixiNode(Container)({
        mask: new Graphics().circle(40, 100, 30).fill('white'),
        children: square({ tint: 'blue', y: 70 }),
      }),
      PixiFilters({
        filters: new AlphaFilter({ alpha: 0.5 }),
        children: ds.Circle({ cx: 120, cy: filtered, radius: 25, fill: 'lime' }),
      }),
      ...[20, 90].map((cy) => ds.Circle({ cx: dot, cy, radius: 6, alpha: 0.5 })),
    ];
    const stage = await kit.mount(scene());
    const differences = [];
    for (const [signal, value] of [
      [dot, 30],
      [dot, 110],
      [sprite, 50],
      [filtered, 70],
      [dot, 40],
    ]) {
      signal.value = value;
      const fresh = await kit.mount(scene());
      differences.push(kit.difference(kit.pixels(stage), kit.pixels(fresh)));
      fresh.dispose();
    }
    return [
      differences,
      kit.pixel(stage, 120, 70)[3],
      kit.pixel(stage, 40, 110)[3],
      kit.pixel(stage, 2, 72)[3],
    ];
  });
  expect(seen).toEqual([[0, 0, 0, 0, 0], 128, 127, 0]);
});

test.each(['PixiFilters', 'a PixiJS node'])(
  'a blur of what is beneath %s follows a small change there',
  async (on) => {
    const differences = await browser.run(async (on) => {
      const cx = ds.signal(50);
      const scene = () => {
        const [filters, box] = [
          [new BackdropBlurFilter()],
          { x: 20, y: 20, width: 120, height: 100, alpha: 0.3 },
        ];
        return [
          ds.Rect({ fill: 'white' }),
          ds.Circle({ cx, cy: 60, radius: 5, fill: 'red' }),
          on === 'PixiFilters'
            ? PixiFilters({ filters, children: ds.Rect(box) })
            : pixiNode(Sprite)({ texture: Texture.WHITE, tint: 0, ...box, filters }),
        ];
      };
      const stage = await kit.mount(scene());
      return [60, 70].map((x) => {
        cx.value = x;
        return kit.difference(kit.pixels(stage), kit.pixels(stage));
      });
    }, on);
    expect(differences).toEqual([0, 0]);
  },
);
