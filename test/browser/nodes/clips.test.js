import { describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';
import { CK, drawWithSkia, expectAlike, skiaPaint } from '../../support/pictures.js';
import { box, path, saved } from '../../support/drawing.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });

  const STAR = 'M100 5 145 150 25 58h150L55 150z';
  const rect = { x: 30.4, y: 20.6, width: 130, height: 100 };

  /** Each clip is a `ClipRect`'s or `ClipPath`'s props, and `degrees` turns it and all inside. */
  const NESTS = {
    'an upright rectangle': [rect],
    'a hole': [{ ...rect, op: 'difference' }],
    'round corners': [{ ...rect, cornerRadius: 30 }],
    'round corners within round corners': [
      { ...rect, cornerRadius: 30 },
      { x: 70, y: 50, width: 120, height: 100, cornerRadius: 20 },
    ],
    'a turned rectangle': [{ ...rect, degrees: 25 }],
    'a quarter turn with round corners': [{ ...rect, degrees: 90, cornerRadius: 16 }],
    'a star within a rectangle': [rect, { path: STAR }],
    'a turned round hole in a star': [
      { path: STAR, fillRule: 'evenOdd' },
      { x: 10, y: 70, width: 120, height: 30, cornerRadius: 10, op: 'difference', degrees: 30 },
    ],
    'two holes within a turned rectangle': [
      { ...rect, degrees: -10 },
      { path: 'M40 40h50v50z', op: 'difference' },
      { x: 110, y: 60, width: 70, height: 30, op: 'difference', degrees: 40 },
    ],
  };

  function nest(clips) {
    // One shape: as in Skia, a clip's edge fades each shape on its own, which an enlarged reference would not show.
    const content = ds.Rect({ x: -200, y: -200, width: 600, height: 600, fill: '#2060c0' });
    const clipped = clips.reduceRight(
      (children, { degrees, ...props }) =>
        ds.Rotate({ degrees, children: ds[props.path ? 'ClipPath' : 'ClipRect']({ ...props, children }) }),
      content,
    );
    return [clipped, ds.Rect({ width: 10, height: 10 })];
  }

  test.each(Object.entries(NESTS))('%s clips pixels and hits', async (_, clips) => {
    const options = { pixelRatio: 1.5 };
    const underOnly = (only) => (canvas) => {
      saved(canvas, () => {
        for (const [
          i,
          { degrees = 0, op, x, y, width, height, cornerRadius = 0, ...props },
        ] of clips.entries()) {
          const skiaOp = op ? CK.ClipOp.Difference : CK.ClipOp.Intersect;
          const shape = props.path && path(props.path);
          if (props.fillRule) shape.setFillType(CK.FillType.EvenOdd);
          canvas.rotate(degrees, 100, 80);
          if (i !== only) continue;
          if (shape) canvas.clipPath(shape, skiaOp, true);
          else
            canvas.clipRRect(CK.RRectXY(box(x, y, width, height), cornerRadius, cornerRadius), skiaOp, true);
        }
        canvas.drawPaint(skiaPaint('#2060c0'));
      });
      canvas.drawRect(box(0, 0, 10, 10), skiaPaint('#000000'));
    };
    // As in Skia, the coverages of clips multiply, which one enlarged reference would not show where their edges meet.
    const expected = clips
      .map((_, i) => drawWithSkia(underOnly(i), options))
      .reduce((all, { data }) => ({ ...all, data: all.data.map((value, i) => (value * data[i | 3]) / 255) }));
    expectAlike(
      await browser.run(
        `kit.mount((${nest})(${JSON.stringify(clips)}), ${JSON.stringify(options)}).then(kit.picture)`,
      ),
      expected,
    );
    const wrongHits = await browser.run(`(async () => {
    const stage = await kit.mount((${nest})(${JSON.stringify(clips)}));
    const { data } = kit.pixels(stage);
    let wrong = 0;
    for (let i = 0; i < 200 * 160; i += 7) {
      const isHit = stage.hitTest((i % 200) + 0.5, Math.floor(i / 200) + 0.5) !== null;
      if (data[i * 4 + 3] === (isHit ? 0 : 255)) wrong++;
    }
    return wrong;
  })()`);
    expect(wrongHits).toBe(0);
  });

  test.skipIf(renderer === 'canvas')(
    'upright clips use no texture, however they nest, move or round',
    async () => {
      const textures = await browser.run(async () => {
        const degrees = ds.signal(0);
        const inner = ds.ClipRect({
          x: 20.5,
          width: 90,
          cornerRadius: 12,
          children: ds.ClipRect({ y: 30, children: ds.Circle() }),
        });
        const stage = await kit.mount(
          ds.Rotate({
            degrees,
            children: ds.Scale({ x: 1.3, children: ds.ClipRect({ height: 100, children: inner }) }),
          }),
        );
        return [0, 90, 10, 180].map(
          (angle) => ((degrees.value = angle), stage.flush(), stage.stats.textures > 0),
        );
      });
      expect(textures).toEqual([false, false, true, false]);
    },
  );

  test.each(['rectangle', 'turned rectangle', 'path'])(
    'a %s that moves wholly off screen still clips',
    async (kind) => {
      const painted = await browser.run(async (kind) => {
        const x = ds.signal(50);
        const children = ds.Rect({ x: -9000, y: -9000, width: 18_000, height: 18_000 });
        const clip =
          kind === 'path'
            ? ds.ClipPath({ path: () => `M${x.value} 50h60v60z`, children })
            : ds.ClipRect({ x, y: 50, width: 60, height: 60, children });
        const stage = await kit.mount(
          ds.Rotate({ degrees: kind.startsWith('turned') ? 5 : 0, children: clip }),
        );
        return [50, 400, -5000, 60].map((to) => ((x.value = to), kit.pixels(stage).data.some(Boolean)));
      }, kind);
      expect(painted).toEqual([true, false, false, true]);
    },
  );

  test('an empty clip hides everything, and an empty hole nothing', async () => {
    const alphas = await browser.run(async () => {
      const scene = ds.signal(null);
      const stage = await kit.mount(scene);
      return ['intersect', 'difference'].flatMap((op) =>
        [
          ds.ClipRect({ width: 0, op, children: ds.Rect() }),
          ds.ClipRect({ width: -9, op, children: ds.Rect() }),
          ds.ClipPath({ path: '', op, children: ds.Rect() }),
        ].map((clip) => ((scene.value = clip), kit.pixel(stage, 0, 50)[3])),
      );
    });
    expect(alphas).toEqual([0, 0, 0, 255, 255, 255]);
  });
});
