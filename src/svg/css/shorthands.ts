import { wordsOf } from './tokens.js';

type Longhand = readonly [name: string, value: string];

const FONT_SIZE = /^([\d.]+(?:[a-z]+|%)|(?:xx?-)?(?:small|large)|medium|smaller|larger)(\/.*)?$/i;

function expandFont(value: string): Longhand[] {
  const words = wordsOf(value.replace(/ ?\/ ?/, '/'));
  const sizeAt = words.findIndex((word) => FONT_SIZE.test(word));
  if (sizeAt < 0) return [];
  const find = (pattern: RegExp): string =>
    words.slice(0, sizeAt).find((word) => pattern.test(word)) ?? 'normal';
  return [
    ['font-style', find(/^(italic|oblique)$/i)],
    ['font-weight', find(/^(bold|bolder|lighter|\d+)$/i)],
    ['font-size', words[sizeAt].split('/')[0]],
    ['font-family', words.slice(sizeAt + 1).join(' ')],
  ];
}

/** The properties that a declaration sets: itself, unless it is short for others. */
export function expandShorthand(name: string, value: string): Longhand[] {
  switch (name) {
    case 'font':
      return expandFont(value);
    case 'marker':
      return ['marker-start', 'marker-mid', 'marker-end'].map((place) => [place, value]);
    case 'background':
      return [['background-color', value === 'none' ? 'transparent' : value]];
    case 'text-decoration-line':
      return [['text-decoration', value]];
    default:
      return [[name, value]];
  }
}
