// Colours, paints and references.
import { tryRgba } from '../../color/parse-color.js';
import { unquote, wordsOf } from '../css/tokens.js';
import type { ContextPaint, SvgColor } from '../tree.js';

/** A `fill` or `stroke` as written. */
export type PaintValue =
  SvgColor | ContextPaint | null | { readonly url: string; readonly fallback: SvgColor | null };

export function readColor(text: string): SvgColor | undefined {
  if (text.length === 12 && text.toLowerCase() === 'currentcolor') return 'currentColor';
  // Inkscape follows a colour with the same in a printer's profile.
  const profile = text.indexOf(' icc-color(');
  return tryRgba(profile < 0 ? text : text.slice(0, profile));
}

/** What is inside `url()`, or null for `none`. */
export function readUrl(text: string): string | null | undefined {
  if (text.toLowerCase() === 'none') return null;
  return /^url\(/i.test(text) && text.endsWith(')') ? unquote(text.slice(4, -1).trim()) : undefined;
}

export function readPaint(text: string): PaintValue | undefined {
  const word = text.toLowerCase();
  if (word === 'none') return null;
  if (word === 'context-fill' || word === 'context-stroke') return word;
  if (!word.startsWith('url(')) return readColor(text);
  const [reference, other = 'none'] = wordsOf(text);
  const url = readUrl(reference);
  const fallback = other === 'none' ? null : readColor(other);
  return url && fallback !== undefined ? { url, fallback } : undefined;
}
