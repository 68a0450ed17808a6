// Files as editors and people save them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { loadSvg, parseSvg, SvgSyntaxError } from 'drawscope/svg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { DOT, file } from './support.js';

const CAFE = file('<circle id="café€" r="5"/>');
const declared = (encoding, markup) => `<?xml version="1.0" encoding="${encoding}"?>\n${markup}`;
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1');

describe('size', () => {
  test.each([
    ['width="2in" height="72pt" viewBox="0 0 5 5"', 192, 96],
    ['viewBox="10,10,40 30"', 40, 30],
    ['width="80" viewBox="0 0 40 30"', 80, 60],
    ['width="100%" height="2em" viewBox="0 0 40 10"', 128, 32],
    ['width="70" height="20"', 70, 20],
    ['', 32, 52],
  ])('%s', (attributes, width, height) => {
    const shape = '<rect x="10" y="10" width="20" height="40" stroke="red" stroke-width="4"/>';
    expect(parseSvg(file(shape, attributes))).toMatchObject({ width, height, warnings: [] });
  });

  test("an empty file has a browser's default", () => {
    expect(parseSvg('<svg/>')).toMatchObject({ width: 300, height: 150 });
  });
});

describe('encodings', () => {
  test.each([
    ['text with a byte-order mark', `\ufeff${declared('UTF-8', CAFE)}`],
    ['blank lines before the declaration', `\n  ${declared('UTF-8', CAFE)}`],
    ['UTF-8 in an ArrayBuffer', new TextEncoder().encode(CAFE).buffer],
    ['UTF-8 with a mark, whatever it declares', Buffer.from(`\ufeff${declared('ISO-8859-1', CAFE)}`)],
    ['UTF-8 that declares UTF-16', Buffer.from(declared('UTF-16', CAFE))],
    ['UTF-16', Buffer.from(`\ufeff${CAFE}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${CAFE}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(CAFE, 'utf16le')],
    ['a declared code page', windows1252(declared('windows-1252', CAFE))],
    ['padding at the end', Buffer.from(`${CAFE}\r\n\0\0\x1a`)],
  ])('%s', (_, source) => {
    expect(parseSvg(source)).toMatchObject({ ids: ['café€'], warnings: [] });
  });

  test('a stray byte spoils only itself', () => {
    const bytes = Buffer.from(CAFE.replace('<circle', '\n<!--?--><circle'));
    bytes[bytes.indexOf('?')] = 0xe9;
    expect(parseSvg(bytes)).toMatchObject({
      ids: ['café€'],
      warnings: [expect.stringMatching(/^Line 2: Bytes/)],
    });
  });

  test('an undeclared code page is guessed aloud, and can be given', () => {
    const bytes = windows1252(file('<circle id="é" r="5"/>'));
    expect(parseSvg(bytes)).toMatchObject({ ids: ['é'], warnings: [expect.stringMatching(/windows-1252/)] });
    expect(parseSvg(bytes, { encoding: 'windows-1251' })).toMatchObject({ ids: ['й'], warnings: [] });
    expect(() => parseSvg(Buffer.from(declared('ebcdic', CAFE)))).toThrow(
      /encoding "ebcdic" is not supported/,
    );
  });
});

describe('editors', () => {
  test("Illustrator's entities and private data", () => {
    const { ids, warnings } = parseSvg(`<?xml version="1.0"?>
      <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
        <!-- <!ENTITY name "commented"> -->
        <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY ns_ai "urn:ai">
        <!ENTITY name "Layer&#95;&number;"> <!ENTITY number '1'> <!ENTITY dot '${DOT}'>
      ]>
      <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" viewBox="0 0 9 9">
        <switch><foreignObject requiredExtensions="&ns_ai;"><i:pgfRef/></foreignObject><g id="&name;">&dot;</g></switch>
        <i:pgf><![CDATA[ <data> ]]></i:pgf>
      </svg>`);
    expect({ ids, warnings }).toEqual({ ids: ['Layer_1', 'dot'], warnings: [] });
  });

  test("Inkscape's own elements and properties", () => {
    const content = `<sodipodi:namedview id="view"/><metadata><rdf:RDF/></metadata><o:rect xmlns:o="urn:o" id="other" width="5" height="5"/>
      <circle id="dot" r="5" inkscape:label="Dot" style="fill:#f00 icc-color(p,0,1,1,0);-inkscape-stroke:none;marker:none"/>`;
    expect(parseSvg(file(content))).toMatchObject({ ids: ['dot'], warnings: [] });
  });

  test("draw.io's labels fall back to their text", () => {
    const content = `<switch><foreignObject requiredFeatures="x"><div xmlns="http://www.w3.org/1999/xhtml">Hi</div></foreignObject>
      <text id="label" style="fill:light-dark(#000,#fff)">Hi</text></switch>
      <switch><g requiredFeatures="x"/><a><text id="apology">Text is not SVG</text></a></switch>`;
    expect(parseSvg(file(content))).toMatchObject({
      ids: ['label'],
      warnings: [expect.stringMatching(/foreignObject/)],
    });
  });

  test('markup cut from a page, with no namespaces', () => {
    expect(parseSvg(`<svg><defs>${DOT}</defs><use id="copy" xlink:href="#dot"/></svg>`).ids).toEqual([
      'copy',
      'dot',
    ]);
  });

  test('`languages` chooses among translations', () => {
    const markup = file('<switch><g id="de" systemLanguage="fr, de-AT"/><g id="other"/></switch>');
    expect(parseSvg(markup, { languages: ['de'] }).ids).toEqual(['de']);
    expect(parseSvg(markup, { languages: ['en-GB'] }).ids).toEqual(['other']);
  });
});

describe('faults', () => {
  test.each([
    ['<svg>\n  <g>\n</svg>', 3, 6, /<g> of line 2 is still open/],
    ['<svg>\n<rect x=1/></svg>', 2, 9, /unquoted/],
    ['<svg>\n\n<text>&nbsp;</text></svg>', 3, 12, /&nbsp; is not declared/],
    ['<svg><g>', 1, 8, /unclosed tag/],
    ['<html></html>', 1, 6, /must be <svg>, not <html>/],
    ['', 1, 1, /root element/],
  ])('%j', (markup, line, column, message) => {
    expect(() => parseSvg(markup)).toThrow(SvgSyntaxError);
    expect(() => parseSvg(markup)).toThrow(message);
    expect(() => parseSvg(markup)).toThrow(expect.objectContaining({ line, column }));
  });

  test('bad arguments are named', () => {
    expect(() => parseSvg(null)).toThrow(/source must be a string or bytes/);
    expect(() => parseSvg('logo.svg')).toThrow(/loadSvg takes a URL/);
    expect(() => parseSvg(gzipSync(CAFE))).toThrow(/read it with loadSvg/);
    expect(() => parseSvg(CAFE, { language: 'de' })).toThrow(/each option/);
    expect(() => parseSvg(CAFE, { resolveImage: true })).toThrow(/resolveImage must be a function/);
  });

  test.each([
    ['<script>alert(1)</script>', /<script> is never run/],
    ['<rect width="1" height="1"><animate/></rect>', /<animate>/],
    ['<image href="photo.png"/>', /"photo.png" is not fetched/],
    ['<use href="sprites.svg#a"/>', /another file/],
    ['<g mask="url(#gone)"/>', /"#gone" is not in the file/],
    ['<filter id="f"><feTurbulence/><feOffset/></filter><g filter="url(#f)"/>', /feTurbulence/],
    ['<style>@import "more.css"; a{}</style>', /@import/],
    ['<style>g:has(a){fill:red}</style>', /selector "g:has\(a\)"/],
    ['<g clip-path="circle(40%)"/>', /clip-path: "circle\(40%\)"/],
    ['<rect width="calc(1px + 2px)" height="1"/>', /width: "calc/],
    ['<path d="M0 0L5 5L"/>', /Path data: expected a number/],
    ['<g id="a"><use href="#a"/></g>', /"#a" refers to itself/],
  ])('%s is named, and the rest is read', (content, message) => {
    const { warnings, ids } = parseSvg(file(`\n${content}${content}${DOT}`));
    expect(warnings).toEqual([expect.stringMatching(message)]);
    expect(warnings[0]).toMatch(/^Line 2: /);
    expect(ids).toContain('dot');
  });

  test('a document cannot be changed', () => {
    const document = parseSvg(CAFE);
    expect(() => (document.width = 1)).toThrow(TypeError);
    expect(() => document.warnings.push('')).toThrow(TypeError);
  });
});

describe('loadSvg', () => {
  const bodies = { '/a.svg': CAFE, '/a.svgz': gzipSync(CAFE), '/cut.svgz': gzipSync(CAFE).subarray(0, 30) };
  const server = createServer(({ url }, response) =>
    response.writeHead(bodies[url] ? 200 : 404).end(bodies[url]),
  );
  const urlOf = (path) => `http://127.0.0.1:${server.address().port}${path}`;
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void server.close());

  test('reads URLs and blobs, compressed or not', async () => {
    for (const source of [
      urlOf('/a.svg'),
      new URL(urlOf('/a.svgz')),
      new File([bodies['/a.svgz']], 'a.svgz'),
    ])
      expect((await loadSvg(source)).ids).toEqual(['café€']);
  });

  test('names what went wrong', async () => {
    await expect(loadSvg(urlOf('/gone.svg'))).rejects.toThrow(/gone.svg" could not be fetched: HTTP 404/);
    await expect(loadSvg(urlOf('/cut.svgz'))).rejects.toThrow(/compressed file is damaged/);
    await expect(loadSvg(CAFE)).rejects.toThrow(/parseSvg takes markup/);
    await expect(loadSvg(5)).rejects.toThrow(/a URL, a File or a Blob/);
    await expect(loadSvg(urlOf('/a.svg'), { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
  });

  test('stops unpacking at the limit on size', async () => {
    const packed = gzipSync(Buffer.alloc(101e6, ' '), { level: 1 });
    await expect(loadSvg(new Blob([packed]))).rejects.toThrow(/size of the file would pass the limit/);
  });
});
