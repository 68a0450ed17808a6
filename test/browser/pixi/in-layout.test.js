/* global interop, pixi */
import { expect, test } from 'vitest';
import { usePixiPage } from '../../support/pixi-site.js';

const browser = usePixiPage({ sharesRenderer: true });

test('a Box aligns an object only while its props give it no position', async () => {
  const places = await browser.run(async () => {
    const Sprite = interop.pixiNode(pixi.Sprite);
    const [place, ref] = [ds.signal({}), { current: null }];
    const sprite = () => Sprite({ ref, texture: pixi.Texture.WHITE, width: 20, height: 20, ...place.value });
    await kit.mount(ds.Box({ width: 100, height: 60, alignment: 'center', children: sprite }));
    return [{}, { x: 0 }, {}, { position: { x: 5, y: 7 } }].map((props) => {
      place.value = props;
      const { x, y } = ref.current.bounds;
      return [x, y];
    });
  });
  expect(places).toEqual([
    [40, 20],
    [0, 0],
    [40, 20],
    [5, 7],
  ]);
});
