// Where a line may break: the rules of Unicode's annex 14 that browsers follow, over fewer classes.

export const LETTER = 0;
export const DIGIT = 1;
export const SPACE = 2;
const ZERO_WIDTH = 3;
const GLUE = 4;
const WIDE_OPENER = 5;
const WIDE_CLOSER = 6;
const OPENING_QUOTE = 7;
const OPENER = 8;
const CLOSER = 9;
const HYPHEN = 10;
const DASH = 11;
const QUOTE = 12;
const PREFIX = 13;
const SUFFIX = 14;
/** Breaks on either side. */
export const IDEOGRAPH = 15;
/** Written without spaces, so that a dictionary must find the words. */
export const UNSPACED = 16;

/** The characters of each class. The first that matches counts. */
const MEMBERS: readonly (readonly [number, RegExp])[] = [
  [GLUE, /[\u00a0\u2007\u2011\u202f\u2060\ufeff]/],
  [SPACE, /[\t\p{Zs}]/u],
  [ZERO_WIDTH, /\u200b/],
  [DIGIT, /[0-9]/],
  [WIDE_OPENER, /(?=[\u3000-\uffef])\p{Ps}/u],
  [WIDE_CLOSER, /(?=[\u3000-\uffef])\p{Pe}|[、。，．：；！？・･｡､々〻ゝゞヽヾ゛゜〜゠‼⁇⁈⁉…‥?]/u],
  [OPENING_QUOTE, /\p{Pi}/u],
  [OPENER, /[\p{Ps}¡¿]/u],
  [CLOSER, /[\p{Pe}\p{Pf},.:;!/،؛؟]/u],
  [HYPHEN, /[-\u00ad\u058a\u05be\u0f0b\u1361\u2010\u2012\u2013]/],
  [DASH, /—/],
  [QUOTE, /["']/],
  [SUFFIX, /[%‰°′″℃％¢]/],
  [PREFIX, /[\p{Sc}+±№\\]/u],
  [UNSPACED, /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/],
  [
    IDEOGRAPH,
    /[\p{sc=Han}\p{sc=Hangul}\p{sc=Yi}\u3000-\u33ff\uff00-\uffef\ufffc\p{Emoji_Presentation}\u{1f000}-\u{1faff}❤]/u,
  ],
];

/** One more than the class of each code point in the basic plane that has been asked about. */
let known: Uint8Array | undefined;

export function breakClassOf(codePoint: number): number {
  known ??= new Uint8Array(0x10000);
  if (codePoint < known.length && known[codePoint]) return known[codePoint] - 1;
  const character = String.fromCodePoint(codePoint);
  const found = MEMBERS.find(([, pattern]) => pattern.test(character))?.[0] ?? LETTER;
  if (codePoint < known.length) known[codePoint] = found + 1;
  return found;
}

/** Whether a line may break between graphemes of the classes `before` and `after`. `earlier` precedes both. */
export function canBreak(earlier: number, before: number, after: number): boolean {
  if (before <= DIGIT && after <= DIGIT) return false;
  if (after === SPACE || after === ZERO_WIDTH) return false;
  if (before === SPACE || before === ZERO_WIDTH) return true;
  if (before === GLUE || after === GLUE) return false;
  if (after === CLOSER || after === WIDE_CLOSER || after === HYPHEN || after === QUOTE) return false;
  if (before === OPENER || before === WIDE_OPENER || before === OPENING_QUOTE || before === QUOTE)
    return false;
  // A hyphen that starts a word is a minus sign or a flag.
  if (before === HYPHEN) return earlier !== SPACE && earlier !== OPENER;
  if (before === DASH || after === DASH) return before !== after;
  if (before === PREFIX || after === SUFFIX) return false;
  return before === IDEOGRAPH || after === IDEOGRAPH || before === WIDE_CLOSER || after === WIDE_OPENER;
}
