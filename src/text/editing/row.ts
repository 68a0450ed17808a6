// Where carets and selections fall on one line.
import type { TextLine } from '../lines/line.js';
import { visualOrder } from '../shaping/bidi.js';
import { graphemeEndsIn } from '../shaping/boundaries.js';
import { shape, type WordSegment } from '../shaping/segments.js';

/** A place between two graphemes. */
export interface Caret {
  readonly offset: number;
  /**
   * The grapheme that it touches, where those two are apart: at a wrap, or a change of direction. Without it, a
   * caret is on the later line, and there follows the grapheme before it, as when typing.
   */
  readonly touches?: 'before' | 'after';
}

/** A part of a line, from left to right. */
export interface Interval {
  readonly left: number;
  readonly right: number;
}

interface PlacedSegment extends Interval {
  readonly segment: WordSegment;
}

/** An offset at the edge of a grapheme, and its x. */
interface CaretStop {
  readonly offset: number;
  readonly x: number;
}

/** A line of editable text, or a stretch of one that never wraps. It keeps the spaces at which it wraps. */
export class EditableRow {
  #placed: PlacedSegment[] | null = null;

  constructor(
    /** The part of the text that was read to set it, which starts at `origin`. Segments count from there. */
    private readonly source: string,
    private readonly origin: number,
    readonly line: TextLine,
    /** 1 if its paragraph reads from right to left, and otherwise 0. */
    readonly base: number,
    /** Whether a line feed or the end of the text follows it. */
    readonly endsParagraph: boolean,
  ) {}

  get start(): number {
    return this.origin + this.line.start;
  }

  get end(): number {
    return this.origin + this.line.end;
  }

  /** Where the row after it starts. */
  get next(): number {
    return this.end + Number(this.endsParagraph);
  }

  /** No change of the text beyond this offset affects it. */
  get reach(): number {
    return this.origin + this.source.length;
  }

  xOf({ offset, touches }: Caret): number {
    const at = offset - this.origin;
    const before = this.#segments.find(({ segment }) => segment.start < at && at <= segment.end);
    const after = this.#segments.find(({ segment }) => segment.start <= at && at < segment.end);
    const placed = touches === 'after' ? (after ?? before) : (before ?? after);
    return placed ? this.#xIn(placed, at) : this.line.x;
  }

  /** The caret that is nearest to `x`. */
  caretAt(x: number): Caret {
    const placed = this.#segmentAt(x);
    if (!placed) return { offset: this.start, touches: 'after' };
    const target = Math.min(Math.max(x, placed.left), placed.right);
    const stops = this.#stopsOf(placed);
    const nearest = stops.reduce((a, b) => (Math.abs(b.x - target) < Math.abs(a.x - target) ? b : a));
    return { offset: this.origin + nearest.offset, touches: nearest === stops[0] ? 'after' : 'before' };
  }

  /** The start of the grapheme that is under `x`, or nearest to it. */
  graphemeAt(x: number): number {
    const placed = this.#segmentAt(x);
    if (!placed) return this.start;
    const sign = placed.segment.level % 2 ? -1 : 1;
    const starts = this.#stopsOf(placed).slice(0, -1);
    return this.origin + (starts.findLast((stop) => (x - stop.x) * sign >= 0) ?? starts[0]).offset;
  }

  /** What the text from `from` to `to` covers. In mixed directions that may be several intervals. */
  intervalsOf(from: number, to: number): Interval[] {
    const intervals: Interval[] = [];
    let joinsLast = false;
    for (const placed of this.#segments) {
      const start = Math.max(from - this.origin, placed.segment.start);
      const end = Math.min(to - this.origin, placed.segment.end);
      if (start >= end) {
        joinsLast = false;
        continue;
      }
      const [a, b] = [this.#xIn(placed, start), this.#xIn(placed, end)];
      const [left, right] = [Math.min(a, b), Math.max(a, b)];
      intervals.push({ left: joinsLast && left === placed.left ? intervals.pop()!.left : left, right });
      joinsLast = right === placed.right;
    }
    return intervals;
  }

  /** From left to right, without any hyphen that wrapping added. */
  get #segments(): PlacedSegment[] {
    if (this.#placed) return this.#placed;
    let x = this.line.x;
    const placed = visualOrder(this.line.segments).map((segment, i, order) => {
      const neighbour = order[i - 1];
      if (neighbour?.level === segment.level)
        x += (segment.start < neighbour.start ? neighbour : segment).kerning;
      return { segment, left: x, right: (x += segment.word.width) };
    });
    return (this.#placed = placed.filter(({ segment }) => segment.start < segment.end));
  }

  #segmentAt(x: number): PlacedSegment | undefined {
    return this.#segments.find(({ right }) => x < right) ?? this.#segments.at(-1);
  }

  #xIn({ segment, left, right }: PlacedSegment, offset: number): number {
    const { start, end, run, level } = segment;
    const [from, to] = level % 2 ? [right, left] : [left, right];
    if (offset === start || offset === end) return offset === start ? from : to;
    // The first part of a ligature may be wider than the whole.
    const advance = Math.min(shape(this.source, start, offset, run, level).width, right - left);
    return level % 2 ? from - advance : from + advance;
  }

  /** In reading order, with both ends. */
  #stopsOf(placed: PlacedSegment): CaretStop[] {
    const { start, end } = placed.segment;
    const offsets = [start, ...graphemeEndsIn(this.source, start, end)];
    return offsets.map((offset) => ({ offset, x: this.#xIn(placed, offset) }));
  }
}
