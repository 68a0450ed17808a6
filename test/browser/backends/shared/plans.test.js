// Where a plan changes its route at a threshold, the pictures on both sides must look alike.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';
import { decode, expectAlike } from '../../../support/pictures.js';

const { run } = useBrowser({ sharesRenderer: true });

describe.each(['webgl', 'canvas'])('on %s', (renderer) => {
  /** `scene` runs in the page, once for each side. */
  async function expectSidesAlike(scene, sides) {
    const [first, second] = await run(`Promise.all(${JSON.stringify(sides)}.map(
      async (side) => kit.picture(await kit.mount((${scene})(side), { renderer: '${renderer}' })),
    ))`);
    expect(new Set(decode(second).data).size).toBeGreaterThan(20);
    expectAlike(first, decode(second));
  }

  test.each([0, 12])(
    'a shadow with a blur of %d whose caster is near, far, and farther than any buffer spans',
    async (blur) => {
      const scene = ([x, blur]) =>
        ds.Layer({
          shadow: { x, blur, color: 'navy' },
          children: [
            ds.Circle({ cx: 80 - x, cy: 70, radius: 40 }),
            ds.Circle({ cx: 120, cy: 90, radius: 40, fill: 'gold' }),
          ],
        });
      for (const far of [1300, 40_000])
        await expectSidesAlike(scene, [
          [700, blur],
          [far, blur],
        ]);
    },
  );

  // A clear shape widens the children's box, and with it what the blur needs.
  test('a wide blur of children that are drawn finely, and coarsely', () =>
    expectSidesAlike(
      (reach) =>
        ds.Layer({
          blur: 400,
          children: [
            ds.Rect({ x: -reach, y: -reach, width: reach * 2, height: reach * 2, fill: 'transparent' }),
            ds.Rect({ x: -400, y: -300, width: 500, height: 700, fill: 'teal' }),
          ],
        }),
      [400, 5000],
    ));

  test.each([
    ['filled', { fill: 'teal' }],
    ['stroked', { stroke: 'teal', strokeWidth: 2 }],
    ['drawn with a hairline', { stroke: 'teal', strokeWidth: 0 }],
  ])('a circle that is %s, and just small enough for floats or just too large', async (_, paint) => {
    const scene = ([radius, paint]) =>
      ds.Circle({ cx: 100 + radius * 0.6, cy: 80 + radius * 0.8, radius, ...paint });
    const limit = renderer === 'webgl' ? 8192 : 16_384;
    await expectSidesAlike(scene, [
      [limit - 5, paint],
      [limit + 5, paint],
    ]);
  });
});

test('in an exported file, the side of a shadow that faces away from its offset fades out', async () => {
  const [stage, file] = await run(async () => {
    const children = ds.Rect({ x: 20, y: 10, width: 80, height: 40, fill: 'gold' });
    const stage = await kit.mount(ds.Layer({ shadow: { x: 60, y: 70, blur: 16, color: 'black' }, children }));
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(await svg.toSvg(stage))}`;
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext('2d').drawImage(image, 0, 0);
    return [kit.picture(stage), kit.picture({ canvas, flush() {} })];
  });
  const alphaAt = (picture, x, y) => decode(picture).data[(y * picture.width + x) * 4 + 3];
  expect(alphaAt(stage, 74, 100)).toBeGreaterThan(50);
  expect(Math.abs(alphaAt(file, 74, 100) - alphaAt(stage, 74, 100))).toBeLessThan(8);
});
