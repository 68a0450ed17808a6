// Where two things meet, or one lies on another's edge.
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';

const { run } = useBrowser({ sharesPage: true });

const differenceOf = (a, b, options) =>
  run(`(async () => {
    const [a, b] = [await kit.mount(${a}, ${JSON.stringify(options)}), await kit.mount(${b}, ${JSON.stringify(options)})].map(kit.pixels);
    return b.data.some(Boolean) ? kit.difference(a, b) : NaN;
  })()`);

test.each([
  ['upright halves', 'M0 0H10.5V20H0zM10.5 0V20H20V0z', 'M0 0H20V20H0z'],
  ['level halves', 'M0 0H20V10.3H0zM0 20H20V10.3H0z', 'M0 0H20V20H0z'],
  ['slanted halves', 'M9 9L90 70L9 70zM9 9L90 70L90 9z', 'M9 9H90V70H9z'],
  [
    'a heart',
    'M50.5 30C20 0 0 50 50.5 90zM50.5 30C81 0 101 50 50.5 90z',
    'M50.5 30C20 0 0 50 50.5 90C101 50 81 0 50.5 30z',
  ],
  ['one contour twice', 'M9.5 9.5H70L40 60zM9.5 9.5H70L40 60z', 'M9.5 9.5H70L40 60z'],
])('%s fill and clip as the one shape that they make', async (_, parts, whole) => {
  for (const describe of [
    (path) => `ds.Shape({ path: '${path}' })`,
    (path) => `ds.Group({ x: 40, rotation: 20, children: ds.Shape({ path: '${path}' }) })`,
    (path) => `ds.ClipPath({ path: '${path}', children: ds.Rect() })`,
  ])
    expect(await differenceOf(describe(parts), describe(whole))).toBeLessThanOrEqual(2);
});

test('a stroke that goes back over itself is no heavier for that', async () => {
  const line = (path) => `ds.Shape({ path: '${path}', stroke: 'red', strokeWidth: 3, strokeJoin: 'bevel' })`;
  expect(await differenceOf(line('M10 20.2H100H10'), line('M10 20.2H100'))).toBeLessThanOrEqual(1);
});

test.each([480, 600])('a dash of %d that goes all the way round is joined at its start', async (length) => {
  const square = (more) =>
    `ds.Shape({ path: 'M40 20H160V140H40z', stroke: 'red', strokeWidth: 12, ${more} })`;
  expect(
    await differenceOf(square(`pathEffect: ds.PathEffect.dash([${length}, 480])`), square('')),
  ).toBeLessThanOrEqual(1);
});

test.each([
  [{ filterQuality: 'none' }, 0, 1.25],
  [{ filterQuality: 'none' }, 0.5, 1],
  [{ antiAlias: false }, 0.5, 1],
  [{ antiAlias: false, filterQuality: 'high' }, 0.3, 1.25],
])('images with %o meet without a seam, shifted by %d at pixel ratio %d', async (props, x, pixelRatio) => {
  const alphas = await run(
    async ([props, x, pixelRatio]) => {
      const src = new ImageData(new Uint8ClampedArray(400).fill(255), 10, 10);
      const children = [0, 10].map((x) => ds.Image({ src, x, ...props }));
      const stage = await kit.mount(ds.Group({ x, children }), { pixelRatio });
      return [9, 10, 11, 12, 13].map((x) => kit.pixel(stage, x, 5)[3]);
    },
    [props, x, pixelRatio],
  );
  expect(alphas).toEqual([255, 255, 255, 255, 255]);
});

test.each([
  [
    'a blend mode in a nested control',
    () =>
      ds.Control({
        children: ds.Control({ children: ds.Rect({ width: 50, fill: 'cyan', blendMode: 'multiply' }) }),
      }),
  ],
  [
    'a faded group around one',
    () =>
      ds.Group({
        alpha: 0.5,
        children: ds.Control({ children: [ds.Rect({ width: 50 }), ds.Rect({ height: 50, fill: 'red' })] }),
      }),
  ],
  ['a move by part of a pixel', (x) => ds.Group({ x, children: ds.Control({ children: ds.Circle() }) })],
])("a control's cache does not change the picture of %s", async (_, describe) => {
  const difference = await run(`(async () => {
    const x = ds.signal(0);
    const scene = [ds.Rect({ fill: 'yellow' }), (${describe})(x)];
    const stages = [await kit.mount(scene, { cache: true }), await kit.mount(scene)];
    x.value = 10.4;
    return kit.difference(...stages.map(kit.pixels));
  })()`);
  expect(difference).toBeLessThanOrEqual(1);
});
