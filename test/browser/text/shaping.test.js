import { describe, expect, test } from 'vitest';
import { useTextBrowser } from './support.js';

const browser = useTextBrowser({ sharesRenderer: true });

/** How far a line, given as the parts that spans cut it into, is from the same string drawn whole by a canvas. */
function mismatchOf(parts, { direction = 'ltr', fontFamily = 'Lato', letterSpacing = 0 } = {}) {
  return browser.run(
    async ([parts, style]) => {
      const children = parts.map((text, i) => ds.Span({ text, fill: i % 2 ? 'red' : 'blue' }));
      const text = ds.Text({ ...style, children, fontSize: 32, x: 10, y: 50, anchor: 'baselineLeft' });
      const stage = await kit.mount(text, { width: 640, height: 80 });
      const expected = kit.text.reference(stage, (context) => {
        const { direction, fontFamily, letterSpacing } = style;
        Object.assign(context, { font: `32px ${fontFamily}`, direction, textAlign: 'left' });
        context.letterSpacing = `${letterSpacing}px`;
        context.fillText(parts.join(''), 10, 50);
      });
      return kit.text.mismatch(kit.pixels(stage), expected);
    },
    [parts, { direction, fontFamily, letterSpacing }],
  );
}

// A glyph may be a quarter of a pixel from the canvas's, which is about 5% of its ink. A whole pixel is 40%.
const SAME = 0.08;

describe('a line is shaped as the browser shapes it whole', () => {
  test.each([
    ['kerning and ligatures', ['AVATAR To office, fjord. A V Y']],
    ['numbers', ['$1,234.56 at 11:41 #7417']],
    ['kerning across spans', ['A', 'V', 'A', 'T', 'o']],
    ['combining marks', ['e\u0301a\u0308\u0323 Z\u0351\u036b नमस्ते']],
    ['a mark in the next span', ['e', '\u0301x']],
    ['Arabic', ['مرحبا بالعالم، لا شيء']],
    ['Arabic cut by spans inside words', ['مر', 'ح', 'با بال', 'عالم']],
    ['mixed directions', ['abc שלום 123 (עולם) def!']],
    ['mixed directions across spans', ['abc של', 'ום 12', '3 עולם d', 'ef']],
    ['emoji between right-to-left words', ['שלום 😀 עולם']],
    ['overridden direction', ['a \u202eabc def\u202c b']],
    ['Japanese', ['「猫」である。名前は、まだ']],
    ['Thai', ['ภาษาไทยเป็นภาษาที่มีเสียง']],
    ['emoji sequences', ['a👨‍👩‍👧‍👦🇯🇵1️⃣👍🏽b']],
  ])('%s', async (_, parts) => {
    expect(await mismatchOf(parts)).toBeLessThan(SAME);
  });

  test('in a right-to-left paragraph', async () => {
    expect(await mismatchOf(['abc, مرحبا 2024 (x) def!'], { direction: 'rtl' })).toBeLessThan(SAME);
  });

  test('with letter spacing', async () => {
    expect(await mismatchOf(['office AV 1234'], { letterSpacing: 3 })).toBeLessThan(SAME);
  });
});

