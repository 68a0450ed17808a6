// What is the 2D back end's own. Tests of pictures that run on each of `RENDERERS` cover the rest.
import { describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../../support/browser.js';
import { decode, expectAlike } from '../../../support/pictures.js';

const browser = useBrowser({ sharesPage: true });
const { run } = browser;

test('without WebGL, mount falls back to a 2D canvas, whose controls can be seen, clicked and found by role', async () => {
  const page = await browser.newPage();
  const seen = await page.evaluate(async () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
    const fill = ds.signal('red');
    const host = kit.host('position: absolute; left: 0; top: 0');
    const button = ds.Control({
      role: 'button',
      label: 'Paint',
      onClick: () => (fill.value = 'blue'),
      children: ds.Rect({ fill }),
    });
    window.stage = await kit.mount(button, { host, renderer: undefined });
    const refusal = await kit.mount(null, { renderer: 'webgl' }).catch(({ message }) => message);
    return [
      window.stage.renderer,
      host.querySelectorAll('canvas').length,
      kit.pixel(window.stage, 9, 9),
      refusal,
    ];
  });
  expect(seen).toEqual(['canvas', 1, [255, 0, 0, 255], expect.stringMatching(/needs WebGL 2/)]);
  expect(await page.getByRole('button', { name: 'Paint' }).count()).toBe(1);
  await page.mouse.click(50, 50);
  await expect
    .poll(() => page.evaluate(() => [...kit.onCanvas(window.stage).data.slice(0, 4)]))
    .toEqual([0, 0, 255, 255]);
  await page.close();
});

test('the renderer is WebGL by default, and an unknown one is refused', async () => {
  const seen = await run(async () => [
    (await kit.mount(null, { renderer: undefined })).renderer,
    await kit.mount(null, { renderer: 'webgpu' }).catch(({ message }) => message),
  ]);
  expect(seen).toEqual(['webgl', expect.stringMatching(/renderer must be .*canvas/)]);
});

test('in motion it stays close to the exact picture, and comes to rest on it', async () => {
  const { inMotion, moving, exact, atRest } = await run(async () => {
    kit.stopTime();
    const [x, scale, fill] = [ds.signal(0), ds.signal(1), ds.signal('teal')];
    const children = [
      ds.Layer({
        shadow: 6,
        children: ds.RoundRect({ x: 10, y: 10, width: 60, height: 40, cornerRadius: 9, fill }),
      }),
      ds.Shape({ path: 'M90 20q60-20 50 40t-40 20z', fill, stroke: 'navy', strokeWidth: 3 }),
      ds.ClipPath({
        path: 'M10 70q90 0 60 60H10z',
        children: ds.Circle({ cx: 40, cy: 100, radius: 35, fill }),
      }),
      ds.Circle({
        cx: 120,
        cy: 115,
        radius: 20,
        fill: ds.Brush.sweepGradient(['red', 'blue'], { center: { x: 120, y: 115 } }),
      }),
    ];
    const mount = () => kit.mount(ds.Group({ x, scale, children }), { renderer: 'canvas' });
    const stage = await mount();
    for (let i = 0; i < 8; i++) {
      const { frames } = stage.stats;
      x.value += 1.3;
      if (i < 4) scale.value *= 1.02;
      if (i === 5) fill.value = 'orange';
      while (stage.stats.frames === frames) await kit.frames();
    }
    const shown = kit.onCanvas(stage);
    const fresh = kit.pixels(await mount());
    await kit.rest(stage);
    const total = ({ data }, channel) =>
      data.reduce((sum, value, i) => sum + (i % 4 === channel ? value * data[i | 3] : 0), 0);
    const [moving, exact] = [shown, fresh].map((pixels) =>
      [0, 1, 2].map((channel) => total(pixels, channel)),
    );
    return {
      inMotion: kit.difference(shown, fresh),
      moving,
      exact,
      atRest: kit.difference(kit.onCanvas(stage), fresh),
    };
  });
  expect(inMotion).toBeGreaterThan(1);
  moving.forEach((sum, channel) => expect(sum / exact[channel]).toBeCloseTo(1, 1));
  expect(atRest).toBe(0);
});

test("a layer's picture is kept until something in it changes, and freed with its node", async () => {
  const seen = await run(async () => {
    const [x, fill, isShown] = [ds.signal(0), ds.signal('red'), ds.signal(true)];
    const dots = [20, 40, 60].map((cx) => ds.Circle({ cx, cy: 30, radius: 9, fill }));
    const layer = ds.Group({ x, children: ds.Layer({ shadow: 4, children: ds.Group({ children: dots }) }) });
    const stage = await kit.mount(() => isShown.value && layer, { renderer: 'canvas' });
    return [() => (x.value = 10), () => (fill.value = 'blue'), () => (isShown.value = false)].map(
      (change) => {
        change();
        return [kit.pixel(stage, 70, 30), stage.stats.drawCalls, stage.stats.textures];
      },
    );
  });
  expect(seen).toEqual([
    [[255, 0, 0, 255], 1, 1],
    [[0, 0, 255, 255], 4, 1],
    [[0, 0, 0, 0], 0, 0],
  ]);
});

