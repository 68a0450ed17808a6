/* global differenceOf */
import { beforeEach, describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });
  /** A tenth of a pixel; the 2D canvas rounds edges to a quarter. */
  const edgeTolerance = () => (renderer === 'canvas' ? 80 : 26);

  beforeEach(() =>
    browser.run(() => {
      window.differenceOf = async (...scenes) => {
        const pictures = [];
        for (const scene of scenes) pictures.push(kit.pixels(await kit.mount(scene)));
        return pictures[0].data.some(Boolean) ? kit.difference(...pictures) : 'nothing was drawn';
      };
    }),
  );

  describe.each([40, 400])('%d points with colours, sizes and gaps', (count) => {
    test.each([
      ['points', 'round', [1, 1]],
      ['points', 'butt', [1e-7, 30]],
      ['points', 'round', [1e-7, 30]],
      ['lines', 'square', [5, 5]],
      ['polygon', 'butt', [1, 1]],
      ['polygon', 'round', [1e-7, 30]],
    ])('as %s with %s caps, scaled by %j, are as separate lines', async (mode, strokeCap, [sx, sy]) => {
      const seen = await browser.run(
        async ({ count, mode, strokeCap, sx, sy }) => {
          const random = kit.random(count);
          const marks = Array.from({ length: count }, (_, i) => ({
            x: i % 17 === 5 ? NaN : 10 + (i % 20) * 9 + random(),
            y: i % 23 === 7 ? NaN : 12 + Math.floor(i / 20) * 7 + random() * 3,
            color: ['red', 0x0080ff, 'rgba(0,128,0,0.5)'][i % 3],
            size: i % 29 === 3 ? [NaN, -1, 0][i % 3] : 1.5 + random() * 4,
          }));
          const ref = { current: null };
          const children = ds.Points({
            ...{ ref, mode, strokeCap, alpha: 0.9, strokeSpace: sx === 1 ? 'local' : 'stage' },
            points: marks.map(({ x, y }) => ({ x: x / sx, y: y / sy })),
            colors: marks.map(({ color }) => color),
            sizes: Float32Array.from(marks, ({ size }) => size),
          });
          const lines = marks.map(({ x, y, color, size }, i) => {
            const to = marks[mode === 'points' ? i : i + 1];
            if (!to || Number.isNaN(x + y + to.x + to.y + size) || (mode === 'lines' && i % 2)) return null;
            // A hairline dot has no direction, so is left to its own node.
            const cap = mode === 'points' && strokeCap === 'butt' ? 'square' : strokeCap;
            const paint = { stroke: color, strokeWidth: size, strokeCap: cap, alpha: 0.9 };
            return ds.Line({ id: i, x1: x, y1: y, x2: to.x, y2: to.y, ...paint });
          });
          const whole = { current: null };
          const stage = await kit.mount(ds.Group({ scale: { x: sx, y: sy }, children }));
          const separate = await kit.mount(ds.Group({ ref: whole, children: lines }));
          let [wrong, hits] = [0, 0];
          for (let i = 0; i < 1500; i++) {
            const [x, y] = [random() * 200, random() * (count / 2.5)];
            const [index, id = -1] = [ref.current.indexAt({ x, y }), separate.hitTest(x, y)?.id];
            const isRight = index === id || (mode !== 'points' && id >= 0 && index === id + 1);
            wrong += !isRight || Boolean(stage.hitTest(x, y)) !== id >= 0;
            hits += id >= 0;
          }
          const [a, b] = [ref.current.bounds, whole.current.bounds];
          const boundsError = Math.max(
            ...['x', 'y', 'width', 'height'].map((key) => Math.abs(a[key] - b[key])),
          );
          return {
            wrong,
            hits,
            boundsError,
            difference: kit.difference(kit.pixels(stage), kit.pixels(separate)),
          };
        },
        { count, mode, strokeCap, sx, sy },
      );
      expect(seen.hits).toBeGreaterThan(30);
      expect(seen.wrong).toBe(0);
      expect(seen.boundsError).toBeLessThan(0.01);
      expect(seen.difference).toBeLessThan(edgeTolerance());
    });
  });

  test.each(['even', 'clustered', 'repeated'])(
    'indexAt agrees with a plain search among %s dots',
    async (kind) => {
      const seen = await browser.run(async (kind) => {
        const random = kit.random(7);
        const place = {
          even: () => random() * 160,
          clustered: () => (random() < 0.001 ? 1e9 : 80 + (random() - 0.5) ** 5 * 2000),
          repeated: () => Math.floor(random() * 4) * 40,
        }[kind];
        const count = 5000;
        const points = Float64Array.from({ length: count * 2 }, () => (random() < 0.01 ? NaN : place()));
        const sizes = Float64Array.from({ length: count }, (_, i) => (i === 9 ? 60 : 0.2 + random()));
        const ref = { current: null };
        await kit.mount(
          ds.Group({ x: 7, scale: 2, children: ds.Points({ ref, points, sizes, strokeCap: 'round' }) }),
        );
        let [wrong, hits] = [0, 0];
        for (let i = 0; i < 600; i++) {
          const [x, y, slop] = [random() * 160, random() * 160, i % 2 ? 0 : 12];
          let [expected, nearest] = [-1, slop / 2];
          for (let k = 0; k < count; k++) {
            const distance = Math.max(Math.hypot(points[k * 2] - x, points[k * 2 + 1] - y) - sizes[k] / 2, 0);
            if (distance <= nearest) [expected, nearest] = [k, distance];
          }
          wrong += ref.current.indexAt({ x: x * 2 + 7, y: y * 2 }, { slop }) !== expected;
          hits += expected >= 0;
        }
        return { wrong, hits };
      }, kind);
      expect(seen.wrong).toBe(0);
      expect(seen.hits).toBeGreaterThan(20);
    },
  );

  test('a long typed array of colours is read as a short one, and again when it is given again', async () => {
    const seen = await browser.run(async () => {
      const count = 70_000;
      const points = new Float32Array(count * 2).fill(NaN);
      points.set([50, 50], 2 * (count - 1));
      const colors = new Uint32Array(count).fill(0x102030);
      const version = ds.signal(0);
      const stage = await kit.mount(
        ds.Points({ points, colors: () => (version.value, colors.subarray()), strokeWidth: 9 }),
      );
      const before = kit.pixel(stage, 50, 50);
      colors[count - 1] = 0xff0000;
      version.value++;
      return [before, kit.pixel(stage, 50, 50), stage.hitTest(52, 52).indexAt({ x: 52, y: 52 })];
    });
    expect(seen).toEqual([[16, 32, 48, 255], [255, 0, 0, 255], 69_999]);
  });

  test('bad lists hide the node, and say why', async () => {
    const messages = await browser.run(async () => {
      const messages = [];
      const points = [10, 10, 20, 20];
      const ref = { current: null };
      const scene = [
        { points: [1, Infinity] },
        { points, colors: ['red', 'blurple'] },
        { points, colors: Uint32Array.of(0, 0xff000000) },
        { points, sizes: [1, '2'] },
        { points, sizes: [5], ref },
      ].map((props) => ds.Points(props));
      const stage = await kit.mount(scene, { onError: (error) => messages.push(error.message) });
      return [...messages, kit.pixels(stage).data.some(Boolean), ref.current.indexAt({ x: 10, y: 10 })];
    });
    expect(messages).toEqual([
      expect.stringMatching(/points.*NaN for a gap, but point 0 has Infinity/),
      expect.stringMatching(/colors.*point 1 has "blurple"/),
      expect.stringMatching(/colors.*0xRRGGBB.*point 1 has 4278190080/),
      expect.stringMatching(/sizes.*point 1 has "2"/),
      expect.stringMatching(/sizes must have one entry for each of the 2 points, but has 1/),
      false,
      -1,
    ]);
  });

  describe.each(['points', 'lines', 'polygon'])('far %s', (mode) => {
    test.each([
      ['at dates in milliseconds', 1.7e12, 0.01, 1],
      ['at 1e13', 1e13, 1, 1],
      ['at a zoom of 1e9', 100, 1e9, 1e9],
    ])('%s are as near ones, wherever the view goes', async (_, start, sx, sy) => {
      const differences = await browser.run(
        async ({ mode, start, sx, sy }) => {
          const at = (i) => [i * 10, 80 + Math.sin(i) * 60];
          const paint = { mode, strokeWidth: 3, strokeCap: 'round', stroke: 'rgba(0,0,90,0.8)' };
          // Two stretches, a billion pixels apart.
          const offsets = Array.from({ length: 3000 }, (_, i) => at(i)).map(([x, y], i) => [
            i < 1500 ? x : x + 1e9,
            y,
          ]);
          const pan = ds.signal(0);
          const points = offsets.flatMap(([x, y]) => [start + x / sx, y / sy]);
          const matrix = () => [sx, 0, 0, sy, -start * sx - pan.value, 0];
          const far = await kit.mount(
            ds.Transform({ matrix, children: ds.Points({ points, strokeSpace: 'stage', ...paint }) }),
          );
          const few = () =>
            offsets.filter(([x]) => Math.abs(x - pan.value) < 400).flatMap(([x, y]) => [x - pan.value, y]);
          const near = await kit.mount(ds.Points({ points: few, ...paint }));
          return [10, 9010, 1e9 + 20_010, 10].map((value) => {
            pan.value = value;
            return kit.pixels(near).data.some(Boolean)
              ? kit.difference(kit.pixels(far), kit.pixels(near))
              : 255;
          });
        },
        { mode, start, sx, sy },
      );
      expect(Math.max(...differences)).toBeLessThan(edgeTolerance());
    });
  });

  test('dots that are zoomed in on, step by step, until one fills the stage keep their edges', async () => {
    const errors = await browser.run(async () => {
      const zoom = ds.signal(1);
      const points = Array.from({ length: 600 }, (_, i) => (i % 2 ? 0 : i * 3.1));
      // The left edge of one dot stays at x = 100.
      const matrix = () => [zoom.value, 0, 0, zoom.value, 100 - (400 * 3.1 - 0.5) * zoom.value, 80];
      const stage = await kit.mount(ds.Transform({ matrix, children: ds.Points({ points }) }));
      return [4, 30, 1e3, 1e5, 1e9].map((value) => {
        zoom.value = value;
        return kit.pixel(stage, 99, 80)[3] + 255 - kit.pixel(stage, 100, 80)[3];
      });
    });
    expect(Math.max(...errors)).toBeLessThan(26);
  });

  test.each([100, 1000])('one sample at y = -1e9 leaves the other %d where they are', async (count) => {
    const difference = await browser.run((count) => {
      const line = (depth) => {
        const points = Array.from({ length: count }, (_, i) => [
          i * 5,
          i === 20 ? depth : 90 + Math.sin(i / 3) * 40,
        ]);
        return ds.Points({ points: points.flat(), mode: 'polygon', strokeWidth: 2 });
      };
      return differenceOf(line(-1e9), line(-4e4));
    }, count);
    expect(difference).toBeLessThan(edgeTolerance());
  });

  test.each([1, 300])(
    'a hairline that is squeezed a thousand times keeps its ends, among %d',
    async (count) => {
      const seen = await browser.run(async (count) => {
        const ends = [100_000, 150, 100_500, 50];
        const others = Array.from({ length: count * 4 - 4 }, (_, i) => (i % 2 ? -20 : i));
        const line = ds.Line({ x1: ends[0], y1: ends[1], x2: ends[2], y2: ends[3], strokeWidth: 0 });
        const seen = [];
        for (const children of [
          line,
          ds.Points({ points: [...ends, ...others], mode: 'lines', strokeWidth: 0 }),
        ]) {
          const { data } = kit.pixels(await kit.mount(ds.Group({ scale: { x: 0.001, y: 1 }, children })));
          const rows = [...data.keys()].filter((i) => data[i] > 30).map((i) => Math.floor(i / 800));
          seen.push([rows[0], rows.at(-1)]);
        }
        return seen;
      }, count);
      expect(seen).toEqual([
        [50, 149],
        [50, 149],
      ]);
    },
  );
});
