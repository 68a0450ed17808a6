const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const LOWER_E = 101;
export const LOWER_CASE_BIT = 32;

/** Up to here a double holds every integer, so dividing the digits by a power of ten rounds correctly. */
const MAX_EXACT_DIGITS = 15;
const CONTEXT_CHARACTERS = 12;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** Reads the tokens of SVG path data. After each it skips the separator, so `at` is always on the next token. */
export class PathScanner {
  at = 0;

  constructor(private readonly text: string) {
    this.skipSpace();
  }

  /** The next character's code, or -1 at the end. */
  peek(at = this.at): number {
    return at < this.text.length ? this.text.charCodeAt(at) : -1;
  }

  seesNumber(): boolean {
    const code = this.peek();
    return isDigit(code) || code === MINUS || code === DOT || code === PLUS;
  }

  skipLetter(): void {
    this.at++;
    this.skipSpace();
  }

  number(): number {
    let at = this.at;
    let code = this.peek();
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS || code === PLUS) code = this.peek(++at);
    let whole = 0;
    let digits = 0;
    let divisor = 1;
    for (; isDigit(code); code = this.peek(++at), digits++) whole = whole * 10 + (code - ZERO);
    if (code === DOT) {
      for (code = this.peek(++at); isDigit(code); code = this.peek(++at), digits++) {
        whole = whole * 10 + (code - ZERO);
        divisor *= 10;
      }
    }
    if (!digits) this.fail('a number');

    const hasExponent = (code | LOWER_CASE_BIT) === LOWER_E;
    if (hasExponent) {
      code = this.peek(++at);
      if (code === MINUS || code === PLUS) code = this.peek(++at);
      if (!isDigit(code)) this.fail('the digits of an exponent', at);
      while (isDigit(code)) code = this.peek(++at);
    }
    const isExact = !hasExponent && digits <= MAX_EXACT_DIGITS;
    const value = isExact ? (sign * whole) / divisor : Number(this.text.slice(this.at, at));
    if (!Number.isFinite(value)) this.fail('a finite number');
    this.at = at;
    this.skipSeparator();
    return value;
  }

  /** An arc's flag: one character, which needs no separator after it. */
  flag(): boolean {
    const value = this.peek() - ZERO;
    if (value !== 0 && value !== 1) this.fail('an arc flag (0 or 1)');
    this.at++;
    this.skipSeparator();
    return value === 1;
  }

  fail(expected: string, at = this.at): never {
    const found =
      at < this.text.length ? JSON.stringify(this.text.slice(at, at + CONTEXT_CHARACTERS)) : 'the end';
    throw new SyntaxError(`Path data: expected ${expected} at position ${at}, found ${found}`);
  }

  private skipSeparator(): void {
    this.skipSpace();
    if (this.peek() !== COMMA) return;
    this.at++;
    this.skipSpace();
  }

  private skipSpace(): void {
    let code = this.peek();
    while (code === 32 || (code >= 9 && code <= 13) || (code > 127 && /\s/.test(this.text[this.at]))) {
      code = this.peek(++this.at);
    }
  }
}
