import { expect, test } from 'vitest';
import { useTextBrowser } from './support.js';

const browser = useTextBrowser({ sharesRenderer: true });

test.each([1, 1.25, 2, 2.625])('text has the pixels of a 2D canvas at pixel ratio %d', async (pixelRatio) => {
  const differences = await browser.run(async (pixelRatio) => {
    const x = ds.signal(0);
    const text = ds.Text({ text: 'Hamburgefonts', fontFamily: 'Lato', x, y: 30.3, anchor: 'baselineLeft' });
    const scenes = [
      text,
      ds.Layer({ children: text }),
      ds.ClipRect({ children: ds.Translate({ children: text }) }),
    ];
    const differences = [];
    for (const scene of scenes) {
      const stage = await kit.mount(scene, { width: 160, height: 48, pixelRatio });
      for (x.value of [8, 10.37]) {
        const expected = kit.text.reference(stage, (context) => {
          const origin = [x.value, 30.3].map((length) => Math.round(length * pixelRatio));
          context.setTransform(pixelRatio, 0, 0, pixelRatio, ...origin);
          Object.assign(context, { font: '14px Lato' }).fillText('Hamburgefonts', 0, 0);
        });
        differences.push(kit.difference(kit.pixels(stage), expected));
      }
    }
    return differences;
  }, pixelRatio);
  expect(Math.max(...differences)).toBeLessThanOrEqual(2);
});

test.each([
  ['6 pixel text under scale 40', 6, 40, 40, 0],
  ['a letter far larger than any texture', 6, 20_000, 20_000, 0.37],
  ['text stretched one way', 14, 5, 1, 0],
  ['mirrored text', 14, -2, 2, 0],
  ['text a twentieth of a unit tall', 0.05, 2000, 2000, 0],
])('%s is as smooth as when drawn at full size', async (_, fontSize, scaleX, scaleY, across) => {
  const mismatch = await browser.run(
    async ([fontSize, scaleX, scaleY, across]) => {
      // A huge letter is seen only at the top of its curve.
      let [x, y] = [300, 200];
      const textRendering = across ? 'geometricPrecision' : 'auto';
      if (across) {
        const column = { canvas: { width: 1, height: 4000 } };
        [x, y] = [-fontSize * scaleX * across, Math.round(fontSize * scaleY * 0.74)];
        const { top } = kit.text.inkBox(
          kit.text.reference(column, (context) => {
            context.setTransform(scaleX, 0, 0, scaleY, x, y);
            Object.assign(context, { font: `${fontSize}px Lato`, textRendering }).fillText('O', 0, 0);
          }),
        );
        y += 100 - top;
      }
      const text = ds.Text({ text: 'O', fontFamily: 'Lato', fontSize, anchor: 'baselineLeft' });
      const matrix = new ds.AffineTransform(scaleX, 0, 0, scaleY, Math.round(x), y);
      const stage = await kit.mount(ds.Transform({ matrix, children: text }), { width: 640, height: 240 });
      const expected = kit.text.reference(stage, (context) => {
        const nominal = Math.max(fontSize, 6);
        const k = fontSize / nominal;
        context.setTransform(scaleX * k, 0, 0, scaleY * k, Math.round(x), y);
        Object.assign(context, { font: `${nominal}px Lato`, textRendering }).fillText('O', 0, 0);
      });
      const hasEdge = expected.data.some((value, i) => i % 4 === 3 && value > 0 && value < 255);
      return hasEdge ? kit.text.mismatch(kit.pixels(stage), expected) : NaN;
    },
    [fontSize, scaleX, scaleY, across],
  );
  expect(mismatch).toBeLessThan(scaleX < 0 ? 0.1 : 0.01);
});

test('italic “fjÉ” at 96 pixels loses no ink', async () => {
  const difference = await browser.run(async () => {
    const style = { fontFamily: 'Lato', fontStyle: 'italic', fontSize: 96, lineHeight: 1, overflow: 'clip' };
    const stage = await kit.mount(ds.Text({ ...style, text: 'fjÉ', x: 30, y: 120, anchor: 'baselineLeft' }));
    const expected = kit.text.reference(stage, (context) => {
      Object.assign(context, { font: 'italic 96px Lato' }).fillText('fjÉ', 30, 120);
    });
    return kit.difference(kit.pixels(stage), expected);
  });
  expect(difference).toBeLessThanOrEqual(2);
});

test('turned text is as sharp as a 2D canvas’s, and exact again when it is turned back', async () => {
  const { ratios, difference } = await browser.run(async () => {
    const rotation = ds.signal(0);
    const text = ds.Text({ text: 'Hamburgefonts', fontFamily: 'Lato', anchor: 'baselineLeft' });
    // A clip makes the group move on the GPU.
    const clipped = ds.ClipRect({ x: -200, y: -200, width: 400, height: 400, children: text });
    const stage = await kit.mount(ds.Group({ x: 40, y: 30, rotation, children: clipped }));
    const upright = kit.pixels(stage);
    const ratios = [7, 45, 90].map((degrees) => {
      rotation.value = degrees;
      const expected = kit.text.reference(stage, (context) => {
        context.translate(40, 30);
        context.rotate((degrees * Math.PI) / 180);
        Object.assign(context, { font: '14px Lato' }).fillText('Hamburgefonts', 0, 0);
      });
      return kit.text.sharpness(kit.pixels(stage)) / kit.text.sharpness(expected);
    });
    rotation.value = 30;
    stage.flush();
    rotation.value = 0;
    return { ratios, difference: kit.difference(kit.pixels(stage), upright) };
  });
  expect(Math.min(...ratios)).toBeGreaterThan(0.95);
  expect(difference).toBe(0);
});

test.each([20, 300])(
  'a zoom of %d labels rasterises now and then, and ends sharp by itself',
  async (count) => {
    const { busyFrames, difference } = await browser.run(async (count) => {
      kit.stopTime();
      const labels = Array.from({ length: count }, (_, i) =>
        ds.Text({ text: `label ${i}`, x: (i % 4) * 60, y: (i >> 2) * 16 }),
      );
      const scale = ds.signal(1);
      const stage = await kit.mount(ds.Group({ scale, children: labels }));
      let busyFrames = 0;
      for (let frame = 0, last = kit.text.rasterised; frame < 50; frame++, last = kit.text.rasterised) {
        scale.value *= 1.02;
        await kit.frames();
        if (kit.text.rasterised > last) busyFrames++;
      }
      await kit.rest(stage);
      const atRest = kit.onCanvas(stage);
      const still = await kit.mount(ds.Group({ scale: scale.value, children: labels }));
      return { busyFrames, difference: kit.difference(atRest, kit.pixels(still)) };
    }, count);
    expect(busyFrames).toBeLessThan(10);
    expect(difference).toBe(0);
  },
);
