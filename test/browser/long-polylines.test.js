// Long opaque polylines are drawn segment by segment, and translucent ones as a whole. Both must match Skia.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { CK, expectLikeSkia, skiaPaint } from '../support/pictures.js';

const browser = useBrowser();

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
