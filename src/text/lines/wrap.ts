// Decides which segments go on which line.
import { graphemeEndsIn } from '../shaping/boundaries.js';
import type { StyleRun } from '../shaping/run.js';
import { shape, type WordSegment } from '../shaping/segments.js';

/** Text that is given exactly the room that it asked for must fit, however that was rounded on the way. */
export const WIDTH_SLACK = 1e-4;

const SOFT_HYPHEN = 0xad;

export function lineWidthOf(line: readonly WordSegment[]): number {
  let width = 0;
  for (let i = 0; i < line.length; i++) width += line[i].word.width + (i && line[i].kerning);
  return width;
}

export function withoutTrailingSpace(line: readonly WordSegment[]): readonly WordSegment[] {
  let count = line.length;
  while (count && line[count - 1].isSpace) count--;
  return count < line.length ? line.slice(0, count) : line;
}

/** A segment for something that is not in the text, such as an ellipsis. */
function inserted(characters: string, at: number, run: StyleRun, level: number): WordSegment {
  const word = run.font.word(characters, level % 2 === 1);
  return { start: at, end: at, run, level, word, kerning: 0, canBreakBefore: false, isSpace: false };
}

/** The hyphen to show if a line breaks after `segment`. */
function hyphenAfter(text: string, { end, run, level }: WordSegment): WordSegment | null {
  return text.charCodeAt(end - 1) === SOFT_HYPHEN ? inserted('-', end, run, level) : null;
}

/** The most graphemes from the start of a segment that fit in `room`, but at least `least`. Null for none. */
function headOf(text: string, segment: WordSegment, room: number, least: number): WordSegment | null {
  const { start, run, level } = segment;
  const ends = graphemeEndsIn(text, start, segment.end);
  const most = ends.length - 1;
  const fits = (count: number): boolean => shape(text, start, ends[count - 1], run, level).width <= room;
  // Letters are of much the same width, so a guess is seldom out by more than one.
  let count = Math.max(Math.min(Math.floor((ends.length * room) / segment.word.width) || 0, most), least);
  while (count < most && fits(count + 1)) count++;
  while (count > least && !fits(count)) count--;
  const end = ends[count - 1];
  return count ? { ...segment, end, word: shape(text, start, end, run, level) } : null;
}

/** Fills lines one after another. A word that is too long for a line of its own breaks between graphemes. */
export function wrap(
  text: string,
  paragraph: readonly WordSegment[],
  maxWidth: number,
): (readonly WordSegment[])[] {
  const room = maxWidth + WIDTH_SLACK;
  if (lineWidthOf(paragraph) <= room) return [paragraph];
  const segments = [...paragraph];
  const lines: WordSegment[][] = [];
  for (let start = 0, end = 0; start < segments.length; start = end) {
    let width = 0;
    let lastBreak = 0;
    for (; end < segments.length; end++) {
      const segment = segments[end];
      if (end > start) {
        const hyphen = segment.canBreakBefore && hyphenAfter(text, segments[end - 1]);
        if (hyphen ? width + hyphen.word.width <= room : segment.canBreakBefore) lastBreak = end;
        width += segment.kerning;
      }
      if (!segment.isSpace && width + segment.word.width > room) break;
      width += segment.word.width;
    }

    const isCutShort = end < segments.length;
    if (isCutShort && lastBreak) end = lastBreak;
    const line = segments.slice(start, end);
    lines.push(line);
    if (!isCutShort) break;
    const long = segments[end];
    const extra = lastBreak
      ? hyphenAfter(text, segments[end - 1])
      : headOf(text, long, room - width, line.length ? 0 : 1);
    if (extra) line.push(extra);
    if (lastBreak || !extra) continue;
    if (extra.end < long.end) {
      const word = shape(text, extra.end, long.end, long.run, long.level);
      segments[end] = { ...long, start: extra.end, word, kerning: 0 };
    } else while (segments[++end]?.isSpace) line.push(segments[end]);
  }
  return lines;
}

/** As much of `segments` as fits before an ellipsis, and that. `at` and `run` serve if there are none. */
export function ellipsize(
  text: string,
  segments: readonly WordSegment[],
  maxWidth: number,
  paragraph: { readonly start: number; readonly base: number; readonly run: StyleRun },
): readonly WordSegment[] {
  const kept: WordSegment[] = [];
  let room = maxWidth + WIDTH_SLACK;
  for (const segment of segments) {
    if (segment.start === segment.end) continue;
    if (kept.length) room -= segment.kerning;
    const available = room - segment.run.font.word('…').width;
    const part = segment.word.width <= available ? segment : headOf(text, segment, available, 0);
    if (part) kept.push(part);
    if (part !== segment) break;
    room -= segment.word.width;
  }
  const line = withoutTrailingSpace(kept);
  const last = line.at(-1);
  const at = last?.end ?? segments[0]?.start ?? paragraph.start;
  return [...line, inserted('…', at, (last ?? segments[0] ?? paragraph).run, paragraph.base)];
}
