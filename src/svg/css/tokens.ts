// CSS as a tree of tokens, in which each bracket holds what is inside it.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient types cannot be imported
/// <reference path="./css-tree.d.ts" />
import { CDC, CDO, Comment, decodeEscaped, Function as Call, tokenize, WhiteSpace } from 'css-tree/tokenizer';
import { MAX_SVG_DEPTH, refuseSvg } from '../limits.js';

export interface Token {
  /** One of css-tree's token types. */
  readonly type: number;
  /** A single space for any white space, and for a function its name and opening bracket. */
  readonly text: string;
  /** For an opening bracket or a function. */
  readonly inside?: Token[];
}

const closerOf = (opener: string): string => (opener === '{' ? '}' : opener === '[' ? ']' : ')');

export function readTokens(css: string): Token[] {
  const all: Token[] = [];
  const open: Token[] = [];
  tokenize(css, (type, start, end) => {
    if (type === Comment || type === CDO || type === CDC) return;
    const text = type === WhiteSpace ? ' ' : css.slice(start, end);
    const bracket = open.at(-1);
    if (bracket && text === closerOf(bracket.text)) return void open.pop();
    const opens = type === Call || text === '(' || text === '[' || text === '{';
    const token = { type, text, inside: opens ? [] : undefined };
    (bracket?.inside ?? all).push(token);
    if (opens && open.push(token) > MAX_SVG_DEPTH) refuseSvg('the depth of CSS brackets', MAX_SVG_DEPTH);
  });
  return all;
}

/** The tokens as CSS again. `replace` may give other text for any of them. */
export function cssTextOf(tokens: readonly Token[], replace?: (token: Token) => string | undefined): string {
  let css = '';
  for (const token of tokens) {
    const { text, inside } = token;
    css += replace?.(token) ?? (inside ? text + cssTextOf(inside, replace) + closerOf(text) : text);
  }
  return css;
}

/** The lists between separators, without white space at their ends. */
export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    const part = parts.at(-1)!;
    if (token.text === separator) parts.push([]);
    else if (part.length || token.type !== WhiteSpace) part.push(token);
  }
  for (const part of parts) while (part.at(-1)?.type === WhiteSpace) part.pop();
  return parts;
}

/** The parts of a value that white space separates. A function and its arguments are one. */
export function wordsOf(css: string): string[] {
  return splitAt(readTokens(css), ' ').flatMap((word) => (word.length ? cssTextOf(word) : []));
}

/** A name or a string, without its quotes and escapes. */
export function unquote(text: string): string {
  const bare = text[0] === '"' || text[0] === "'" ? text.slice(1, -1) : text;
  return bare.replace(/\\([\da-f]{1,6}\s?|[^])/gi, (_, escaped: string) => decodeEscaped(escaped));
}
