import { DEFAULT_STYLE, inheritLook, type Look } from '../style.js';
import { fontOf, type Font } from './font.js';

/** A `lineHeight` up to this is a multiple of the font size. */
const MOST_MULTIPLE = 4;

/** A stretch of text in one style, from the end of the one before. */
export class Run {
  readonly look: Look = { ...DEFAULT_STYLE };
  font!: Font;
  end = 0;

  /** Takes on `own` over `base`. Returns whether that calls for a new layout, and not only new paint. */
  restyle(own: Partial<Look>, base: Look): boolean {
    const { look } = this;
    const { lineHeight, decoration } = look;
    inheritLook(look, own, base);
    if (this.font?.suits(look)) return lineHeight !== look.lineHeight || decoration !== look.decoration;
    this.font = fontOf(look);
    return true;
  }

  /** Half of what the line height adds to the font's own. */
  get halfLeading(): number {
    const { lineHeight } = this.look;
    const { size, ascent, descent } = this.font;
    if (lineHeight < 0) return 0;
    return ((lineHeight > MOST_MULTIPLE ? lineHeight : lineHeight * size) - ascent - descent) / 2;
  }
}
