// Each test takes from Chromium something that an older Safari or Firefox lacks, and compares it with itself.
import { expect, test } from 'vitest';
import { useTextBrowser } from './support.js';

const browser = useTextBrowser({ fresh: true });

/** Draws and measures a scene, takes an API away, and does so again with nothing remembered. */
function compareWithout(remove, props) {
  return browser.run(`(async () => {
    const props = { fontFamily: 'Lato, sans-serif', fontSize: 20, width: 190, ...${JSON.stringify(props)} };
    async function look() {
      const late = ds.signal('');
      const stage = await kit.mount([ds.Text(props), ds.Text({ y: 135, text: late })]);
      late.value = 'Added';
      const { text, ...style } = props;
      const result = { pixels: kit.pixels(stage), lines: ds.measureText(text, style).lines };
      stage.dispose();
      return result;
    }
    const expected = await look();
    (${remove})();
    const actual = await look();
    return { mismatch: kit.text.mismatch(actual.pixels, expected.pixels), actual: actual.lines, expected: expected.lines };
  })()`);
}

const nearly = (lines) =>
  lines.map((line) => ({ ...line, width: expect.closeTo(line.width, 1), x: expect.closeTo(line.x, 1) }));

test.each([
  ['context.reset', () => delete OffscreenCanvasRenderingContext2D.prototype.reset, {}],
  [
    'Intl.Segmenter',
    () => delete Intl.Segmenter.prototype.segment && delete Intl.Segmenter,
    { text: '5 € e\u0301 👩‍👩‍👧 🇫🇷 שָׁלוֹם' },
  ],
  [
    'fontBoundingBoxAscent',
    () =>
      delete TextMetrics.prototype.fontBoundingBoxAscent &&
      delete TextMetrics.prototype.fontBoundingBoxDescent,
    {},
  ],
  [
    'uploads of an OffscreenCanvas',
    () => {
      const { prototype } = WebGL2RenderingContext;
      for (const name of ['texImage2D', 'texSubImage2D']) {
        const upload = prototype[name];
        prototype[name] = function (...args) {
          if (args.at(-1) instanceof OffscreenCanvas) throw new TypeError('Type error');
          upload.apply(this, args);
        };
      }
    },
    {},
  ],
])('text is the same without %s', async (_, remove, props) => {
  const { mismatch, actual, expected } = await compareWithout(remove, {
    text: 'Words that wrap on to a second line',
    ...props,
  });
  expect(actual).toEqual(expected);
  expect(mismatch).toBe(0);
});

test('letters are spaced without context.letterSpacing', async () => {
  const { mismatch, actual, expected } = await compareWithout(
    () => delete OffscreenCanvasRenderingContext2D.prototype.letterSpacing,
    { text: 'WAVE To 2026, cafe\u0301\nשלום עולם', letterSpacing: 4, decoration: 'underline' },
  );
  expect(actual).toEqual(nearly(expected));
  expect(mismatch).toBeLessThan(0.02);
});

test.each(['declared from the start', 'added after the text'])(
  'a unicode-range subset %s is used without loadingdone',
  async (when) => {
    const { early, late, expected } = await browser.run(async (when) => {
      document.fonts.addEventListener = () => {};
      const source = kit.text.url('400-normal');
      const subset = (unicodeRange, url) => new FontFace('Parts', url, { unicodeRange });
      const extended = subset('U+100-17F', source.replace('latin', 'latin-ext'));
      document.fonts.add(await subset('U+0-FF', source).load());
      if (when === 'declared from the start') document.fonts.add(extended);
      const text = ds.signal('Latin');
      const width = ds.computed(() => ds.measureText(text, { fontFamily: 'Parts, monospace' }).width);
      await kit.mount(ds.Rect({ width }));
      await kit.frames(3);
      text.value = 'łłłł';
      const early = width.value;
      await kit.frames(3);
      document.fonts.add(extended);
      await kit.text.until(() => width.peek() !== early);
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      Object.assign(context, { font: '14px Parts', textRendering: 'geometricPrecision' });
      return { early, late: width.peek(), expected: context.measureText(text.value).width };
    }, when);
    expect(Math.abs(late - expected)).toBeLessThan(2);
    expect(early).toBeGreaterThan(late * 1.5);
  },
);
