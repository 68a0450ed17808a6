import { test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../../support/pictures.js';
import { box, path } from '../../support/drawing.js';

const browser = useBrowser({ sharesPage: true });
const like = (options) => expectLikeSkia(browser, options);

const WAVE = 'M20 120C40 -10 90 30 100 80S160 170 180 40';
const ZIGZAG = 'M20 130L50 30L100 120L140 40L180 130';
const pen = (options, effect) =>
  skiaPaint('#204080', options, (paint) => paint.setPathEffect(effect ?? null));

test.each([0, 7.5, -20, 100])(
  'an odd dash list repeats twice, with round caps on a circle, at phase %d',
  (phase) =>
    like({
      data: phase,
      scene: (to, phase = ds.signal(to + 3)) => {
        // It is drawn at another phase first, so a stale outline would show.
        const circle = ds.Circle({
          radius: 60,
          stroke: '#204080',
          strokeWidth: 2.5,
          strokeCap: 'round',
          pathEffect: () => ds.PathEffect.dash([12, 3, 3], phase.value),
        });
        return kit.mount(circle).then(() => ((phase.value = to), circle));
      },
      skia: (canvas) =>
        canvas.drawCircle(
          100,
          80,
          60,
          pen({ strokeWidth: 2.5, cap: 'Round' }, CK.PathEffect.MakeDash([12, 3, 3, 12, 3, 3], phase)),
        ),
    }),
);

test('a chain rounds the corners, then dashes', () => {
  // The same zigzag with 20 cut from each side of its corners, as CanvasKit cannot chain effects.
  const points = ZIGZAG.match(/\d+ \d+/g).map((pair) => pair.split(' ').map(Number));
  const towards = ([x, y], [toX, toY], share = 20 / Math.hypot(toX - x, toY - y)) => [
    x + (toX - x) * share,
    y + (toY - y) * share,
  ];
  const corners = [1, 2, 3].map(
    (i) => `L${towards(points[i], points[i - 1])}Q${points[i]} ${towards(points[i], points[i + 1])}`,
  );
  return like({
    data: ZIGZAG,
    scene: (path, { chain, corner, dash } = ds.PathEffect) =>
      ds.Shape({ path, stroke: '#204080', strokeWidth: 6, pathEffect: chain(dash([18, 7], 4), corner(20)) }),
    skia: (canvas) =>
      canvas.drawPath(
        path(`M${points[0]}${corners.join('')}L${points[4]}`),
        pen({ strokeWidth: 6 }, CK.PathEffect.MakeDash([18, 7], 4)),
      ),
  });
});

// Skia measures a curve to half a unit, however large it is drawn, so these are made at 16 times the size.
const enlarged = (data) => path(data.replace(/-?[\d.]+/g, (number) => number * 16));

test.each([
  ['translate', 'Translate'],
  ['rotate', 'Rotate'],
  ['morph', 'Morph'],
])('stamps that %s', (style, skiaStyle) => {
  const stamp = 'M0 -5L12 -5L18 0L12 5L0 5L5 0z';
  return like({
    data: { WAVE, stamp, style },
    scene: ({ WAVE, stamp, style }) =>
      ds.Shape({ path: WAVE, stroke: '#204080', pathEffect: ds.PathEffect.stamped(stamp, 24, 5, style) }),
    skia(canvas) {
      const effect = CK.PathEffect.MakePath1D(enlarged(stamp), 24 * 16, 5 * 16, CK.Path1DEffect[skiaStyle]);
      canvas.scale(1 / 16, 1 / 16);
      canvas.drawPath(enlarged(WAVE), pen({ strokeWidth: 16 }, effect));
    },
  });
});

test('a trim draws part of a curve, with its caps', () =>
  like({
    data: WAVE,
    scene: (path) =>
      ds.Shape({
        path,
        stroke: '#204080',
        strokeWidth: 9,
        strokeCap: 'square',
        pathEffect: ds.PathEffect.trim(0.15, 0.7),
      }),
    skia(canvas) {
      canvas.scale(1 / 16, 1 / 16);
      canvas.drawPath(
        enlarged(WAVE).makeTrimmed(0.15, 0.7, false),
        pen({ strokeWidth: 9 * 16, cap: 'Square' }),
      );
    },
  }));

test.each([
  [1, 1],
  [2, 1],
  [1.25, 4],
  [2, 0.25],
])('hairlines are one device pixel wide at pixel ratio %d and scale %d', (pixelRatio, scale) =>
  like({
    pixelRatio,
    data: { scale, WAVE: WAVE.replace(/-?[\d.]+/g, (number) => number / scale) },
    scene: ({ scale, WAVE }, hair = { stroke: '#204080', strokeWidth: 0 }) =>
      ds.Group({
        scale,
        children: [
          ds.Line({ x1: 10 / scale, y1: 150 / scale, x2: 190 / scale, y2: 141 / scale, ...hair }),
          ds.Rect({ x: 5.3 / scale, y: 5.3 / scale, width: 20 / scale, height: 20 / scale, ...hair }),
          ds.Circle({ cx: 140 / scale, cy: 40 / scale, radius: 25 / scale, ...hair }),
          ds.Layer({ children: ds.Shape({ path: WAVE, ...hair }) }),
        ],
      }),
    skia(canvas) {
      const hair = pen({ strokeWidth: 1 / pixelRatio });
      canvas.drawLine(10, 150, 190, 141, hair);
      canvas.drawRect(box(5.3, 5.3, 20, 20), hair);
      canvas.drawCircle(140, 40, 25, hair);
      canvas.drawPath(path(WAVE), hair);
    },
  }),
);
