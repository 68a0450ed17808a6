/* global art */
import { beforeEach, describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import { color, installArt, linear, paintWith, skiaImage, skiaMode } from '../../support/drawing.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });
  beforeEach(() => installArt(browser));

  // Sides at right angles or at 45°, off the pixel centres, so that no rasteriser's rounding decides a pixel.
  const positions = [20.25, 20, 20.25, 80, 80.25, 20, 80.25, 80, 140.25, 20, 140.25, 80];
  const colors = ['#ff4030', '#30c060', '#2050ff80', '#ffd020', '#000000', '#ffffff00'];
  const like = (options) => expectLikeSkia(browser, { samples: 1, ...options });
  const skiaColors = (list) => list && Float32Array.from(list.flatMap((text) => [...color(text)]));
  const vertices = (mode, points, texture, list, indices) =>
    CK.MakeVertices(CK.VertexMode[mode], points, texture, skiaColors(list), indices);
  const imageShader = () =>
    skiaImage().makeShaderOptions(
      CK.TileMode.Clamp,
      CK.TileMode.Clamp,
      CK.FilterMode.Linear,
      CK.MipmapMode.None,
    );

  test.each([
    ['triangles', 'Triangles', undefined],
    ['triangleStrip', 'TrianglesStrip', undefined],
    ['triangles', 'Triangles', [0, 1, 3, 2, 4, 5, 1]],
    ['triangleStrip', 'TrianglesStrip', [5, 4, 3, 2]],
    ['triangleFan', 'TriangleFan', [3, 1, 0, 2, 4, 5]],
  ])('%s (%s) with colours and indices %j', (mode, skiaName, indices) =>
    like({
      data: { mode, positions, colors, indices },
      scene: (props) => ds.Vertices(props),
      skia: (canvas) =>
        canvas.drawVertices(
          vertices(skiaName, positions, null, colors, indices),
          CK.BlendMode.Dst,
          paintWith(),
        ),
    }),
  );

  test.each(['modulate', 'srcOver', 'dstOver', 'screen', 'src', 'dst'])(
    'an image and colours combine by %s, under alpha and a transform',
    (colorBlendMode) => {
      const textureCoordinates = [0, 0, 0, 16, 18, 0, 18, 16, 24, 2, 24, 12];
      return like({
        data: { mode: 'triangleStrip', positions, colors, textureCoordinates, colorBlendMode, alpha: 0.8 },
        scene: (props) =>
          ds.Group({ x: 20, y: 30, children: ds.Vertices({ ...props, fill: ds.Brush.image(art.data()) }) }),
        skia(canvas) {
          canvas.translate(20, 30);
          const paint = paintWith((paint) => paint.setAlphaf(0.8), imageShader());
          canvas.drawVertices(
            vertices('TrianglesStrip', positions, textureCoordinates, colors),
            skiaMode(colorBlendMode),
            paint,
          );
        },
      });
    },
  );

  test('black, one colour, a gradient, and a blend mode', () =>
    like({
      height: 300,
      data: { mode: 'triangleStrip', positions },
      scene: (props) =>
        [
          {},
          { fill: '#e0602080' },
          { fill: ds.Brush.horizontalGradient(['#ff0000', '#0000ff']) },
          { fill: '#40ffc0', blendMode: 'difference' },
        ].map((paint, i) => ds.Translate({ y: i * 45, children: ds.Vertices({ ...props, ...paint }) })),
      skia(canvas) {
        const difference = paintWith((paint) => paint.setBlendMode(CK.BlendMode.Difference), '#40ffc0');
        for (const paint of [
          paintWith(),
          skiaPaint('#e0602080'),
          skiaPaint(linear([0, 0], [200, 0], ['#ff0000', '#0000ff'])),
          difference,
        ]) {
          canvas.drawVertices(vertices('TrianglesStrip', positions), CK.BlendMode.Modulate, paint);
          canvas.translate(0, 45);
        }
      },
    }));

  test('a bitmap mesh spreads an image over a grid', () => {
    const grid = [20, 20, 60, 20, 180, 20, 20, 90, 110, 50, 180, 60, 20, 140, 130, 140, 180, 140];
    const tints = [
      '#ffffff',
      '#ffffff',
      '#ff8080',
      '#ffffff',
      '#ffffff',
      '#ffffff',
      '#ffffff80',
      '#ffffff',
      '#80ff80',
    ];
    return like({
      data: { positions: grid, colors: tints },
      scene: (props) => ds.BitmapMesh({ src: art.data(), columns: 2, rows: 2, ...props }),
      skia(canvas) {
        const texture = [0, 8, 16].flatMap((y) => [0, y, 12, y, 24, y]);
        const indices = [0, 1, 3, 4].flatMap((at) => [at, at + 3, at + 4, at, at + 4, at + 1]);
        canvas.drawVertices(
          vertices('Triangles', grid, texture, tints, indices),
          CK.BlendMode.Modulate,
          skiaPaint(imageShader()),
        );
      },
    });
  });

  test('hit tests and the picture follow the triangles as they change', async () => {
    const result = await browser.run(async () => {
      const positions = ds.signal([0, 0, 100, 0, 0, 100]);
      const stage = await kit.mount(ds.Vertices({ id: 'mesh', positions, mode: 'triangleStrip' }));
      const probe = () =>
        [20, 80].map((at) => [stage.hitTest(at, at)?.id ?? null, kit.pixel(stage, at, at)[3]]).flat();
      const before = probe();
      positions.value = [...positions.value, 100, 100];
      return [before, probe()];
    });
    expect(result).toEqual([
      ['mesh', 255, null, 0],
      ['mesh', 255, 'mesh', 255],
    ]);
  });

  test.each([
    ['Vertices', { indices: [0, 1, 3] }, /indices\[2\] is 3, but there are 3 vertices/],
    ['Vertices', { indices: [0, 1, -1] }, /item 2 is -1/],
    ['Vertices', { colors: ['red'] }, /colors must have one item for each of the 3 vertices, but has 1/],
    ['Vertices', { colors: ['red', 'red', 'reed'] }, /item 2 is "reed"/],
    ['Vertices', { textureCoordinates: [0, 0] }, /textureCoordinates must have one item/],
    ['Vertices', { mode: 'quads' }, /bad mode "quads"/],
    ['BitmapMesh', { columns: 1e9 }, /positions must have one item for each of the 2000000002 vertices/],
    ['BitmapMesh', { rows: 0 }, /bad rows 0/],
  ])('%s %j is refused', async (type, props, message) => {
    const errors = await browser.run(
      async ([type, props]) => {
        const errors = [];
        await kit.mount(ds[type]({ positions: [0, 0, 9, 0, 0, 9], ...props }), {
          onError: (error) => errors.push(error.message),
        });
        return errors;
      },
      [type, props],
    );
    expect(errors).toEqual([expect.stringMatching(message)]);
  });
});
