import type { Painter } from '../figures/painter.js';
import { Extent } from '../geometry/extent.js';
import { IDENTITY } from '../geometry/matrix.js';
import { BLACK, type Finish } from '../paint/paint.js';
import type { Measurement } from '../scene/kind.js';
import { Beads } from './lines/along-path.js';
import { shareOf, type TextLayout } from './lines/text-layout.js';
import { WIDTH_SLACK } from './lines/wrap.js';
import type { ReadPlacement } from './placement.js';
import { TextFigure } from './text-figure.js';
import { Typesetter } from './typesetter.js';

interface AreaSize {
  readonly width: number;
  readonly height: number;
}

/** Text that starts beyond the drawing area, as on a map, has no rest of it to fit in. */
const restOf = (room: number): number => (room > 0 ? room : Infinity);

/** One text, from its content to its place on the stage. Call `update` first. */
export class TextBlock extends Typesetter {
  readonly #figure = new TextFigure();
  #beads: Beads | null = null;
  /** The room that it is set in, in place of the rest of the drawing area. */
  protected limits: { readonly maxWidth: number; readonly maxHeight: number } | null = null;
  /** Whether, without a size of its own, its box is no larger than its lines. */
  protected isTight = false;
  /** The left edge and width of the lines, or of the box if it has a width of its own, as last painted. */
  #left = 0;
  #width = 0;

  /** The room that it takes in a layout, which then becomes its drawing area. */
  measure(place: ReadPlacement, maxWidth: number): Measurement {
    if (place.path) return {};
    const { x, y, width, height, anchor } = place;
    const layout = this.layOut(width ?? (anchor ? Infinity : restOf(maxWidth - x)), height ?? Infinity);
    const own = (given: number | null, natural: number): number =>
      given === null || given === Infinity ? natural : Math.max(given, 0);
    const boxHeight = own(height, layout.height);
    return {
      width: Math.max(x + own(width, layout.width), 0),
      height: Math.max(y + boxHeight, 0),
      baseline: y + dropOf(place, boxHeight, layout) + layout.lines[0].baseline,
    };
  }

  paint(painter: Painter, place: ReadPlacement, area: AreaSize, finish: Finish): void {
    if (!this.text) return;
    const figure = this.#figure;
    if (place.path) this.#followPath(place);
    else if ((place.width ?? 1) > 0 && (place.height ?? 1) > 0) this.#fillBox(place, area);
    else return;
    figure.restyle(this.runs);
    this.willPaint(painter);
    painter.figure(figure, BLACK, finish);
  }

  protected willPaint(_painter: Painter): void {}

  /** The box of the lines that are being painted, across the whole of any `width`. */
  protected frame(): Extent {
    const figure = this.#figure;
    const extent = new Extent();
    if (figure.glyphs) figure.measure(extent, IDENTITY);
    else extent.set(this.#left, figure.y, this.#left + this.#width, figure.y + figure.lines.at(-1)!.bottom);
    return extent;
  }

  #fillBox(place: ReadPlacement, area: AreaSize): void {
    const { anchor } = place;
    const { textAlign, direction, overflow } = this.setting;
    const maxWidth =
      place.width ?? this.limits?.maxWidth ?? (anchor ? Infinity : restOf(area.width - place.x));
    const maxHeight =
      place.height ?? this.limits?.maxHeight ?? (anchor ? Infinity : restOf(area.height - place.y));
    const layout = this.layOut(maxWidth, maxHeight);
    const hasWidth = place.width !== null && maxWidth < Infinity;
    const isTight =
      maxWidth === Infinity || (this.isTight && !hasWidth && (this.limits || !layout.isWidthBound));
    const width = isTight ? Math.min(layout.width, maxWidth) : maxWidth;
    const height = maxHeight < Infinity ? maxHeight : layout.height;
    // A label with no box of its own stays at its x whatever language it turns out to be in.
    const isRtl =
      direction === 'auto' && place.width === null ? this.layoutDirection === 'rtl' : layout.isRtl;
    const drop = dropOf(place, height, layout);
    const left = place.x - (anchor ? anchor.x * width : 0);
    const top =
      place.y - (!anchor ? 0 : anchor.y === null ? drop + layout.lines[0].baseline : anchor.y * height);

    const figure = this.#figure;
    figure.x = left + layout.alignIn(width, shareOf(textAlign, isRtl));
    this.#left = hasWidth ? left : figure.x;
    this.#width = hasWidth ? width : layout.width;
    figure.y = top + drop;
    figure.lines = layout.lines;
    figure.glyphs = figure.clip = null;
    // Only the sides that the lines overrun are cut, so that accents and slanted letters may still overhang.
    const isTooWide = layout.width > width + WIDTH_SLACK;
    const isTooTall = layout.height > height + WIDTH_SLACK;
    if (overflow === 'visible' || !(isTooWide || isTooTall)) return;
    figure.clip = new Extent()
      .set(left, top, left + width, top + height)
      .grow(isTooWide ? 0 : Infinity, isTooTall ? 0 : Infinity);
  }

  #followPath({ x, y, path, horizontalOffset, verticalOffset }: ReadPlacement): void {
    const { lines, isRtl } = this.layOut(Infinity, Infinity);
    if (this.#beads?.lines !== lines) this.#beads = new Beads(this.text, lines);
    const share = shareOf(this.setting.textAlign, isRtl);
    const glyphs = this.#beads.thread(path!, share, horizontalOffset, verticalOffset);
    Object.assign(this.#figure, { x, y, glyphs, clip: null });
  }
}

/** From the top of the box to the top of the text. */
function dropOf({ verticalAlign }: ReadPlacement, height: number, layout: TextLayout): number {
  return verticalAlign === 'top' ? 0 : (height - layout.height) * (verticalAlign === 'center' ? 0.5 : 1);
}
