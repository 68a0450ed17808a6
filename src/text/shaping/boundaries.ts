// Grapheme and word boundaries from `Intl.Segmenter`, which is asked a window at a time because some
// engines take time in proportion to the whole string for each segment.
import { plainEnds } from './plain-boundaries.js';

const WINDOW = 256;
/** Latin, Greek, Cyrillic, common punctuation, kana and Han, in which each code unit is a grapheme. */
const NOT_SIMPLE =
  /[^\t -\u02ff\u0370-\u0482\u2010-\u2027\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff]/;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

/** Where each segment ends. The last `unsure` of a window may have been cut short, so are found again. */
function endsOf(text: string, granularity: 'grapheme' | 'word', unsure: number): number[] {
  if (!Intl.Segmenter) return plainEnds(text, granularity);
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity }));
  const ends: number[] = [];
  for (let start = 0, size = WINDOW; start < text.length;) {
    const found: number[] = [];
    for (const { index, segment } of segmenter.segment(text.slice(start, start + size)))
      found.push(start + index + segment.length);
    const count = start + size >= text.length ? found.length : found.length - unsure;
    for (let i = 0; i < count; i++) ends.push(found[i]);
    if (count > 0) start = found[count - 1];
    size = count > 0 ? WINDOW : size * 2;
  }
  return ends;
}

/** Where each grapheme ends, or null if every code unit is one. */
export function graphemeEnds(text: string): number[] | null {
  return NOT_SIMPLE.test(text) ? endsOf(text, 'grapheme', 2) : null;
}

/** Where each grapheme of a part of a text ends. */
export function graphemeEndsIn(text: string, start: number, end: number): number[] {
  const ends = graphemeEnds(text.slice(start, end));
  return ends?.map((at) => start + at) ?? Array.from({ length: end - start }, (_, i) => start + i + 1);
}

/** Where each word ends, by the browser's dictionaries. */
export function wordEnds(text: string): Set<number> {
  return new Set(endsOf(text, 'word', 4));
}

/** The start and end of the word, or the stretch between words, that holds the code unit at `offset`. */
export function wordAround(text: string, offset: number): [start: number, end: number] {
  const from = Math.max(offset - WINDOW, 0);
  const ends = endsOf(text.slice(from, offset + WINDOW), 'word', 4).map((end) => from + end);
  return [ends.findLast((end) => end <= offset) ?? from, ends.find((end) => end > offset) ?? text.length];
}
