// Cuts a paragraph into the words that the browser shapes. Browsers shape a canvas's text word by word
// themselves, so cutting at spaces changes nothing; at other cuts, kerning and joining are put back.
import type { InlineBox } from '../placeholder.js';
import type { Levels } from './bidi.js';
import { graphemeEnds, wordEnds } from './boundaries.js';
import { breakClassOf, canBreak, DIGIT, IDEOGRAPH, SPACE, UNSPACED } from './breaks.js';
import type { Font } from './font.js';
import { sliceJoined } from './joining.js';
import type { StyleRun } from './run.js';
import { EMOJI, type Word } from './word.js';

/** A longer word is cut, so that no step takes time in proportion to the square of its length. */
const LONGEST_WORD = 64;
const TAB = '    ';

/** A word in its place in a text. */
export interface WordSegment {
  readonly start: number;
  readonly end: number;
  readonly run: StyleRun;
  /** Its bidirectional level. */
  readonly level: number;
  readonly word: Word | InlineBox;
  /** What is added between the segment before and this one, if they share a line. */
  readonly kerning: number;
  readonly canBreakBefore: boolean;
  readonly isSpace: boolean;
}

export function shape(
  text: string,
  start: number,
  end: number,
  { font, box }: StyleRun,
  level: number,
): Word | InlineBox {
  if (box) return box;
  const part = sliceJoined(text, start, end);
  return font.word(part.includes('\t') ? part.replaceAll('\t', TAB) : part, level % 2 === 1);
}

/** The kerning between the graphemes on either side of `cut`. */
export function kerningAt(
  text: string,
  from: number,
  cut: number,
  to: number,
  run: StyleRun,
  level: number,
): number {
  const widthOf = (start: number, end: number): number => shape(text, start, end, run, level).width;
  return widthOf(from, to) - widthOf(from, cut) - widthOf(cut, to);
}

const separableDigits = new WeakMap<Font, boolean[]>();

/**
 * Whether the two digits at `at` are shaped as they would be apart. Numbers are what makes the words of a
 * scene endless, and cut up they need ten pictures. Digits stay with any other neighbour, which they may affect.
 */
function areSeparable(text: string, at: number, font: Font): boolean {
  let known = separableDigits.get(font);
  if (!known) separableDigits.set(font, (known = []));
  const index = (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
  if (known[index] !== undefined) return known[index];
  const [pair, first, second] = [text.slice(at, at + 2), text[at], text[at + 1]].map((part) =>
    font.word(part),
  );
  const errors = [
    pair.ink.minX - first.ink.minX,
    pair.ink.maxX - pair.width - (second.ink.maxX - second.width),
    pair.ink.minY - Math.min(first.ink.minY, second.ink.minY),
    pair.ink.maxY - Math.max(first.ink.maxY, second.ink.maxY),
  ];
  const isKerning = Math.abs(pair.width - first.width - second.width) < font.size / 5;
  return (known[index] = isKerning && errors.every((error) => Math.abs(error) < font.size / 500));
}

/** The segments of the paragraph from `start` to `end`, which begins in or after `runs[runIndex]`. */
export function wordSegmentsOf(
  text: string,
  start: number,
  end: number,
  runs: readonly StyleRun[],
  runIndex: number,
  { levels }: Levels,
): WordSegment[] {
  const paragraph = text.slice(start, end);
  const ends = graphemeEnds(paragraph);
  let words: Set<number> | undefined;
  const segments: WordSegment[] = [];
  // The segment being gathered.
  let first = start;
  let run = runs[runIndex];
  let level = 0;
  let kerning = 0;
  let canBreakBefore = false;
  // The grapheme before this one, and the class of the one before that.
  let previous = start;
  let before = SPACE;
  let wasEmoji = false;
  let earlier = SPACE;

  const close = (at: number): void => {
    const word = shape(text, first, at, run, level);
    const isSpace = before === SPACE;
    segments.push({ start: first, end: at, run, level, word, kerning, canBreakBefore, isSpace });
  };

  for (let at = start, i = 0; at < end; i++) {
    const next = ends ? start + ends[i] : at + 1;
    while (runs[runIndex].end <= at) runIndex++;
    const nextRun = runs[runIndex];
    const nextLevel = levels ? levels[at - start] : 0;
    const codePoint = text.codePointAt(at)!;
    const isEmoji = (codePoint > 0xa8 || next > at + 1) && EMOJI.test(text.slice(at, next));
    const after = breakClassOf(codePoint);
    const breaks =
      before === UNSPACED && after === UNSPACED
        ? (words ??= wordEnds(paragraph)).has(at - start)
        : canBreak(earlier, before, after);

    const isCut =
      at === start ||
      breaks ||
      nextRun !== run ||
      nextLevel !== level ||
      isEmoji ||
      wasEmoji ||
      (before === SPACE) !== (after === SPACE) ||
      at - first >= LONGEST_WORD ||
      (before === DIGIT &&
        after === DIGIT &&
        next - previous === 2 &&
        areSeparable(text, previous, run.font));
    if (isCut) {
      if (at > start) close(at);
      const mayKern =
        at > start &&
        nextRun.font === run.font &&
        nextLevel === level &&
        !(isEmoji || wasEmoji || run.box || nextRun.box) &&
        !(before === IDEOGRAPH && after === IDEOGRAPH && codePoint >= 0x3400);
      kerning = mayKern ? kerningAt(text, previous, at, next, run, level) : 0;
      first = at;
      run = nextRun;
      level = nextLevel;
      canBreakBefore = breaks;
    }
    earlier = before;
    before = after;
    wasEmoji = isEmoji;
    previous = at;
    at = next;
  }
  if (end > start) close(end);
  return segments;
}
