// Situations in which users of other canvas libraries have met faults, on both back ends.
import { describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../../support/browser.js';

const browser = useBrowser({ sharesRenderer: true });

describe.each(RENDERERS)('%s', (renderer) => {
  const run = (script) => browser.run(script, renderer);

  test('a flipped shape keeps its shadow', async () => {
    const [plain, flipped] = await run(async (renderer) => {
      const card = ds.Layer({
        shadow: { x: 20, y: 20, blur: 4, color: 'black' },
        children: ds.Rect({ x: 20, y: 20, width: 50, height: 50, fill: 'red' }),
      });
      const stages = [card, ds.Group({ x: 200, scale: { x: -1, y: 1 }, children: card })];
      const [plain, flipped] = await Promise.all(stages.map((scene) => kit.mount(scene, { renderer })));
      const xs = [30, 50, 80, 89, 95];
      return [xs.map((x) => kit.pixel(plain, x, 80)[3]), xs.map((x) => kit.pixel(flipped, 199 - x, 80)[3])];
    });
    expect(plain[1]).toBeGreaterThan(240);
    for (const [i, alpha] of plain.entries()) expect(Math.abs(flipped[i] - alpha)).toBeLessThanOrEqual(4);
  });

  test('an enlarged snapshot scales shadows, and leaves those on the stage alone', async () => {
    const [inSnapshot, onStage] = await run(async (renderer) => {
      const shadow = { x: 12, y: 8, blur: 6, color: 'black' };
      const scene = ds.Layer({ shadow, cache: true, children: ds.Circle({ radius: 40, fill: 'gold' }) });
      const stage = await kit.mount(scene, { renderer });
      const before = kit.pixels(stage);
      const copy = new OffscreenCanvas(600, 480).getContext('2d');
      copy.drawImage(await createImageBitmap(await stage.snapshot({ scale: 3 })), 0, 0);
      const dense = kit.pixels(await kit.mount(scene, { renderer, pixelRatio: 3 }));
      return [
        kit.difference(copy.getImageData(0, 0, 600, 480), dense),
        kit.difference(kit.pixels(stage), before),
      ];
    });
    expect(inSnapshot).toBeLessThanOrEqual(3);
    expect(onStage).toBe(0);
  });

  test('a picture with a transparent part casts no shadow there, and blurs with no dark fringe', async () => {
    const [hole, shade, fringe] = await run(async (renderer) => {
      const src = new ImageData(60, 60);
      new Uint32Array(src.data.buffer).forEach((_, i, words) => (words[i] = i % 60 < 30 ? 0xffffffff : 0));
      const picture = ds.Image({ src, x: 20, y: 20 });
      const shadow = { y: 70, blur: 1, color: 'black' };
      const shadowed = await kit.mount(ds.Layer({ shadow, children: picture }), { renderer });
      const blurred = await kit.mount(ds.Layer({ blur: 8, children: picture }), {
        renderer,
        background: 'white',
      });
      const darkest = kit.pixels(blurred).data.reduce((least, value) => Math.min(least, value));
      return [kit.pixel(shadowed, 70, 120)[3], kit.pixel(shadowed, 35, 120)[3], darkest];
    });
    expect([hole, shade]).toEqual([0, 255]);
    expect(fringe).toBeGreaterThanOrEqual(253);
  });

  test('at medium quality, thin lines of a much reduced picture fade evenly, and none is lost', async () => {
    const inks = await run(async (renderer) => {
      const sheet = new OffscreenCanvas(1600, 1600).getContext('2d');
      const lefts = [101, 406, 711, 1017, 1323];
      for (const left of lefts) sheet.fillRect(left, 0, 3, 1600);
      const stage = await kit.mount(
        ds.Image({ src: sheet.canvas, width: 130, height: 130, filterQuality: 'medium' }),
        { renderer },
      );
      const alphaNear = (x) =>
        [-2, -1, 0, 1, 2].reduce((sum, dx) => sum + kit.pixel(stage, x + dx, 60)[3], 0);
      return lefts.map((left) => alphaNear(((left + 1.5) * 130) / 1600) / 255);
    });
    // Each is 0.24 of a pixel wide.
    for (const ink of inks) expect(Math.abs(ink - 0.24)).toBeLessThan(0.08);
  });

  test('a cached, clipped shape is sharp again once it has been enlarged', async () => {
    const difference = await run(async (renderer) => {
      const scale = ds.signal(1);
      const clipped = ds.ClipPath({ path: 'M2 2 18 5 8 15z', children: ds.Rect({ width: 20, height: 20 }) });
      const cached = ds.Group({ scale, children: ds.Layer({ cache: true, children: clipped }) });
      const stage = await kit.mount(cached, { renderer });
      scale.value = 10;
      const fresh = await kit.mount(ds.Group({ scale: 10, children: clipped }), { renderer });
      return kit.difference(kit.pixels(stage), kit.pixels(fresh));
    });
    expect(difference).toBeLessThanOrEqual(8);
  });

  test('two very thick half circles meet with no wedge between them', async () => {
    const least = await run(async (renderer) => {
      const ring = { x: 60, y: 40, width: 80, height: 80, sweepAngle: 180, stroke: 'black', strokeWidth: 70 };
      const stage = await kit.mount(
        [0, 180].map((startAngle) => ds.Arc({ ...ring, startAngle })),
        { renderer },
      );
      return Math.min(
        ...[28, 60, 92, 108, 140, 172].flatMap((x) => [79, 80].map((y) => kit.pixel(stage, x, y)[3])),
      );
    });
    expect(least).toBeGreaterThanOrEqual(250);
  });

  test('a repeated point, or an arc that starts where a line ends, changes no stroke', async () => {
    const difference = await run(async (renderer) => {
      const paths = [
        'M20 30H120A30 30 0 0 1 150 60L60 130',
        'M20 30 20 30H120H120A30 30 0 0 1 150 60L150 60 60 130 60 130',
      ];
      const line = (path) => kit.mount(ds.Shape({ path, stroke: '#00f8', strokeWidth: 14 }), { renderer });
      return kit.difference(...(await Promise.all(paths.map(line))).map(kit.pixels));
    });
    expect(difference).toBeLessThanOrEqual(2);
  });

  test('the overhang of italic letters is not cut from a cached layer', async () => {
    const difference = await run(async (renderer) => {
      const url = 'url(/node_modules/@fontsource/lato/files/lato-latin-900-italic.woff2)';
      document.fonts.add(await new FontFace('Slanted', url).load());
      const text = ds.Text({
        text: 'jeff',
        x: 30,
        y: 20,
        fontFamily: 'Slanted',
        fontSize: 80,
        lineHeight: 0.5,
      });
      const stages = [text, ds.Layer({ cache: true, children: text })].map((scene) =>
        kit.mount(scene, { renderer }),
      );
      return kit.difference(...(await Promise.all(stages)).map(kit.pixels));
    });
    expect(difference).toBeLessThanOrEqual(2);
  });

  test('a stage that is resized while its tab is hidden returns at the new size', async () => {
    await run(async (renderer) => {
      window.host = kit.host('width:150px;height:90px');
      const size = { width: undefined, height: undefined };
      window.stage = await kit.mount(ds.Rect({ fill: 'red' }), { host: window.host, renderer, ...size });
      window.host.style.display = 'none';
      await kit.frames(3);
      window.host.style.width = '240px';
      await kit.frames(3);
      window.host.style.display = '';
    });
    const state = () =>
      browser.run(() => [
        window.stage.canvas.width,
        window.stage.height,
        ...kit.pixel(window.stage, 235, 85),
      ]);
    await expect.poll(state, { timeout: 10_000 }).toEqual([240, 90, 255, 0, 0, 255]);
  });

  test('a stage that is never displayed can be printed from a snapshot', async () => {
    const pixel = await run(async (renderer) => {
      const fill = ds.signal('red');
      const stage = await kit.mount(ds.Circle({ fill }), { host: kit.host('display:none'), renderer });
      await kit.frames(3);
      fill.value = 'blue';
      const copy = new OffscreenCanvas(200, 160).getContext('2d');
      copy.drawImage(await createImageBitmap(await stage.snapshot()), 0, 0);
      return [...copy.getImageData(100, 80, 1, 1).data];
    });
    expect(pixel).toEqual([0, 0, 255, 255]);
  });
});

test.each(['Font Awesome 5 Free', '9 Lives', 'Black & White', 'Rock’n Roll 2.0'])(
  'a font may be called %s, alone or in a list',
  async (name) => {
    const widths = await browser.run(async (name) => {
      const url = 'url(/node_modules/@fontsource/lato/files/lato-latin-400-normal.woff2)';
      for (const family of [name, 'Plain']) document.fonts.add(await new FontFace(family, url).load());
      const widthIn = (fontFamily) => ds.measureText('Willow', { fontFamily, fontSize: 40 }).width;
      return ['Plain', name, `${name}, monospace`].map(widthIn);
    }, name);
    expect(widths).toEqual(Array(3).fill(widths[0]));
  },
);
