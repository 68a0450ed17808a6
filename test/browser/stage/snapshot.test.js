import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { CK, drawWithSkia, expectAlike, skiaPaint } from '../../support/pictures.js';
import { box, linear, paintWith, path, saved, sigmaOf } from '../../support/drawing.js';

const browser = useBrowser();

const STAR = 'M100 5 145 150 25 58h150L55 150z';

function drawScene(canvas) {
  saved(canvas, () => {
    canvas.clipPath(path(STAR), CK.ClipOp.Intersect, true);
    canvas.drawPaint(skiaPaint(linear([0, 0], [200, 0], ['#e04030', '#3050e060'])));
  });
  canvas.drawCircle(
    190,
    80,
    50,
    paintWith((paint) => paint.setBlendMode(CK.BlendMode.Multiply), '#40c080'),
  );
  const blur = CK.ImageFilter.MakeBlur(sigmaOf(4), sigmaOf(4), CK.TileMode.Decal, null);
  canvas.saveLayer(paintWith((paint) => paint.setImageFilter(blur)));
  canvas.drawRect(box(10, 100, 40, 40), skiaPaint('#204080'));
  canvas.restore();
}

/** Takes a snapshot, and checks that doing so left the stage as it was. */
async function snapshot(options) {
  const { type, url, change } = await browser.run(
    async ({ options, STAR }) => {
      const stage = await kit.mount([
        ds.ClipPath({
          path: STAR,
          children: ds.Rect({ fill: ds.Brush.horizontalGradient(['#e04030', '#3050e060']) }),
        }),
        ds.Circle({ cx: 190, radius: 50, fill: '#40c080', blendMode: 'multiply' }),
        ds.Layer({
          blur: 4,
          cache: true,
          children: ds.Rect({ x: 10, y: 100, width: 40, height: 40, fill: '#204080' }),
        }),
      ]);
      const before = kit.pixels(stage);
      const blob = await stage.snapshot(options);
      const reader = new FileReader();
      await new Promise((onloadend) => Object.assign(reader, { onloadend }).readAsDataURL(blob));
      return { type: blob.type, url: reader.result, change: kit.difference(before, kit.pixels(stage)) };
    },
    { options, STAR },
  );
  expect([type, change]).toEqual(['image/png', 0]);
  const { width, height, data } = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
  return { width, height, base64: data.toString('base64') };
}

test.each([undefined, 0.5, 2.5])('at scale %s it is drawn anew', async (scale) => {
  expectAlike(await snapshot({ scale }), drawWithSkia(drawScene, { pixelRatio: scale }));
});

test('a region may reach past the stage, over a background', async () => {
  const region = { x: 120, y: -10, width: 130, height: 150 };
  const expected = drawWithSkia(
    (canvas) => (canvas.clear(CK.WHITE), canvas.translate(-120, 10), drawScene(canvas)),
    region,
  );
  expectAlike(await snapshot({ region, background: 'white' }), expected);
});

test('one that is read in several pieces has no seam', async () => {
  const region = { x: -35, y: 98, width: 160, height: 3 };
  const draw = (canvas) => (canvas.translate(35, -98), drawScene(canvas));
  expectAlike(
    await snapshot({ region, scale: 40 }),
    drawWithSkia(draw, { ...region, pixelRatio: 40, samples: 1 }),
  );
});

test('bad options and a disposed stage reject', async () => {
  const messages = await browser.run(async () => {
    const stage = await kit.mount(ds.Circle());
    const reason = (options) => stage.snapshot(options).catch((error) => error.message);
    const messages = [
      await reason({ scale: NaN }),
      await reason({ scale: 1000 }),
      await reason({ background: 'reed' }),
    ];
    stage.dispose();
    return [...messages, await reason()];
  });
  expect(messages).toEqual(
    [/scale.*NaN/, /width.*200000/, /background.*reed/, /disposed/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});
