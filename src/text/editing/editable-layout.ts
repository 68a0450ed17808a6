// Sets text that is being edited. It works a window at a time and only as far as it is asked, and keeps the rows
// before a change, so a keystroke costs much the same however long the text is.
import { firstPassing } from '../../base/binary-search.js';
import { TextLine } from '../lines/line.js';
import { lineWidthOf, withoutTrailingSpace, wrap } from '../lines/wrap.js';
import { levelsOf } from '../shaping/bidi.js';
import type { StyleRun } from '../shaping/run.js';
import { wordSegmentsOf, type WordSegment } from '../shaping/segments.js';
import type { TextDirection } from '../style.js';
import { EditableRow, type Caret } from './row.js';

/** How many code units are shaped at once. */
const WINDOW = 1024;
/** How far before a window its mixed directions are resolved from. */
const BIDI_CONTEXT = 256;

/** All but the text that a layout depends on. */
export interface EditableSetting {
  /** Its `end` must be beyond any text. */
  readonly run: StyleRun;
  readonly rowHeight: number;
  /** Null for a single line, whose rows lie side by side, starting from x = 0 in its reading direction. */
  readonly wrapWidth: number | null;
  /** How much of the spare room goes to the left of a wrapped line. */
  readonly share: number;
  readonly direction: TextDirection;
  /** The direction of an `auto` paragraph that has no letters. */
  readonly fallback: TextDirection;
}

/** How many code units two strings start with in common. */
function sharedStart(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let count = 0;
  while (count < most && a.charCodeAt(count) === b.charCodeAt(count)) count++;
  return count;
}

/** Cuts segments in two, before the last word or, if it can, the last one in the paragraph's own direction. */
function cutNearEnd(segments: readonly WordSegment[], base: number): (readonly WordSegment[])[] {
  const lastWhere = (test: (segment: WordSegment) => boolean): number =>
    Math.max(segments.findLastIndex(test), 0);
  const at =
    lastWhere(({ canBreakBefore, level }) => canBreakBefore && level === base) ||
    lastWhere(({ canBreakBefore }) => canBreakBefore) ||
    segments.length - 1;
  return at ? [segments.slice(0, at), segments.slice(at)] : [segments];
}

export class EditableLayout {
  /** Those that have been set so far. There is always one. */
  readonly #rows: EditableRow[] = [];

  /** Line feeds must be `\n`. */
  constructor(
    readonly text: string,
    readonly setting: EditableSetting,
    previous: EditableLayout | null,
  ) {
    if (previous?.setting === setting) {
      const unchanged = sharedStart(previous.text, text);
      const first = previous.#rows.findIndex(({ reach }) => reach >= unchanged);
      this.#rows = previous.#rows.slice(0, first < 0 ? undefined : first);
    }
    if (!this.#rows.length) this.#extend();
  }

  get isRtl(): boolean {
    return this.#rows[0].base === 1;
  }

  /** The height of its lines, or the width of a single one. Exact up to `needed`; beyond that, a guess. */
  length(needed: number): number {
    this.#indexWhere((row) => this.#farEdge(row) >= needed);
    const last = this.#rows.at(-1)!;
    return this.#farEdge(last) * Math.max(this.text.length / (last.next || 1), 1);
  }

  rowOf({ offset, touches }: Caret): EditableRow {
    const holds = ({ end, next }: EditableRow): boolean =>
      offset < next || (offset === end && touches === 'before');
    return this.#rows[this.#indexWhere(holds)];
  }

  /** The row at a point, or the nearest. */
  rowAt(x: number, y: number): EditableRow {
    return this.#rows[this.#indexAt(x, y)];
  }

  /** The rows that meet a box, in reading order. */
  rowsIn(x: number, y: number, width: number, height: number): EditableRow[] {
    const [a, b] = [this.#indexAt(x, y), this.#indexAt(x + width, y + height)];
    return this.#rows.slice(Math.min(a, b), Math.max(a, b) + 1);
  }

  #indexAt(x: number, y: number): number {
    const along = this.setting.wrapWidth !== null ? y : this.isRtl ? -x : x;
    return this.#indexWhere((row) => this.#farEdge(row) > along);
  }

  /** How far the text has got by the end of a row: down, or for a single line along it. */
  #farEdge({ line, base }: EditableRow): number {
    return this.setting.wrapWidth !== null ? line.bottom : base ? -line.x : line.x + line.width;
  }

  /** The first row that passes a test which all later ones pass too, or else the last. Sets rows as needed. */
  #indexWhere(test: (row: EditableRow) => boolean): number {
    const rows = this.#rows;
    while (!test(rows.at(-1)!) && rows.at(-1)!.next <= this.text.length) this.#extend();
    return firstPassing(0, rows.length - 1, (i) => test(rows[i]));
  }

  /** Adds at least one row. */
  #extend(size = WINDOW): void {
    const { text, setting } = this;
    const last = this.#rows.at(-1);
    const start = last?.next ?? 0;
    const isParagraphStart = !last || last.endsParagraph;
    const context = isParagraphStart
      ? ''
      : text
          .slice(Math.max(start - BIDI_CONTEXT, 0), start)
          .split('\n')
          .at(-1)!;
    const ahead = text.slice(start, start + size);
    const lineFeed = ahead.indexOf('\n');
    const isWhole = lineFeed >= 0 || ahead.length < size;
    const source = context + (lineFeed < 0 ? ahead : ahead.slice(0, lineFeed));

    const direction = isParagraphStart ? setting.direction : last.base ? 'rtl' : 'ltr';
    const { base, levels } = levelsOf(source, direction, setting.fallback);
    const own = { base, levels: levels && levels.subarray(context.length) };
    const segments = wordSegmentsOf(source, context.length, source.length, [setting.run], 0, own);
    const { wrapWidth } = setting;
    const parts =
      wrapWidth !== null
        ? wrap(source, segments, wrapWidth)
        : isWhole
          ? [segments]
          : cutNearEnd(segments, base);
    // The last part of a window may go on beyond it, so is left to the next.
    if (!isWhole) parts.pop();
    if (!parts.length) return this.#extend(size * 2);

    parts.forEach((part, i) => {
      const endsParagraph = isWhole && i === parts.length - 1;
      const line =
        wrapWidth === null ? this.#lineBeside(part, base) : this.#lineBelow(part, base, endsParagraph);
      this.#rows.push(new EditableRow(source, start - context.length, line, base, endsParagraph));
    });
  }

  #lineOf(segments: readonly WordSegment[], top: number): TextLine {
    return new TextLine(segments, segments[0]?.start ?? 0, segments.at(-1)?.end ?? 0, top, this.setting.run);
  }

  #lineBeside(segments: readonly WordSegment[], base: number): TextLine {
    const line = this.#lineOf(segments, 0);
    const last = this.#rows.at(-1);
    const along = last ? this.#farEdge(last) : 0;
    line.x = base ? -along - line.width : along;
    return line;
  }

  /** Spaces at which a line wraps hang beyond its end, in the paragraph's direction. */
  #lineBelow(segments: readonly WordSegment[], base: number, endsParagraph: boolean): TextLine {
    const { wrapWidth, share, rowHeight } = this.setting;
    const words = withoutTrailingSpace(segments);
    const spaces = segments.slice(words.length).map((space) => ({ ...space, level: base }));
    const line = this.#lineOf([...words, ...spaces], this.#rows.length * rowHeight);
    const width = endsParagraph ? Math.min(line.width, wrapWidth!) : lineWidthOf(words);
    line.x = (wrapWidth! - width) * share - (base ? line.width - width : 0);
    return line;
  }
}
