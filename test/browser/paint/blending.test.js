import { describe, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import { BLEND_MODES, box, paintWith, path, saved, skiaMode } from '../../support/drawing.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });

  const CELL = 32;
  const GRID = { width: CELL * 6, height: CELL * 5 };
  // Skia, like us, clamps `plus` after an edge has faded the source, which an enlarged reference cannot show. So
  // that circle is faint enough not to clamp; the path and the layer still do.
  const cells = BLEND_MODES.map((mode, i) => ({
    mode,
    x: (i % 6) * CELL,
    y: Math.floor(i / 6) * CELL,
    alpha: mode === 'plus' ? 0.3 : 0.75,
  }));
  // Edges of the backdrop and the source that share a pixel would blend in ways that depend on the sampling.
  const BACKDROPS = { opaque: ['#3070d0', '#e0b030'], transparent: ['#3070d0a0', '#00000000'] };
  const CLIP = 'M0 0H32V32H12L0 20z';

  /** A cell for each mode: two bands of backdrop, and a source that is a shape or a layer. */
  function scene({ cells, colors, source, isClipped, isInLayer, CLIP }) {
    const grid = cells.map(({ mode: blendMode, x, y, alpha }) => {
      const shapes = {
        circle: ds.Circle({ cx: 16, cy: 16, radius: 12, fill: '#e04060', alpha, blendMode }),
        path: ds.Shape({ path: 'M16 2 30 29H2z', fill: '#40d090', alpha: 0.8, blendMode }),
        layer: ds.ClipRect({
          width: 32,
          height: 32,
          children: ds.Layer({
            blendMode,
            alpha: 0.9,
            children: [
              ds.Rect({ x: 8, y: 8, width: 16, height: 16, fill: '#e04060c0' }),
              ds.Rect({ x: 16, width: 8, height: 16, fill: '#40d090' }),
            ],
          }),
        }),
      };
      const backdrop = colors.map((fill, i) => ds.Rect({ y: i * 16, width: 32, height: 16, fill }));
      return ds.Translate({
        x,
        y,
        children: [
          backdrop,
          isClipped ? ds.ClipPath({ path: CLIP, children: shapes[source] }) : shapes[source],
        ],
      });
    });
    return isInLayer ? ds.Layer({ children: grid }) : grid;
  }

  function skia(canvas, { colors, source, isClipped }) {
    for (const { mode, x, y, alpha } of cells) {
      const blending = (color, alpha) =>
        paintWith((paint) => (paint.setBlendMode(skiaMode(mode)), alpha && paint.setAlphaf(alpha)), color);
      saved(canvas, () => {
        canvas.translate(x, y);
        colors.forEach((color, i) => canvas.drawRect(box(0, i * 16, 32, 16), skiaPaint(color)));
        if (isClipped) canvas.clipPath(path(CLIP), CK.ClipOp.Intersect, true);
        if (source === 'circle') canvas.drawCircle(16, 16, 12, blending('#e04060', alpha));
        else if (source === 'path') canvas.drawPath(path('M16 2 30 29H2z'), blending('#40d090', 0.8));
        else {
          canvas.clipRect(box(0, 0, 32, 32), CK.ClipOp.Intersect, true);
          canvas.saveLayer(blending('#000000', 0.9));
          canvas.drawRect(box(8, 8, 16, 16), skiaPaint('#e04060c0'));
          canvas.drawRect(box(16, 0, 8, 16), skiaPaint('#40d090'));
        }
      });
    }
  }

  const like = (data, options) =>
    expectLikeSkia(browser, { ...GRID, data: { cells, CLIP, ...data }, scene, skia, ...options });

  describe.each(Object.entries(BACKDROPS))('all 29 modes over a backdrop that is %s', (_, colors) => {
    test.each(['circle', 'layer'])('a %s on the stage', (source) => like({ colors, source }));
    test.each(['path', 'layer'])('a %s inside a clip', (source) => like({ colors, source, isClipped: true }));
    test('a circle inside a layer', () => like({ colors, source: 'circle', isInLayer: true }));
  });

  test.each(['circle', 'layer'])(
    'every mode on a %s over a transparent stage at pixel ratio 2.625',
    (source) => like({ colors: BACKDROPS.transparent, source }, { pixelRatio: 2.625, samples: 4 }),
  );

  test('the background of the stage is a backdrop too', () =>
    like(
      { colors: [], source: 'circle' },
      {
        background: '#80c0a0',
        skia: (canvas, data) => (canvas.drawPaint(skiaPaint('#80c0a0')), skia(canvas, data)),
      },
    ));
});