describe('lines break where the DOM breaks them', () => {
  test.each([
    [
      'English',
      'The well-known fox (aged 12) paid $1,234.56, or 7%, for it—twice. Why? "No idea", at -5 °C.',
    ],
    ['hard breaks', 'one two three\nfour\n\nfive six seven eight'],
    ['no-break and zero-width spaces', 'aaa 10\u00a0km bbb cccc\u200bdddd\u200beeee ffff'],
    [
      'Japanese',
      '吾輩は猫である。名前はまだ無い。実は「どこで」生れたか、とんと（見当）がつかぬ！ABC漢字123。',
    ],
    ['Korean', '다람쥐 헌 쳇바퀴에 타고파. 키스의 고유조건은'],
    ['Thai', 'ภาษาไทยเป็นภาษาที่มีระดับเสียงของคำแน่นอน'],
    ['Arabic', 'مرحبا بالعالم، هذا نص طويل مع English words في المنتصف'],
    ['a long word', 'a Donaudampfschifffahrtsgesellschaft b'],
  ])('%s', async (_, text) => {
    const { ours, theirs } = await browser.run((text) => {
      const widths = [83, 101, 121, 163];
      const linesInDom = (width) => {
        const host = kit.host(
          `width:${width}px;font:16px Lato;white-space:pre-wrap;overflow-wrap:break-word;text-spacing-trim:space-all`,
        );
        // A page squeezes a closing bracket to fit a line, which a canvas cannot; hence `space-all`.
        host.style.lineHeight = '100px';
        host.textContent = text;
        const lines = [];
        for (const { index, segment } of new Intl.Segmenter().segment(text)) {
          const range = new Range();
          range.setStart(host.firstChild, index);
          range.setEnd(host.firstChild, index + segment.length);
          const line = Math.floor(([...range.getClientRects()].at(-1).top - host.offsetTop) / 100);
          lines[line] = (lines[line] ?? '') + segment;
        }
        return lines.map((line) => line.trimEnd());
      };
      const linesOf = (width) => ds.measureText(text, { width, fontSize: 16, fontFamily: 'Lato' }).lines;
      return {
        ours: widths.map((width) => linesOf(width).map((line) => line.text)),
        theirs: widths.map(linesInDom),
      };
    }, text);
    expect(ours).toEqual(theirs);
  });
});

test('family emoji wrapped at 60 pixels break only between graphemes', async () => {
  const family = '👨‍👩‍👧‍👦';
  const lines = await browser.run(
    (text) =>
      [24, 96].map((fontSize) =>
        ds.measureText(text, { width: 60, fontSize }).lines.map((line) => line.text),
      ),
    family.repeat(5),
  );
  for (const texts of lines) {
    expect(texts.length).toBeGreaterThan(1);
    expect(texts.join('')).toBe(family.repeat(5));
    expect(texts.map((text) => text.replaceAll(family, '')).join('')).toBe('');
  }
});

test('emoji keep their colours, and letters beside them take the fill', async () => {
  const difference = await browser.run(async () => {
    const stage = await kit.mount(
      ds.Text({ text: '😀l', fontSize: 40, x: 10, y: 60, anchor: 'baselineLeft', fill: 'blue' }),
    );
    const expected = kit.text.reference(stage, (context) => {
      Object.assign(context, { font: '40px sans-serif', fillStyle: 'blue' }).fillText('😀l', 10, 60);
    });
    return kit.difference(kit.pixels(stage), expected);
  });
  expect(difference).toBeLessThan(32);
});

test('the work of laying out grows in proportion to the text', async () => {
  const ratios = await browser.run(() => {
    let work = 0;
    const counted = [
      [OffscreenCanvasRenderingContext2D.prototype, 'measureText', (text) => text.length],
      // Some engines copy the whole string for each segment.
      [Intl.Segmenter.prototype, 'segment', (text) => text.length ** 2],
    ].map(([owner, name, cost]) => {
      const original = owner[name];
      owner[name] = function (text) {
        work += cost(text);
        return original.call(this, text);
      };
      return () => (owner[name] = original);
    });
    const { pick } = kit.random(1);
    const ratios = ['abcdefg ', 'abcdefgh', 'مرحبا a1', 'ภาษาไทยี'].map((alphabet) => {
      const [short, long] = [2000, 20_000].map((length) => {
        const text = Array.from({ length }, () => pick(alphabet)).join('');
        work = 0;
        ds.measureText(text, { width: 300 });
        return work;
      });
      return long / short;
    });
    for (const restore of counted) restore();
    return ratios;
  });
  for (const ratio of ratios) expect(ratio).toBeLessThan(13);
});
