// A stroke in stage space must be the stroke of the same shape drawn straight on the stage.
/* global countDifferent, hitsOf, shapes */
import { beforeEach, describe, expect, test } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true });

  beforeEach(() =>
    browser.run(() => {
      const box = { x: 30.5, y: 30, width: 120, height: 90 };
      const boxIn = (sx, sy) => ({
        x: box.x / sx,
        y: box.y / sy,
        width: box.width / sx,
        height: box.height / sy,
      });
      /** Each fills the same place on the stage when it is scaled by (sx, sy). */
      window.shapes = {
        Rect: (sx, sy, paint) => ds.Rect({ ...boxIn(sx, sy), ...paint }),
        Oval: (sx, sy, paint) => ds.Oval({ ...boxIn(sx, sy), ...paint }),
        RoundRect: (sx, sy, paint) =>
          ds.RoundRect({ ...boxIn(sx, sy), cornerRadius: { x: 20 / sx, y: 30 / sy }, ...paint }),
        Arc: (sx, sy, paint) => ds.Arc({ ...boxIn(sx, sy), sweepAngle: 270, useCenter: true, ...paint }),
        Line: (sx, sy, paint) => ds.Line({ x1: 20 / sx, y1: 130 / sy, x2: 170 / sx, y2: 40 / sy, ...paint }),
        Shape: (sx, sy, paint) =>
          ds.Shape({
            path: `M${20 / sx} ${130 / sy}L${60 / sx} ${30 / sy}Q${100 / sx} ${190 / sy} ${180 / sx} ${40 / sy}`,
            ...paint,
          }),
      };
      window.hitsOf = (stage) =>
        Array.from(
          { length: 2000 },
          (_, i) => +!!stage.hitTest((i % 50) * 4 + 0.37, Math.floor(i / 50) * 4 + 0.41),
        );
      window.countDifferent = (a, b) => a.filter((value, i) => value !== b[i]).length;
    }),
  );

  describe.each([
    [8, 8],
    [1e-6, 40],
  ])('under a scale of %d by %d', (sx, sy) => {
    test.each(['plain', 'dashed', 'gradient'])(
      '%s strokes look, measure and hit as unscaled ones',
      async (style) => {
        const seen = await browser.run(
          async ({ sx, sy, style }) => {
            const paint = { stroke: 'navy', strokeWidth: 7, strokeCap: 'round' };
            if (style === 'dashed') paint.pathEffect = ds.PathEffect.dash([11, 13], 3);
            if (style === 'gradient')
              paint.stroke = ds.Brush.horizontalGradient(['red', 'blue'], { relativeTo: 'shape' });
            const scene = ds.signal(null);
            const stage = await kit.mount(scene, { pixelRatio: 1.5 });
            return Object.entries(shapes).map(([name, make]) => {
              const [scaled, plain] = [
                [sx, sy, 'stage'],
                [1, 1, 'local'],
              ].map(([x, y, strokeSpace]) => {
                const ref = { current: null };
                scene.value = ds.Group({
                  scale: { x, y },
                  children: make(x, y, { ...paint, strokeSpace, ref }),
                });
                const pixels = kit.pixels(stage);
                const { bounds } = ref.current;
                return {
                  pixels,
                  hits: hitsOf(stage),
                  edges: [bounds.x, bounds.y, bounds.width, bounds.height],
                };
              });
              return {
                name,
                isHit: plain.hits.includes(1),
                difference: kit.difference(scaled.pixels, plain.pixels),
                hits: countDifferent(scaled.hits, plain.hits),
                edges: Math.max(...scaled.edges.map((edge, i) => Math.abs(edge - plain.edges[i]))),
              };
            });
          },
          { sx, sy, style },
        );
        for (const { name, isHit, difference, hits, edges } of seen) {
          expect(isHit, name).toBe(true);
          // A tenth of a pixel; the 2D canvas rounds edges to a quarter.
          expect(difference, name).toBeLessThan(renderer === 'canvas' ? 80 : 26);
          expect(hits, name).toBeLessThan(3);
          expect(edges, name).toBeLessThan(0.1);
        }
      },
    );
  });

  test('a stretched circle is stroked as the oval that it becomes', async () => {
    const difference = await browser.run(async () => {
      const paint = { stroke: 'black', strokeWidth: 8 };
      const circle = ds.Circle({ cx: 20, cy: 80, radius: 16, strokeSpace: 'stage', ...paint });
      const scaled = await kit.mount(ds.Group({ scale: { x: 5, y: 1 }, children: circle }));
      const plain = await kit.mount(ds.Oval({ x: 20, y: 64, width: 160, height: 32, ...paint }));
      return kit.difference(kit.pixels(scaled), kit.pixels(plain));
    });
    expect(difference).toBeLessThan(renderer === 'canvas' ? 80 : 26);
  });

  test.each(['Group', 'Layer', 'ClipRect', 'many'])(
    'pixels and hits follow a zoom from outside a %s',
    async (kind) => {
      const seen = await browser.run(async (kind) => {
        const zoom = ds.signal(64);
        const paint = { stroke: 'red', strokeWidth: 20, strokeSpace: 'stage' };
        // Its middle is off the stage, and its stroke on it, only when zoomed out.
        const ring = ds.Circle({ cx: -4, cy: 0, radius: 0.1, ...paint });
        const others = Array.from({ length: kind === 'many' ? 300 : 0 }, (_, i) =>
          ds.Circle({ cx: -5 - i, cy: 0, radius: 0.1 }),
        );
        const clip = kind === 'ClipRect' ? { x: -100, y: -100, width: 200, height: 200 } : {};
        const inner = (ds[kind] ?? ds.Group)({ ...clip, children: ds.Group({ children: [others, ring] }) });
        const stage = await kit.mount(ds.Group({ y: 80, scale: zoom, children: inner }));
        return [64, 1, 1.2, 64, 0.5].map((value) => {
          zoom.value = value;
          const edge = Math.max(10 - 3.9 * value, 0);
          const isHit = (x) => stage.hitTest(x, 80) !== null;
          const ink = [...Array(20).keys()].reduce((sum, x) => sum + kit.pixel(stage, x, 80)[3] / 255, 0);
          return { error: Math.abs(ink - edge), hits: [!edge || isHit(edge - 0.1), isHit(edge + 0.1)] };
        });
      }, kind);
      for (const { error, hits } of seen) {
        expect(error).toBeLessThan(0.3);
        expect(hits).toEqual([true, false]);
      }
    },
  );

  test('a shape that is changed out of sight, moved directly and zoomed in motion ends as a new one', async () => {
    const differences = await browser.run(async () => {
      kit.stopTime();
      const [zoom, own, cx, width] = [1, 1, 20, 4].map((value) => ds.signal(value));
      const scene = () => {
        const paint = { stroke: 'teal', strokeWidth: width, strokeSpace: 'stage' };
        const rings = Array.from({ length: 1500 }, (_, i) =>
          ds.Circle({ cx: 30 + (i % 50) * 9, cy: 30 + Math.floor(i / 50) * 9, radius: 3, ...paint }),
        );
        const mover = ds.Group({ scale: own, children: ds.Circle({ cx, cy: 12, radius: 8, ...paint }) });
        return ds.Group({ scale: zoom, children: [rings, mover] });
      };
      const stage = await kit.mount(scene());
      const compare = async () => kit.difference(kit.onCanvas(stage), kit.pixels(await kit.mount(scene())));
      const differences = [];
      for (const [signal, value] of [
        [zoom, 100],
        [width, 2],
        [zoom, 1],
      ]) {
        signal.value = value;
        stage.flush();
      }
      differences.push(await compare());
      for (const [signal, step] of [
        [cx, 3],
        [own, 0.1],
        [zoom, -0.06],
      ]) {
        for (let i = 0; i < 6; i++) {
          signal.value += step;
          await kit.frames();
        }
        await kit.rest(stage);
        differences.push(await compare());
      }
      return differences;
    });
    for (const difference of differences) expect(difference).toBeLessThan(3);
  });

  test('dashes keep their places along a line that is a billion pixels long', async () => {
    const difference = await browser.run(async () => {
      const paint = { stroke: 'black', strokeWidth: 4, pathEffect: ds.PathEffect.dash([12, 8]) };
      const line = ds.Shape({ path: 'M0 1V0H2', strokeSpace: 'stage', ...paint });
      const far = await kit.mount(ds.Group({ x: -1e9 - 7, y: 80, scale: 1e9, children: line }));
      const near = await kit.mount(ds.Line({ x1: -7, y1: 80, x2: 300, y2: 80, ...paint }));
      return kit.difference(kit.pixels(far), kit.pixels(near));
    });
    expect(difference).toBeLessThan(3);
  });

  test('a snapshot scales stage strokes with the rest of the picture', async () => {
    const ink = await browser.run(async () => {
      const line = ds.Line({ x1: 5, x2: 5, y2: 16, strokeWidth: 4, strokeSpace: 'stage' });
      const stage = await kit.mount(ds.Group({ scale: 10, children: line }));
      const bitmap = await createImageBitmap(await stage.snapshot({ scale: 3 }));
      const context = new OffscreenCanvas(600, 1).getContext('2d');
      context.drawImage(bitmap, 0, -100);
      return context.getImageData(0, 0, 600, 1).data.reduce((sum, byte) => sum + byte / 255, 0);
    });
    expect(ink).toBeCloseTo(12, 1);
  });
});
