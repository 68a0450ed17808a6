import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Easing } from 'drawscope';
import { InkBrush, InkFileError, InkStroke, parseStrokes, serializeStrokes } from 'drawscope/ink';
import { fuzz } from '../../support/fuzz.js';

// Written by the first release. It must never be regenerated: it stands for users' files.
const FIXTURE = readFileSync(new URL('../../fixtures/strokes-v1.json', import.meta.url), 'utf8');
const FIXTURE_EDGES = [
  [16, 6.33, 168, 25.67],
  [17.5, 29.1, 166.27, 45.28],
  [13.74, 43.34, 170.26, 72.65],
  [22.22, 71.93, 155.66, 90.06],
  [16.5, 91.22, 171.94, 110.44],
  [14, 109.33, 170, 132.66],
  [16, 132.57, 157.33, 151.73],
];
const COMPACT = JSON.stringify(JSON.parse(FIXTURE));

function edited(edit) {
  const file = JSON.parse(FIXTURE);
  edit(file);
  return JSON.stringify(file);
}

function faultOf(text, options) {
  try {
    return parseStrokes(text, options) && 'none';
  } catch (error) {
    expect(error).toBeInstanceOf(InkFileError);
    return `${error.reason} | ${error.message}`;
  }
}

it('reads version 1 to the shapes that it had when written, and writes it back', () => {
  const strokes = parseStrokes(FIXTURE);
  expect(strokes.map(({ bounds: { minX, minY, maxX, maxY } }) => [minX, minY, maxX, maxY])).toEqual(
    FIXTURE_EDGES.map((edges) => edges.map((edge) => expect.closeTo(edge, 1))),
  );
  expect(serializeStrokes(strokes)).toBe(COMPACT);
});

