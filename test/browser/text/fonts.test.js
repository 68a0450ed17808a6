import { expect, test } from 'vitest';
import { useTextBrowser } from './support.js';

const browser = useTextBrowser({ sharesRenderer: true });

test.each(['added once loaded', 'added and then loaded', 'declared in CSS'])(
  'a font %s 200 ms after the first frame is measured and drawn without help',
  async (how) => {
    const result = await browser.run(async (how) => {
      const name = `Late 3 ${how}`;
      const style = { fontFamily: `${name}, monospace`, fontSize: 24 };
      const width = ds.computed(() => ds.measureText('illicit 11', style).width);
      const scene = (fontFamily) => ds.Text({ ...style, fontFamily, text: 'illicit 11' });
      const stage = await kit.mount([scene(style.fontFamily), ds.Rect({ y: 100, width, height: 2 })]);
      await new Promise((resolve) => setTimeout(resolve, 200));
      const [early, { frames }] = [width.value, stage.stats];

      const face = new FontFace(`${name}`, kit.text.url('400-normal'));
      if (how === 'added once loaded') document.fonts.add(await face.load());
      else if (how === 'added and then loaded') document.fonts.add(face);
      else {
        const rule = `@font-face{font-family:"${name}";src:${kit.text.url('400-normal')}}`;
        kit.host().append(Object.assign(document.createElement('style'), { textContent: rule }));
      }
      await kit.text.until(() => width.peek() !== early && stage.stats.frames > frames);
      const isRedrawn = stage.stats.frames > frames;
      const late = width.peek();
      const lato = ds.measureText('illicit 11', { ...style, fontFamily: 'Lato' }).width;
      const other = await kit.mount([scene('Lato'), ds.Rect({ y: 100, width: lato, height: 2 })]);
      return {
        isRedrawn,
        early,
        late,
        lato,
        difference: kit.difference(kit.pixels(stage), kit.pixels(other)),
      };
    }, how);
    expect(result).toMatchObject({ isRedrawn: true, late: result.lato, difference: 0 });
    expect(result.early).not.toBe(result.late);
  },
);

test('measureText knows of a font as soon as it is added, with no stage', async () => {
  const [before, after, lato] = await browser.run(async () => {
    const face = await new FontFace('Sudden', kit.text.url('400-normal')).load();
    const widthIn = (fontFamily) => ds.measureText('illicit', { fontFamily }).width;
    const before = widthIn('Sudden, monospace');
    document.fonts.add(face);
    return [before, widthIn('Sudden, monospace'), widthIn('Lato')];
  });
  expect(after).toBe(lato);
  expect(before).not.toBe(lato);
});
