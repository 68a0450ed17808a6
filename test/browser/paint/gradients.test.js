import { describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import {
  box,
  color,
  linear,
  paintWith,
  path,
  saved,
  skiaMode,
  skiaTile,
  BLEND_MODES,
} from '../../support/drawing.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });
  const like = (options) => expectLikeSkia(browser, options);

  const radial = (center, radius, colors, offsets = null, tileMode = 'clamp') =>
    CK.Shader.MakeRadialGradient(
      center,
      radius,
      colors.map(color),
      offsets,
      skiaTile(tileMode),
      undefined,
      1,
    );
  const sweep = ([x, y], colors, offsets = null) =>
    CK.Shader.MakeSweepGradient(x, y, colors.map(color), offsets, CK.TileMode.Clamp, null, 1);

  test('eight directions on offset rectangles, one stop transparent, have no grey fringe', () => {
    const cells = [-1, 0, 1]
      .flatMap((dy) => [-1, 0, 1].map((dx) => ({ x: 72 + dx * 62, y: 58 + dy * 50, dx, dy })))
      .filter(({ dx, dy }) => dx || dy)
      .map(({ x, y, dx, dy }) => ({
        x,
        y,
        start: { x: x + 28 - dx * 28, y: y + 22 - dy * 22 },
        end: { x: x + 28 + dx * 28, y: y + 22 + dy * 22 },
      }));
    return like({
      data: cells,
      background: '#ffffff',
      scene: (cells) =>
        cells.map(({ x, y, ...ends }) =>
          ds.Rect({
            x,
            y,
            width: 56,
            height: 44,
            fill: ds.Brush.linearGradient(['#ffd000', 'transparent'], ends),
          }),
        ),
      skia(canvas) {
        canvas.clear(CK.WHITE);
        // Yellow that only fades, so any grey from `transparent` would show.
        for (const { x, y, start, end } of cells)
          canvas.drawRect(
            box(x, y, 56, 44),
            skiaPaint(linear([start.x, start.y], [end.x, end.y], ['#ffd000', '#ffd00000'])),
          );
      },
    });
  });

  test.each(['clamp', 'repeated', 'mirror', 'decal'])(
    'hard stops are crisp and smooth, tiled by %s',
    (tileMode) => {
      const offsets = [0, 0, 0.3, 0.3, 0.7, 0.7, 1, 1];
      const colors = [
        '#000000',
        '#e03030',
        '#e03030',
        '#ffffff',
        '#30a060',
        '#2040e080',
        '#2040e0',
        '#ffd000',
      ];
      return like({
        data: { tileMode, stops: offsets.map((offset, i) => [offset, colors[i]]) },
        samples: 8,
        scene: ({ stops, tileMode }) => [
          ds.Rect({
            height: 50,
            fill: ds.Brush.linearGradient(stops, {
              start: { x: 70, y: 10 },
              end: { x: 120, y: 27 },
              tileMode,
            }),
          }),
          ds.Rect({
            y: 50,
            width: 110,
            fill: ds.Brush.radialGradient(stops, { center: { x: 50, y: 105 }, radius: 33, tileMode }),
          }),
          ds.Rect({ x: 110, y: 50, fill: ds.Brush.sweepGradient(stops, { center: { x: 155, y: 105.3 } }) }),
        ],
        skia(canvas) {
          canvas.drawRect(
            box(0, 0, 200, 50),
            skiaPaint(linear([70, 10], [120, 27], colors, offsets, tileMode)),
          );
          canvas.drawRect(box(0, 50, 110, 110), skiaPaint(radial([50, 105], 33, colors, offsets, tileMode)));
          canvas.drawRect(box(110, 50, 90, 110), skiaPaint(sweep([155, 105.3], colors, offsets)));
        },
      });
    },
  );

  test('a gradient of 600 stops keeps every one', () => {
    const colors = Array.from(
      { length: 600 },
      (_, i) => `rgb(${(i * 67) % 256}, ${(i * 131) % 256}, ${(i * 29) % 256})`,
    );
    return like({
      data: colors,
      samples: 1,
      scene: (colors) =>
        ds.Rect({
          fill: ds.Brush.linearGradient(colors, { start: { x: -3000, y: 0 }, end: { x: 3000, y: 900 } }),
        }),
      skia: (canvas) => canvas.drawPaint(skiaPaint(linear([-3000, 0], [3000, 900], colors))),
    });
  });

  test('infinite and missing coordinates follow the inset area, and relativeTo the shape', () => {
    const colors = ['#ff4030', '#30c06080', '#2050ff'];
    return like({
      data: colors,
      scene: (colors, own = { relativeTo: 'shape' }) => [
        ds.Inset({
          left: 10,
          top: 10,
          right: 130,
          bottom: 100,
          children: ds.Rect({ x: 10, fill: ds.Brush.linearGradient(colors) }),
        }),
        ds.Inset({
          left: 80,
          top: 10,
          right: 10,
          bottom: 100,
          children: ds.Oval({ fill: ds.Brush.radialGradient(colors) }),
        }),
        ds.Circle({
          cx: 36,
          cy: 110,
          radius: 24,
          stroke: ds.Brush.horizontalGradient(colors, own),
          strokeWidth: 12,
        }),
        ds.Shape({ path: 'M80 150Q100 10 130 150z', fill: ds.Brush.verticalGradient(colors, own) }),
        ds.Rotate({
          degrees: 10,
          children: ds.Rect({
            x: 150,
            y: 70,
            width: 40,
            height: 60,
            fill: ds.Brush.radialGradient(colors, own),
          }),
        }),
      ],
      skia(canvas) {
        canvas.drawRect(box(20, 10, 50, 50), skiaPaint(linear([10, 10], [70, 60], colors)));
        canvas.drawOval(box(80, 10, 110, 50), skiaPaint(radial([135, 35], 25, colors)));
        canvas.drawCircle(36, 110, 24, skiaPaint(linear([12, 0], [60, 0], colors), { strokeWidth: 12 }));
        canvas.drawPath(path('M80 150Q100 10 130 150z'), skiaPaint(linear([0, 80], [0, 150], colors)));
        canvas.rotate(10, 100, 80);
        canvas.drawRect(box(150, 70, 40, 60), skiaPaint(radial([170, 100], 20, colors)));
      },
    });
  });

  test('composites nest', () =>
    like({
      scene: (_, { Brush } = ds) => {
        const lit = Brush.composite(
          Brush.horizontalGradient(['#ff4030', '#2050ff']),
          Brush.verticalGradient(['#ffffff', '#204020']),
          'overlay',
        );
        return ds.Rect({
          fill: Brush.composite(lit, Brush.radialGradient(['#000000', '#00000020']), 'dstIn'),
          alpha: 0.9,
        });
      },
      skia(canvas) {
        const [across, down] = [
          linear([0, 0], [200, 0], ['#ff4030', '#2050ff']),
          linear([0, 0], [0, 160], ['#ffffff', '#204020']),
        ];
        const lit = CK.Shader.MakeBlend(CK.BlendMode.Overlay, across, down);
        const faded = CK.Shader.MakeBlend(
          CK.BlendMode.DstIn,
          lit,
          radial([100, 80], 80, ['#000000', '#00000020']),
        );
        canvas.drawPaint(paintWith((paint) => paint.setAlphaf(0.9), faded));
      },
    }));

  const RAMP = ['#e05030', '#30b07080', '#3050e020'];

  test('a tint in each of the 29 modes', () =>
    like({
      data: { modes: BLEND_MODES, RAMP },
      samples: 1,
      scene: ({ modes, RAMP }, fill = ds.Brush.horizontalGradient(RAMP)) =>
        modes.map((mode, i) =>
          ds.Rect({
            y: i * 5,
            height: 5,
            fill,
            alpha: 0.9,
            colorFilter: ds.ColorFilter.tint('#c0a040b0', mode),
          }),
        ),
      skia(canvas) {
        for (const [i, mode] of BLEND_MODES.entries()) {
          const paint = skiaPaint(linear([0, 0], [200, 0], RAMP));
          paint.setAlphaf(0.9);
          paint.setColorFilter(CK.ColorFilter.MakeBlend(color('#c0a040b0'), skiaMode(mode)));
          canvas.drawRect(box(0, i * 5, 200, 5), paint);
        }
      },
    }));

  test('lighting, matrix and saturation filters, on shapes and on layers', () => {
    const swap = [0, 1, 0, 0, 20, 0.5, 0, 0.5, 0, 0, 1, 0, 0, 0, -30, 0, 0, 0, 0.8, 0];
    const luma = [0.213, 0.715, 0.072, 0, 0];
    const matrices = [
      [0.5, 0, 0, 0, 0.2, 0, 1, 0, 0, 0, 0, 0, 0.2, 0, 0.4, 0, 0, 0, 1, 0],
      swap.map((value, i) => (i % 5 === 4 ? value / 255 : value)),
      [...luma, ...luma, ...luma, 0, 0, 0, 1, 0],
    ];
    return like({
      data: { swap, RAMP },
      scene: ({ swap, RAMP }, fill = ds.Brush.horizontalGradient(RAMP)) =>
        [
          ds.ColorFilter.lighting('#80ff33', '#330066'),
          ds.ColorFilter.colorMatrix(swap),
          ds.ColorFilter.saturation(0),
        ].map((colorFilter, i) => [
          ds.Oval({ y: i * 50, height: 24, fill, colorFilter }),
          ds.Layer({ colorFilter, children: ds.Oval({ y: i * 50 + 25, height: 24, fill }) }),
        ]),
      skia(canvas) {
        for (const [i, matrix] of matrices.entries()) {
          const filtered = (paint) => paint.setColorFilter(CK.ColorFilter.MakeMatrix(matrix));
          const shader = linear([0, 0], [200, 0], RAMP);
          canvas.drawOval(box(0, i * 50, 200, 24), paintWith(filtered, shader));
          saved(canvas, () => {
            canvas.saveLayer(paintWith(filtered));
            canvas.drawOval(box(0, i * 50 + 25, 200, 24), skiaPaint(shader));
          });
        }
      },
    });
  });

  test.skipIf(renderer === 'canvas')(
    'animated gradients of every kind share one draw call and use no texture',
    async () => {
      const { stats, changes } = await browser.run(async () => {
        const time = ds.signal(0);
        const kinds = ['linearGradient', 'radialGradient', 'sweepGradient'];
        const shapes = Array.from({ length: 300 }, (_, i) => {
          const stops = () =>
            Array.from(
              { length: 2 + ((i + time.value) % 5) },
              (_, k) => `hsl(${i + k * 70 + time.value * 40} 80% 50%)`,
            );
          const fill = i % 7 ? () => ds.Brush[kinds[i % 3]](stops(), { relativeTo: 'shape' }) : 'gray';
          return ds.RoundRect({
            x: (i % 20) * 10,
            y: Math.floor(i / 20) * 10,
            width: 9,
            height: 9,
            cornerRadius: i % 4,
            fill,
          });
        });
        const stage = await kit.mount(shapes);
        const [stats, changes] = [new Set(), []];
        for (let last = kit.pixels(stage); time.value < 10; last = kit.pixels(stage)) {
          time.value++;
          changes.push(kit.difference(last, kit.pixels(stage)));
          stats.add(`${stage.stats.drawCalls} calls, ${stage.stats.textures} textures`);
        }
        return { stats: [...stats], changes };
      });
      expect(stats).toEqual(['1 calls, 0 textures']);
      expect(Math.min(...changes)).toBeGreaterThan(50);
    },
  );

  test('a bad brush, filter or effect hides only its node, until it is good again', async () => {
    const result = await browser.run(async () => {
      const [isBad, errors] = [ds.signal(true), []];
      const bad = (make) => () => (isBad.value ? make() : null);
      const props = [
        { fill: bad(() => ds.Brush.linearGradient([])) },
        { colorFilter: bad(() => ds.ColorFilter.colorMatrix([1, 2, 3])) },
        { pathEffect: bad(() => ds.PathEffect.dash([4, -1])) },
        { pathEffect: bad(() => ds.PathEffect.dash([1e-6, 1e-6])), fill: 'red', stroke: 'red' },
        {},
      ];
      const stage = await kit.mount(
        props.map((given, i) => ds.Rect({ x: i * 20, width: 20, ...given })),
        { onError: (error) => errors.push(error.message) },
      );
      const alphas = () => props.map((_, i) => kit.pixel(stage, i * 20 + 10, 50)[3]);
      const before = alphas();
      isBad.value = false;
      return { errors, before, after: alphas() };
    });
    expect(result).toEqual({
      errors: [/fill.*stops/, /colorFilter.*20.*got 3/, /pathEffect.*intervals\[1\].*-1/, /500,?000/].map(
        (reason) => expect.stringMatching(reason),
      ),
      before: [0, 0, 0, 0, 255],
      after: [255, 255, 255, 255, 255],
    });
  });
});
