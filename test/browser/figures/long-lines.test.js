// A long line is reduced to the view, and must still look as Skia draws all of it.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { CK, decode, drawWithSkia, savePictures, skiaPaint } from '../../support/pictures.js';
import { randomFrom } from '../../support/fuzz.js';

const browser = useBrowser({ sharesPage: true });

/** Each is 180 wide, as [x, y] pairs with NaN in its gaps. */
function series(kind, count = 5000) {
  let level = 80;
  const next = randomFrom(11);
  const random = () => next() - 0.5;
  const height = {
    wave: (t) => 80 + Math.sin(t * 25) * 50,
    walk: () => (level += (random() * 170) / Math.sqrt(count)),
    noise: (t) => 80 + Math.sin(t * 9) * 30 + random() * 30,
    square: (t) => (Math.floor(t * 9) % 2 ? 40 : 120),
    spikes: (t, i) => (i % 997 === 500 ? 20 + t * 110 : 80 + t * 9),
    dropouts: (t, i) => (i % 11 ? 80 + Math.sin(t * 4) * 20 + random() * 20 : NaN),
  }[kind];
  return Array.from({ length: count }, (_, i) => {
    const t = i / count;
    if (kind === 'spiral') return [100 + t * 40 * Math.cos(t * 12), 80 + t * 40 * Math.sin(t * 12)];
    return [10 + t * 180, t > 0.4 && t < 0.45 ? NaN : height(t, i)];
  });
}

const pathOf = (points) =>
  points
    .map(([x, y], i) =>
      Number.isNaN(y) ? '' : `${Number.isFinite(points[i - 1]?.[1]) ? 'L' : 'M'}${x} ${y}`,
    )
    .join('');
const mapped = (points, [a, b, c, d, e, f]) => points.map(([x, y]) => [a * x + c * y + e, b * x + d * y + f]);

/** Draws `points` under `matrix`, with a stroke in stage space, and compares its pixels and hits with Skia's. */
async function expectWhole(points, style, { matrix = [1, 0, 0, 1, 0, 0], asPoints = false } = {}) {
  const { picture, hits } = await browser.run(
    async ({ json, path, matrix, style: { strokeWidth, cap = 'Butt', join = 'Miter' } }) => {
      const paint = { stroke: 'black', strokeWidth, strokeSpace: 'stage', strokeCap: cap.toLowerCase() };
      const children = json
        ? ds.Points({ points: JSON.parse(json).map((value) => value ?? NaN), mode: 'polygon', ...paint })
        : ds.Shape({ path, strokeJoin: join.toLowerCase(), ...paint });
      const stage = await kit.mount(ds.Transform({ matrix, children }));
      const hitAt = (pixel) => Number(!!stage.hitTest((pixel % 200) + 0.5, Math.floor(pixel / 200) + 0.5));
      return {
        picture: kit.picture(stage),
        hits: Array.from({ length: 600 }, (_, i) => hitAt(i * 53)).join(''),
      };
    },
    { json: asPoints && JSON.stringify(points.flat()), path: pathOf(points), matrix, style },
  );
  const placed = CK.Path.MakeFromSVGString(pathOf(mapped(points, matrix)));
  const paint = skiaPaint('black', style.strokeWidth ? style : { strokeWidth: 1, join: 'Round' });
  // Without anti-aliasing, overlaps cannot add up.
  paint.setAntiAlias(false);
  const expected = drawWithSkia((canvas) => canvas.drawPath(placed, paint), { samples: 8 });
  const actual = decode(picture);
  let [most, sum, ink, wrongHits] = [0, 0, 0, 0];
  for (let pixel = 0; pixel < 32_000; pixel++) {
    const alpha = expected.data[pixel * 4 + 3];
    const error = Math.abs(actual.data[pixel * 4 + 3] - alpha);
    most = Math.max(most, error);
    sum += error;
    ink += alpha;
    if (hits[pixel / 53] && alpha % 255 === 0) wrongHits += hits[pixel / 53] !== (alpha ? '1' : '0');
  }
  // No pixel is off by much, and all of them together by little of the line.
  const isAlike = most < 104 && sum / ink < 0.06;
  const file = isAlike || savePictures(expect.getState().currentTestName, expected, actual);
  expect(isAlike, `off by up to ${most}, and by ${sum / ink} in all; see ${file}`).toBe(true);
  expect(wrongHits).toBe(0);
}

describe.each(['wave', 'walk', 'noise', 'square', 'spikes', 'dropouts', 'spiral'])('a dense %s', (kind) => {
  test.each([{ strokeWidth: 0 }, { strokeWidth: 2 }, { strokeWidth: 5, join: 'Round', cap: 'Round' }])(
    'keeps its picture: %j',
    (style) => expectWhole(series(kind), style),
  );
});

test.each([
  ['turned', [0.7, 0.4, -0.4, 0.7, 60, -10]],
  ['mirrored and sheared', [-1, 0.2, 0, 0.7, 200, 0]],
])('a line that is %s keeps its picture', (_, matrix) =>
  expectWhole(series('spikes'), { strokeWidth: 3, join: 'Round', cap: 'Square' }, { matrix }),
);

test('a line that runs up the page keeps its picture', () =>
  expectWhole(mapped(series('spikes'), [0, -0.8, 1, 0, 10, 160]), { strokeWidth: 3 }));

// On both sides of two points to a pixel, of one to four pixels, and of the length from which lines are reduced.
test.each([
  [20, 6000],
  [2.05, 6000],
  [1.95, 6000],
  [0.26, 6000],
  [0.24, 6000],
  [0.3, 4095],
])('dates at %d points to a pixel, of %d, keep their picture', async (density, count) => {
  const start = 1.7e12;
  const points = Array.from({ length: count }, (_, i) => [
    start + i * 60_000,
    i % 400 === 30 ? NaN : Math.sin(i / 20 / density) * 5,
  ]);
  const matrix = [1 / density / 60_000, 0, 0, 10, -(start / 60_000 + 2000) / density, 80];
  for (const asPoints of [false, true]) await expectWhole(points, { strokeWidth: 2 }, { matrix, asPoints });
});

test('a million points keep every spike and gap, and the rest stays put, as the view moves', async () => {
  const seen = await browser.run(async () => {
    const points = new Float64Array(2e6).map((_, i) => (i % 2 ? 100.5 : 1.7e12 + i * 500));
    points[2 * 250_001 + 1] = 20;
    points[2 * 500_003 + 1] = -1e9;
    points.fill(NaN, 2 * 700_000, 2 * 750_000);
    const view = ds.signal([0, 1e6]);
    const matrix = () => {
      const [from, to] = view.value;
      const scale = 200 / ((to - from) * 1000);
      return [scale, 0, 0, 1, -(1.7e12 + from * 1000) * scale, 0];
    };
    const line = ds.Points({ points, mode: 'polygon', strokeSpace: 'stage' });
    const stage = await kit.mount(ds.Transform({ matrix, children: line }));
    const ink = (x, y) => [-2, -1, 0, 1].reduce((sum, dx) => sum + kit.pixel(stage, x + dx, y)[3] / 255, 0);
    const all = [ink(50, 22), ink(50, 17), ink(100, 2), ink(145, 100), ink(20, 100), ink(20, 99)];
    view.value = [249_501, 250_501];
    return [...all, ink(100, 22), ink(100, 17)];
  });
  // Each edge is right to a tenth of a pixel.
  [1, 0, 1, 0, 4, 0, 1, 0].forEach((width, i) => expect(Math.abs(seen[i] - width)).toBeLessThan(0.2));
});
