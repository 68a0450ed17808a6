// Boundaries for a browser without `Intl.Segmenter`.

/** The extended grapheme cluster of Unicode's annex 29, by the properties that a regular expression knows. */
function graphemePattern(): RegExp {
  const extend = String.raw`[\p{Grapheme_Extend}\p{Emoji_Modifier}]`;
  const follower = String.raw`(?:${extend}|[\p{Mc}\u200d\u0e33\u0eb3])`;
  const control = String.raw`(?!${follower})[\p{Cc}\u00ad\u061c\u180e\u200b-\u200f\u2028-\u202e\u2060-\u206f\ufeff]`;
  const [lead, vowel, trail] = ['[\u1100-\u115f]', '[\u1160-\u11a7]', '[\u11a8-\u11ff]'];
  const hangul = `${lead}*(?:[\uac00-\ud7a3]${trail}*|${vowel}+${trail}*)|${lead}+|${trail}+`;
  const emoji = String.raw`\p{Extended_Pictographic}(?:${extend}*\u200d\p{Extended_Pictographic})*`;
  // Devanagari, Bengali, Gujarati, Oriya, Telugu and Malayalam join consonants with a virama.
  const consonant =
    '[\u0915-\u0939\u0958-\u095f\u0995-\u09b9\u0a95-\u0ab9\u0b15-\u0b39\u0c15-\u0c39\u0d15-\u0d3a]';
  const joint = String.raw`[\p{Mn}\u200d]`;
  const virama = String.raw`[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]`;
  const conjunct = `${consonant}(?:${joint}{0,3}${virama}${joint}{0,3}${consonant})+`;
  const core = String.raw`${hangul}|\p{Regional_Indicator}{2}|${emoji}|${conjunct}|[^]`;
  return new RegExp(String.raw`\r\n|${control}|(?:${core})${follower}*`, 'gu');
}

/** With no dictionary, a stretch of a script without spaces is one word. */
const WORD = /[\p{L}\p{N}\p{M}_]+(?:['’.][\p{L}\p{N}\p{M}_]+)*|\p{Zs}+|[^]/gu;

let grapheme: RegExp | undefined;

const endsOfMatches = (text: string, pattern: RegExp): number[] =>
  Array.from(text.matchAll(pattern), (match) => match.index + match[0].length);

export function plainEnds(text: string, granularity: 'grapheme' | 'word'): number[] {
  const ends = endsOfMatches(text, (grapheme ??= graphemePattern()));
  if (granularity === 'grapheme') return ends;
  const wordEnds = new Set(endsOfMatches(text, WORD));
  return ends.filter((end) => wordEnds.has(end));
}
