import type { StyleRun } from '../shaping/run.js';
import type { WordSegment } from '../shaping/segments.js';
import type { TextAlign, Typesetting } from '../style.js';
import { TextLine } from './line.js';
import type { Paragraph } from './paragraphs.js';
import { ellipsize, lineWidthOf, WIDTH_SLACK, withoutTrailingSpace, wrap } from './wrap.js';

/** How much of the spare room goes to the left of a line. */
export function shareOf(align: TextAlign, isRtl: boolean): number {
  if (align === 'center') return 0.5;
  return align === 'right' || (align !== 'left' && isRtl !== (align === 'end')) ? 1 : 0;
}

/** The segments of one line, before they are placed. */
interface UnplacedLine {
  readonly paragraph: Paragraph;
  readonly segments: readonly WordSegment[];
  readonly endsParagraph: boolean;
}

/** Text set in lines. They are aligned within its own width, so it serves a whole range of boxes. */
export class TextLayout {
  readonly lines: TextLine[] = [];
  width = 0;
  height = 0;
  /** Whether some of the text is left out. */
  isTruncated = false;
  /** Whether its first paragraph, apart from those of spans, reads from right to left. */
  readonly isRtl: boolean;
  /** Whether more width could change it. */
  #isWidthBound = false;
  /** The lines of spans that are paragraphs of their own, each with its share of the spare room. */
  #apart: { readonly line: TextLine; readonly share: number }[] | null = null;

  /** Only text with an ellipsis minds `maxHeight`. */
  constructor(
    private readonly text: string,
    paragraphs: readonly Paragraph[],
    private readonly strut: StyleRun,
    private readonly setting: Typesetting,
    private readonly maxWidth: number,
    private readonly maxHeight: number,
  ) {
    const { lines } = this;
    const rows = this.#rowsOf(paragraphs);
    this.isRtl = (paragraphs.find(({ run }) => !run.paragraph) ?? paragraphs[0]).base === 1;
    for (const row of rows) {
      const line = lines.length < setting.maxLines && this.#lineOf(row, lines.at(-1)?.bottom ?? 0);
      this.isTruncated = !line || (lines.length > 0 && line.bottom > maxHeight + WIDTH_SLACK);
      if (this.isTruncated) break;
      lines.push(line as TextLine);
    }
    if (setting.overflow === 'ellipsis') this.#addEllipses(rows);

    this.height = lines.at(-1)!.bottom;
    for (const line of lines) this.width = Math.max(this.width, line.width);
    for (let i = 0; i < lines.length; i++) {
      const { paragraph } = rows[i];
      const share = shareOf(this.#alignOf(paragraph), paragraph.base === 1);
      lines[i].x = (this.width - lines[i].width) * share;
      if (paragraph.run.paragraph) (this.#apart ??= []).push({ line: lines[i], share });
    }
  }

  /**
   * Returns the x of the text in a box of this width, with `share` of the spare room to its left. Lines that are
   * aligned apart from the rest are moved to their own places in that box.
   */
  alignIn(boxWidth: number, share: number): number {
    const x = (boxWidth - this.width) * share;
    if (this.#apart)
      for (const each of this.#apart) each.line.x = (boxWidth - each.line.width) * each.share - x;
    return x;
  }

  /** Whether some line was wrapped or cut short for want of width. */
  get isWidthBound(): boolean {
    return this.#isWidthBound;
  }

  /** Whether it would come out the same within these limits. */
  suits(maxWidth: number, maxHeight: number): boolean {
    const fits = (limit: number, own: number, used: number, isBound: boolean): boolean =>
      limit === own || (limit + WIDTH_SLACK >= used && (limit < own || !isBound));
    return (
      fits(maxWidth, this.maxWidth, this.width, this.#isWidthBound) &&
      fits(maxHeight, this.maxHeight, this.height, this.isTruncated)
    );
  }

  #alignOf({ run }: Paragraph): TextAlign {
    return run.paragraph?.textAlign ?? this.setting.textAlign;
  }

  #rowsOf(paragraphs: readonly Paragraph[]): UnplacedLine[] {
    const rows: UnplacedLine[] = [];
    for (const paragraph of paragraphs) {
      const lines = wrap(this.text, paragraph.segments, this.setting.softWrap ? this.maxWidth : Infinity);
      this.#isWidthBound ||= lines[0] !== paragraph.segments;
      for (let i = 0; i < lines.length; i++)
        rows.push({ paragraph, segments: lines[i], endsParagraph: i === lines.length - 1 });
    }
    return rows;
  }

  #lineOf({ paragraph, segments, endsParagraph }: UnplacedLine, top: number): TextLine {
    const { maxWidth } = this;
    // Spaces at which a line wraps take no room, and those that end a paragraph take it only if it is there.
    const keepsSpace = endsParagraph && lineWidthOf(segments) <= maxWidth + WIDTH_SLACK;
    const shown = keepsSpace ? segments : withoutTrailingSpace(segments);
    this.#isWidthBound ||= shown !== segments;
    const start = segments[0]?.start ?? paragraph.start;
    const end = shown.at(-1)?.end ?? start;
    const strut = shown.length ? this.strut : paragraph.run;
    if (this.#alignOf(paragraph) !== 'justify' || endsParagraph)
      return new TextLine(shown, start, end, top, strut);

    // Scripts without spaces are stretched wherever they could break.
    const hasSpaces = shown.some(({ isSpace }, i) => i && isSpace);
    const isGap = (segment: WordSegment): boolean =>
      segment !== shown[0] && (hasSpaces ? segment.isSpace : segment.canBreakBefore);
    const gap = Math.max(maxWidth - lineWidthOf(shown), 0) / (shown.filter(isGap).length || 1);
    return new TextLine(shown, start, end, top, strut, isGap, gap);
  }

  #addEllipses(rows: readonly UnplacedLine[]): void {
    const { lines, maxWidth } = this;
    const last = this.isTruncated ? lines.length - 1 : -1;
    lines.forEach((line, i) => {
      if (i !== last && (this.setting.softWrap || line.width <= maxWidth + WIDTH_SLACK)) return;
      const { paragraph, segments, endsParagraph } = rows[i];
      const rest = endsParagraph ? segments : [...segments, ...rows[i + 1].segments];
      const shown = ellipsize(this.text, rest, maxWidth, paragraph);
      lines[i] = new TextLine(shown, line.start, shown.at(-1)!.end, line.top, this.strut);
      this.isTruncated = this.#isWidthBound = true;
    });
  }
}
