// An exported file must look as its stage does, both in Chromium and in resvg.
import { Resvg } from '@resvg/resvg-js';
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';
import { decode, savePictures } from '../../../support/pictures.js';

const { run } = useBrowser({ sharesPage: true });

/** Runs in the page. */
async function exportScene(content, options) {
  const stage = await kit.mount(content, { renderer: 'canvas' });
  const markup = await svg.toSvg(stage, options);
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(markup)}` });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d').drawImage(image, 0, 0);
  const file = new DOMParser().parseFromString(markup, 'image/svg+xml');
  return {
    markup,
    stage: kit.picture(stage),
    chromium: kit.picture({ canvas, flush() {} }),
    texts: [...file.querySelectorAll('text')].map((text) => text.textContent),
    ids: [...file.querySelectorAll('g[id]')].map(({ id }) => id),
    elements: [...new Set([...file.querySelectorAll('*')].map(({ localName }) => localName))],
    bitmaps: [...file.querySelectorAll('image')].map(
      (each) => each.getAttribute('width') * each.getAttribute('height'),
    ),
  };
}

const exported = (scene, options) => run(`(${exportScene})((${scene})(), ${JSON.stringify(options)})`);

function drawWithResvg(markup) {
  const { width, height, pixels } = new Resvg(markup, { font: { loadSystemFonts: false } }).render();
  return { width, height, data: pixels };
}

/** Readers differ from us along edges, so a pixel is wrong only if no colour around it in `expected` is near it. */
function expectToShow(actual, expected, reader) {
  const { width, height, data } = expected;
  let wrong = 0;
  for (let i = (width + 1) * 4; i < (width * (height - 1) - 1) * 4; i++) {
    let [low, high] = [255, 0];
    for (let k = 0; k < 9; k++) {
      const value = data[i + ((Math.floor(k / 3) - 1) * width + (k % 3) - 1) * 4];
      [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
    const slack = 8 + (high - low) / 4;
    if (actual.data[i] < low - slack || actual.data[i] > high + slack) wrong++;
  }
  const file = wrong > 20 && savePictures(`${expect.getState().currentTestName} ${reader}`, expected, actual);
  expect(wrong, `wrong channels in ${reader}; see ${file}`).toBeLessThanOrEqual(20);
  expect(data.some(Boolean)).toBe(true);
}

async function expectTrueFile(scene) {
  const file = await exported(scene);
  expectToShow(decode(file.chromium), decode(file.stage), 'Chromium');
  expectToShow(drawWithResvg(file.markup), decode(file.stage), 'resvg');
  return file;
}

const VECTORS = {
  'boxes, lines and points': () => [
    ds.RoundRect({
      x: 10,
      y: 10,
      width: 80,
      height: 50,
      cornerRadius: 12,
      fill: '#f808',
      stroke: 'navy',
      strokeWidth: 4,
    }),
    ds.Oval({ x: 110, y: 10, width: 70, height: 40, stroke: 'teal', strokeWidth: 6 }),
    ds.Line({ x1: 10, y1: 80, x2: 90, y2: 150, strokeWidth: 7, strokeCap: 'round' }),
    ds.Line({ x1: 10, y1: 70.5, x2: 190, y2: 70.5, strokeWidth: 0 }),
    ds.Points({ points: [120, 100, 150, 130, 180, 100], strokeWidth: 12 }),
  ],
  'paths under a skew': () =>
    ds.Skew({
      x: 20,
      children: [
        ds.Shape({
          path: 'M60 5 95 120 5 48h110L25 120z',
          fillRule: 'evenOdd',
          fill: 'gold',
          stroke: 'red',
          strokeWidth: 3,
        }),
        ds.Shape({
          path: 'M90 130q30-90 60 0',
          stroke: 'blue',
          strokeWidth: 6,
          pathEffect: ds.PathEffect.dash([14, 6]),
        }),
      ],
    }),
  gradients: () => [
    ds.Rect({
      height: 50,
      fill: ds.Brush.horizontalGradient(['red', '#00f4', 'transparent'], { endX: 70, tileMode: 'mirror' }),
    }),
    ds.Rotate({
      degrees: 30,
      children: ds.Rect({
        x: 60,
        y: 70,
        width: 90,
        height: 60,
        fill: ds.Brush.radialGradient(['gold', 'teal'], { relativeTo: 'shape', focus: { x: 35, y: 25 } }),
      }),
    }),
  ],
  'clips, with a blend through them': () => [
    ds.Rect({ width: 100, fill: 'gold' }),
    ds.ClipRect({
      x: 20,
      y: 20,
      width: 160,
      height: 120,
      cornerRadius: 30,
      children: ds.ClipPath({
        path: 'M100 40 140 120H60z',
        op: 'difference',
        children: [
          ds.Rect({ height: 50, fill: 'teal' }),
          ds.Rect({ y: 40, fill: 'hotpink', blendMode: 'multiply' }),
          ds.Rect({ x: 60, y: 125, width: 80 }),
        ],
      }),
    }),
  ],
  layers: () => [
    ds.Layer({
      alpha: 0.6,
      shadow: { x: 30, y: 6, blur: 5, color: 'blue' },
      children: ds.Rect({ x: -40, y: 10, width: 70, height: 40, fill: 'red' }),
    }),
    ds.Layer({
      blur: 6,
      colorFilter: ds.ColorFilter.tint('teal'),
      children: ds.Circle({ cx: 140, cy: 100, radius: 30 }),
    }),
  ],
  'masks and erasers': () => [
    ds.Mask({
      mode: 'luminance',
      mask: ds.Rect({ fill: ds.Brush.horizontalGradient(['white', 'black']) }),
      children: ds.Rect({ height: 70, fill: 'red' }),
    }),
    ds.Layer({
      children: [
        ds.Rect({ y: 80, fill: 'teal' }),
        ds.Circle({ cx: 50, cy: 120, radius: 25, blendMode: 'clear' }),
        ds.Circle({ cx: 130, cy: 120, radius: 25, alpha: 0.5, blendMode: 'dstOut' }),
        ds.Rect({ y: 110, height: 20, fill: 'gold', blendMode: 'dstOver' }),
      ],
    }),
  ],
  'far and huge shapes': () =>
    ds.Translate({
      x: -1e13,
      children: [
        ds.Circle({ cx: 1e13 + 100, cy: 1e9 + 120, radius: 1e9, fill: 'teal' }),
        ds.Shape({
          path: `M${1e13 + 20} 20h60l-30 50z`,
          fill: ds.Brush.horizontalGradient(['red', 'blue'], { endX: 2e13 }),
        }),
        ds.Shape({ path: `M0 0L${2e13} 180`, stroke: 'navy', strokeWidth: 4 }),
      ],
    }),
};

test.each(Object.entries(VECTORS))('%s are written as vectors', async (_, scene) => {
  expect((await expectTrueFile(scene)).bitmaps).toEqual([]);
});

describe('a bitmap holds only the smallest part', () => {
  test.each([
    ['a sweep', () => ds.Circle({ radius: 30, fill: ds.Brush.sweepGradient(['red', 'blue', 'red']) })],
    [
      'a mesh',
      () => ds.Vertices({ positions: [70, 50, 130, 50, 100, 110], colors: ['red', 'lime', 'blue'] }),
    ],
    ['a turn in 3D', () => ds.Layer({ rotationY: 40, children: ds.Circle({ radius: 30, fill: 'red' }) })],
    ['a blend that SVG lacks', () => ds.Circle({ radius: 30, fill: '#f00c', blendMode: 'xor' })],
  ])('of %s', async (_, part) => {
    const { bitmaps, elements } = await expectTrueFile(
      `() => [ds.Oval({ width: 110, fill: 'teal' }), (${part})()]`,
    );
    expect(elements).toContain('ellipse');
    expect(bitmaps).toHaveLength(1);
    expect(bitmaps[0]).toBeLessThan(70 * 70);
  });
});

test('an image is embedded once, however it is used', async () => {
  const { bitmaps } = await expectTrueFile(() => {
    const src = new OffscreenCanvas(20, 20);
    const context = Object.assign(src.getContext('2d'), { fillStyle: 'red' });
    context.fillRect(0, 0, 10, 20);
    Object.assign(context, { fillStyle: 'blue' }).fillRect(10, 5, 10, 10);
    return [
      ds.Image({ src, x: 10, y: 10, alpha: 0.5 }),
      ds.Image({ src, x: 50, y: 10, colorFilter: ds.ColorFilter.tint('teal') }),
      ds.Rect({ y: 60, fill: ds.Brush.image(src, { tileMode: 'repeated' }) }),
    ];
  });
  expect(bitmaps).toEqual([400]);
});

test('pixel art stays square', () =>
  expectTrueFile(() => {
    const src = new ImageData(new Uint8ClampedArray([255, 0, 0, 255, 0, 0, 255, 255]), 2, 1);
    return ds.Image({ src, width: 160, height: 80, filterQuality: 'none' });
  }));

describe('text', () => {
  test('is text, on the lines that the stage has', async () => {
    const file = await exported(() => [
      ds.Text({
        text: 'one two three four five six',
        fontFamily: 'monospace',
        fontSize: 20,
        width: 175,
        decoration: 'underline',
      }),
      ds.Text({ text: 'שלום עולם!', y: 100, fontSize: 24, shadow: { x: 3, y: 3, blur: 3, color: 'red' } }),
    ]);
    expect(file.texts.slice(0, 2)).toEqual(['one two three', 'four five six']);
    expect(file.texts.at(-1)).toBe('\u200fשלום עולם!\u200f');
    expect(file.bitmaps).toEqual([]);
    expectToShow(decode(file.chromium), decode(file.stage), 'Chromium');
  });

  test('of a user, and ids and font names, stay text', async () => {
    const { markup, texts, ids, elements } = await exported(() => [
      ds.Text({
        text: '</text><b>&amp;]]>\uffff0',
        id: '"><script>',
        fontFamily: 'a"/><script x="',
        fontSize: 9,
      }),
      ds.Rect({ id: 'a\u0000\ud800\ufffe', width: 9 }),
      ds.Rect({ id: 7, width: 9 }),
      ds.Rect({ id: 7, width: 9 }),
    ]);
    expect(texts.join('')).toBe('</text><b>&amp;]]>\ufffd0');
    expect(ids).toEqual(['"><script>', 'a\ufffd\ufffd\ufffd', '7']);
    expect(elements.sort()).toEqual(['g', 'rect', 'svg', 'text']);
    expect(drawWithResvg(markup).width).toBe(200);
  });

  test('of a password is never written', async () => {
    const { markup, texts } = await exported(() =>
      ds.TextField({ label: 'Password', type: 'password', value: 'hunter2' }),
    );
    expect(texts).toEqual(['•••••••']);
    expect(markup).not.toContain('hunter');
  });
});

test('a node, a region and a background are taken from a WebGL stage, which is left as it was', async () => {
  const { node, region, change, refusals } = await run(async () => {
    const x = ds.signal(0);
    const scene = [
      ds.Rect({ width: 9, fill: 'teal' }),
      ds.Circle({ id: 'dot', cx: x, cy: 50, radius: 10, fill: 'red' }),
    ];
    const stage = await kit.mount(scene, { background: 'white' });
    x.value = 60;
    const before = kit.pixels(stage);
    const node = await svg.toSvg(stage, { node: stage.hitTest(60, 50), background: 'transparent' });
    const region = await svg.toSvg(stage, { region: { x: 40, y: 0, width: 300, height: 70 } });
    const change = kit.difference(before, kit.pixels(stage));
    const refuse = (...args) => svg.toSvg(...args).catch(({ message }) => message);
    const refusals = [
      await refuse(scene),
      await refuse(stage, { region: { x: 0, y: 0, width: NaN, height: 1 } }),
    ];
    stage.dispose();
    return { node, region, change, refusals: [...refusals, await refuse(stage)] };
  });
  const shapesOf = (markup) => markup.match(/viewBox="[^"]*"|<(rect|circle)[^>]*>/g);
  expect(shapesOf(node)).toEqual(['viewBox="0 0 20 20"', '<circle cx="10" cy="10" r="10" fill="#ff0000"/>']);
  expect(shapesOf(region)).toEqual([
    'viewBox="0 0 300 70"',
    '<rect width="300" height="70" fill="#ffffff"/>',
    '<circle cx="20" cy="50" r="10" fill="#ff0000"/>',
  ]);
  expect(change).toBe(0);
  expect(refusals).toEqual(
    [/stage must be/, /region.width/, /disposed/].map((reason) => expect.stringMatching(reason)),
  );
});

test('a file reads back as the same picture, with no warning', async () => {
  const { warnings, stages } = await run(`(async () => {
    const content = [(${VECTORS.layers})(), (${VECTORS['paths under a skew']})(), ds.Text({ text: 'Two words', y: 135 })];
    const stage = await kit.mount(content, { renderer: 'canvas' });
    const src = svg.parseSvg(await svg.toSvg(stage));
    return { warnings: src.warnings, stages: [stage, await kit.mount(svg.Svg({ src }), { renderer: 'canvas' })].map(kit.picture) };
  })()`);
  expect(warnings).toEqual([]);
  expectToShow(decode(stages[1]), decode(stages[0]), 'Svg');
});
