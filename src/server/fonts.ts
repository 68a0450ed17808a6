import { checkOptions, reject, show } from '../base/check.js';
import { noteNewFonts } from '../text/shaping/font-watch.js';
import { builtin, nativeCanvas } from './native-canvas.js';

/** A TTF, OTF, WOFF or WOFF2 font: its path, its `file:` URL, or its bytes. */
export type FontSource = string | URL | Uint8Array;

/** A font, with the names that `Text` is to find it by. What is left out is read from the file. */
export interface FontFile {
  src: FontSource;
  /** As in `fontFamily`. */
  family?: string;
  /** From 1 to 1000. */
  weight?: number;
  style?: 'normal' | 'italic' | 'oblique';
}

/** For each source that has been registered, the names that it was given. */
const namesByPath = new Map<string, Set<string>>();
const namesByBytes = new WeakMap<Uint8Array, Set<string>>();

const isSource = (value: unknown): value is FontSource =>
  typeof value === 'string' || value instanceof URL || value instanceof Uint8Array;

function namesOf(src: FontSource): Set<string> {
  const names =
    (src instanceof Uint8Array ? namesByBytes.get(src) : namesByPath.get(String(src))) ?? new Set();
  if (src instanceof Uint8Array) namesByBytes.set(src, names);
  else namesByPath.set(String(src), names);
  return names;
}

function bytesOf(where: string, src: FontSource): Uint8Array {
  if (src instanceof Uint8Array) return builtin('node:buffer').Buffer.from(src);
  try {
    return builtin('node:fs').readFileSync(/^file:/i.test(String(src)) ? new URL(src) : src);
  } catch (cause) {
    throw new Error(`${where}: the font ${show(String(src))} cannot be read: ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** Fonts stay registered for the life of the process, and each is read only once. */
export function registerFonts(where: string, fonts: readonly (FontSource | FontFile)[]): void {
  if (!Array.isArray(fonts)) reject(where, 'fonts', 'a list of font files', fonts);
  for (const [i, given] of fonts.entries()) {
    const font: FontFile = isSource(given) ? { src: given } : given;
    if (!isSource(font?.src))
      reject(where, `fonts[${i}]`, 'a path, a file URL, bytes, or { src, family, weight, style }', given);
    checkOptions(where, font, ['src', 'family', 'weight', 'style']);
    const { src, family, weight, style } = font;
    const [names, name] = [namesOf(src), JSON.stringify([family, weight, style])];
    if (names.has(name)) continue;
    const descriptors = weight || style ? { weight: weight?.toString(), style } : undefined;
    if (!nativeCanvas().GlobalFonts.register(bytesOf(where, src), family, descriptors))
      throw new Error(`${where}: fonts[${i}] is not a TTF, OTF, WOFF or WOFF2 font.`);
    names.add(name);
    noteNewFonts();
  }
}
