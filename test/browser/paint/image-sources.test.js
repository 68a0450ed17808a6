/* global art */
import { PNG } from 'pngjs';
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import { IMAGE, installArt } from '../../support/drawing.js';

const browser = useBrowser({ sharesRenderer: true });
beforeEach(() => installArt(browser));

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const CLEAR = [0, 0, 0, 0];
const png = PNG.sync.write({ ...IMAGE, data: Buffer.from(IMAGE.bytes) });
const sendImage = (route) =>
  route.fulfill({ body: png, contentType: 'image/png', headers: { 'cache-control': 'no-store' } });

test('every kind of source gives the same picture, premultiplied once', async () => {
  const differences = await browser.run(async () => {
    const PIXI = await kit.pixi();
    const url = art.canvas().toDataURL();
    const offscreen = new OffscreenCanvas(24, 16);
    offscreen.getContext('2d').putImageData(art.data(), 0, 0);
    const sources = {
      url,
      blob: URL.createObjectURL(await offscreen.convertToBlob()),
      element: Object.assign(new Image(99, 99), { src: url }),
      canvas: art.canvas(),
      offscreen,
      bitmap: await createImageBitmap(art.data()),
      straight: await createImageBitmap(art.data(), { premultiplyAlpha: 'none' }),
      handle: ds.loadImage(art.data()),
      texture: PIXI.Texture.from(art.canvas()),
      straightTexture: new PIXI.Texture({
        source: new PIXI.ImageSource({ resource: art.canvas(), alphaMode: 'no-premultiply-alpha' }),
      }),
    };
    const src = ds.signal(art.data());
    const scene = [
      ds.Image({ src, width: 96 }),
      ds.Rect({ y: 80, fill: () => ds.Brush.image(src.value, { tileMode: 'mirror' }) }),
    ];
    const stage = await kit.mount(scene, { background: 'gray' });
    const expected = kit.pixels(stage);
    const differences = {};
    for (const [name, source] of Object.entries(sources)) {
      await ds.loadImage((src.value = source)).ready;
      differences[name] = kit.difference(expected, kit.pixels(stage));
    }
    return differences;
  });
  for (const [name, difference] of Object.entries(differences))
    expect(difference, name).toBeLessThanOrEqual(2);
});

test('frames of a PixiJS sheet batch, whether trimmed, rotated or at double density', async () => {
  const { differences, drawCalls } = await browser.run(async () => {
    const PIXI = await kit.pixi();
    const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 48 });
    const context = art.solid('lime', canvas).getContext('2d');
    context.putImageData(art.data(), 2, 4);
    context.setTransform(0, 1, -1, 0, 56, 10);
    context.clearRect(0, 0, 24, 16);
    context.drawImage(art.canvas(), 0, 0);
    const size = { w: 24, h: 16 };
    const trim = { trimmed: true, spriteSourceSize: { x: 4, y: 2, ...size }, sourceSize: { w: 32, h: 24 } };
    const [upright, turned] = [
      { frame: { x: 2, y: 4, ...size } },
      { frame: { x: 40, y: 10, ...size }, rotated: true },
    ];
    const frames = { upright, turned, trimmed: { ...upright, ...trim }, both: { ...turned, ...trim } };
    const sheet = new PIXI.Spritesheet(PIXI.Texture.from(canvas), { frames, meta: { scale: 2 } });
    const textures = await sheet.parse();
    const padded = new OffscreenCanvas(32, 24);
    padded.getContext('2d').putImageData(art.data(), 4, 2);

    const scene = ds.signal(null);
    const stage = await kit.mount(scene, { pixelRatio: 2 });
    const shown = (src, scale) => {
      const fill = ds.Brush.image(src, { tileMode: 'repeated', transform: ds.AffineTransform.scale(scale) });
      scene.value = [ds.Image({ src, width: ds.loadImage(src).width * scale }), ds.Rect({ y: 60, fill })];
      return kit.pixels(stage);
    };
    const differences = Object.entries(textures).map(([name, texture]) =>
      kit.difference(shown(texture, 1), shown(frames[name].trimmed ? padded : art.data(), 0.5)),
    );
    scene.value = Array.from({ length: 40 }, (_, i) =>
      ds.Image({ src: Object.values(textures)[i % 4], x: i * 4 }),
    );
    stage.flush();
    return { differences, drawCalls: stage.stats.drawCalls };
  });
  expect(differences).toHaveLength(4);
  expect(Math.max(...differences)).toBeLessThanOrEqual(2);
  expect(drawCalls).toBe(1);
});

