/* global across, alphaAt, brush, calls, canvas, eight, setUp, stage, stages, strokes */
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, it } from 'vitest';
import { RENDERERS, useBrowser } from '../../support/browser.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useBrowser({ renderer, sharesPage: true, hasTouch: true });
  const { run } = browser;
  let session;

  beforeEach(async () => {
    session ??= await browser.page.context().newCDPSession(browser.page);
    await run(() => {
      window.brush = ink.StockBrushes.marker({ color: '#0000ff80', size: 12 });
      /** A figure of eight that crosses itself at (100, 80). */
      window.eight = (count = 120, turns = 1.1) =>
        Array.from({ length: count }, (_, i) => {
          const angle = (i / count) * turns * 2 * Math.PI + 1;
          return { x: 100 + 80 * Math.sin(angle), y: 80 + 55 * Math.sin(2 * angle), time: i * 8 };
        });
      window.alphaAt = (x, y) => kit.pixel(stage, x, y)[3];
      window.setUp = async (props = {}, wrap = (canvas) => canvas, options = {}) => {
        Object.assign(window, { calls: [], strokes: ds.signal([]), canvas: { current: null } });
        const onStrokesFinished = (done) => (calls.push(done), (strokes.value = [...strokes.value, ...done]));
        const children = [
          ds.For({ each: strokes, children: (stroke) => ink.Ink({ stroke }) }),
          props.children,
        ];
        const scene = ink.InkCanvas({ ref: canvas, brush, onStrokesFinished, ...props, children });
        window.stage = await kit.mount(wrap(scene), options);
      };
      window.across = (y) => {
        const wet = canvas.current.start({ x: 20, y, time: 0 });
        wet.add({ x: 180, y, time: 100 });
        return wet;
      };
    });
  });

  const pen = (type, x, y, more = {}) =>
    session.send('Input.dispatchMouseEvent', {
      type: `mouse${type}`,
      pointerType: 'pen',
      button: 'left',
      buttons: type === 'Released' ? 0 : 1,
      force: type === 'Released' ? 0 : 0.5,
      ...{ x, y, ...more },
    });
  const touch = async (type, ...points) => {
    const touchPoints = points.map(([id, x, y, radius]) => ({ id, x, y, radiusX: radius, radiusY: radius }));
    await session.send('Input.dispatchTouchEvent', { type: `touch${type}`, touchPoints });
    await run(() => kit.frames());
  };
  const delivered = () => run(() => calls.map((call) => call.map((stroke) => [...stroke.inputs])));

  describe('Ink', () => {
    it('is even where it crosses itself, or builds up, and is hit by its ink', async () => {
      const seen = await run(async () => {
        const stroke = ds.signal(ink.InkStroke.from(brush, eight()));
        window.stage = await kit.mount(ink.Ink({ id: 'ink', stroke }));
        const look = () => [
          alphaAt(100, 80),
          alphaAt(20, 80),
          stage.hitTest(100, 80)?.id,
          stage.hitTest(50, 80),
        ];
        const even = look();
        stroke.value = stroke.value.withBrush(brush.copy({ selfOverlap: 'accumulate' }));
        return [even, look()];
      });
      expect(seen).toEqual([
        [128, 128, 'ink', null],
        [192, 128, 'ink', null],
      ]);
    });

    it('shifts colours in HSL along the stroke, with soft edges at any zoom', async () => {
      const seen = await run(async () => {
        const behaviors = [{ source: 'distance', from: [4, 8], target: 'hue', to: [0, 120] }];
        const inputs = Array.from({ length: 17 }, (_, i) => ({ x: 20 + i * 10, y: 10.5, time: i * 10 }));
        const stroke = ink.InkStroke.from(new ink.InkBrush({ color: 'red', size: 10, behaviors }), inputs);
        const scale = ds.signal(1);
        window.stage = await kit.mount(
          ds.Group({ scale, pivot: { x: 30, y: 15.5 }, children: ink.Ink({ stroke }) }),
        );
        const edge = () => [14, 15, 16].map((y) => Math.round(alphaAt(30, y) / 128));
        const result = [kit.pixel(stage, 30, 10), kit.pixel(stage, 170, 10), edge()];
        scale.value = 16;
        return [...result, edge()];
      });
      expect(seen).toEqual([
        [255, 0, 0, 255],
        [0, 255, 0, 255],
        [2, 1, 0],
        [2, 1, 0],
      ]);
    });

    it('gives the same pixels after saving, textures included', async () => {
      const fixture = readFileSync(new URL('../../fixtures/strokes-v1.json', import.meta.url), 'utf8');
      await run(async (fixture) => {
        const image = new ImageData(8, 8);
        for (let i = 0; i < 64; i++) image.data.set(i % 8 < 4 ? [255, 0, 0, 255] : [0, 0, 255, 255], i * 4);
        const striped = new ink.InkBrush({ color: 'white', size: 20, texture: { image, size: 1 } });
        const bar = [10, 190].map((x) => ({ x, y: 170, time: x }));
        const strokes = [...ink.parseStrokes(fixture), ink.InkStroke.from(striped, bar)];
        const show = (list) =>
          kit.mount(
            list.map((stroke) => ink.Ink({ stroke })),
            { height: 190 },
          );
        window.stages = [await show(strokes), await show(ink.parseStrokes(ink.serializeStrokes(strokes)))];
      }, fixture);
      await expect
        .poll(() => run(() => kit.difference(...stages.map(kit.pixels))), { timeout: 10_000 })
        .toBe(0);
      expect(await run(() => [45, 55].map((x) => kit.pixel(stages[1], x, 170)))).toEqual([
        [255, 0, 0, 255],
        [0, 0, 255, 255],
      ]);
    });

    it.skipIf(renderer === 'canvas')('draws strokes of all stock brushes in one call', async () => {
      const calls = await run(async () => {
        const strokes = Object.values(ink.StockBrushes).map((make) => ink.InkStroke.from(make(), eight(30)));
        return (await kit.mount(strokes.map((stroke) => ink.Ink({ stroke })))).stats.drawCalls;
      });
      expect(calls).toBe(1);
    });
  });

  describe('InkCanvas', () => {
    it("records a pen's pressure and tilt, and none for a mouse", async () => {
      await run(() => setUp());
      await pen('Pressed', 20, 40, { force: 0.25, tiltX: 45 });
      await pen('Moved', 100, 40, { force: 0.75, tiltY: -30 });
      expect(await run(() => alphaAt(60, 40))).toBe(128);
      await pen('Released', 120, 40);
      await browser.page.mouse.click(50, 100);
      await browser.page.mouse.click(50, 130, { button: 'middle' });
      const [[drawn], [dot], ...others] = await delivered();
      expect(drawn).toMatchObject([
        { x: 20, y: 40, toolType: 'stylus', pressure: 0.25, tilt: 45, orientation: 0 },
        { x: 100, pressure: 0.75, tilt: 30, orientation: 270 },
        { x: 120, pressure: 0.75, tilt: 30 },
      ]);
      expect(dot).toEqual([{ x: 50, y: 100, time: expect.any(Number), toolType: 'mouse' }]);
      expect(others).toEqual([]);
    });

    it('delivers two fingers together, in the order that they started', async () => {
      await run(() => setUp());
      await touch('Start', [1, 20, 30]);
      await touch('Start', [1, 20, 30], [2, 20, 120]);
      await touch('Move', [1, 150, 30], [2, 150, 120]);
      await touch('End', [2, 150, 120]);
      expect(await run(() => [calls.length, alphaAt(80, 30), alphaAt(80, 120)])).toEqual([0, 128, 128]);
      await touch('End');
      expect((await delivered()).map((call) => call.map((inputs) => inputs[0].y))).toEqual([[30, 120]]);
    });

    it.each([
      ['a cancelled pointer', () => touch('Cancel'), 0],
      ['a pinch', () => touch('Start', [1, 150, 30], [2, 20, 120]).then(() => touch('End')), 0],
      [
        'a pen',
        () =>
          pen('Pressed', 20, 120)
            .then(() => pen('Released', 40, 120))
            .then(() => touch('End')),
        1,
      ],
    ])("drops a finger's stroke for %s", async (_, interrupt, count) => {
      await run(() => setUp({}, (children) => ds.Control({ onPinch() {}, children })));
      await touch('Start', [1, 20, 30]);
      await touch('Move', [1, 150, 30]);
      expect(await run(() => alphaAt(80, 30))).toBe(128);
      await interrupt();
      expect(await run(() => [alphaAt(80, 30), strokes.value.length])).toEqual([0, count]);
    });

    it.each([
      [true, 20, 1],
      [true, 80, 0],
      [false, 80, 1],
    ])(
      'with palmRejection %s, a touch of radius %i draws %i strokes',
      async (palmRejection, radius, count) => {
        await run((palmRejection) => setUp({ palmRejection }), palmRejection);
        // A palm lands small, and spreads.
        await touch('Start', [1, 20, 30, 10]);
        await touch('Move', [1, 150, 30, radius]);
        await touch('End');
        expect(await run(() => [strokes.value.length, alphaAt(80, 30)])).toEqual([count, count * 128]);
      },
    );

    it('keeps every sample that the browser has merged into one event', async () => {
      await run(() => setUp());
      await pen('Pressed', 20, 40);
      await run(() => {
        window.moves = 0;
        stage.canvas.addEventListener('pointermove', () => window.moves++);
      });
      // Moves that arrive while the page is busy are merged.
      const busy = run(() => {
        for (const end = performance.now() + 300; performance.now() < end;);
      });
      const xs = Array.from({ length: 20 }, (_, i) => 25 + i * 5);
      await Promise.all([busy, ...xs.map((x) => pen('Moved', x, 40))]);
      await pen('Released', 120, 40);
      expect(await run(() => window.moves)).toBeLessThan(xs.length);
      expect((await delivered())[0][0].map(({ x }) => x)).toEqual([20, ...xs]);
    });

    it('draws under the pen in a Viewport, which the wheel still zooms', async () => {
      await run(() => setUp({}, (children) => ds.Viewport({ maxZoom: 2, children })));
      await run(() => kit.frames(2));
      await browser.page.mouse.move(40, 40);
      await browser.page.mouse.wheel(0, -1000);
      await run(() => kit.frames(2));
      await pen('Pressed', 40, 80);
      await pen('Moved', 140, 80);
      expect(await run(() => [alphaAt(90, 90), alphaAt(90, 94)])).toEqual([128, 0]);
      await pen('Released', 140, 80);
      expect((await delivered())[0][0]).toMatchObject([
        { x: 40, y: 60 },
        { x: 90, y: 60 },
      ]);
    });

    it('leaves a press to a button inside', async () => {
      await run(() =>
        setUp({ children: ds.Control({ width: 50, height: 50, onClick: () => calls.push([]) }) }),
      );
      await browser.page.mouse.click(20, 20);
      expect(await delivered()).toEqual([[]]);
    });

    it('maps pointers to the world and to the stroke, and masks only wet ink', async () => {
      await run(() => {
        const { translate, scale } = ds.AffineTransform;
        return setUp({
          pointerToWorld: translate(0, 50),
          strokeToWorld: scale(2),
          mask: 'M90 0h20v160h-20z',
        });
      });
      await pen('Pressed', 20, 40);
      await pen('Moved', 180, 40);
      expect(await run(() => [alphaAt(60, 50), alphaAt(60, 54), alphaAt(100, 40)])).toEqual([128, 0, 0]);
      await pen('Released', 180, 40);
      expect((await delivered())[0][0][0]).toMatchObject({ x: 10, y: 45 });
      expect(await run(() => [alphaAt(60, 40), alphaAt(100, 100)])).toEqual([0, 128]);
    });

    it('mends inputs, and replaces predictions without keeping them', async () => {
      const seen = await run(async () => {
        await setUp();
        const wet = canvas.current.start({ x: 20, y: 40, time: 10, pressure: 2 });
        const inputs = [
          { x: 20, y: 40, time: 10 },
          { x: NaN, y: 0, time: 11 },
          { x: 60, y: 40, time: 5, tilt: 9 },
        ];
        wet.add(inputs, [{ x: 160, y: 40, time: 60 }]);
        const guessed = alphaAt(150, 40);
        wet.finish({ x: 60, y: 100, time: 50 });
        return [
          guessed,
          alphaAt(150, 40),
          [...strokes.value[0].inputs].map(({ time, pressure }) => [time, pressure]),
        ];
      });
      expect(seen).toEqual([
        expect.closeTo(38, -0.5),
        0,
        [
          [10, 1],
          [10, 1],
          [50, 1],
        ],
      ]);
    });

    it.each(['marker', 'pressurePen', 'highlighter', 'dashedLine'])(
      'shows a long %s stroke wet as it is dry',
      async (name) => {
        const { difference, inked } = await run(async (name) => {
          await setUp({
            brush: ink.StockBrushes[name]({ color: '#00000080', size: name === 'dashedLine' ? 2 : 9 }),
          });
          const [first, ...rest] = eight(700, 3.1).map((input, i) => ({ ...input, x: input.x + i / 70 }));
          const wet = canvas.current.start(first);
          rest.forEach((input, i) => (wet.add(input), i % 100 || stage.flush()));
          const before = kit.pixels(stage);
          wet.finish();
          return {
            difference: kit.difference(before, kit.pixels(stage)),
            inked: before.data.filter(Boolean).length,
          };
        }, name);
        expect(inked).toBeGreaterThan(2000);
        // Edges may differ by epsilon, a tenth of a pixel, where the wet stroke's parts meet.
        expect(difference).toBeLessThanOrEqual(13);
      },
    );

    it('hands over with no gap and no double, whenever the app shows the stroke', async () => {
      const seen = await run(async () => {
        kit.stopTime();
        let handle;
        await setUp({ onStrokesFinished: (done) => handle(done) });
        const show = (done) => void (strokes.value = [...strokes.value, ...done]);
        const [alphas, held] = [[], []];
        const ways = [
          show,
          (done) => void held.push(...done),
          (done) => (held.push(...done), new Promise(() => {})),
        ];
        for (const [i, way] of ways.entries()) {
          handle = way;
          across(20 + i * 30).finish();
          if (i === 2) await kit.wait(150);
          alphas.push(alphaAt(100, 20 + i * 30));
          show(ink.parseStrokes(ink.serializeStrokes(held.splice(0))));
          alphas.push(alphaAt(100, 20 + i * 30));
        }
        handle = () => {};
        across(140).finish();
        await kit.wait(150);
        return [...alphas, alphaAt(100, 140)];
      });
      expect(seen).toEqual([128, 128, 128, 128, 128, 128, 0]);
    });

    it('lets an animated brush come to rest before handing over', async () => {
      const seen = await run(async () => {
        const clock = ds.manualClock();
        const behaviors = [{ source: 'timeSinceEnd', from: [0, 200], target: 'size', to: [1, 3] }];
        await setUp({ brush: brush.copy({ behaviors }) }, undefined, { clock });
        across(80).finish();
        return [0, 100, 100].map(
          (dt) => (clock.advance(dt), [calls.length, alphaAt(100, 90), alphaAt(100, 96)]),
        );
      });
      expect(seen).toEqual([
        [0, 0, 0],
        [0, 128, 0],
        [1, 128, 128],
      ]);
    });

    it('runs a workflow chosen for the press', async () => {
      await run(() => {
        const update = (inputs) => ds.Rect({ width: inputs.at(-1).x, height: inputs.at(-1).y });
        const box = { start: () => ({ update, complete: (inputs) => inputs.at(-1).x }) };
        return setUp({ nextBrush: () => box, onShapesFinished: (shapes) => calls.push(shapes) });
      });
      await pen('Pressed', 20, 20);
      await pen('Moved', 100, 100);
      expect(await run(() => alphaAt(90, 10))).toBe(255);
      await pen('Released', 110, 100);
      expect(await run(() => [calls, alphaAt(90, 10)])).toEqual([[[110]], 0]);
    });
  });
});
