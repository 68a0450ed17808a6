import { describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';
import { CK, decode, expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import { box, color, paintWith, path, sigmaOf } from '../../support/drawing.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });

  /** Two overlapping shapes in a layer with the given props, under a `Group` with the others. */
  const pair = ({ group, ...props }) =>
    ds.Group({
      pivot: { x: 100, y: 80 },
      ...group,
      children: ds.Layer({
        ...props,
        children: [
          ds.Rect({ x: 50, y: 40, width: 70, height: 60, fill: '#2060c0' }),
          ds.Circle({ cx: 120, cy: 95, radius: 28, fill: '#f08030d0' }),
        ],
      }),
    });

  function drawPair(canvas, paint) {
    canvas.saveLayer(paint);
    canvas.drawRect(box(50, 40, 70, 60), skiaPaint('#2060c0'));
    canvas.drawCircle(120, 95, 28, skiaPaint('#f08030d0'));
    canvas.restore();
  }

  const filtered = (filter) => paintWith((paint) => paint.setImageFilter(filter));
  const blur = (radius) => CK.ImageFilter.MakeBlur(sigmaOf(radius), sigmaOf(radius), CK.TileMode.Decal, null);
  const shadow = ({ x = 0, y = 0, blur = 0, color: tint }, input = null) =>
    CK.ImageFilter.MakeDropShadowOnly(x, y, blur && sigmaOf(blur), blur && sigmaOf(blur), color(tint), input);
  const like = (data, skia, options) =>
    expectLikeSkia(browser, { data, scene: pair, skia, samples: 2, ...options });

  test('alpha fades the children as one', () =>
    like(
      { alpha: 0.5 },
      (canvas) =>
        drawPair(
          canvas,
          paintWith((paint) => paint.setAlphaf(0.5)),
        ),
      { samples: 4 },
    ));

  test('the tip of an 80-wide mitred chevron is not cropped', () =>
    expectLikeSkia(browser, {
      width: 300,
      height: 240,
      scene: () =>
        ds.Layer({
          alpha: 0.9,
          children: ds.Shape({ path: 'M40 60 160 120 40 180', stroke: '#204080', strokeWidth: 80 }),
        }),
      skia(canvas) {
        canvas.saveLayer(paintWith((paint) => paint.setAlphaf(0.9)));
        canvas.drawPath(path('M40 60 160 120 40 180'), skiaPaint('#204080', { strokeWidth: 80 }));
        canvas.restore();
      },
    }));

  test.each([
    [0.5, 1],
    [3, 1],
    [3, 2.625],
    [12, 1],
  ])('blur %d at pixel ratio %d', (radius, pixelRatio) =>
    like({ blur: radius }, (canvas) => drawPair(canvas, filtered(blur(radius))), { pixelRatio }),
  );

  // Skia's three box filters stray up to 9 of 255 from a Gaussian this wide, so the reference is the Gaussian itself.
  test.each([40, 150])('blur %d is a Gaussian', async (blur) => {
    const { data } = decode(
      await browser.run(async (blur) => {
        const children = ds.Rect({ x: 50, y: 40, width: 70, height: 60 });
        return kit.picture(await kit.mount(ds.Layer({ blur, children }), { pixelRatio: 2 }));
      }, blur),
    );
    const sigma = sigmaOf(blur) * 2;
    const profile = (length, from, to) =>
      Array.from({ length }, (_, at) => {
        let sum = 0;
        for (let i = from; i < to; i++) sum += Math.exp(-(((i - at) / sigma) ** 2) / 2);
        return sum / sigma / Math.sqrt(2 * Math.PI);
      });
    const [across, down] = [profile(400, 100, 240), profile(320, 80, 200)];
    let worst = 0;
    for (let i = 0; i < 400 * 320; i++)
      worst = Math.max(worst, Math.abs(data[i * 4 + 3] - 255 * across[i % 400] * down[Math.floor(i / 400)]));
    expect(worst).toBeLessThan(4);
  });

  test('a blur scales and turns with its layer, and takes in what is off screen', () =>
    like({ blur: 6, group: { x: 95, rotation: 30, scale: 1.6 } }, (canvas) => {
      canvas.translate(195, 80);
      canvas.rotate(30, 0, 0);
      canvas.scale(1.6, 1.6);
      canvas.translate(-100, -80);
      drawPair(canvas, filtered(blur(6)));
    }));

  test.each([
    ['a soft shadow', { x: 8, y: 12, blur: 10, color: '#00000090' }],
    ['a hard shadow', { x: -14, y: 6, color: '#c02060' }],
    [
      'two shadows',
      [
        { x: 30, y: 20, blur: 30, color: '#00a040' },
        { x: -4, y: -4, blur: 2, color: '#000000' },
      ],
    ],
    [
      'an elevation',
      12,
      [
        { blur: 6, color: '#0000001a' },
        { blur: 12, y: 6, color: '#00000038' },
      ],
    ],
  ])('%s falls beneath the picture', (_, given, meant = given) =>
    like({ shadow: given }, (canvas) => {
      for (const each of [meant].flat()) drawPair(canvas, filtered(shadow(each)));
      drawPair(canvas);
    }),
  );

  test('a shadow turns with its layer, is blurred and faded with it, and shows when its caster is off screen', () => {
    const cast = { x: 0, y: 110, blur: 5, color: '#000000' };
    return like({ shadow: cast, blur: 3, alpha: 0.7, group: { x: 140, rotation: 90 } }, (canvas) => {
      canvas.saveLayer(paintWith((paint) => paint.setAlphaf(0.7)));
      canvas.translate(140, 0);
      canvas.rotate(90, 100, 80);
      drawPair(canvas, filtered(shadow(cast, blur(3))));
      drawPair(canvas, filtered(blur(3)));
      canvas.restore();
    });
  });

  describe('in 3D', () => {
    const turns = [
      { rotationY: 50 },
      { rotationX: 55, cameraDistance: 3 },
      { rotationX: -30, rotationY: 140, cameraDistance: 4 },
    ];

    test.each(turns)('%j is drawn in perspective', (turn) =>
      like(
        turn,
        (canvas) => {
          const { rotationX = 0, rotationY = 0, cameraDistance = 8 } = turn;
          const eye = CK.M44.identity().with(14, -1 / (cameraDistance * 72));
          const about = (axis, degrees) => CK.M44.rotated(axis, (degrees * Math.PI) / 180);
          canvas.translate(100, 80);
          canvas.concat(CK.M44.multiply(eye, about([1, 0, 0], rotationX), about([0, 1, 0], rotationY)));
          canvas.translate(-100, -80);
          drawPair(canvas);
        },
        { samples: 4 },
      ),
    );

    test.each([...turns, { rotationY: 80, cameraDistance: 0.3 }])(
      '%j is hit where it paints',
      async (turn) => {
        const { wrong, hits } = await browser.run(`(async () => {
      const stage = await kit.mount((${pair})(${JSON.stringify(turn)}));
      const { data } = kit.pixels(stage);
      let [wrong, hits] = [0, 0];
      for (let i = 0; i < 200 * 160; i += 3) {
        const type = stage.hitTest((i % 200) + 0.5, Math.floor(i / 200) + 0.5)?.type;
        const [red, , , alpha] = data.subarray(i * 4);
        if (type ? alpha === 0 || (type === 'Rect' ? red > 200 : red < 40) : alpha > 200) wrong++;
        if (type) hits++;
      }
      return { wrong, hits };
    })()`);
        expect(wrong).toBe(0);
        expect(hits).toBeGreaterThan(300);
      },
    );

    test('edge on, it paints and hits nothing', async () => {
      const result = await browser.run(`kit.mount((${pair})({ rotationY: 90 })).then((stage) =>
      [kit.pixels(stage).data.some(Boolean), stage.hitTest(100, 80), stage.hitTest(105, 80)])`);
      expect(result).toEqual([false, null, null]);
    });
  });

  describe('with cache', () => {
    /** Makes each change to a cached and a live stage. Gives the cached one's draw calls and how far apart they look. */
    const compare = (cache, changes) =>
      browser.run(
        async ({ cache, changes }) => {
          const start = {
            x: 0,
            scale: 1,
            alpha: 1,
            fill: 'teal',
            blur: 2,
            count: 2,
            clip: 150,
            inner: 1,
            backdrop: 'white',
          };
          const now = Object.fromEntries(
            Object.entries(start).map(([name, value]) => [name, ds.signal(value)]),
          );
          const { x, scale, alpha, fill, blur } = now;
          const dots = () =>
            Array.from({ length: now.count.value }, (_, i) =>
              ds.Circle({ cx: 40 + i * 30, radius: 20, fill }),
            );
          const children = ds.ClipRect({
            width: now.clip,
            children: ds.Layer({ alpha: now.inner, children: dots }),
          });
          const mount = (cache) =>
            kit.mount([
              ds.Rect({ height: 80, fill: now.backdrop }),
              ds.Group({ x, scale, children: ds.Layer({ cache, alpha, blur, children }) }),
            ]);
          const [cached, live] = [await mount(cache), await mount(false)];
          return changes.map((change) => {
            for (const [name, value] of Object.entries(change)) now[name].value = value;
            const difference = kit.difference(kit.pixels(cached), kit.pixels(live));
            return { isReused: cached.stats.drawCalls < live.stats.drawCalls, isRight: difference <= 2 };
          });
        },
        { cache, changes },
      );

    // The 2D back end keeps every layer's picture, with or without `cache`.
    test.skipIf(renderer === 'canvas')(
      'the picture is reused while the layer moves or fades, or others change',
      async () => {
        const changes = [{ backdrop: 'gold' }, { x: 30 }, { alpha: 0.5 }, { x: -40 }, { x: 20 }];
        expect(await compare(true, changes)).toEqual(changes.map(() => ({ isReused: true, isRight: true })));
      },
    );

    test('the picture is drawn anew when anything in it changes, or its scale', async () => {
      const changes = [
        { fill: 'red' },
        { count: 4 },
        { clip: 90 },
        { inner: 0.5 },
        { blur: 5 },
        { scale: 1.5 },
        { count: 1 },
      ];
      expect(await compare(true, changes)).toEqual(changes.map(() => ({ isReused: false, isRight: true })));
    });

    test.skipIf(renderer === 'canvas')('above its cap, it draws live', async () => {
      const results = await compare({ maxSize: 100 }, [{}, { scale: 1.8 }, { x: 1 }, { scale: 1 }, { x: 2 }]);
      expect(results.map(({ isReused }) => isReused)).toEqual([true, false, false, false, true]);
      expect(results.every(({ isRight }) => isRight)).toBe(true);
    });

    test('its texture is freed with it', async () => {
      const textures = await browser.run(async () => {
        const when = ds.signal(true);
        const stage = await kit.mount(
          ds.Show({ when, children: ds.Layer({ cache: true, children: ds.Circle() }) }),
        );
        const before = stage.stats.textures;
        when.value = false;
        stage.flush();
        return [before, stage.stats.textures];
      });
      expect(textures).toEqual([1, 0]);
    });
  });

  test('a layer far larger than the GPU allows, or with a huge blur, still draws', async () => {
    const alphas = await browser.run(async () => {
      const scene = ds.signal(null);
      const stage = await kit.mount(scene);
      const children = ds.Rect({ x: -50_000, y: -50_000, width: 100_000, height: 100_000 });
      return [{ cache: true }, { shadow: 8 }, { rotationX: 30 }, { blur: 300 }, { blur: 5000 }].map(
        (props) => ((scene.value = ds.Layer({ ...props, children })), kit.pixel(stage, 100, 80)[3]),
      );
    });
    // A blur stops at three standard deviations, which leaves out under 1%.
    expect(Math.min(...alphas)).toBeGreaterThan(252);
  });
});
