import { describe, expect, test } from 'vitest';
import { useTextBrowser } from './support.js';
import { RENDERERS } from '../../support/browser.js';

describe.each(RENDERERS)('on %s', (renderer) => {
  const browser = useTextBrowser({ renderer, sharesRenderer: true });

  describe('content', () => {
    test('children may be strings, numbers, signals, functions, spans and components', async () => {
      const differences = await browser.run(async () => {
        const [name, count, fill] = [ds.signal('Ann'), ds.signal(1), ds.signal('red')];
        const Loud = ds.component(({ children }) => ds.Span({ fill, children }));
        const children = [
          'Hi ',
          name,
          false,
          null,
          [' ', () => count.value * 2],
          Loud({ children: ['!', count] }),
        ];
        const stage = await kit.mount(ds.Text({ children }));
        const differences = [];
        for (const change of [
          () => {},
          () => (name.value = 'Bo'),
          () => count.value++,
          () => (fill.value = 'blue'),
        ]) {
          change();
          const span = ds.Span({ fill: fill.value, text: `!${count.value}` });
          const plain = await kit.mount(
            ds.Text({ text: `Hi ${name.value} ${count.value * 2}`, children: span }),
          );
          differences.push(kit.difference(kit.pixels(stage), kit.pixels(plain)));
        }
        return [
          ...differences,
          kit.text.inkBox(kit.pixels(stage), (r, g, b, a) => b > 200 && a > 99) !== null,
        ];
      });
      expect(differences).toEqual([0, 0, 0, 0, true]);
    });

    test('a default style is inherited, nested, overridden and followed', async () => {
      const result = await browser.run(async () => {
        const fontSize = ds.signal(20);
        let measured;
        const width = () => (measured = ds.measureText('Hi').width) * 0;
        const children = [ds.Text({ text: 'Hi', fontStyle: 'italic' }), ds.Rect({ width })];
        const inner = ds.DefaultTextStyle({ fill: 'green', children });
        const stage = await kit.mount(
          ds.DefaultTextStyle({ fontSize, fill: 'red', fontFamily: 'Lato', children: inner }),
        );
        fontSize.value = 40;
        const style = { fontSize: 40, fontFamily: 'Lato' };
        const plain = await kit.mount(ds.Text({ ...style, text: 'Hi', fill: 'green', fontStyle: 'italic' }));
        return [
          kit.difference(kit.pixels(stage), kit.pixels(plain)),
          measured - ds.measureText('Hi', style).width,
        ];
      });
      expect(result).toEqual([0, 0]);
    });

    test.each([
      [{ fontSize: NaN }, 'Text: bad fontSize NaN: expected a finite number'],
      [{ maxLines: 0 }, 'Text: bad maxLines 0: expected a whole number of at least 1'],
      [{ anchor: 'middle' }, 'Text: bad anchor "middle": expected a point or one of topLeft'],
      [{ decoration: ['wavy'] }, 'Text: bad decoration ["wavy"]: expected one of none, underline'],
      [{ text: { a: 1 } }, 'text must be a string, a number or a Span, got {a: 1}'],
      [{ span: 'nope' }, 'Span: bad fill "nope": expected a CSS colour'],
    ])('%j hides the text, is reported once, and can be put right', async (bad, message) => {
      const result = await browser.run(async (bad) => {
        const errors = [];
        const [[name, given]] = Object.entries(bad);
        const value = ds.signal(given);
        const props =
          name === 'span'
            ? { children: ds.Span({ fill: value, text: 'Hi' }) }
            : { children: 'Hi', [name]: value };
        const stage = await kit.mount(ds.Text(props), { onError: (error) => errors.push(error.message) });
        const isHidden = kit.text.inkBox(kit.pixels(stage)) === null;
        value.value = undefined;
        return { errors, isHidden, isBack: kit.text.inkBox(kit.pixels(stage)) !== null };
      }, bad);
      expect(result).toEqual({ errors: [expect.stringContaining(message)], isHidden: true, isBack: true });
    });
  });

  describe('measureText', () => {
    const measure = (text, options) =>
      browser.run(
        ([text, options]) => ds.measureText(text, { fontFamily: 'Lato', fontSize: 20, ...options }),
        [text, options],
      );

    test('gives the size, baselines and lines', async () => {
      // Lato rises 0.987 of its size above the baseline and falls 0.213 below.
      const { width, height, firstBaseline, lastBaseline, lines } = await measure('one two three', {
        width: 80,
        textAlign: 'right',
      });
      expect(lines.map(({ text, start, end }) => [text, start, end])).toEqual([
        ['one two', 0, 7],
        ['three', 8, 13],
      ]);
      expect([height, firstBaseline, lastBaseline]).toEqual(
        [48, 19.74, 43.74].map((value) => expect.closeTo(value, 1)),
      );
      expect(width).toBe((await measure('one two')).width);
      expect(lines[1].x + lines[1].width).toBeCloseTo(width);
      expect(await measure('')).toMatchObject({ width: 0, height: expect.closeTo(24, 1) });
    });

    test('takes a line height in pixels or as a multiple', async () => {
      for (const lineHeight of [1.5, 30])
        expect((await measure('a\r\nb', { lineHeight })).height).toBeCloseTo(60);
    });

    test('cuts to maxLines, a height or a width with an ellipsis that fits', async () => {
      const text = 'one two three four five six seven';
      for (const [options, count] of [
        [{ maxLines: 2 }, 2],
        [{ height: 75 }, 3],
        [{ softWrap: false }, 1],
      ]) {
        const { lines, isTruncated, width } = await measure(text, {
          width: 80,
          overflow: 'ellipsis',
          ...options,
        });
        expect([lines.length, isTruncated, width <= 80]).toEqual([count, true, true]);
        expect(lines.at(-1).width).toBeCloseTo((await measure(`${lines.at(-1).text}…`)).width, 0);
      }
      expect((await measure('one', { width: 80, maxLines: 1, overflow: 'ellipsis' })).isTruncated).toBe(
        false,
      );
    });

    test('justifies all lines but the last, and shows a soft hyphen only at a break', async () => {
      const { lines } = await measure('no no no no no no', { width: 70, textAlign: 'justify' });
      expect(lines.map(({ width }) => Math.abs(width - 70) < 1e-6)).toEqual([true, true, false]);
      const [broken, hyphenated] = [
        await measure('hyphen\u00adation', { width: 90 }),
        await measure('hyphen-'),
      ];
      expect(broken.width).toBeCloseTo(hyphenated.width, 0);
    });

    test('wraps the same within the width that it gave, and loses no character', async () => {
      const faults = await browser.run(() => {
        const parts = [
          'a',
          'To',
          'word',
          ' ',
          ' ',
          '  ',
          '-',
          '12',
          '.',
          '猫',
          'שלום',
          'مرحبا',
          '👍🏽',
          '\n',
          'e\u0301',
          'abcdefghijkl',
        ];
        const { below } = kit.random(7);
        return Array.from({ length: 400 }).flatMap(() => {
          const text = Array.from({ length: below(14) }, () => parts[below(parts.length)]).join('');
          const limit = 25 + below(120);
          const shown = (width) => ds.measureText(text, { width }).lines.map((line) => line.text.trim());
          const { width } = ds.measureText(text, { width: limit });
          const isWhole = shown(limit).join('').replace(/\s/g, '') === text.replace(/\s/g, '');
          return isWhole && width <= limit + 1e-3 && `${shown(width)}` === `${shown(limit)}`
            ? []
            : [[text, limit]];
        });
      });
      expect(faults).toEqual([]);
    });

    test('names a bad option', async () => {
      await expect(measure('a', { fontWeight: 'heavy' })).rejects.toThrow(
        'measureText: bad fontWeight "heavy"',
      );
    });
  });

  describe('placement', () => {
    // The text is 24 tall with its baseline at 19.74, on a stage of 200 by 160.
    test.each([
      [{ x: 10, y: 20 }, 10, 0, 20],
      [{ x: 20, textAlign: 'center', verticalAlign: 'center' }, 110, 0.5, 68],
      [{ width: 100, height: 50, textAlign: 'end', verticalAlign: 'bottom' }, 100, 1, 26],
      [{ direction: 'rtl' }, 200, 1, 0],
      [{ layoutDirection: 'rtl' }, 200, 1, 0],
      [{ x: 195, y: 80, anchor: 'center' }, 195, 0.5, 68],
      [{ x: 100, y: 80, anchor: 'baselineRight' }, 100, 1, 60.26],
      [{ x: 100, y: 80, anchor: { x: 0.25, y: 1 } }, 100, 0.25, 56],
      [{ x: 900, y: 5 }, 900, 0, 5],
    ])('%j', async (props, x, share, top) => {
      const bounds = await browser.run(async ({ layoutDirection, ...props }) => {
        const ref = { current: null };
        await kit.mount(ds.Text({ ...props, ref, text: 'no on', fontFamily: 'Lato', fontSize: 20 }), {
          layoutDirection,
        });
        const { x, y, width, height } = ref.current.bounds;
        return { x, y, width, height };
      }, props);
      expect(Math.abs(bounds.x + bounds.width * share - x)).toBeLessThan(1);
      expect([bounds.y, bounds.height]).toEqual([expect.closeTo(top, 1), expect.closeTo(24, 1)]);
    });

    test('it wraps at the rest of the drawing area as that changes, and is hit only on its lines', async () => {
      const hits = await browser.run(async () => {
        const right = ds.signal(0);
        const text = ds.Text({ id: 'text', x: 20, text: 'one two three', fontFamily: 'Lato', fontSize: 20 });
        const stage = await kit.mount(ds.Inset({ right, children: text }));
        return [0, 100, 0].map((inset) => {
          right.value = inset;
          return [
            [120, 12],
            [30, 36],
            [85, 36],
          ].map(([x, y]) => stage.hitTest(x, y)?.id === 'text');
        });
      });
      expect(hits).toEqual([
        [true, false, false],
        [false, true, false],
        [true, false, false],
      ]);
    });

    test('overflow is cut at the box only if asked', async () => {
      const [visible, clipped] = await browser.run(async () => {
        const props = {
          text: 'HHHHHH\nHHHHHH',
          fontFamily: 'Lato',
          fontSize: 30,
          width: 50,
          height: 50,
          softWrap: false,
        };
        const boxOf = async (overflow) =>
          kit.text.inkBox(kit.pixels(await kit.mount(ds.Text({ ...props, overflow }))));
        return [await boxOf(undefined), await boxOf('clip')];
      });
      expect(visible.right).toBeGreaterThan(120);
      expect(clipped).toEqual({ ...visible, right: 50, bottom: 50 });
    });

    test('along a path, it is offset along and across it, and turns with it', async () => {
      const [plain, straight, down, off] = await browser.run(async () => {
        const style = { text: 'AVA 12', fontFamily: 'Lato', fontSize: 24 };
        const boxOf = async (props) =>
          kit.text.inkBox(
            kit.pixels(await kit.mount(ds.Text({ ...style, ...props }))),
            (r, g, b, a) => a > 128,
          );
        return [
          await boxOf({ x: 30, y: 60, anchor: 'baselineLeft' }),
          await boxOf({ path: 'M10 50H190', horizontalOffset: 20, verticalOffset: 10 }),
          await boxOf({ path: 'M100 30V160' }),
          await boxOf({ path: 'M10 50H190', horizontalOffset: 180 }),
        ];
      });
      const turned = {
        left: 160 - plain.bottom,
        right: 160 - plain.top,
        top: plain.left,
        bottom: plain.right,
      };
      for (const side in plain) {
        expect(Math.abs(straight[side] - plain[side])).toBeLessThanOrEqual(1);
        expect(Math.abs(down[side] - turned[side])).toBeLessThanOrEqual(1);
      }
      expect(off).toBeNull();
    });
  });

  test('in a layout it takes the size that it measures, and wraps no differently there', async () => {
    const differences = await browser.run(async () => {
      const [text, width] = [ds.signal(''), ds.signal(0)];
      const style = { fontFamily: 'Lato', fontSize: 17.3, maxLines: 3, overflow: 'ellipsis' };
      const stage = await kit.mount(
        ds.Column({
          maxWidth: width,
          children: [ds.Text({ ...style, text }), ds.Rect({ width: 9, height: 9 })],
        }),
      );
      const y = () => ds.measureText(text, { ...style, width }).height;
      const byHand = await kit.mount([
        ds.Text({ ...style, text, width }),
        ds.Rect({ y, width: 9, height: 9 }),
      ]);
      return ['one two three four five six seven eight', 'just fits'].flatMap((words) =>
        [190, 71.3, 120].map((limit) => {
          [text.value, width.value] = [words, limit];
          return kit.difference(kit.pixels(stage), kit.pixels(byHand));
        }),
      );
    });
    expect(differences).toEqual([0, 0, 0, 0, 0, 0]);
  });

  test('screen readers find it, as text, on a stage without controls', async () => {
    const spoken = await browser.run(async () => {
      const [name, host] = [ds.signal('Ann'), kit.host()];
      await kit.mount(ds.Text({ children: ['Hi ', ds.Span({ text: name })] }), { host });
      name.value = '<b>Bo</b>';
      await kit.text.until(() => host.textContent.includes('Bo'));
      return host.textContent;
    });
    expect(spoken).toBe('Hi <b>Bo</b>');
  });

  describe('paint', () => {
    test.each(['gradient', 'stroke', 'shadow', 'alpha and blend mode'])(
      '%s is as on a 2D canvas',
      async (name) => {
        const difference = await browser.run(async (name) => {
          const gradient = (context) => {
            const made = context.createLinearGradient(0, 0, 200, 0);
            ['red', 'blue'].forEach((color, i) => made.addColorStop(i, color));
            return made;
          };
          const brush = ds.Brush.horizontalGradient(['red', 'blue']);
          const [props, settings] = {
            gradient: [{ fill: brush }, (context) => ({ fillStyle: gradient(context) })],
            stroke: [
              { fill: 'black', stroke: brush, strokeWidth: 4 },
              (context) => ({ strokeStyle: gradient(context), lineWidth: 4, miterLimit: 4 }),
            ],
            // A blur radius of 6 is a standard deviation of 3.96, which a canvas wants doubled.
            shadow: [
              { shadow: { color: 'red', blur: 6, x: 5, y: 8 } },
              () => ({ shadowColor: 'red', shadowBlur: 7.93, shadowOffsetX: 5, shadowOffsetY: 8 }),
            ],
            'alpha and blend mode': [
              { fill: 'blue', alpha: 0.5, blendMode: 'difference' },
              () => ({ fillStyle: 'blue', globalAlpha: 0.5, globalCompositeOperation: 'difference' }),
            ],
          }[name];
          const text = ds.Text({
            ...props,
            text: 'Wave',
            fontFamily: 'Lato',
            fontSize: 70,
            x: 10,
            y: 100,
            anchor: 'baselineLeft',
          });
          const stage = await kit.mount(text, { background: 'white' });
          const expected = kit.text.reference(stage, (context) => {
            Object.assign(context, { fillStyle: 'white' }).fillRect(0, 0, 200, 160);
            Object.assign(context, { font: '70px Lato', fillStyle: 'black' }, settings(context)).fillText(
              'Wave',
              10,
              100,
            );
            if (props.stroke) context.strokeText('Wave', 10, 100);
          });
          return kit.difference(kit.pixels(stage), expected);
        }, name);
        // A canvas weights the edges of glyphs by the brightness of their colour, which one shared picture cannot.
        expect(difference).toBeLessThan(32);
      },
    );

    test('a decoration runs unbroken under its span, on whole pixels', async () => {
      const { box, isSolid, start, end } = await browser.run(async () => {
        const style = { fontFamily: 'Lato', fontSize: 32 };
        const children = ['no ', ds.Span({ text: 'on on', decoration: 'underline', fill: 'red' }), ' no'];
        const picture = kit.pixels(
          await kit.mount(ds.Text({ ...style, children, y: 50, anchor: 'baselineLeft' })),
        );
        picture.data.fill(0, 0, 52 * 200 * 4);
        const box = kit.text.inkBox(picture);
        const row = picture.data.subarray(
          (box.top * 200 + box.left + 1) * 4,
          (box.top * 200 + box.right - 1) * 4,
        );
        const isSolid = row.every((value, i) => value === [255, 0, 0, 255][i % 4]);
        return {
          box,
          isSolid,
          start: ds.measureText('no ', style).width,
          end: ds.measureText('no on on', style).width,
        };
      });
      expect([box.top, box.bottom, isSolid]).toEqual([53, 55, true]);
      expect(Math.max(Math.abs(box.left - start), Math.abs(box.right - end))).toBeLessThan(1.01);
    });
  });
});
