// What is in view is right however far from the origin it is, and however deep the zoom.
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../../support/browser.js';
import { slowFuzz } from '../../../support/fuzz.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const { run } = useBrowser({ renderer, sharesPage: true });
  /** A tenth of a pixel, as a difference of coverage on 0–255. */
  const TENTH = 25.5;

  /** Runs in the page. Each content is described in units of `1 / zoom`, with its corner at (ox, oy). */
  function defineContents() {
    const sheet = new ImageData(
      new Uint8ClampedArray([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 9, 9, 9, 255]),
      2,
      2,
    );
    window.describeFar = (name, wrapper, ox, oy, zoom = 1) => {
      const u = 1 / zoom;
      const at = (x, y) => ({ x: ox + x * u, y: oy + y * u });
      const box = (x, y, width, height) => ({ ...at(x, y), width: width * u, height: height * u });
      const flat = (...points) => points.flatMap(([x, y]) => Object.values(at(x, y)));
      const stroke = { stroke: 'navy', strokeWidth: 3 * u };
      const curve = `M${flat([20, 20])}C${flat([190, 0], [0, 150], [170, 120])}L${flat([30, 140])}z`;
      const content = {
        box: () => ds.RoundRect({ ...box(18, 20, 90, 70), cornerRadius: 12 * u, fill: 'gold', ...stroke }),
        path: () => ds.Shape({ path: curve, fill: 'gold', ...stroke }),
        dashes: () => ds.Shape({ path: curve, ...stroke, pathEffect: ds.PathEffect.dash([19 * u, 7 * u]) }),
        hairline: () => ds.Shape({ path: curve, stroke: 'navy', strokeWidth: 0 }),
        gradient: () =>
          ds.Rect({
            ...box(10, 10, 150, 99),
            fill: ds.Brush.linearGradient(['red', 'blue'], { start: at(10, 10), end: at(160, 90) }),
          }),
        image: () => ds.Image({ src: sheet, ...box(20, 30, 100, 80) }),
        mesh: () =>
          ds.Vertices({ positions: flat([0, -20], [400, -20], [0, 400]), colors: ['red', 'lime', 'blue'] }),
        points: () =>
          ds.Points({
            points: flat(...Array.from({ length: 300 }, (_, i) => [9 + (i % 20) * 8, 9 + (i >> 4) * 7])),
            ...stroke,
          }),
        text: () => ds.Text({ text: 'Far', ...at(20, 40), fontSize: 30 * u, anchor: 'topLeft' }),
        ink: () => {
          const inputs = [
            [20, 20],
            [90, 60],
            [150, 30],
          ].map(([x, y], i) => ({ x, y, time: i * 90 }));
          const brush = ink.StockBrushes.marker({ size: 9 });
          return ink.Ink({
            stroke: ink.InkStroke.from(brush, inputs, { a: u, b: 0, c: 0, d: u, e: ox, f: oy }),
          });
        },
      }[name]();
      const children = {
        none: () => content,
        crowd: () => [content, Array.from({ length: 300 }, (_, i) => ds.Rect(box(i * 2, 150, 1, 5)))],
        layer: () => ds.Layer({ alpha: 0.8, shadow: { x: 4 * u, y: 4 * u }, children: content }),
        clipRect: () => ds.ClipRect({ ...box(25, 25, 120, 100), cornerRadius: 20 * u, children: content }),
        clipPath: () => ds.ClipPath({ path: curve, children: content }),
      }[wrapper]();
      return ds.Transform({ matrix: [zoom, 0, 0, zoom, -ox * zoom, -oy * zoom], children });
    };
    window.compare = async (...scenes) => {
      const pictures = [];
      for (const scene of scenes) {
        const stage = await kit.mount(scene);
        pictures.push(kit.pixels(stage));
        stage.dispose();
      }
      return pictures[1].data.some(Boolean) ? kit.difference(...pictures) : NaN;
    };
  }

  beforeEach(() => run(defineContents));

  const CONTENTS = [
    'box',
    'path',
    'dashes',
    'hairline',
    'gradient',
    'image',
    'mesh',
    'points',
    'text',
    'ink',
  ];
  const wrapper = fc.constantFrom('none', 'crowd', 'layer', 'clipRect', 'clipPath');
  const far = fc
    .tuple(fc.integer({ min: -9, max: 9 }), fc.constantFrom(1e5, 1e8, 1e12))
    .map(([k, size]) => k * size + 7);

  test.each(CONTENTS)('shifting %s and its camera by the same large amount changes no pixel', (name) =>
    fc.assert(
      fc.asyncProperty(wrapper, far, far, async (...rest) => {
        const difference = await run(
          ([name, wrapper, x, y]) =>
            window.compare(window.describeFar(name, wrapper, x, y), window.describeFar(name, wrapper, 0, 0)),
          [name, ...rest],
        );
        // At 1e13, doubles hold only a 500th of a pixel, and the errors add up along a dashed curve.
        const isCoarse = rest.some((shift) => Math.abs(shift) > 1e10);
        expect(difference).toBeLessThanOrEqual(isCoarse ? TENTH / 2 : 1);
      }),
      slowFuzz(7),
    ),
  );

  test.each(CONTENTS.filter((name) => name !== 'dashes'))(
    '%s looks the same a billion times smaller under a zoom',
    async (name) => {
      for (const wrapper of ['none', 'crowd', 'clipRect']) {
        const difference = await run(
          ([name, wrapper]) =>
            window.compare(
              window.describeFar(name, wrapper, 512, -256, 2 ** 30),
              window.describeFar(name, wrapper, 0, 0),
            ),
          [name, wrapper],
        );
        expect(difference, wrapper).toBeLessThanOrEqual(TENTH);
      }
    },
  );

  test.each([
    ['a rectangle', (n) => ds.Rect({ x: 18.5, y: -n, width: 2 * n, height: 2 * n })],
    [
      'an outlined round rectangle',
      (n) =>
        ds.RoundRect({ x: 18, y: 30, width: n, height: n, cornerRadius: 20, stroke: 'red', strokeWidth: 5 }),
    ],
    ['a level line', (n) => ds.Line({ x1: -n, y1: 50.3, x2: n, y2: 50.3, strokeWidth: 3 })],
    ['a slanted hairline', (n) => ds.Line({ x1: -n, y1: -n / 2, x2: n, y2: n / 2, strokeWidth: 0 })],
    ['a triangle', (n) => ds.Shape({ path: `M20 20L${20 + n} ${20 + n / 2}L20 ${n}z` })],
    [
      'a chart with one far sample',
      (n) =>
        ds.Shape({
          path: `M0 90${Array.from({ length: 600 }, (_, i) => `L${i < 300 ? i / 3 : (i - 1) / 3} ${i === 300 ? -n : 90}`).join('')}`,
          stroke: 'red',
          strokeWidth: 2,
          strokeJoin: 'bevel',
        }),
    ],
    [
      'a clip',
      (n) => ds.ClipRect({ x: 18.5, y: 30, width: n, height: n, cornerRadius: 20, children: ds.Rect() }),
    ],
    [
      'an image',
      (n) =>
        ds.Image({
          src: new ImageData(new Uint8ClampedArray([0, 0, 255, 255]), 1, 1),
          x: 18.5,
          y: 30,
          width: n,
          height: n,
        }),
    ],
    ['a mesh', (n) => ds.Vertices({ positions: [20, 20, 20 + n, 20 + n / 2, 20, n] })],
    [
      'a repeating image',
      (n) => {
        const tile = new ImageData(new Uint8ClampedArray([255, 0, 0, 255, 0, 0, 255, 255]), 2, 1);
        const transform = ds.AffineTransform.translate(n, n).scale(5);
        return ds.Rect({ fill: ds.Brush.image(tile, { tileMode: 'repeated', transform }) });
      },
    ],
  ])('%s looks the same when it reaches far beyond the view', async (_, describe) => {
    // On both sides of the size at which shapes are cut to the view.
    for (const size of [15e3, 40e3, 1e8, 1e12])
      expect(
        await run(`compare((${describe})(${size}), (${describe})(4000))`),
        `${size}`,
      ).toBeLessThanOrEqual(TENTH);
  });

  test.each([
    ['a circle', (style) => ds.Circle({ cx: 0, cy: 0, radius: 500, ...style })],
    ['an oval as a path', (style) => ds.Shape({ path: 'M-500 0Q0-1000 500 0z', ...style })],
  ])('the top of %s is in its place at any zoom, reached at once or by steps', async (_, describe) => {
    const edges = await run(`(async () => {
    const edges = [];
    for (const style of [{}, { stroke: 'red', strokeWidth: 0 }]) {
      const zoom = ds.signal(1);
      const crowd = Array(300).fill(ds.Rect({ x: 900, width: 1, height: 1 }));
      const matrix = () => [zoom.value, 0, 0, zoom.value, 100.5, 500 * zoom.value + 80.25];
      const stage = await kit.mount(ds.Transform({ matrix, children: [(${describe})(style), crowd] }));
      for (zoom.value of [10, 30, 1e3, 1e6, 1e9]) edges.push([78, 79, 80, 81].map((y) => kit.pixel(stage, 100, y)[3]));
    }
    return edges;
  })()`);
    edges.forEach((alphas, i) => {
      const expected = i < 5 ? [0, 0, 191, 255] : [0, 64, 191, 0];
      expect(
        Math.max(...alphas.map((alpha, y) => Math.abs(alpha - expected[y]))),
        `${i}: ${alphas}`,
      ).toBeLessThanOrEqual(TENTH);
    });
  });

  test('300 bars with dates for x look as 250 do, and stay so as the camera travels', async () => {
    const differences = await run(async () => {
      const T = 1.7e12;
      const start = ds.signal(T);
      const chart = (count, from) =>
        ds.Transform({
          matrix: () => [0.01, 0, 0, 1, -(from.value ?? from) * 0.01, 0],
          children: Array.from({ length: count }, (_, i) =>
            ds.Rect({ x: T + 1000 * i + (i >> 5) * 1e9, y: i % 50, width: 700, height: 90 }),
          ),
        });
      const many = await kit.mount(chart(300, start));
      const differences = [];
      for (start.value of [T, T + 1e9 + 32_350, T + 5e9 + 160_000]) {
        const few = kit.pixels(await kit.mount(chart(250, start.value)));
        differences.push(few.data.some(Boolean) ? kit.difference(kit.pixels(many), few) : NaN);
      }
      return differences;
    });
    expect(Math.max(...differences)).toBeLessThanOrEqual(2);
  });

  test('a hairline under a squashed scale ends where it should', async () => {
    const rows = await run(async () => {
      const line = ds.Line({ x1: 100000, y1: 150, x2: 100500, y2: 50, strokeWidth: 0 });
      const { data, width } = kit.pixels(
        await kit.mount(ds.Group({ scale: { x: 0.001, y: 1 }, children: line }), { height: 200 }),
      );
      const rows = [...data.keys()]
        .filter((i) => i % 4 === 3 && data[i] > 64)
        .map((i) => Math.floor(i / 4 / width));
      return [rows[0], rows.at(-1)];
    });
    expect(rows).toEqual([50, 149]);
  });

  test('a snapshot of a far region is as exact as the stage', async () => {
    const alphas = await run(async () => {
      const stage = await kit.mount(
        ds.ClipRect({ x: 1e12, width: 99, children: ds.Rect({ x: 1e12 + 18, width: 10 }) }),
      );
      const blob = await stage.snapshot({ region: { x: 1e12, y: 0, width: 40, height: 4 } });
      const context = new OffscreenCanvas(40, 4).getContext('2d');
      context.drawImage(await createImageBitmap(blob), 0, 0);
      return [17, 18, 27, 28].map((x) => context.getImageData(x, 2, 1, 1).data[3]);
    });
    expect(alphas).toEqual([0, 255, 255, 0]);
  });
});
