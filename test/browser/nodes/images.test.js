/* global art */
import { beforeEach, describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import {
  box,
  color,
  IMAGE,
  installArt,
  paintWith,
  saved,
  skiaImage,
  skiaTile,
} from '../../support/drawing.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });
  beforeEach(() => installArt(browser));

  const image = skiaImage();
  const ALL = box(0, 0, IMAGE.width, IMAGE.height);
  const { Linear, Nearest } = CK.FilterMode;
  const NO_MIPMAPS = CK.MipmapMode.None;
  /** An image is sampled once a pixel, so Skia's is too. */
  const like = (options) => expectLikeSkia(browser, { samples: 1, ...options });
  const stretch = (canvas, from, to, filter = Linear, paint = paintWith()) =>
    canvas.drawImageRectOptions(image, from, to, filter, NO_MIPMAPS, paint);

  test('natural size, one side, both sides, and a part', () =>
    like({
      scene: (_, src = art.data()) => [
        ds.Image({ src, x: 4, y: 4 }),
        ds.Image({ src, x: 40, y: 4, width: 72 }),
        ds.Image({ src, x: 120, y: 4, height: 40 }),
        ds.Image({ src, x: 4, y: 60, width: 60, height: 90 }),
        ds.Image({
          src,
          x: 80,
          y: 60,
          width: 100,
          height: 90,
          sourceRect: { x: 9, y: 5, width: 10, height: 9 },
        }),
      ],
      skia(canvas) {
        for (const to of [box(4, 4, 24, 16), box(40, 4, 72, 48), box(120, 4, 60, 40), box(4, 60, 60, 90)])
          stretch(canvas, ALL, to);
        // A part never shows its neighbours, as if it were an image of its own.
        const bytes = IMAGE.bytes.filter(
          (_, i) => (((i >> 2) % 24) - 9) >>> 0 < 10 && (Math.floor(i / 96) - 5) >>> 0 < 9,
        );
        const part = skiaImage({ width: 10, height: 9, bytes });
        canvas.drawImageRectOptions(part, box(0, 0, 10, 9), box(80, 60, 100, 90), Linear, NO_MIPMAPS, null);
      },
    }));

  test('a source rectangle that reaches past the image shrinks the destination', () =>
    like({
      scene: () =>
        ds.Image({ src: art.data(), width: 200, sourceRect: { x: -8, y: -4, width: 40, height: 32 } }),
      skia: (canvas) => stretch(canvas, box(-8, -4, 40, 32), box(0, 0, 200, 160)),
    }));

  test.each([
    ['none', (canvas, to) => stretch(canvas, ALL, to, Nearest)],
    ['low', (canvas, to) => stretch(canvas, ALL, to)],
    ['medium', (canvas, to) => stretch(canvas, ALL, to)],
    ['high', (canvas, to) => canvas.drawImageRectCubic(image, ALL, to, 1 / 3, 1 / 3, null)],
  ])('filter quality %s enlarges as Skia does', (data, draw) =>
    like({
      data,
      scene: (filterQuality) => ds.Image({ src: art.data(), x: 4, y: 8, width: 192, filterQuality }),
      skia: (canvas) => draw(canvas, box(4, 8, 192, 128)),
    }),
  );

  test.each(['medium', 'high'])('filter quality %s shrinks fine stripes to grey', async (filterQuality) => {
    const reds = await browser.run(async (filterQuality) => {
      const bytes = Uint8ClampedArray.from({ length: 256 * 256 * 4 }, (_, i) =>
        i % 4 === 3 || i & 4 ? 255 : 0,
      );
      const src = new ImageData(bytes, 256);
      const stage = await kit.mount([
        ds.Image({ src, width: 37, filterQuality }),
        ds.Rect({
          y: 50,
          fill: ds.Brush.image(src, {
            filterQuality,
            tileMode: 'repeated',
            transform: ds.AffineTransform.scale(0.11),
          }),
        }),
      ]);
      return [10, 60].flatMap((y) => [3, 4, 5, 6, 7, 8, 9].map((x) => kit.pixel(stage, x, y)[0]));
    }, filterQuality);
    for (const red of reds) expect(Math.abs(red - 127.5)).toBeLessThan(3);
  });

  test('turned, faded, tinted and blended', () =>
    like({
      pixelRatio: 2,
      scene: (_, src = art.data()) => [
        ds.Rect({ y: 80, fill: '#f0c040' }),
        ds.Rotate({ degrees: 25, children: ds.Image({ src, x: 10, y: 40, width: 72, alpha: 0.6 }) }),
        ds.Image({ src, x: 100, y: 10, width: 72, colorFilter: ds.ColorFilter.tint('#30a060', 'modulate') }),
        ds.Image({ src, x: 100, y: 64, width: 96, blendMode: 'difference' }),
      ],
      skia(canvas) {
        canvas.drawRect(box(0, 80, 200, 80), skiaPaint('#f0c040'));
        saved(canvas, () => {
          canvas.rotate(25, 100, 80);
          stretch(
            canvas,
            ALL,
            box(10, 40, 72, 48),
            Linear,
            paintWith((paint) => paint.setAlphaf(0.6)),
          );
        });
        const tint = CK.ColorFilter.MakeBlend(color('#30a060'), CK.BlendMode.Modulate);
        stretch(
          canvas,
          ALL,
          box(100, 10, 72, 48),
          Linear,
          paintWith((paint) => paint.setColorFilter(tint)),
        );
        stretch(
          canvas,
          ALL,
          box(100, 64, 96, 64),
          Linear,
          paintWith((paint) => paint.setBlendMode(CK.BlendMode.Difference)),
        );
      },
    }));

  test.each([
    [{ fit: 'fill' }, [0, 0, 96, 96]],
    [{ fit: 'contain' }, [0, 16, 96, 64]],
    [{ fit: 'contain', alignment: 'bottomEnd' }, [0, 32, 96, 64]],
    [{ fit: 'cover' }, [-24, 0, 144, 96]],
    [{ fit: 'cover', alignment: { x: 0.25, y: 0 } }, [-12, 0, 144, 96]],
    [{ fit: 'fitWidth', alignment: 'topStart' }, [0, 0, 96, 64]],
    [{ fit: 'fitHeight', alignment: 'topStart' }, [0, 0, 144, 96]],
    [{ fit: 'scaleDown' }, [36, 40, 24, 16]],
    [{ fit: 'none', alignment: 'centerEnd' }, [72, 40, 24, 16]],
    [{ fit: 'none', alignment: 'centerEnd' }, [0, 40, 24, 16], 'rtl'],
  ])('%j fills the area, cropped to it', (data, place, layoutDirection = 'ltr') =>
    like({
      data,
      layoutDirection,
      scene: (props) =>
        ds.Inset({
          horizontal: 52,
          vertical: 32,
          children: ds.Image({ src: art.data(), filterQuality: 'none', ...props }),
        }),
      skia(canvas) {
        canvas.translate(52, 32);
        canvas.clipRect(box(0, 0, 96, 96), CK.ClipOp.Intersect, true);
        stretch(canvas, ALL, box(...place), Nearest);
      },
    }),
  );

  test('a nine-slice keeps its corners, and shrinks them when they do not fit', () =>
    like({
      pixelRatio: 2,
      scene: (
        _,
        common = {
          src: art.data(),
          filterQuality: 'none',
          nineSlice: { left: 6, top: 3, right: 8, bottom: 5 },
        },
      ) => [
        ds.Image({ ...common, x: 10, y: 10, width: 174, height: 88 }),
        ds.Image({ ...common, x: 10, y: 110, width: 7, height: 40 }),
      ],
      skia(canvas) {
        for (const to of [box(10, 10, 174, 88), box(10, 110, 7, 40)])
          canvas.drawImageNine(image, [6, 3, 16, 11], to, Nearest, null);
      },
    }));

  test('a translucent nine-slice has no seams at any angle, and smooth edges', () =>
    expectLikeSkia(browser, {
      pixelRatio: 1.25,
      scene: () =>
        ds.Rotate({
          degrees: 17,
          children: ds.Image({
            src: art.solid('#204080'),
            x: 30.3,
            y: 40.7,
            width: 130.5,
            height: 77.7,
            nineSlice: 7,
            alpha: 0.5,
          }),
        }),
      skia(canvas) {
        canvas.rotate(17, 100, 80);
        canvas.drawRect(box(30.3, 40.7, 130.5, 77.7), skiaPaint('#20408080'));
      },
    }));

  test.each([
    ['clamp', 'clamp'],
    ['repeated', 'repeated'],
    ['mirror', 'mirror'],
    ['decal', 'decal'],
    ['repeated', 'decal'],
    ['clamp', 'mirror'],
  ])('an image brush tiles %s across and %s down, on fills and strokes', (tileModeX, tileModeY) =>
    like({
      data: { tileModeX, tileModeY },
      scene: (modes) => {
        // Not at 40: pixels would fall exactly on texel centres, where Skia's mirroring is one row out.
        const transform = { a: 2, b: 0.6, c: -0.6, d: 2, e: 70, f: 40.03 };
        const brush = ds.Brush.image(art.data(), { ...modes, transform });
        return [
          ds.Rect({ x: 30, y: 30, width: 140, height: 100, fill: brush }),
          ds.Shape({ path: 'M12 12H188V148H12z', stroke: brush, strokeWidth: 16 }),
        ];
      },
      skia(canvas) {
        const matrix = [2, -0.6, 70, 0.6, 2, 40.03, 0, 0, 1];
        const shader = image.makeShaderOptions(
          skiaTile(tileModeX),
          skiaTile(tileModeY),
          Linear,
          NO_MIPMAPS,
          matrix,
        );
        canvas.drawRect(box(30, 30, 140, 100), skiaPaint(shader));
        canvas.drawRect(box(12, 12, 176, 136), skiaPaint(shader, { strokeWidth: 16 }));
      },
    }),
  );

  test('an image brush starts at the shape, and composites with a colour', () =>
    like({
      scene: (_, pattern = ds.Brush.image(art.data(), { tileMode: 'repeated', relativeTo: 'shape' })) => {
        return ds.Rect({
          x: 33,
          y: 21,
          width: 120,
          height: 100,
          fill: ds.Brush.composite('#80ff80', pattern, 'multiply'),
        });
      },
      skia(canvas) {
        const pattern = image.makeShaderOptions(CK.TileMode.Repeat, CK.TileMode.Repeat, Linear, NO_MIPMAPS);
        const green = CK.Shader.MakeColor(color('#80ff80'), CK.ColorSpace.SRGB);
        canvas.translate(33, 21);
        canvas.drawRect(
          box(0, 0, 120, 100),
          skiaPaint(CK.Shader.MakeBlend(CK.BlendMode.Multiply, green, pattern)),
        );
      },
    }));

  test.skipIf(renderer === 'canvas')(
    '10,000 moving frames of one sheet take one texture and one draw call',
    async () => {
      const result = await browser.run(async () => {
        const [src, time] = [art.data(), ds.signal(0)];
        const sprites = Array.from({ length: 10_000 }, (_, i) =>
          ds.Image({
            src,
            x: () => (i + time.value * 7) % 196,
            y: i % 156,
            sourceRect: () => ({ x: ((i + time.value) % 6) * 4, y: 0, width: 4, height: 4 }),
          }),
        );
        const stage = await kit.mount(sprites);
        const before = kit.pixels(stage);
        time.value++;
        return { change: kit.difference(before, kit.pixels(stage)), ...stage.stats };
      });
      expect(result).toMatchObject({ textures: 1, drawCalls: 1 });
      expect(result.change).toBeGreaterThan(100);
    },
  );

  test('more images than one draw call can hold each show their own pixels', async () => {
    const reds = await browser.run(async () => {
      const places = Array.from({ length: 20 }, (_, i) => i * 10);
      const stage = await kit.mount(
        places.map((x) => ds.Image({ src: art.solid(`rgb(${x} 0 0)`), x, width: 10 })),
      );
      return places.map((x) => kit.pixel(stage, x + 5, 5)[0]);
    });
    expect(reds).toEqual(Array.from({ length: 20 }, (_, i) => i * 10));
  });

  test('hit tests and bounds follow what is shown', async () => {
    const result = await browser.run(async () => {
      const ref = { current: null };
      const stage = await kit.mount(
        ds.Image({ id: 'it', ref, src: art.data(), width: 96, height: 96, fit: 'contain' }),
      );
      return [stage.hitTest(48, 48)?.id, stage.hitTest(48, 8), { ...ref.current.bounds }];
    });
    expect(result).toEqual(['it', null, { x: 0, y: 16, width: 96, height: 64 }]);
  });

  test.each([
    [{ src: 5 }, /Image: bad src 5: expected a URL/],
    [{ fit: 'stretch' }, /bad fit "stretch"/],
    [{ alignment: 'middle' }, /bad alignment "middle"/],
    [{ sourceRect: { x: 0, y: 0 } }, /bad sourceRect .*width and height/],
    [{ nineSlice: -1 }, /bad nineSlice -1/],
    [{ nineSlice: 12 }, /leave no middle in 24 × 16/],
    [{ filterQuality: 'best' }, /bad filterQuality "best"/],
  ])('%j hides that image alone, and says why', async (props, message) => {
    const { errors, alphas } = await browser.run(async (props) => {
      const errors = [];
      const scene = [ds.Image({ src: art.data(), ...props }), ds.Image({ src: art.data(), x: 50 })];
      const stage = await kit.mount(scene, { onError: (error) => errors.push(error.message) });
      return { errors, alphas: [2, 52].map((x) => kit.pixel(stage, x, 2)[3]) };
    }, props);
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(alphas).toEqual([0, 255]);
  });
});