test('what is out of view is not drawn, but a layer there still masks what is in view', async () => {
  const seen = await run(async () => {
    const blendMode = ds.signal('srcOver');
    const rows = Array.from({ length: 500 }, (_, i) => ds.Rect({ y: i * 100, height: 90, fill: 'red' }));
    const mask = ds.Group({ children: ds.Layer({ blendMode, children: ds.Rect({ y: 900, height: 9 }) }) });
    const stage = await kit.mount([rows, mask], { renderer: 'canvas' });
    const before = [kit.pixel(stage, 9, 9)[3], stage.stats.drawCalls];
    blendMode.value = 'dstIn';
    return [...before, kit.pixel(stage, 9, 9)[3]];
  });
  expect(seen).toEqual([255, 2, 0]);
});

describe('both sides of a switch of route look alike', () => {
  const compare = async (...scenes) => {
    const [first, second] = await run(
      `Promise.all([${scenes}].map(async (mount) => kit.picture(await mount())))`,
    );
    expectAlike(first, decode(second));
  };

  test('a light scene and a heavy one', () =>
    compare(
      ...[0, 2000].map(
        (count) => `() => kit.mount([
          ds.Shape({ path: 'M20 20C190 0 0 150 170 120L30 140z', fill: 'gold', stroke: 'navy', strokeWidth: 4 }),
          Array(${count}).fill(ds.Rect({ x: -9, width: 1 })),
        ], { renderer: 'canvas' })`,
      ),
    ));

  test.each([2, 9, 30])("a blur of %d over a large picture, which is the browser's, and WebGL's", (blur) =>
    compare(
      ...['canvas', 'webgl'].map(
        (renderer) => `() => kit.mount(
          ds.Layer({ blur: ${blur}, children: ds.Rect({ x: 30, y: 30, width: 340, height: 240, fill: 'teal' }) }),
          { renderer: '${renderer}', width: 400, height: 300 },
        )`,
      ),
    ),
  );

  test.each([
    ['a focus', { focus: { x: 70, y: 60 } }],
    ['a focus with a radius, repeated', { focus: { x: 80, y: 70 }, focusRadius: 10, tileMode: 'mirror' }],
    ['a stretch', { transform: { a: 1.4, b: 0.2, c: 0, d: 0.6, e: -40, f: 10 }, tileMode: 'mirror' }],
  ])('a radial gradient with %s, and the same on WebGL', (_, options) =>
    compare(
      ...['canvas', 'webgl'].map(
        (renderer) => `() => kit.mount(
          ds.Oval({ fill: ds.Brush.radialGradient(['red', 'blue'], { radius: 60, ...${JSON.stringify(options)} }) }),
          { renderer: '${renderer}' },
        )`,
      ),
    ),
  );
});

describe.each(RENDERERS)('a snapshot of a node on %s', (renderer) => {
  test('holds that node alone, as it lies on the stage, cropped to its bounds', async () => {
    const seen = await run(async (renderer) => {
      const [group, control] = [ds.signal(null), ds.signal(null)];
      const pair = [
        ds.Rect({ width: 10, height: 10, fill: 'red' }),
        ds.Rect({ x: 20, width: 10, height: 10, fill: 'blue' }),
      ];
      const stage = await kit.mount(
        [
          ds.Rect({ fill: 'lime' }),
          ds.Group({
            x: 170,
            y: 30,
            scale: 2,
            pivot: { x: 0, y: 0 },
            children: ds.Group({ ref: group, children: pair }),
          }),
          ds.Control({
            ref: control,
            x: 5,
            y: 100,
            width: 12,
            height: 8,
            children: ds.Rect({ fill: 'red' }),
          }),
        ],
        { renderer },
      );
      const take = async (options) => {
        const image = await createImageBitmap(await stage.snapshot(options));
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        const across = [0, image.width / 2, image.width - 1].map((x) =>
          context.getImageData(x, 0, 1, 1).data.join(),
        );
        return [image.width, image.height, ...across];
      };
      return [await take({ node: group.value, scale: 2 }), await take({ node: control.value })];
    }, renderer);
    expect(seen).toEqual([
      [120, 40, '255,0,0,255', '0,0,0,0', '0,0,255,255'],
      [12, 8, '255,0,0,255', '255,0,0,255', '255,0,0,255'],
    ]);
  });

  test('refuses what is not on the stage, and what paints nothing', async () => {
    const messages = await run(async (renderer) => {
      const empty = ds.signal(null);
      const [stage, other] = [
        await kit.mount(ds.Group({ ref: empty }), { renderer }),
        await kit.mount(ds.Rect()),
      ];
      const nodes = [other.hitTest(5, 5), null, ds.Rect(), empty.value];
      return Promise.all(nodes.map((node) => stage.snapshot({ node }).catch(({ message }) => message)));
    }, renderer);
    expect(messages).toEqual([
      ...Array(3).fill(expect.stringMatching(/node must be a node that is on this stage/)),
      expect.stringMatching(/Group paints nothing/),
    ]);
  });
});
