import type { InlineBox } from '../placeholder.js';
import { DEFAULT_STYLE, inheritLook, type Look, type ParagraphStyle } from '../style.js';
import { fontOf, type Font } from './font.js';

/** A `lineHeight` up to this is a multiple of the font size. */
const MOST_MULTIPLE = 4;

/** A stretch of text in one style, from the end of the one before. */
export class StyleRun {
  readonly look: Look = { ...DEFAULT_STYLE };
  font!: Font;
  end = 0;
  /** What spans set for the paragraphs that start in it. */
  paragraph: ParagraphStyle | null = null;
  /** Whether a paragraph ends with it, with or without a line feed. */
  endsParagraph = false;
  /** For a placeholder, which is a run of one character. */
  box: InlineBox | null = null;

  /** Takes on `own` over `base`. Returns whether that calls for a new layout, and not only new paint. */
  restyle(own: Partial<Look>, base: Look): boolean {
    const { look } = this;
    const { lineHeight, decoration } = look;
    inheritLook(look, own, base);
    if (this.font?.suits(look)) return lineHeight !== look.lineHeight || decoration !== look.decoration;
    this.font = fontOf(look);
    return true;
  }

  /** Takes on its place in the text. Returns whether that calls for a new layout. */
  place(
    end: number,
    paragraph: ParagraphStyle | null,
    endsParagraph: boolean,
    box: InlineBox | null,
  ): boolean {
    const isSame =
      end === this.end &&
      endsParagraph === this.endsParagraph &&
      paragraph?.textAlign === this.paragraph?.textAlign &&
      paragraph?.direction === this.paragraph?.direction &&
      box?.width === this.box?.width &&
      box?.height === this.box?.height &&
      box?.verticalAlign === this.box?.verticalAlign;
    Object.assign(this, { end, paragraph, endsParagraph, box });
    return !isSame;
  }

  /** Half of what the line height adds to the font's own. */
  get halfLeading(): number {
    const { lineHeight } = this.look;
    const { size, ascent, descent } = this.font;
    if (lineHeight < 0) return 0;
    return ((lineHeight > MOST_MULTIPLE ? lineHeight : lineHeight * size) - ascent - descent) / 2;
  }
}
