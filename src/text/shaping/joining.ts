// Keeps Arabic letters joined where a word has to be cut, as at the edge of a span.

const JOINER = '\u200d';
const LETTER = /(?=\p{L})[\u0620\u0622-\u06ff\u0750-\u077f\u07ca-\u07ea\u08a0-\u08c8]/u;
/** Alef, dal, reh, waw and their kin join only to the letter before. */
const ENDS_JOIN =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2\u06d3\u06d5\u06ee\u06ef\u0759-\u075b\u076b\u076c\u0771\u0773\u0774\u0778\u0779\u08aa-\u08ae\u08b1\u08b2\u08b9]/;
const MARK = /\p{Mn}/u;

function joinsAt(text: string, index: number): boolean {
  if (!(text.charCodeAt(index) >= 0x620) || !LETTER.test(text[index])) return false;
  let before = index - 1;
  while (before > 0 && MARK.test(text[before])) before--;
  return before >= 0 && LETTER.test(text[before]) && !ENDS_JOIN.test(text[before]);
}

/** Part of a text, with a joiner at each end where its letters would join their neighbours. */
export function sliceJoined(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  return (joinsAt(text, start) ? JOINER : '') + part + (joinsAt(text, end) ? JOINER : '');
}
