// Text along a path: each grapheme stands on the tangent at its middle.
import { Matrix } from '../../geometry/matrix.js';
import { measurePath } from '../../path/measure.js';
import type { PathData } from '../../path/path-data.js';
import { visualOrder } from '../shaping/bidi.js';
import { graphemeEndsIn } from '../shaping/boundaries.js';
import { kerningAt, shape, type WordSegment } from '../shaping/segments.js';
import { TextLine } from './line.js';
import { lineWidthOf } from './wrap.js';

/** A line of one grapheme, turned. */
export interface Glyph {
  readonly line: TextLine;
  /** From its left end on the baseline to the path's coordinates. */
  readonly matrix: Matrix;
}

/** Lam and alef must be written as one letter. */
const LAM_ALEF = /^\u0644\p{Mn}*[\u0622\u0623\u0625\u0627]/u;

function graphemesOf(text: string, segment: WordSegment): WordSegment[] {
  const { run, level } = segment;
  if (segment.start === segment.end) return [segment];
  const ends = graphemeEndsIn(text, segment.start, segment.end).filter(
    (_, i, all) =>
      i === all.length - 1 || !LAM_ALEF.test(text.slice(all[i - 1] ?? segment.start, all[i + 1])),
  );
  return ends.map((end, i) => {
    const start = ends[i - 1] ?? segment.start;
    const kerning = i
      ? kerningAt(text, ends[i - 2] ?? segment.start, start, end, run, level)
      : segment.kerning;
    return { ...segment, start, end, kerning, word: shape(text, start, end, run, level) };
  });
}

/** Lines cut into graphemes, which can then be put on any path at any offset. */
export class Beads {
  readonly #beads: { line: TextLine; middle: number; drop: number; lineWidth: number }[] = [];

  constructor(
    text: string,
    readonly lines: readonly TextLine[],
  ) {
    for (const { segments, baseline } of lines) {
      const graphemes = segments.flatMap((segment) => graphemesOf(text, segment));
      const lineWidth = lineWidthOf(graphemes);
      let x = 0;
      visualOrder(graphemes).forEach((grapheme, i, order) => {
        const left = order[i - 1];
        if (left?.level === grapheme.level) x += (grapheme.start < left.start ? left : grapheme).kerning;
        const line = new TextLine([grapheme], grapheme.start, grapheme.end, 0, grapheme.run);
        const drop = baseline - lines[0].baseline;
        if (line.pieces.length) this.#beads.push({ line, middle: x + line.width / 2, drop, lineWidth });
        x += grapheme.word.width;
      });
    }
  }

  /** `share` of the path's spare length comes first. Text runs on round a closed path, and off an open one. */
  thread(path: PathData, share: number, along: number, across: number): Glyph[] {
    const measure = measurePath(path);
    const { length, contours } = measure;
    const isLoop = contours.length === 1 && contours[0].contour.closed;
    const glyphs: Glyph[] = [];
    for (const { line, middle, drop, lineWidth } of this.#beads) {
      const distance = along + (length - lineWidth) * share + middle;
      if (!length || (isLoop ? middle > length : distance < 0 || distance > length)) continue;
      const { x, y, dx, dy } = measure.poseAt(
        isLoop ? distance - Math.floor(distance / length) * length : distance,
      )!;
      const [back, down] = [line.width / 2, across + drop];
      const matrix = new Matrix().set(dx, dy, -dy, dx, x - dx * back - dy * down, y - dy * back + dx * down);
      glyphs.push({ line, matrix });
    }
    return glyphs;
  }
}
