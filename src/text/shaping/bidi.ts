// Mixed-direction text: the level of each character, and the order in which a line shows its parts.
import bidiModule, { type Bidi } from 'bidi-js';
import type { TextDirection } from '../style.js';

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;
/** bidi-js reads code units, so it is shown two of these in place of each surrogate pair of that type. */
const STAND_INS: Record<string, string> = { L: 'a', R: 'א', AL: 'ا', EN: '0', AN: '٠', NSM: '\u0300' };

let bidi: Bidi | undefined;

export interface Levels {
  /** 1 if the paragraph reads from right to left, and otherwise 0. */
  readonly base: number;
  /** For each code unit; odd ones run from right to left. Null if all are 0. */
  readonly levels: Uint8Array | null;
}

const ALL_LEFT_TO_RIGHT: Levels = { base: 0, levels: null };

/** `fallback` is the direction of an `auto` paragraph that has no letters. */
export function levelsOf(text: string, direction: TextDirection, fallback: TextDirection): Levels {
  if (direction === 'auto' && fallback === 'rtl' && !/[\p{L}\u200e]/u.test(text)) direction = 'rtl';
  if (direction !== 'rtl' && !RIGHT_TO_LEFT.test(text)) return ALL_LEFT_TO_RIGHT;
  // Its types describe a CommonJS module with a `default`, but both of its builds export the factory itself.
  const { getBidiCharTypeName, getEmbeddingLevels } = (bidi ??= (bidiModule as unknown as () => Bidi)());
  const units = text.replace(/[^\0-\uffff]/gu, (pair) =>
    (STAND_INS[getBidiCharTypeName(pair)] ?? '!').repeat(2),
  );
  const { levels, paragraphs } = getEmbeddingLevels(units, direction === 'auto' ? undefined : direction);
  return { base: paragraphs[0]?.level ?? Number(direction === 'rtl'), levels };
}

/** What to give the browser for a word at one level. Letters that an override has turned round need it again. */
export function withOverride(word: string, isRtl: boolean): string {
  // Firefox does not mirror a bracket that stands alone. A non-joiner takes no room, even with letter spacing.
  if (isRtl && /^\p{Bidi_Mirrored}$/u.test(word)) return `${word}\u200c`;
  return RIGHT_TO_LEFT.test(word.replace(/\P{L}/gu, '')) === isRtl || !/\p{L}/u.test(word)
    ? word
    : (isRtl ? '\u202e' : '\u202d') + word;
}

/** The parts of a line from left to right, given them in reading order. */
export function visualOrder<T extends { readonly level: number }>(parts: readonly T[]): readonly T[] {
  let highest = 0;
  for (const { level } of parts) highest = Math.max(highest, level);
  if (!highest) return parts;
  const order = [...parts];
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while (end < order.length && order[end].level >= level) end++;
      for (let i = start, k = end - 1; i < k; i++, k--) [order[i], order[k]] = [order[k], order[i]];
      start = end;
    }
  }
  return order;
}
