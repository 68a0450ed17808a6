import { graphemeEnds } from '../../text/shaping/boundaries.js';

/** What a field draws for its value, and how offsets in the two correspond. */
export interface SecretMask {
  readonly text: string;
  toShown(offset: number): number;
  toValue(offset: number): number;
}

const same = (offset: number): number => offset;

/** A secret becomes a bullet for each grapheme here, before anything that measures, draws or exports sees it. */
export function secretMaskOf(value: string, isSecret: boolean): SecretMask {
  const ends = isSecret ? graphemeEnds(value) : null;
  if (!ends) return { text: isSecret ? '•'.repeat(value.length) : value, toShown: same, toValue: same };
  return {
    text: '•'.repeat(ends.length),
    // After an emoji is entered, Chromium reports the caret as being inside it.
    toShown: (offset) => offset && ends.findIndex((end) => end >= offset) + 1,
    toValue: (offset) => ends[offset - 1] ?? 0,
  };
}
