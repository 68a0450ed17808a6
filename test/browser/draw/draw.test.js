/* global art */
import { beforeEach, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import { box, installArt, linear, paintWith, path, saved } from '../../support/drawing.js';

const browser = useBrowser({ sharesPage: true });
beforeEach(() => installArt(browser));
const like = (options) => expectLikeSkia(browser, options);

test("every shape, by Compose's parameter names", () =>
  like({
    scene: () =>
      ds.Draw({
        children: (scope) => {
          const [at, size] = [(x, y) => ({ x, y }), { width: 40, height: 30 }];
          scope.drawRect({ color: '#e04030', topLeft: at(5, 5), size, alpha: 0.6 });
          scope.drawRoundRect({
            color: '#30a060',
            topLeft: at(55, 5),
            size,
            cornerRadius: at(12, 8),
            style: { width: 4 },
          });
          scope.drawOval({
            brush: ds.Brush.horizontalGradient(['#ff0000', '#0000ff']),
            topLeft: at(105, 5),
            size,
          });
          scope.drawArc({
            color: '#204080',
            startAngle: 30,
            sweepAngle: 250,
            useCenter: true,
            topLeft: at(155, 5),
            size,
          });
          scope.drawCircle({ color: '#f0b030', radius: 20 });
          scope.drawCircle({ center: at(30, 70), radius: 20, style: {} });
          scope.drawLine({
            color: '#204080',
            start: at(140, 55),
            end: at(190, 90),
            strokeWidth: 8,
            cap: 'round',
          });
          scope.drawPoints({
            points: [at(15, 115), at(40, 145), at(60, 115)],
            pointMode: 'polygon',
            color: '#c03080',
            strokeWidth: 3,
            cap: 'round',
          });
          scope.drawPath({
            path: 'M80 150l20-40 20 40',
            color: '#30a060',
            style: { width: 7, join: 'round', cap: 'square' },
          });
          scope.drawRect({ color: '#808080', topLeft: at(160, 130) });
        },
      }),
    skia(canvas) {
      canvas.drawRect(box(5, 5, 40, 30), skiaPaint('#e0403099'));
      canvas.drawRRect(CK.RRectXY(box(55, 5, 40, 30), 12, 8), skiaPaint('#30a060', { strokeWidth: 4 }));
      canvas.drawOval(box(105, 5, 40, 30), skiaPaint(linear([0, 0], [200, 0], ['#ff0000', '#0000ff'])));
      canvas.drawArc(box(155, 5, 40, 30), 30, 250, true, skiaPaint('#204080'));
      canvas.drawCircle(100, 80, 20, skiaPaint('#f0b030'));
      canvas.drawCircle(30, 70, 20, skiaPaint('#000000', { strokeWidth: 1 }));
      canvas.drawLine(140, 55, 190, 90, skiaPaint('#204080', { strokeWidth: 8, cap: 'Round' }));
      canvas.drawPoints(
        CK.PointMode.Polygon,
        [15, 115, 40, 145, 60, 115],
        skiaPaint('#c03080', { strokeWidth: 3, cap: 'Round' }),
      );
      canvas.drawPath(
        path('M80 150l20-40 20 40'),
        skiaPaint('#30a060', { strokeWidth: 7, join: 'Round', cap: 'Square' }),
      );
      canvas.drawRect(box(160, 130, 40, 30), skiaPaint('#808080'));
    },
  }));

test('blocks scope their transforms, insets and clips', () =>
  like({
    scene: () =>
      ds.Draw({
        draw: ({ inset, rotate, scale, translate, withTransform, clipRect, drawRect, drawCircle }) => {
          inset(10, 20, 110, 80, () =>
            rotate(20, () => drawRect({ brush: ds.Brush.verticalGradient(['#ff0000', '#0000ff']) })),
          );
          withTransform(
            (transform) => {
              transform.translate(50, 30);
              transform.inset(60, 50);
              transform.clipRect();
              transform.scale(2, 1.2);
            },
            ({ size }) => drawCircle({ color: '#30a060', radius: size.minDimension / 2.2 }),
          );
          translate(10, 100, () =>
            scale(2, { x: 0, y: 0 }, () =>
              clipRect(15, 5, 5, 15, 'difference', () => drawRect({ size: { width: 25, height: 25 } })),
            ),
          );
          drawRect({ topLeft: { x: 180, y: 0 }, size: { width: 10, height: 10 } });
        },
      }),
    skia(canvas) {
      saved(canvas, () => {
        canvas.rotate(20, 50, 50);
        canvas.drawRect(box(10, 20, 80, 60), skiaPaint(linear([0, 20], [0, 80], ['#ff0000', '#0000ff'])));
      });
      saved(canvas, () => {
        canvas.clipRect(box(110, 80, 80, 60), CK.ClipOp.Intersect, true);
        canvas.translate(150, 110);
        canvas.scale(2, 1.2);
        canvas.drawCircle(0, 0, 60 / 2.2, skiaPaint('#30a060'));
      });
      canvas.drawPath(path('M10 100h50v50h-50zM20 110v20h20v-20z'), skiaPaint('#000000'));
      canvas.drawRect(box(180, 0, 10, 10), skiaPaint('#000000'));
    },
  }));

test("Canvas's save, restore, saveLayer, concat and drawColor", () =>
  like({
    scene: () =>
      ds.Draw({
        children: (canvas) => {
          const square = (color) => canvas.drawRect({ color, x: 0, y: 0, width: 40, height: 40 });
          canvas.drawColor(ds.Brush.horizontalGradient(['#ffffff', '#c0d0ff']));
          canvas.translate(20, 10);
          const count = canvas.save();
          canvas.concat([1, 0.2, 0, 1, 0, 0]);
          square('#e04030');
          canvas.save();
          canvas.skew(45, 0);
          canvas.clipPath('M50 0h60v40z');
          canvas.drawColor('#30a060', 'multiply');
          canvas.restoreToCount(count);
          canvas.translate(0, 70);
          canvas.saveLayer({ alpha: 0.5, bounds: { x: 0, y: 10, width: 100, height: 100 } });
          square('#204080');
          canvas.translate(20, 20);
          square('#f0b030');
          canvas.drawCircle({ center: { x: 10, y: 10 }, radius: 8, blendMode: 'clear' });
          canvas.restore();
          canvas.translate(120, 0);
          canvas.rotateRad(0.5, { x: 0, y: 0 });
          square('#000000');
        },
      }),
    skia(canvas) {
      const square = (color) => canvas.drawRect(box(0, 0, 40, 40), skiaPaint(color));
      canvas.drawPaint(skiaPaint(linear([0, 0], [200, 0], ['#ffffff', '#c0d0ff'])));
      canvas.translate(20, 10);
      saved(canvas, () => {
        canvas.concat([1, 0, 0, 0.2, 1, 0, 0, 0, 1]);
        square('#e04030');
        canvas.skew(1, 0);
        canvas.clipPath(path('M50 0h60v40z'), CK.ClipOp.Intersect, true);
        canvas.drawColor(CK.parseColorString('#30a060'), CK.BlendMode.Multiply);
      });
      canvas.translate(0, 70);
      canvas.saveLayer(
        paintWith((paint) => paint.setAlphaf(0.5)),
        box(0, 10, 100, 100),
      );
      square('#204080');
      canvas.translate(20, 20);
      square('#f0b030');
      canvas.drawCircle(
        10,
        10,
        8,
        paintWith((paint) => paint.setBlendMode(CK.BlendMode.Clear)),
      );
      canvas.restore();
      canvas.translate(120, 0);
      canvas.rotate(90 / Math.PI, 0, 0);
      square('#000000');
    },
  }));

test('images, vertices, text and content come out as their nodes do, even from a reused list', async () => {
  const difference = await browser.run(async () => {
    const src = art.data();
    const drawn = await kit.mount(
      ds.Draw({
        children: (scope) => {
          scope.drawImage({ image: src, topLeft: { x: 4, y: 4 } });
          scope.drawImage({
            image: src,
            srcOffset: { x: 8, y: 4 },
            srcSize: { width: 8, height: 8 },
            dstOffset: { x: 40, y: 4 },
            dstSize: { width: 50, height: 30 },
          });
          const positions = Float32Array.of(100, 0, 140, 0, 100, 40);
          scope.drawVertices({ positions, color: 'red' });
          scope.drawVertices({ positions: positions.fill(60, 0, 2), color: 'blue' });
          const [colors, sizes] = [['red'], [9]];
          scope.drawPoints({ points: [150, 60], colors, sizes });
          scope.drawPoints({ points: [170, 60], colors: colors.fill('blue'), sizes: sizes.fill(5) });
          scope.drawText({
            text: 'Port it line by line',
            topLeft: { x: 10, y: 70 },
            size: { width: 90, height: 80 },
            fontWeight: 700,
            style: { color: 'teal', fontSize: 20, fontWeight: 400 },
          });
          scope.translate(160, 120, () => scope.drawContent(ds.Rect({ width: 9, height: 9 })));
        },
      }),
    );
    const described = await kit.mount([
      ds.Image({ src, x: 4, y: 4 }),
      ds.Image({ src, x: 40, y: 4, width: 50, height: 30, sourceRect: { x: 8, y: 4, width: 8, height: 8 } }),
      ds.Vertices({ positions: [100, 0, 140, 0, 100, 40], fill: 'red' }),
      ds.Vertices({ positions: [60, 60, 140, 0, 100, 40], fill: 'blue' }),
      ds.Points({ points: [150, 60, 170, 60], colors: ['red', 'blue'], sizes: [9, 5] }),
      ds.Text({
        text: 'Port it line by line',
        x: 10,
        y: 70,
        width: 90,
        height: 80,
        fill: 'teal',
        fontSize: 20,
        fontWeight: 700,
      }),
      ds.Rect({ x: 160, y: 120, width: 9, height: 9 }),
    ]);
    return [kit.difference(kit.pixels(drawn), kit.pixels(described)), drawn.hitTest(20, 82).type];
  });
  expect(difference).toEqual([0, 'Text']);
});

test('it runs again only for what it read, and the diff keeps its nodes', async () => {
  const result = await browser.run(async () => {
    const [order, inset, fill] = [ds.signal(['a', 'b']), ds.signal(0), ds.signal('red')];
    let runs = 0;
    const draw = ({ drawRect }) => {
      runs++;
      order.value.forEach((id, i) => drawRect({ key: id, id, x: i * 50, width: 50, fill }));
    };
    const stage = await kit.mount(ds.Inset({ bottom: inset, children: ds.Draw({ id: 'draw', draw }) }));
    const first = stage.hitTest(10, 10);
    inset.value = 50;
    fill.value = 'blue';
    const pixels = [kit.pixel(stage, 10, 10), kit.pixel(stage, 10, 120)];
    const runsBefore = runs;
    order.value = ['b', 'a'];
    return { pixels, runs: [runsBefore, stage.hitTest(60, 10) === first, runs], parent: first.parent.id };
  });
  expect(result).toEqual({
    pixels: [
      [0, 0, 255, 255],
      [0, 0, 0, 0],
    ],
    runs: [1, true, 2],
    parent: 'draw',
  });
});

test('5,000 transforms in a row nest no deeper than one', () =>
  like({
    scene: () =>
      ds.Draw({
        children: ({ translate, drawRect }) => {
          for (let i = 0; i < 5000; i++) {
            drawRect({ x: 0, y: 0, width: 2, height: 2 });
            translate(i % 100 === 99 ? -198 : 2, i % 100 === 99 ? 2 : 0);
          }
        },
      }),
    skia: (canvas) => canvas.drawRect(box(0, 0, 200, 100), skiaPaint('#000000')),
  }));

test('a recorded picture is replayed in many places, in its own area, without running again', async () => {
  await like({
    scene: () => {
      window.runs = 0;
      const picture = ds.recordPicture({ width: 40, height: 30 }, ({ drawOval }) => {
        window.runs++;
        drawOval({ brush: ds.Brush.horizontalGradient(['#ff0000', '#0000ff']) });
      });
      return [
        picture,
        ds.Draw({
          children: ({ drawPicture, scale }) => {
            drawPicture(picture, { x: 150, y: 0 });
            scale(4, { x: 0, y: 0 }, () => drawPicture(picture, { x: 5, y: 9 }));
          },
        }),
      ];
    },
    skia(canvas) {
      for (const [x, y, scale] of [
        [0, 0, 1],
        [150, 0, 1],
        [20, 36, 4],
      ])
        canvas.drawOval(
          box(x, y, 40 * scale, 30 * scale),
          skiaPaint(linear([x, 0], [x + 40 * scale, 0], ['#ff0000', '#0000ff'])),
        );
    },
  });
  expect(await browser.run(() => window.runs)).toBe(1);
});

test('a function that throws hides only its own drawing, until it stops', async () => {
  const result = await browser.run(async () => {
    const [degrees, errors] = [ds.signal(NaN), []];
    const scene = [
      ds.Draw({ children: ({ rotate, drawRect }) => rotate(degrees.value, () => drawRect({ width: 50 })) }),
      ds.Draw({
        children: ({ drawCircle, drawRect }) => (
          drawCircle({ center: { x: NaN, y: 0 } }),
          drawRect({ x: 100 })
        ),
      }),
      ds.Draw({ children: ds.Rect() }),
    ];
    const stage = await kit.mount(scene, { onError: (error) => errors.push(error.message) });
    const alphas = () => [10, 110].map((x) => kit.pixel(stage, x, 10)[3]);
    const before = alphas();
    degrees.value = 0;
    return { errors, before, after: alphas() };
  });
  expect(result).toEqual({
    errors: [/rotate: degrees .* NaN/, /Circle: bad cx NaN/, /Draw: its child must be one function/].map(
      (text) => expect.stringMatching(text),
    ),
    before: [0, 255],
    after: [255, 255],
  });
});

test('in a layout, an image takes its own size and a Draw the room it is given', async () => {
  const bounds = await browser.run(async () => {
    const [ref, src] = [{ current: null }, ds.signal(null)];
    const draw = ds.Draw({
      ref,
      draw: ({ drawRect, size }) => drawRect({ size: { width: size.width / 2, height: size.height } }),
    });
    await kit.mount(
      ds.Row({
        children: [ds.Image({ src, height: 32 }), ds.Box({ width: 100, height: 60, children: draw })],
      }),
    );
    const before = { ...ref.current.bounds };
    src.value = art.data();
    return [before, { ...ref.current.bounds }];
  });
  expect(bounds).toEqual([0, 48].map((x) => ({ x, y: 0, width: 50, height: 60 })));
});

test.each(['Miter', 'Round'])('boxes of negative size, and flat ones with %s joins, are as in Skia', (join) =>
  like({
    data: join,
    scene: (join) =>
      ds.Draw({
        children({ drawRect, drawOval, drawRoundRect }) {
          [drawRect, drawOval, (box) => drawRoundRect({ ...box, cornerRadius: 8 })].forEach((draw, i) => {
            const [x, style] = [60 + i * 60, { width: 6, join: join.toLowerCase() }];
            draw({ topLeft: { x, y: 40 }, size: { width: -40, height: -30 } });
            draw({ x, y: 50, width: ds.signal(-40), height: 30, style });
            draw({ topLeft: { x, y: 100 }, size: { width: -40, height: 0 }, style });
            draw({ topLeft: { x, y: 120 }, size: { width: 0, height: 30 }, style });
            draw({ topLeft: { x: x - 20, y: 120 }, size: { width: 0, height: 30 } });
          });
        },
      }),
    skia(canvas, join) {
      const [fill, stroke] = [skiaPaint('#000000'), skiaPaint('#000000', { strokeWidth: 6, join })];
      const drawers = [
        (rect, paint) => canvas.drawRect(rect, paint),
        (rect, paint) => canvas.drawOval(rect, paint),
        (rect, paint) => canvas.drawRRect(CK.RRectXY(rect, 8, 8), paint),
      ];
      drawers.forEach((draw, i) => {
        const x = 60 + i * 60;
        draw(box(x, 40, -40, -30), fill);
        draw(box(x, 50, -40, 30), stroke);
        draw(box(x, 100, -40, 0), stroke);
        draw(box(x, 120, 0, 30), stroke);
      });
    },
  }),
);

test('drawPicture stretches to bounds, and drawColor fills the clip under any transform', () =>
  like({
    scene: () =>
      ds.Draw({
        children({ drawPicture, drawColor, scale }) {
          scale(1e-5, () => drawColor('#c0d0ff'));
          const picture = ds.recordPicture({ width: 40, height: 20 }, ({ drawOval }) => drawOval());
          drawPicture(picture, new ds.Bounds(20, 10, 80, 140));
        },
      }),
    skia(canvas) {
      canvas.drawColor(CK.parseColorString('#c0d0ff'));
      canvas.drawOval(box(20, 10, 80, 140), skiaPaint('#000000'));
    },
  }));

test("a picture recorded in a Draw has that scope's density and direction, and follows them", async () => {
  const seen = await browser.run(async () => {
    const [seen, direction] = [[], ds.signal('rtl')];
    const record = () =>
      ds.recordPicture({ width: 9, height: 9 }, (scope) => seen.push([scope.density, scope.layoutDirection]));
    const stage = await kit.mount(
      ds.Box({ layoutDirection: direction, children: ds.Draw({ draw: record }) }),
      {
        pixelRatio: 2,
      },
    );
    direction.value = 'ltr';
    stage.flush();
    record();
    return seen;
  });
  expect(seen).toEqual([
    [2, 'rtl'],
    [2, 'ltr'],
    [1, 'ltr'],
  ]);
});
