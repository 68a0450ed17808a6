import type { BoundsLike } from '../../geometry/bounds.js';
import { Extent } from '../../geometry/extent.js';
import type { InlineBox } from '../placeholder.js';
import { visualOrder } from '../shaping/bidi.js';
import type { Mark } from '../shaping/mark.js';
import type { StyleRun } from '../shaping/run.js';
import type { WordSegment } from '../shaping/segments.js';
import { LINE_THROUGH, UNDERLINE } from '../style.js';

/** A mark in its place, `x` from the left end of its line. */
export interface LinePiece {
  readonly mark: Mark;
  readonly run: StyleRun;
  readonly x: number;
}

/** A placeholder in its place, `x` from the left end of its line. */
interface PlacedBox {
  readonly box: InlineBox;
  readonly run: StyleRun;
  readonly start: number;
  readonly x: number;
}

/** From the baseline up to the top of a placeholder, on a line that reaches so far above and below. */
function riseOf({ box, run: { font } }: PlacedBox, above: number, below: number): number {
  const { height, verticalAlign } = box;
  if (verticalAlign === 'aboveBaseline') return height;
  if (verticalAlign.startsWith('text')) [above, below] = [font.ascent, font.descent];
  const share = /top/i.test(verticalAlign) ? 0 : /center/i.test(verticalAlign) ? 0.5 : 1;
  return above - (above + below - height) * share;
}

/** One line, ready to draw. Heights are measured from the top of the text. */
export class TextLine {
  /** In paint order. White space has none. */
  readonly pieces: LinePiece[] = [];
  /** A box around the line and its ink, from its left end on the baseline. */
  readonly extent = new Extent();
  /** Where its left end is within the text. */
  x = 0;
  readonly width: number;
  readonly baseline: number;
  readonly bottom: number;
  #boxes: PlacedBox[] | null = null;

  constructor(
    /** In reading order. */
    readonly segments: readonly WordSegment[],
    /** The part of the text that it shows. */
    readonly start: number,
    readonly end: number,
    readonly top: number,
    /** The text's own style, which sets the least height. */
    strut: StyleRun,
    /** What each of its gaps is widened by, for justified text. */
    isGap: ((segment: WordSegment) => boolean) | null = null,
    gap = 0,
  ) {
    let above = strut.font.ascent + strut.halfLeading;
    let below = strut.font.descent + strut.halfLeading;
    let x = 0;
    let runStart = 0;
    const order = visualOrder(segments);
    for (let i = 0; i < order.length; i++) {
      const segment = order[i];
      const { word, run } = segment;
      const left = i ? order[i - 1] : null;
      // What lies between two segments belongs to the one that is read later.
      const later = left && (segment.start < left.start ? left : segment);
      if (later && left!.level === segment.level) x += later.kerning;
      if (later && isGap?.(later)) x += gap;
      if (run !== left?.run) {
        runStart = x;
        above = Math.max(above, run.font.ascent + run.halfLeading);
        below = Math.max(below, run.font.descent + run.halfLeading);
      }
      if ('ink' in word) this.#add(word, run, x);
      else (this.#boxes ??= []).push({ box: word, run, start: segment.start, x });
      x += word.width;
      if (run.look.decoration && run !== order[i + 1]?.run) {
        for (let kind = UNDERLINE; kind <= LINE_THROUGH; kind *= 2)
          if (run.look.decoration & kind) this.#add(run.font.bar(kind, x - runStart), run, runStart);
      }
    }
    for (const placed of this.#boxes ?? []) {
      const rise = riseOf(placed, above, below);
      above = Math.max(above, rise);
      below = Math.max(below, placed.box.height - rise);
    }
    this.width = Math.max(x, 0);
    this.baseline = top + above;
    this.bottom = this.baseline + below;
    if (this.pieces.length) this.extent.add(0, -above, this.width, below);
  }

  /** The room for each of its placeholders, in reading order, from the top left of the text. */
  get placeholders(): BoundsLike[] {
    const { top, baseline, bottom } = this;
    return (this.#boxes ?? [])
      .toSorted((a, b) => a.start - b.start)
      .map((placed) => {
        const y = baseline - riseOf(placed, baseline - top, bottom - baseline);
        return { x: this.x + placed.x, y, width: placed.box.width, height: placed.box.height };
      });
  }

  #add(mark: Mark, run: StyleRun, x: number): void {
    const { ink } = mark;
    if (ink.isEmpty) return;
    this.pieces.push({ mark, run, x });
    this.extent.add(x + ink.minX, ink.minY, x + ink.maxX, ink.maxY);
  }
}
