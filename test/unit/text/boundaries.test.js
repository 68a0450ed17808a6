import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainEnds } from '../../../src/text/shaping/plain-boundaries.js';
import { fuzz } from '../../support/fuzz.js';

const GRAPHEMES = [
  'a',
  ' ',
  '€',
  '\r\n',
  '\n',
  'e\u0301',
  '👍🏽',
  '👩‍👩‍👧',
  '🇫🇷',
  '1️⃣',
  '❤️',
  '한',
  '\u1112\u1161\u11ab',
  'कि',
  'क्षि',
  'น้ำ',
  'שָׁ',
  '\u200b',
  '\u0301',
  '𠮷',
];

test('without Intl.Segmenter, graphemes end where it would say', () => {
  const segmenter = new Intl.Segmenter();
  const property = fc.property(fc.array(fc.constantFrom(...GRAPHEMES), { maxLength: 8 }), (parts) => {
    const text = parts.join('');
    const expected = Array.from(segmenter.segment(text), ({ index, segment }) => index + segment.length);
    expect(plainEnds(text, 'grapheme')).toEqual(expected);
  });
  fc.assert(property, fuzz(500));
});

test('without Intl.Segmenter, words keep their apostrophes and emoji stay whole', () => {
  const text = "it's 3.14, 👩‍👩‍👧!";
  const words = plainEnds(text, 'word').map((end, i, ends) => text.slice(ends[i - 1], end));
  expect(words).toEqual(["it's", ' ', '3.14', ',', ' ', '👩‍👩‍👧', '!']);
});
