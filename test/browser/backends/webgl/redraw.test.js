// A frame in which little changes is drawn only where it differs from the last.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useBrowser } from '../../../support/browser.js';
import { editSteps, FUZZ } from '../../../support/edit-steps.js';

const browser = useBrowser();

test(
  'after any edit, the canvas is exactly what drawing all of it gives',
  { timeout: FUZZ.numRuns * 5000 },
  async () => {
    await browser.page.addScriptTag({ path: join(import.meta.dirname, '../../../support/edited-scene.js') });
    const frames = { all: 0, patched: 0 };
    await fc.assert(
      fc.asyncProperty(editSteps(25), async (steps) => {
        const { wrong, all, patched } = await browser.run(
          (steps) => window.compareWithWholeFrames(steps),
          steps,
        );
        expect(wrong).toEqual([]);
        frames.all += all;
        frames.patched += patched;
      }),
      { ...FUZZ, numRuns: FUZZ.numRuns / 2 },
    );
    expect(frames.patched).toBeGreaterThan(frames.all / 4);
  },
);

test('a layer or chunk that nothing changes near is not drawn again, and one that something does, is', async () => {
  const seen = await browser.run(async () => {
    const x = ds.signal(180);
    const card = ds.Layer({
      shadow: 4,
      // Translucent, so that its shadow takes several passes.
      children: ds.Rect({ x: 10, y: 10, width: 40, height: 40, fill: '#fffc' }),
    });
    const stage = await kit.mount([ds.Circle({ cx: x, cy: 30, radius: 5, fill: 'red' }), card]);
    const whole = stage.stats.drawCalls;
    const drawsAfterMoving = (to) => {
      x.value = to;
      const patched = kit.pixels(stage);
      return [stage.stats.drawCalls, kit.difference(patched, kit.pixels(stage))];
    };
    return { whole, far: drawsAfterMoving(170), near: drawsAfterMoving(52) };
  });
  expect(seen.whole).toBeGreaterThan(3);
  expect(seen).toMatchObject({ far: [1, 0], near: [seen.whole, 0] });
});

test.each([
  [
    'the sharp tips of a skewed hairline',
    (on) =>
      ds.Skew({
        x: 84,
        children: ds.Rect({
          x: () => (on.value ? 35 : 30),
          y: 3,
          width: 9,
          height: 4,
          stroke: 'red',
          strokeWidth: 0,
        }),
      }),
  ],
  ["a layer's alpha", (on, box) => ds.Layer({ alpha: () => (on.value ? 0.5 : 1), children: box('red') })],
  ["a layer's shadow", (on, box) => ds.Layer({ shadow: () => (on.value ? 1 : 6), children: box('red') })],
  [
    "a clip's corners",
    (on, box) =>
      ds.ClipRect({ width: 40, height: 40, cornerRadius: () => (on.value ? 15 : 2), children: box('red') }),
  ],
  [
    "a mask's shape",
    (on, box) =>
      ds.ClipPath({ path: () => (on.value ? 'M0 0H40V40z' : 'M0 0V40H40z'), children: box('red') }),
  ],
  [
    'the order of two clips',
    (on, box) => () =>
      (on.value ? ['red', 'blue'] : ['blue', 'red']).map((key) =>
        ds.ClipRect({ key, width: 40, height: 40, children: box(key) }),
      ),
  ],
])('a change of %s is drawn in full, beside another change', async (_, describe) => {
  const [isPatched, change, error] = await browser.run(`(async () => {
    const on = ds.signal(false);
    const box = (fill) => ds.Rect({ x: 10, y: 10, width: 30, height: 30, fill });
    const other = ds.ClipRect({ x: 380, y: 300, children: ds.Rect({ fill: () => (on.value ? 'gold' : '#ffd600') }) });
    const stage = await kit.mount([(${describe})(on, box), other], { width: 400, height: 320 });
    const before = kit.pixels(stage);
    on.value = true;
    const { pixels: patched, isPatched } = kit.patchedPixels(stage);
    return [isPatched, kit.difference(before, patched), kit.difference(patched, kit.pixels(stage))];
  })()`);
  expect(isPatched).toBe(true);
  expect(change).toBeGreaterThan(10);
  expect(error).toBe(0);
});

test('a shape that is moved in the middle of a frame is drawn in the next', async () => {
  const pixel = await browser.run(async () => {
    const [x, src, fill] = [ds.signal(-60), ds.signal(null), ds.signal('red')];
    const box = { width: 10, height: 10 };
    const scene = [
      ds.ClipRect({ children: [ds.Rect(box), ds.Rect({ ...box, x, y: 50, fill: 'blue' })] }),
      ds.ClipRect({ ...box, children: ds.Image({ ...box, src }) }),
      ds.ClipRect({ ...box, children: ds.Rect({ fill }) }),
    ];
    // An image that is too large for the GPU is found out only when it is painted.
    const stage = await kit.mount(scene, { onError: () => (x.value = 100) });
    for (const to of [-59, -58, -57]) {
      x.value = to;
      stage.flush();
    }
    src.value = new ImageData(70_000, 1);
    stage.flush();
    fill.value = 'gold';
    return kit.pixel(stage, 105, 55);
  });
  expect(pixel).toEqual([0, 0, 255, 255]);
});

test('a frame after a snapshot or a resize is whole', async () => {
  const corners = await browser.run(async () => {
    const x = ds.signal(50);
    const host = kit.host('width:200px;height:160px');
    const scene = [ds.Rect({ width: 20, height: 20, fill: 'blue' }), ds.Circle({ cx: x, cy: 50, radius: 5 })];
    const stage = await kit.mount(scene, { host, width: undefined });
    x.value = 60;
    await stage.snapshot();
    x.value = 70;
    const afterSnapshot = kit.pixel(stage, 5, 5);
    x.value = 80;
    host.style.width = '210px';
    await kit.frames(2);
    x.value = 90;
    return [afterSnapshot, kit.pixel(stage, 5, 5), stage.width];
  });
  expect(corners).toEqual([[0, 0, 255, 255], [0, 0, 255, 255], 210]);
});
