import names from 'color-name';
import { Color } from 'drawscope';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { cssColor, damagedCssColor } from '../../support/css-colors.js';
import { fuzz } from '../../support/fuzz.js';

const browser = useBrowser({ sharesPage: true });

/** Chromium's reading of each text as sRGB channels from 0 to 255, or null. */
const readInChromium = (texts) =>
  browser.run((texts) => {
    const element = kit.host();
    return texts.map((text) => {
      // The comment keeps Chromium off a shortcut of its own, which lets some broken text through.
      if (!CSS.supports('color', `/**/${text}`)) return null;
      element.style.color = text;
      element.style.color = `color(from ${getComputedStyle(element).color} srgb calc(r) calc(g) calc(b) / calc(alpha))`;
      const [r, g, b, a = 1] = getComputedStyle(element).color.slice(11, -1).split(/[ /]+/);
      return [r, g, b, a].map((value) => Math.min(255, Math.max(0, value * 255)));
    });
  }, texts);

/** Chromium clamps these or not depending on their spelling. Here they are always clamped. */
function isHslAbove100(text) {
  const numbers = text.match(/\d*\.?\d+(e[+-]?\d+)?/gi) ?? [];
  return /hsl[^,]*$/i.test(text) && numbers.slice(/\([\s/*]*none/i.test(text) ? 0 : 1).some((n) => n > 100);
}

// Our side runs in Node, where it cannot lean on the browser.
async function disagreements(texts) {
  const expected = await readInChromium(texts);
  return texts.flatMap((text, i) => {
    const color = Color.tryParse(text);
    const ours = color && [color.red, color.green, color.blue, color.alpha * 255];
    const theirs = expected[i];
    const agree =
      ours && theirs ? ours.every((value, c) => Math.abs(value - theirs[c]) <= 1.01) : ours === theirs;
    return agree || (ours && theirs && isHslAbove100(text))
      ? []
      : [`${JSON.stringify(text)}: ${ours} against ${theirs?.map(Math.round)}`];
  });
}

test('reads every name and every syntax as Chromium does', async () => {
  const texts = [...Object.keys(names), ...fc.sample(cssColor, fuzz(4000))];
  expect(await disagreements(texts)).toEqual([]);
});

test('accepts and refuses damaged colours as Chromium does', async () => {
  // CSS closes a bracket that is left open at the end; here that is taken for truncated text.
  const isClosed = (text) => !text.includes('(') || text.replace(/\/\*.*?(\*\/|$)/gs, '').includes(')');
  // Chromium's 32-bit arithmetic overflows on huge arguments, so its result for those means nothing.
  const isModest = (text) => text.includes('#') || !/\de\+?\d\d/i.test(text);
  const texts = fc.sample(damagedCssColor, fuzz(4000, 2)).filter(isClosed).filter(isModest);
  expect(await disagreements(texts)).toEqual([]);
});

test('a node paints each name as Color reads it, and refuses what is no name', async () => {
  const known = [...Object.keys(names), ' Tomato ', 'transparent'];
  const unknown = ['blurple', 'currentColor', 'inherit', 'none', '', 'constructor', 'red blue'];
  const { colors, refused } = await browser.run(
    async (texts) => {
      const refused = [];
      const stage = await kit.mount(
        texts.map((fill, x) => ds.Rect({ x, width: 1, fill })),
        { height: 1, onError: (error) => refused.push(error.value) },
      );
      return { colors: [...kit.pixels(stage).data], refused };
    },
    [...known, ...unknown],
  );
  const expected = known.map((text) => Color.parse(text));
  expect(colors.slice(0, known.length * 4)).toEqual(
    expected.flatMap(({ red, green, blue, alpha }) => [red, green, blue, alpha * 255]),
  );
  expect(refused).toEqual(unknown);
});

test('has the browser work out computed colours', async () => {
  const texts = [
    'color-mix(in srgb, red 20%, blue)',
    'rgb(from tomato b g r / 50%)',
    'hsl(calc(60 * 2) 100% 50%)',
    'color-mix(in srgb, red, nonsense)',
    'color-mix(in srgb, currentcolor, red)',
    'rgb(var(--channels))',
  ];
  const read = await browser.run(
    (texts) => texts.map((text) => ds.Color.tryParse(text)?.toString() ?? null),
    texts,
  );
  expect(read).toEqual(['#3300cc', '#4763ff80', '#00ff00', null, null, null]);
});
