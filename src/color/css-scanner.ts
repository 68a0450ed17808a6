// Reads the CSS tokens that colours are made of.
// There is one scan at a time, and it calls out to nothing, so its state can live in the module.

let text = '';
let at = 0;

export function startScan(source: string): void {
  text = source;
  at = 0;
}

/** The character code at `index` in lower case, or 0 past the end. */
function codeAt(index: number): number {
  const code = index < text.length ? text.charCodeAt(index) : 0;
  return code >= 65 && code <= 90 ? code + 32 : code;
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => code >= 97 && code <= 122;
const isHyphen = (code: number): boolean => code === 45;
const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13 && code !== 11);

/** Skips white space and comments. */
export function skipSpace(): void {
  for (;;) {
    const code = codeAt(at);
    if (isSpace(code)) at++;
    else if (code === 47 && eat('/*')) while (at < text.length && !eat('*/')) at++;
    else return;
  }
}

export function isAtEnd(): boolean {
  skipSpace();
  return at === text.length;
}

/** Moves past `expected`, which is in lower case, if it comes next in any case. */
export function eat(expected: string): boolean {
  for (let i = 0; i < expected.length; i++) if (codeAt(at + i) !== expected.charCodeAt(i)) return false;
  at += expected.length;
  return true;
}

/** Reads a name in lower case; empty if none starts here. */
export function readName(): string {
  const start = at;
  let code = codeAt(at);
  if (!isLetter(code)) return '';
  while (isLetter(code) || isDigit(code) || isHyphen(code)) code = codeAt(++at);
  return text.slice(start, at).toLowerCase();
}

/** Reads a hexadecimal digit; −1 if none comes next. */
export function readHexDigit(): number {
  const code = codeAt(at);
  const digit = isDigit(code) ? code - 48 : code >= 97 && code <= 102 ? code - 87 : -1;
  if (digit >= 0) at++;
  return digit;
}

const NUMBER = /[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?/iy;

/** Reads a number; NaN if none starts here. */
export function readNumber(): number {
  const start = (NUMBER.lastIndex = at);
  if (!NUMBER.test(text)) return NaN;
  at = NUMBER.lastIndex;
  return Number(text.slice(start, at));
}
