// Each file as nodes, beside the browser's own picture of it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { decode, expectAlike } from '../../support/pictures.js';
import { damagedFile, fileOf, FILTERS, SHAPES, TEXTS } from '../../support/svg-files.js';
import { fuzz } from '../../support/fuzz.js';

const browser = useBrowser({ sharesPage: true });

/** A browser's own edges, dashes and glyphs stray by a part of a pixel, so pictures are compared at half size. */
function halved({ width, height, base64 }) {
  const { data } = decode({ width, height, base64 });
  const bytes = Buffer.alloc(data.length / 4);
  for (let i = 0; i < bytes.length; i++) {
    const corner = (Math.floor(i / (width * 2)) * width * 2 + ((i >> 2) % (width / 2)) * 2) * 4;
    const sum = (channel) =>
      [0, 1, width, width + 1].reduce((total, step) => total + data[corner + step * 4 + channel], 0);
    bytes[i] = Math.round(i % 4 === 3 ? sum(3) / 4 : (sum(i % 4) / sum(3)) * 255);
  }
  return { width: width / 2, height: height / 2, base64: bytes.toString('base64') };
}

async function expectLikeBrowser(markup) {
  const { ours, theirs, warnings } = await browser.run(async (markup) => {
    const size = { width: 200, height: 200 };
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(markup)}` });
    await image.decode();
    const canvas = new OffscreenCanvas(size.width, size.height);
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context.drawImage(image, 0, 0, size.width, size.height);

    const src = svg.parseSvg(markup);
    const stage = await kit.mount(svg.Svg({ src, ...size }), size);
    for (const url of markup.match(/data:image\/png[^"]*/g) ?? []) await ds.loadImage(url).ready;
    return { ours: kit.picture(stage), theirs: kit.picture({ canvas, flush() {} }), warnings: src.warnings };
  }, markup);
  expectAlike(halved(ours), decode(halved(theirs)));
  expect(warnings.filter((warning) => !/Path data|nonsense|itself/.test(warning))).toEqual([]);
}

test.each(Object.entries({ ...SHAPES, ...FILTERS, ...TEXTS }))('%s', (_, content) =>
  expectLikeBrowser(fileOf(content)),
);

test('damaged files that are read can be shown and hit, with no error but a limit or a broken image', async () => {
  const files = fc.sample(damagedFile, fuzz(150));
  const { shown, faults } = await browser.run(async (files) => {
    const [src, faults] = [ds.signal(null), []];
    let [shown, markup] = [0, ''];
    const onError = ({ message }) =>
      /limit|failed to load/.test(message) || faults.push(`${message}: ${markup}`);
    const stage = await kit.mount(svg.Svg({ src, width: 40, height: 40 }), {
      width: 40,
      height: 40,
      onError,
    });
    for (markup of files) {
      try {
        src.value = svg.parseSvg(markup);
      } catch {
        continue;
      }
      stage.hitTest(20, 20);
      shown++;
    }
    src.value = null;
    await kit.frames(3);
    return { shown, faults };
  }, files);
  expect(faults).toEqual([]);
  expect(shown).toBeGreaterThan(files.length / 2);
  // The browser logs each embedded image whose data URL is damaged.
  expect(browser.errors.splice(0).filter((error) => !error.includes('ERR_INVALID_URL'))).toEqual([]);
});