test('a PixiJS texture is followed when updated, and dropped when destroyed', async () => {
  const result = await browser.run(async () => {
    const PIXI = await kit.pixi();
    const [canvas, events] = [art.solid('red'), []];
    const src = PIXI.Texture.from(canvas);
    const stage = await kit.mount(
      ds.Image({ src, onLoad: () => events.push('load'), onError: (error) => events.push(error.message) }),
    );
    const pixels = [kit.pixel(stage, 5, 5)];
    art.solid('blue', canvas);
    src.source.update();
    pixels.push(kit.pixel(stage, 5, 5));
    src.destroy(true);
    return { pixels: [...pixels, kit.pixel(stage, 5, 5)], events };
  });
  expect(result).toEqual({
    pixels: [RED, BLUE, CLEAR],
    events: ['load', 'the PixiJS texture has been destroyed'],
  });
});

test.each(['data', 'blob'])('an SVG image from a %s URL is sharp at any scale', (data) =>
  expectLikeSkia(browser, {
    data,
    pixelRatio: 2,
    scene: async (kind) => {
      const svg =
        '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"><circle cx="5" cy="5" r="4" fill="#c03080" opacity=".8"/></svg>';
      const url =
        kind === 'data'
          ? `data:image/svg+xml,${encodeURIComponent(svg)}`
          : URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
      const src = await ds.loadImage(url).ready;
      return [
        ds.Scale({ x: 4, pivot: { x: 0, y: 0 }, children: ds.Image({ src, width: 20 }) }),
        ds.Rect({
          x: 100,
          width: 80,
          height: 80,
          fill: ds.Brush.image(src, { relativeTo: 'shape', transform: ds.AffineTransform.scale(8) }),
        }),
      ];
    },
    skia: (canvas) => [40, 140].forEach((x) => canvas.drawCircle(x, 40, 32, skiaPaint('#c03080cc'))),
  }),
);

test('an SVG image with only a viewBox keeps its shape', async () => {
  const result = await browser.run(async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 1"><path d="M0 0h4v1H0z" fill="red"/></svg>';
    const src = await ds.loadImage(`data:image/svg+xml,${encodeURIComponent(svg)}`).ready;
    const stage = await kit.mount(ds.Image({ src, width: 200 }));
    return [kit.pixel(stage, 198, 48), kit.pixel(stage, 100, 52)];
  });
  expect(result).toEqual([RED, CLEAR]);
});

test('a late image appears by itself, in nodes and brushes, and is fetched once for as long as it is used', async () => {
  const routes = [];
  await browser.page.route('**/late-*.png', (route) => routes.push(route));
  const before = await browser.run(async () => {
    window.loads = [];
    window.x = ds.signal(0);
    window.stage = await kit.mount([
      ds.Image({ src: 'late-node.png', x: window.x, onLoad: (size) => window.loads.push(size) }),
      ds.Rect({
        y: 50,
        height: 20,
        fill: () =>
          ds.Brush.image('late-brush.png', { transform: ds.AffineTransform.translate(window.x.value, 0) }),
      }),
      ds.Rect({ y: 100, fill: 'red' }),
    ]);
    return [5, 55, 105].map((y) => kit.pixel(window.stage, 5, y)[3]);
  });
  expect(before).toEqual([0, 0, 255]);
  await expect.poll(() => routes.length).toBe(2);
  await Promise.all(routes.map(sendImage));
  await browser.page.waitForFunction(() => window.loads.length && ds.loadImage('late-brush.png').width);

  for (let i = 0; i < 3; i++) {
    await browser.page.requestGC();
    const alphas = await browser.run(
      () => (window.x.value++, [5, 55].map((y) => kit.pixel(window.stage, 5, y)[3])),
    );
    expect(alphas).toEqual([255, 255]);
  }
  expect(routes).toHaveLength(2);
  expect(await browser.run(() => window.loads)).toEqual([{ width: 24, height: 16 }]);
});

test('an image that nothing uses any more is freed', async () => {
  const textures = await browser.run(async () => {
    const src = ds.signal(art.canvas().toDataURL('image/jpeg'));
    window.weak = new WeakRef(await ds.loadImage(src.value).ready);
    const stage = await kit.mount(ds.Image({ src }));
    const counts = [stage.stats.textures];
    src.value = null;
    stage.flush();
    return [...counts, stage.stats.textures];
  });
  expect(textures).toEqual([1, 0]);
  await expect
    .poll(async () => (await browser.page.requestGC(), browser.run(() => !window.weak.deref())), {
      timeout: 20_000,
    })
    .toBe(true);
});

test('a failed image is reported once, leaves the rest alone, and can be tried again', async () => {
  let requests = 0;
  await browser.page.route('**/flaky.png', (route) =>
    requests++ ? sendImage(route) : route.fulfill({ body: 'no' }),
  );
  const result = await browser.run(async () => {
    const [reported, handled, statuses] = [[], [], []];
    const image = ds.loadImage('flaky.png');
    const stop = ds.effect(() => void statuses.push(image.status));
    const x = ds.signal(0);
    const scene = [
      ds.Image({ src: 'flaky.png', x }),
      ds.Image({ src: image, x, y: 20, onError: (error) => handled.push(error.message) }),
      ds.Rect({ x, y: 40, height: 20, fill: ds.Brush.image(image) }),
      ds.Rect({ y: 100, fill: 'red' }),
    ];
    const stage = await kit.mount(scene, { onError: (error) => reported.push(error.message) });
    const alphas = () => [5, 25, 45, 105].map((y) => kit.pixel(stage, 5, y)[3]);
    const rejection = await image.ready.catch((error) => error.message);
    alphas();
    x.value++;
    const failed = alphas();
    image.refresh();
    await image.ready;
    stop();
    return { reported, handled, statuses, rejection, failed, retried: alphas() };
  });
  const reason = expect.stringContaining('"flaky.png" failed to load');
  expect(result).toEqual({
    reported: [reason, reason],
    handled: [reason],
    rejection: reason,
    statuses: ['loading', 'error', 'loading', 'loaded'],
    failed: [0, 0, 0, 255],
    retried: [255, 255, 255, 255],
  });
});

