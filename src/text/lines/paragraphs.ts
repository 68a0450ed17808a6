import { levelsOf } from '../shaping/bidi.js';
import type { StyleRun } from '../shaping/run.js';
import { wordSegmentsOf, type WordSegment } from '../shaping/segments.js';
import type { TextDirection } from '../style.js';

const NEW_LINE = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g;

/** The text between two hard line breaks, shaped. It does not depend on the width. */
export interface Paragraph {
  readonly start: number;
  readonly end: number;
  /** 1 if it reads from right to left, and otherwise 0. */
  readonly base: number;
  /** The style in which it starts. */
  readonly run: StyleRun;
  readonly segments: readonly WordSegment[];
}

/** Stops one after `most`, which is enough to tell that some are left out. */
export function paragraphsOf(
  text: string,
  runs: readonly StyleRun[],
  direction: TextDirection,
  fallback: TextDirection,
  most: number,
): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  // The next line feed, or else the end of the text.
  let [breakStart, breakEnd] = [-1, 0];
  for (let start = 0, runIndex = 0; start <= text.length && paragraphs.length <= most;) {
    if (breakStart < start) {
      NEW_LINE.lastIndex = start;
      const found = NEW_LINE.exec(text);
      breakStart = found ? found.index : text.length;
      breakEnd = breakStart + (found ? found[0].length : 1);
    }
    while (runIndex < runs.length - 1 && runs[runIndex].end <= start) runIndex++;
    let last = runIndex;
    while (runs[last].end < breakStart && !runs[last].endsParagraph) last++;
    const end = Math.min(runs[last].end, breakStart);
    const run = runs[runIndex];
    const levels = levelsOf(text.slice(start, end), run.paragraph?.direction ?? direction, fallback);
    const segments = wordSegmentsOf(text, start, end, runs, runIndex, levels);
    paragraphs.push({ start, end, base: levels.base, run, segments });
    start = end === breakStart ? breakEnd : end;
  }
  return paragraphs;
}
