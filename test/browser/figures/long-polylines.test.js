// Long opaque polylines are drawn segment by segment, and translucent ones as a whole. Both must match Skia.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../../support/pictures.js';

const browser = useBrowser({ sharesPage: true });

const through = (count, pointAt) =>
  `M${Array.from({ length: count }, (_, i) => pointAt(i / (count - 1), i))}`;
const PATHS = {
  spiral: through(900, (t) => [
    100 + (12 + t * 60) * Math.cos(t * 30),
    80 + (12 + t * 60) * Math.sin(t * 30),
  ]),
  // Few corners of every sharpness, padded with repeated points.
  zigzag: through(600, (_, i) => {
    const corner = Math.floor(i / 50);
    return [15 + corner ** 1.5 * 4.6, corner % 2 ? 90 + (12 - corner) * 4 : 70 - (12 - corner) * 4];
  }),
};

function compare(data, options) {
  return expectLikeSkia(browser, {
    data,
    ...options,
    scene: ({ path, stroke, strokeWidth, cap, join }) =>
      ds.Shape({ path, stroke, strokeWidth, strokeCap: cap.toLowerCase(), strokeJoin: join.toLowerCase() }),
    skia: (canvas, { path, stroke, ...style }) =>
      canvas.drawPath(CK.Path.MakeFromSVGString(path), skiaPaint(stroke, style)),
  });
}

describe.each(Object.keys(PATHS))('a long %s', (name) => {
  test.each([
    [1, 'Butt', 'Miter'],
    [2, 'Round', 'Round'],
    [5, 'Square', 'Miter'],
    [5, 'Butt', 'Bevel'],
    [5, 'Round', 'Round'],
  ])('%d wide with %s caps and %s joins', (strokeWidth, cap, join) =>
    compare({ path: PATHS[name], stroke: '#1060c0', strokeWidth, cap, join }),
  );

  test('translucent, at pixel ratio 2', () =>
    compare(
      { path: PATHS[name], stroke: 'rgba(16,96,192,0.5)', strokeWidth: 2, cap: 'Butt', join: 'Miter' },
      { pixelRatio: 2 },
    ));
});

test('a long polyline that crosses itself becomes even when its group fades', async () => {
  const path = through(2000, (t) => [
    100 + 80 * Math.sin(t * 2 * Math.PI),
    80 + 50 * Math.sin(t * 4 * Math.PI),
  ]);
  const alphas = await browser.run(async (path) => {
    const alpha = ds.signal(1);
    const stage = await kit.mount(
      ds.Group({ alpha, children: ds.Shape({ path, stroke: 'red', strokeWidth: 5 }) }),
    );
    const opaque = kit.pixel(stage, 100, 80)[3];
    alpha.value = 0.5;
    return [opaque, Math.max(...kit.pixels(stage).data.filter((_, i) => i % 4 === 3))];
  }, path);
  expect(alphas[0]).toBe(255);
  expect(Math.abs(alphas[1] - 127.5)).toBeLessThan(1);
});

describe.each(['points', 'lines', 'polygon'])('hundreds of Points in mode %s', (mode) => {
  const points = Array.from({ length: 300 }, (_, i) => [
    10 + (i % 20) * 9.3,
    12 + Math.floor(i / 20) * 9.6 + (i % 2) * 3,
  ]);

  // A strip must give what the same points give when split among nodes too small for one.
  test.each([
    { strokeWidth: 3, strokeCap: 'butt' },
    { strokeWidth: 4, strokeCap: 'round', skew: 25 },
    { strokeWidth: 2, strokeCap: 'square', isGradient: true },
    { strokeWidth: 0, strokeCap: 'butt' },
  ])('look and are hit as a few at a time are: %o', async (style) => {
    const seen = await browser.run(
      async ({ points, mode, style: { skew = 0, isGradient, ...style } }) => {
        const stroke = isGradient ? ds.Brush.linearGradient(['red', 'blue']) : 'rgba(0,0,160,0.7)';
        const node = (part) => ds.Points({ points: part.flat(), mode, stroke, ...style });
        const overlap = mode === 'polygon' ? 1 : 0;
        const parts = [0, 100, 200].map((start) => node(points.slice(start, start + 100 + overlap)));
        const stages = [];
        for (const children of [node(points), parts])
          stages.push(await kit.mount(ds.Skew({ x: skew, children })));
        const hits = (stage) => points.map(([x, y]) => Boolean(stage.hitTest(x + 1, y + 0.3)));
        const [strip, separate] = stages.map(kit.pixels);
        return {
          difference: kit.difference(strip, separate),
          hits: stages.map(hits),
          isDrawn: strip.data.some(Boolean),
        };
      },
      { points, mode, style },
    );
    expect(seen.isDrawn).toBe(true);
    expect(seen.difference).toBeLessThan(3);
    expect(seen.hits[0]).toEqual(seen.hits[1]);
  });
});