it('takes a byte-order mark, CRLF, indentation and fields of the app', () => {
  const text = JSON.stringify({ title: 'Notes', ...JSON.parse(FIXTURE) }, null, '\t');
  expect(serializeStrokes(parseStrokes(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n`))).toBe(COMPACT);
});

it('keeps every digit, and easings that are only functions', () => {
  const behaviors = [
    { source: 'time', from: [0, 90], easing: Easing.easeOutBounce, target: 'size', to: [1, 3] },
  ];
  const inputs = Array.from({ length: 9 }, (_, i) => ({ x: i * Math.PI, y: -i / 3, time: i * 11.1 }));
  const strokes = [inputs, []].map((each) => InkStroke.from(new InkBrush({ behaviors }), each));
  const text = serializeStrokes(strokes);
  expect(JSON.parse(text).brushes).toHaveLength(1);
  expect(parseStrokes(text).map(({ outline }) => `${outline}`)).toEqual(
    strokes.map(({ outline }) => `${outline}`),
  );
});

it('calls every cut-off file truncated', () => {
  for (let length = 0; length < COMPACT.length; length += 13)
    expect(faultOf(COMPACT.slice(0, length))).toMatch(/^truncated .*truncated/);
});

it.each([
  ['<svg/>', /^invalid .*not JSON/],
  ['null', /^invalid .*not an ink file/],
  [COMPACT.replace('"version":1,', '"version":1'), /^invalid .*not JSON/],
  [Buffer.from(`\ufeff${COMPACT}`, 'utf16le').toString(), /^invalid .*UTF-16/],
  [edited((file) => (file.version = 2)), /^newer .*version 2/],
  [edited((file) => (file.version = '1')), /^invalid .*version must be/],
  [edited((file) => (file.strokes[1].time[3] = 0)), /^invalid .*strokes\[1\], input 3: time must never/],
  [edited((file) => file.strokes[1].y.pop()), /^invalid .*strokes\[1\]: y must be a list of 10/],
  [edited((file) => (file.strokes[2].brush = 9)), /^invalid .*strokes\[2\]: brush must be/],
  [edited((file) => (file.strokes[0].transform = [0, 0, 0, 0, 0, 0])), /^invalid .*has an inverse/],
  [edited((file) => (file.strokes[3].transform[2] = 1e308)), /^invalid .*below 1e100/],
  [
    edited((file) => (file.brushes[3].size = -1)),
    /^invalid .*brushes\[3\]: size must be a number above 0, got -1/,
  ],
  [edited((file) => delete file.brushes[3].color), /^invalid .*brushes\[3\]: color must be given/],
])('names the fault in file %#', (text, message) => expect(faultOf(text)).toMatch(message));

it("reads a file's bytes, in UTF-8 or UTF-16", () => {
  const text = edited((file) => (file.brushes[5].texture.image = 'papier-mâché-紙.png'));
  const [utf8, utf16] = ['utf8', 'utf16le'].map((encoding) => Buffer.from(`\ufeff${text}`, encoding));
  const files = [utf8, utf8.subarray(3), utf16, Buffer.from(utf16).swap16(), Uint8Array.from(utf16).buffer];
  for (const bytes of files) expect(serializeStrokes(parseStrokes(bytes))).toBe(text);
  expect(faultOf(utf8.subarray(0, utf8.indexOf('紙') + 1))).toMatch(/^truncated/);
  expect(faultOf(Buffer.from(text, 'latin1'))).toMatch(/^invalid .*not UTF-8/);
  expect(faultOf(utf16, { maxLength: text.length })).toBe('none');
  expect(faultOf(utf16, { maxLength: 100 })).toMatch(/^oversized/);
});

it('refuses a file that is too long, or that would grow too large', () => {
  expect(faultOf(FIXTURE, { maxLength: 100 })).toMatch(/^oversized .*maxLength/);
  expect(faultOf(FIXTURE, { maxPoints: 1000 })).toBe('none');
  const dense = edited((file) => (file.brushes[3].tip.particleGapDistance = 1e-9));
  expect(faultOf(dense, { maxPoints: 1000 })).toMatch(/^oversized .*maxPoints/);
});

it("takes another site's image only when told how", () => {
  const text = edited((file) => (file.brushes[5].texture.image = '//example.com/paper.png'));
  expect(faultOf(text)).toMatch(/another site.*resolveImage/);
  expect(parseStrokes(text, { resolveImage: () => 'paper.png' })[5].brush.texture.image).toBe('paper.png');
});

it('either refuses a damaged file, or gives strokes that can be measured and saved', () => {
  const odd = fc.constantFrom(0, -1, 0.5, 90, 1e-320, 1e15, 1e308, -1e308, null, undefined, 'size', [], {});
  const damage = fc.tuple(fc.nat(), fc.oneof({ arbitrary: odd, weight: 4 }, fc.jsonValue({ maxDepth: 2 })));
  const placesIn = (holder) =>
    Object.entries(holder).flatMap(([key, value]) => [
      [holder, key],
      ...(Object(value) === value ? placesIn(value) : []),
    ]);
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 2 }), (damages) => {
    const text = edited((file) => {
      const places = placesIn(file);
      for (const [index, value] of damages) Reflect.set(...places[index % places.length], value);
    });
    if (faultOf(text, { maxPoints: 3000 }) !== 'none') return;
    const strokes = parseStrokes(text);
    for (const stroke of strokes) {
      // All of its ink is within its bounds, and none is beside them.
      const { bounds } = stroke;
      const margin = 1 + Math.max(...bounds.corners.map(({ x, y }) => Math.abs(x) + Math.abs(y))) * 1e-9;
      const around = bounds.inflate(margin);
      expect(stroke.coverage(around)).toBe(bounds.width && bounds.height ? 1 : 0);
      expect(stroke.coverage(around.translate(around.width * 2, 0))).toBe(0);
    }
    const saved = serializeStrokes(strokes);
    expect(serializeStrokes(parseStrokes(saved))).toBe(saved);
  });
  fc.assert(property, fuzz(100));
});
