import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { platform } from '../../../src/base/platform.js';
import { EditableLayout } from '../../../src/text/editing/editable-layout.js';
import { measureText } from '../../../src/text/measure-text.js';
import { forgetFonts } from '../../../src/text/shaping/font.js';
import { StyleRun } from '../../../src/text/shaping/run.js';
import { DEFAULT_STYLE } from '../../../src/text/style.js';
import { fuzz } from '../../support/fuzz.js';

const { createContext } = platform;
beforeAll(
  () => void (platform.createContext = (width, height) => createCanvas(width, height).getContext('2d')),
);
afterAll(() => {
  platform.createContext = createContext;
  forgetFonts();
});

// Long enough to cross the windows that text is shaped in.
const PARTS = [
  'a ',
  '\n',
  'שלום 12 ',
  'e\u0301👍🏽',
  'soft\u00adly ',
  'some words, '.repeat(70),
  'x'.repeat(900),
  ' '.repeat(1300),
];
const anyText = fc.array(fc.constantFrom(...PARTS), { maxLength: 7 }).map((parts) => parts.join(''));

function settingFor(wrapWidth) {
  const run = Object.assign(new StyleRun(), { end: Infinity });
  run.restyle({ lineHeight: 20 }, DEFAULT_STYLE);
  return { run, rowHeight: 20, wrapWidth, share: 0, direction: 'auto', fallback: 'ltr' };
}

const rowsOf = (layout) => layout.rowsIn(-1e9, 0, 2e9, 1e9);
const describe = (layout) => rowsOf(layout).map(({ start, end, line }) => [start, end, line.x, line.top]);

test.each([150, null])('at width %s, a layout that is edited is the same as a fresh one', (width) => {
  const setting = settingFor(width);
  const property = fc.property(anyText, anyText, anyText, (kept, removed, added) => {
    const before = new EditableLayout(kept + removed, setting, null);
    rowsOf(before);
    const text = kept + added;
    const edited = new EditableLayout(text, setting, before);
    expect(describe(edited)).toEqual(describe(new EditableLayout(text, setting, null)));
    const rows = rowsOf(edited);
    expect([0, ...rows.map(({ next }) => next)]).toEqual([
      ...rows.map(({ start }) => start),
      text.length + 1,
    ]);
  });
  fc.assert(property, fuzz(40));
});

test('rows that are set a window at a time start where the lines of Text do', () => {
  const setting = settingFor(150);
  const property = fc.property(anyText, (text) => {
    const starts = (lines) => lines.map(({ start }) => start);
    expect(starts(rowsOf(new EditableLayout(text, setting, null)))).toEqual(
      starts(measureText(text, { width: 150 }).lines),
    );
  });
  fc.assert(property, fuzz(40));
});