test('an image that arrives after its node has moved on or gone changes nothing', async () => {
  const result = await browser.run(async () => {
    const [src, loads] = [ds.signal(art.solid('blue')), []];
    const stage = await kit.mount(ds.Image({ src, onLoad: ({ width }) => loads.push(width) }));
    const url = art.canvas().toDataURL('image/webp');
    src.value = url;
    stage.flush();
    src.value = art.solid('red');
    stage.flush();
    await ds.loadImage(url).ready;
    return { pixel: kit.pixel(stage, 5, 5), loads };
  });
  expect(result).toEqual({ pixel: RED, loads: [20, 20] });
});

test('tainted, closed, empty and oversized images are refused one by one', async () => {
  const { port } = new URL(browser.page.url());
  await browser.page.route('**/foreign.png', sendImage);
  const { errors, pixels } = await browser.run(async (port) => {
    const foreign = Object.assign(new Image(), { src: `http://localhost:${port}/foreign.png` });
    await foreign.decode();
    const taint = (canvas) => (canvas.getContext('2d').drawImage(foreign, 0, 0), canvas);
    const [closed, closedLater] = [
      await createImageBitmap(art.data()),
      await createImageBitmap(art.solid('blue')),
    ];
    closed.close();
    ds.loadImage(closedLater);
    closedLater.close();
    const taintedLater = art.solid('red');
    const sources = [
      foreign,
      taint(art.canvas()),
      closed,
      new OffscreenCanvas(0, 0),
      new ImageData(70_000, 1),
      taintedLater,
      closedLater,
    ];
    const errors = [];
    const stage = await kit.mount(
      sources.map((src, i) => ds.Image({ src, x: i * 20, width: 20, height: 20 })),
      { onError: (error) => errors.push(error.message) },
    );
    ds.loadImage(taint(taintedLater)).refresh();
    const pixels = sources.map((_, i) => kit.pixel(stage, (6 - i) * 20 + 5, 5));
    return { errors, pixels };
  }, port);
  expect(pixels).toEqual([BLUE, ...Array(6).fill(CLEAR)]);
  const reasons = [
    /another origin/,
    /another origin/,
    /has been closed/,
    /width or height of 0/,
    /70000 × 1 pixels, and the GPU allows/,
    /WebGL refused/,
  ];
  expect(errors).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
});

test('refresh shows a changed or resized canvas on every stage, even in a cached layer', async () => {
  const result = await browser.run(async () => {
    const src = art.solid('red');
    const stages = [
      await kit.mount(ds.Image({ src })),
      await kit.mount(
        ds.Layer({ cache: true, children: ds.Rect({ fill: ds.Brush.image(src, { tileMode: 'decal' }) }) }),
      ),
    ];
    const seen = (x) => stages.map((stage) => kit.pixel(stage, x, 5));
    ds.loadImage(art.solid('blue', src)).refresh();
    const [changed, outside] = [seen(5), seen(40)];
    src.width = 50;
    ds.loadImage(art.solid('red', src)).refresh();
    return { changed, outside, resized: seen(40), width: ds.loadImage(src).width };
  });
  expect(result).toEqual({ changed: [BLUE, BLUE], outside: [CLEAR, CLEAR], resized: [RED, RED], width: 50 });
});

test('a playing video is followed, and a paused one lets the stage rest', async () => {
  const result = await browser.run(async () => {
    const canvas = art.solid('red');
    const video = Object.assign(document.createElement('video'), {
      muted: true,
      srcObject: canvas.captureStream(),
    });
    let loads = 0;
    const stage = await kit.mount(ds.Image({ src: video, onLoad: () => loads++ }));
    void video.play();
    for (const [fill, channel] of [
      ['red', 0],
      ['blue', 2],
      ['lime', 1],
    ]) {
      while (kit.pixel(stage, 5, 5)[channel] < 200) {
        art.solid(fill, canvas);
        await kit.frames();
      }
    }
    video.pause();
    await kit.frames(10);
    const { frames } = stage.stats;
    await kit.frames(10);
    return { loads, moreFrames: stage.stats.frames - frames };
  });
  expect(result).toEqual({ loads: 1, moreFrames: 0 });
});
