// The shadow of an opaque box has a closed form. A layer that has any other effect blurs its picture instead.
import { expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

const compare = (describe, shadow, rotation = 0) =>
  run(`(async () => {
    const card = { x: 50.5, y: 40, width: 100, height: 70, cornerRadius: 14, fill: 'white' };
    const results = [];
    for (const colorFilter of [null, ds.ColorFilter.saturation(1)]) {
      const layer = ds.Layer({ shadow: ${JSON.stringify(shadow)}, colorFilter, children: (${describe})(card) });
      const stage = await kit.mount(ds.Rotate({ degrees: ${rotation}, children: layer }), { pixelRatio: 1.5 });
      results.push({ pixels: kit.pixels(stage), textures: stage.stats.textures });
    }
    return { difference: kit.difference(results[0].pixels, results[1].pixels), usesTextures: results[0].textures > 0 };
  })()`);

const DARK = { color: 'black', blur: 9, x: 3, y: 6 };

test.each([
  ['a card', (card) => [ds.RoundRect(card), ds.Circle({ radius: 20 })], DARK, 0],
  ['a turned card', (card) => ds.RoundRect(card), 8, 25],
  [
    'a sharp card with a narrow blur',
    (card) => ds.RoundRect({ ...card, cornerRadius: 0 }),
    { blur: 1, y: 9 },
    0,
  ],
  ['an outlined card', (card) => ds.RoundRect({ ...card, stroke: 'red', strokeWidth: 6 }), DARK, 0],
  ['a dot smaller than its blur', () => ds.Circle({ radius: 6 }), DARK, 0],
  [
    'a rounded clip that is filled',
    ({ fill, ...box }) => ds.ClipRect({ ...box, children: [ds.Rect({ fill }), ds.Rect({ height: 60 })] }),
    DARK,
    0,
  ],
])('%s needs no texture, and looks as its blurred picture does', async (_, describe, shadow, rotation) => {
  const { difference, usesTextures } = await compare(describe, shadow, rotation);
  expect(usesTextures).toBe(false);
  expect(difference).toBeLessThanOrEqual(6);
});

test.each([
  ['is translucent', (card) => ds.RoundRect({ ...card, fill: '#fff8' })],
  [
    'has something in its corner',
    (card) => [ds.RoundRect(card), ds.Rect({ x: 51, y: 41, width: 9, height: 9 })],
  ],
  ['has a hole', (card) => [ds.RoundRect(card), ds.Circle({ radius: 20, blendMode: 'clear' })]],
  ['has a wide, clear outline', (card) => ds.RoundRect({ ...card, stroke: '#f004', strokeWidth: 12 })],
])('a card that %s is blurred as it is', async (_, describe) => {
  expect(await compare(describe, DARK)).toEqual({
    difference: expect.toSatisfy((most) => most <= 2),
    usesTextures: true,
  });
});
