import { expect, test } from 'vitest';
import { useTextBrowser } from './support.js';

const browser = useTextBrowser({ sharesRenderer: true });

test.each([
  [
    'spans the text with a gradient',
    ({ drawText }) =>
      drawText({
        text: 'Wide',
        topLeft: { x: 60, y: 40 },
        style: { fontSize: 40, brush: ds.Brush.linearGradient(['red', 'blue']) },
      }),
    () => {
      const { width, height } = ds.measureText('Wide', { fontSize: 40 });
      const fill = ds.Brush.linearGradient(['red', 'blue'], {
        start: { x: 60, y: 40 },
        end: { x: 60 + width, y: 40 + height },
      });
      return ds.Text({ text: 'Wide', x: 60, y: 40, fontSize: 40, fill });
    },
  ],
  [
    'clips to a size',
    ({ drawText }) => drawText({ text: 'One two three four five six', size: { width: 60, height: 24 } }),
    () => ds.Text({ text: 'One two three four five six', width: 60, height: 24, overflow: 'clip' }),
  ],
  [
    "takes the names of Compose's TextStyle",
    ({ drawText }) =>
      drawText({
        text: 'Outline',
        textDecoration: 'underline',
        drawStyle: { width: 2, join: 'round', cap: 'round' },
        style: { color: 'teal', fontSize: 40, textAlign: 'center', shadow: { offset: { x: 3, y: 4 } } },
      }),
    () =>
      ds.Text({
        text: 'Outline',
        decoration: 'underline',
        stroke: 'teal',
        strokeWidth: 2,
        strokeJoin: 'round',
        fontSize: 40,
        shadow: { color: 'black', x: 3, y: 4, blur: 0 },
      }),
  ],
  [
    'draws the lines that were measured, in any of three forms',
    ({ drawText }) => {
      const content = ['One two ', ds.Span({ text: 'three', fontWeight: 700 }), ' four five six seven'];
      const measured = ds.measureText(content, {
        fontSize: 16,
        width: 120,
        maxLines: 2,
        overflow: 'ellipsis',
        fill: 'teal',
      });
      drawText(measured, { topLeft: { x: 150, y: 0 } });
      drawText({ textLayoutResult: measured, topLeft: { x: 0, y: 50 }, color: 'red' });
      drawText({ text: measured, y: 100, drawStyle: { width: 1 } });
    },
    () => {
      const text = ['One two ', ds.Span({ text: 'three', fontWeight: 700 }), ' four five six seven'];
      const props = { text, fontSize: 16, width: 120, maxLines: 2, overflow: 'ellipsis' };
      return [
        { x: 150, fill: 'teal' },
        { y: 50, fill: 'red' },
        { y: 100, stroke: 'teal' },
      ].map((own) => ds.Text({ ...props, ...own }));
    },
  ],
  [
    'aligns the paragraphs of spans in its box',
    ({ drawText }) => {
      const text = [
        ds.Span({ text: 'Title', textAlign: 'center' }),
        'Body\n',
        ds.Span({ text: 'Signed!', direction: 'rtl' }),
        '\nEnd',
      ];
      drawText({ text, fontSize: 20, lineHeight: 30 });
    },
    () =>
      [['Title', { textAlign: 'center' }], ['Body'], ['Signed!', { direction: 'rtl' }], ['End']].map(
        ([text, own], i) => ds.Text({ text, y: i * 30, fontSize: 20, lineHeight: 30, ...own }),
      ),
  ],
])('drawText %s', async (_, draw, nodes) => {
  const [difference, ink] = await browser.run(`(async () => {
    const [a, b] = [await kit.mount(ds.Draw({ draw: ${draw} })), await kit.mount((${nodes})())].map(kit.pixels);
    return [kit.difference(a, b), kit.text.inkBox(a)];
  })()`);
  expect(difference).toBeLessThanOrEqual(1);
  expect(ink).not.toBe(null);
});

test("a span's alignment follows its signal and the width", async () => {
  const lefts = await browser.run(async () => {
    const [textAlign, width] = [ds.signal('right'), ds.signal(200)];
    const stage = await kit.mount(ds.Text({ width, text: ds.Span({ text: 'I', textAlign }) }));
    const left = () => Math.round(kit.text.inkBox(kit.pixels(stage)).left / 10) * 10;
    return [left(), ((width.value = 100), left()), ((textAlign.value = 'center'), left())];
  });
  expect(lefts).toEqual([200, 100, 50]);
});

test('a placeholder takes the room that an inline block does, and draws nothing', async () => {
  const { rows, ink } = await browser.run(async () => {
    const css = {
      aboveBaseline: 'baseline',
      top: 'top',
      bottom: 'bottom',
      textTop: 'text-top',
      textBottom: 'text-bottom',
    };
    const rows = Object.entries(css).flatMap(([verticalAlign, align]) =>
      [8, 50].map((height) => {
        const box = ds.Placeholder({ width: 70, height, verticalAlign });
        const measured = ds.measureText(['Some words ', box, ' more', box], {
          fontFamily: 'Lato',
          fontSize: 20,
          lineHeight: 30,
          width: 150,
        });
        const host = kit.host(
          'font:20px/30px Lato;width:150px;position:relative;text-rendering:geometricPrecision',
        );
        const block = `<i style="display:inline-block;width:70px;height:${height}px;vertical-align:${align}"></i>`;
        host.innerHTML = `Some words ${block} more${block}`;
        return {
          actual: [measured.height, ...measured.placeholders.flatMap(({ x, y }) => [x, y])],
          expected: [
            host.offsetHeight,
            ...[...host.children].flatMap((each) => [each.offsetLeft, each.offsetTop]),
          ],
        };
      }),
    );
    const stage = await kit.mount(ds.Text({ text: ds.Placeholder({ width: 50, height: 50 }) }));
    return { rows, ink: kit.text.inkBox(kit.pixels(stage)) };
  });
  for (const { actual, expected } of rows)
    expect(actual).toEqual(expected.map((value) => expect.closeTo(value, -0.5)));
  expect(ink).toBe(null);
});

test('unknown props of spans, default styles and measureText are warned of once', async () => {
  const warnings = await browser.run(async () => {
    const [warnings, { warn }] = [[], console];
    console.warn = (message) => warnings.push(message);
    const span = ds.Span({ color: 'red', text: 'a', key: 1 });
    await kit.mount(ds.DefaultTextStyle({ size: 9, children: ds.Text({ text: [span, span] }) }));
    ds.measureText('a', { maxWidth: 50, width: 50 });
    console.warn = warn;
    return warnings;
  });
  expect(warnings).toEqual([
    'drawscope: DefaultTextStyle has no prop "size".',
    'drawscope: Span has no prop "color".',
    'drawscope: measureText has no option "maxWidth".',
  ]);
});
