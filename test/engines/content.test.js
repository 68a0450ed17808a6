// Text, images and a lost context. Text is compared with the same browser's 2D canvas.
import { beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from './browser.js';

const { run } = useBrowser();

beforeAll(() =>
  run(async () => {
    const url = 'url(/node_modules/@fontsource/lato/files/lato-latin-400-normal.woff2)';
    document.fonts.add(await new FontFace('Lato', url).load());
  }),
);

describe('text', () => {
  test.each([
    ['kerned words', 'AVATAR, office To.', 1],
    ['numbers and signs', '5 € (12.5%)', 1],
    ['right-to-left words among others', 'abc אבג דה 12', 1],
    ['joined Arabic', 'مرحبا بالعالم', 1],
    ['words at pixel ratio 2', 'Sphinx of quartz', 2],
  ])('%s look as on a 2D canvas', async (_, text, pixelRatio) => {
    const { mismatch, widths } = await run(
      async ([text, pixelRatio]) => {
        const style = { fontFamily: 'Lato', fontSize: 20, direction: 'ltr' };
        const label = ds.Text({ text, x: 10, y: 50, anchor: 'baselineLeft', ...style });
        const actual = kit.pixels(await kit.mount(label, { pixelRatio }));
        const context = new OffscreenCanvas(actual.width, actual.height).getContext('2d', {
          willReadFrequently: true,
        });
        context.font = '20px Lato';
        context.scale(pixelRatio, pixelRatio);
        context.fillText(text, 10, 50);
        const expected = context.getImageData(0, 0, actual.width, actual.height);
        let [difference, coverage] = [0, 0];
        for (let i = 3; i < expected.data.length; i += 4) {
          difference += Math.abs(actual.data[i] - expected.data[i]);
          coverage += expected.data[i];
        }
        const widths = [ds.measureText(text, style).width, context.measureText(text).width];
        return { mismatch: difference / coverage, widths };
      },
      [text, pixelRatio],
    );
    expect(Math.abs(widths[0] - widths[1])).toBeLessThan(1);
    // Text that is one pixel out of place is off by more than half.
    expect(mismatch).toBeLessThan(0.2);
  });

  test('wraps between words, and takes letter spacing', async () => {
    const [lines, gain] = await run(() => {
      const style = { fontFamily: 'Lato', fontSize: 20 };
      const widthAt = (letterSpacing) => ds.measureText('nnnn', { ...style, letterSpacing }).width;
      const { lines } = ds.measureText('one two three four', { ...style, width: 100 });
      return [lines.map(({ text }) => text.trim()), widthAt(5) - widthAt(0)];
    });
    expect(lines).toEqual(['one two', 'three four']);
    expect(gain).toBeGreaterThan(14.5);
    expect(gain).toBeLessThan(20.5);
  });

  test('is drawn again when its font arrives', async () => {
    await run(async () => {
      const label = (fontFamily) => ds.Text({ text: 'Late font', fontFamily, fontSize: 30 });
      window.stages = [await kit.mount(label('Late, monospace')), await kit.mount(label('Lato'))];
    });
    const difference = () => run(() => kit.difference(...window.stages.map(kit.pixels)));
    expect(await difference()).toBeGreaterThan(100);
    await run(() => {
      const url = 'url(/node_modules/@fontsource/lato/files/lato-latin-400-normal.woff2?late)';
      const face = new FontFace('Late', url);
      document.fonts.add(face);
      void face.load();
    });
    await expect.poll(difference).toBe(0);
  });
});

test('a snapshot is a PNG of the scene', async () => {
  const pixels = await run(async () => {
    const stage = await kit.mount(ds.Rect({ width: 50, height: 50, fill: 'red' }));
    const context = new OffscreenCanvas(400, 320).getContext('2d');
    context.drawImage(await createImageBitmap(await stage.snapshot({ scale: 2 })), 0, 0);
    return [...context.getImageData(99, 99, 2, 1).data];
  });
  expect(pixels).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
});

const CONTENT = {
  circle: () => ds.Circle({ fill: 'tomato' }),
  path: () =>
    ds.Shape({ path: 'M20 20C200 0 0 160 180 140z', fill: ds.Brush.horizontalGradient(['red', 'blue']) }),
  text: () => ds.Text({ text: 'Back again', fontFamily: 'Lato', fontSize: 30 }),
  image: () =>
    ds.Image({ src: new ImageData(new Uint8ClampedArray([0, 128, 0, 255]), 1), width: 90, height: 90 }),
  'cached layer': () =>
    ds.Layer({ cache: true, shadow: 8, children: ds.Circle({ radius: 40, fill: 'gold' }) }),
};

test.each(Object.keys(CONTENT))('a lone %s returns after a lost context', async (name) => {
  const { isBlank, difference } = await run(`(async () => {
    const stage = await kit.mount((${CONTENT[name]})());
    const before = kit.pixels(stage);
    const loss = stage.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    // A context may be restored only once the event of its loss is over.
    const after = (type) => new Promise((resolve) => stage.canvas.addEventListener(type, () => setTimeout(resolve)));
    await Promise.all([after('webglcontextlost'), loss.loseContext()]);
    await Promise.all([after('webglcontextrestored'), loss.restoreContext()]);
    await kit.frames(2);
    return { isBlank: !before.data.some(Boolean), difference: kit.difference(before, kit.pixels(stage)) };
  })()`);
  expect(isBlank).toBe(false);
  expect(difference).toBe(0);
});
