// Letter spacing for a canvas that has none: each grapheme of a word is drawn on its own.
import { Extent } from '../../geometry/extent.js';
import { withOverride } from './bidi.js';
import { graphemeEndsIn } from './boundaries.js';
import type { Font } from './font.js';

/** Scripts whose letters join, which browsers do not space either. */
const CURSIVE = /[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mongolian}]/u;

/** Strings that are drawn side by side, in the browser's lengths. */
export interface Letters {
  readonly parts: readonly { readonly text: string; readonly x: number }[];
  readonly width: number;
  readonly ink: Extent;
}

/** A word as the canvas is to draw it: whole, or with the font's `missingSpacing` after each grapheme. */
export function lettersOf(font: Font, word: string, isRtl: boolean): Letters {
  const gap = font.missingSpacing && !CURSIVE.test(word) ? font.missingSpacing : 0;
  const pieces = gap
    ? graphemeEndsIn(word, 0, word.length).map((end, i, ends) => word.slice(ends[i - 1], end))
    : [word];
  if (isRtl) pieces.reverse();
  const ink = new Extent();
  let width = 0;
  let lastWidth = 0;
  const parts = pieces.map((piece, i) => {
    const text = withOverride(piece, isRtl);
    const metrics = font.measure(text, isRtl);
    if (i) {
      const pair = isRtl ? piece + pieces[i - 1] : pieces[i - 1] + piece;
      const kerning = font.measure(withOverride(pair, isRtl), isRtl).width - lastWidth - metrics.width;
      width += kerning;
    }
    const x = width;
    const [left, right] = [x - metrics.actualBoundingBoxLeft, x + metrics.actualBoundingBoxRight];
    if (left < right)
      ink.add(left, -metrics.actualBoundingBoxAscent, right, metrics.actualBoundingBoxDescent);
    lastWidth = metrics.width;
    width += lastWidth && lastWidth + gap;
    return { text, x };
  });
  return { parts, width, ink };
}
