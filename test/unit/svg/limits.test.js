import { parseSvg, SvgSyntaxError } from 'drawscope/svg';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damagedFile } from '../../support/svg-files.js';
import { DOT, file, repeat } from './support.js';
import { fuzz } from '../../support/fuzz.js';

const nested = (depth) => file('<g>'.repeat(depth) + DOT + '</g>'.repeat(depth));
/** Each level refers ten times to the one before, and the last is `n12`. */
const levels = (make) => repeat(12, (i) => make(`n${i + 1}`, `n${i}`));
const withEntities = (first, content) =>
  `<!DOCTYPE svg [<!ENTITY n0 "${first}">${levels((id, last) => `<!ENTITY ${id} "${first[0] === '<' ? '<g/>' : ''}${`&${last};`.repeat(10)}">`)}]>${file(content)}`;
const tenfold = (element, property) =>
  levels(
    (id, last) =>
      `<${element} id="${id}">${`<path d="M0 0H9V9" ${property}="url(#${last})"/>`.repeat(10)}</${element.split(' ')[0]}>`,
  ) + `<path d="M0 0H9V9" ${property}="url(#n12)"/>`;

test.each([
  ['nested elements', nested(600), /depth of elements/],
  [
    'a chain of uses',
    file(`<defs>${repeat(2000, (i) => `<use id="n${i}" href="#n${i + 1}"/>`)}</defs><use href="#n0"/>`),
    /depth/,
  ],
  [
    'a chain of masks, read from its end',
    file(
      repeat(2000, (i) => `<mask id="n${i + 1}"><g mask="url(#n${i})"/></mask><g mask="url(#n${i + 1})"/>`),
    ),
    /depth/,
  ],
  [
    'uses that multiply',
    file(
      `<defs>${levels((id, last) => `<g id="${id}">${`<use href="#${last}"/>`.repeat(10)}</g>`)}</defs><use href="#n12"/>`,
    ),
    /elements drawn/,
  ],
  ['masks that multiply', file(tenfold('mask', 'mask')), /elements drawn/],
  ['markers that multiply', file(tenfold('marker', 'marker-end')), /elements drawn/],
  ['patterns that multiply', file(tenfold('pattern width="1" height="1"', 'fill')), /elements drawn/],
  [
    'a filter that doubles',
    file(`<filter id="f">${'<feBlend/>'.repeat(60)}</filter><g filter="url(#f)"/>`),
    /elements drawn/,
  ],
  ['entities that multiply', withEntities('ha', '<text>&n12;</text>'), /entities expand/],
  ['entities of markup that multiply', withEntities('<g/>', '&n12;'), /entities expand/],
  [
    'variables that multiply',
    file(
      `<g style="--n0:a;${levels((id, last) => `--${id}:${`var(--${last})`.repeat(10)};`)}fill:var(--n12)"/>`,
    ),
    /variables expand/,
  ],
  ['nested brackets', file(`<style>${'('.repeat(5000)}</style>`), /depth of CSS brackets/],
  [
    'a selector that backtracks',
    nested(200).replace('<g>', `<style>a ${'g '.repeat(12)}circle{fill:red}</style><g>`),
    /style sheets/,
  ],
])('refuses %s', (_, markup, message) => {
  expect(() => parseSvg(markup)).toThrow(
    expect.objectContaining({ name: 'RangeError', message: expect.stringMatching(message) }),
  );
});

test('reads what is within the limits', () => {
  expect(parseSvg(nested(500)).ids).toEqual(['dot']);
  expect(
    parseSvg(file(`<defs>${DOT}</defs>${repeat(20_000, (i) => `<use id="u${i}" href="#dot"/>`)}`)).ids,
  ).toHaveLength(20_001);
});

test.each([
  '<use id="a" href="#b"/><use id="b" href="#a"/>',
  '<mask id="a"><g mask="url(#a)"/></mask><g mask="url(#a)"/>',
  '<clipPath id="a" clip-path="url(#b)"/><clipPath id="b" clip-path="url(#a)"/><g clip-path="url(#a)"/>',
  '<linearGradient id="a" href="#a"/><circle r="1" fill="url(#a)"/>',
  '<g fill="url(#a)"><pattern id="a" width="1" height="1"><circle r="1"/></pattern><circle r="1"/></g>',
])('ignores the cycle in %s', (content) => {
  const { warnings, ids } = parseSvg(file(content + DOT));
  expect(warnings[0]).toMatch(/refers to itself/);
  expect(ids).toContain('dot');
});

test('an entity may not refer to itself, or to another file', () => {
  expect(() => parseSvg('<!DOCTYPE svg [<!ENTITY a "&b;"><!ENTITY b "&a;">]><svg id="&a;"/>')).toThrow(
    /refers to itself/,
  );
  const { warnings, ids } = parseSvg(
    '<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]><svg><g id="x&a;"/></svg>',
  );
  expect({ warnings, ids }).toEqual({ warnings: ['The external entity &a; is not fetched'], ids: ['x'] });
});

test('a damaged file is read, or refused with an error of our own', () => {
  let read = 0;
  const options = fuzz(1500);
  fc.assert(
    fc.property(damagedFile, (markup) => {
      try {
        const { width, height } = parseSvg(markup);
        read++;
        return width >= 0 && height >= 0 && Number.isFinite(width + height);
      } catch (error) {
        if (error instanceof SvgSyntaxError) return error.line >= 1 && error.column >= 1;
        if (/^SVG: .* would pass the limit/.test(error.message)) return true;
        throw error;
      }
    }),
    options,
  );
  expect(read).toBeGreaterThan(options.numRuns / 2);
});
