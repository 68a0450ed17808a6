// Custom properties, and the other functions that stand for part of a value.
import { allowance, MAX_EXPANSION, MAX_SVG_DEPTH, refuseSvg } from '../limits.js';
import { cssTextOf, readTokens, splitAt, type Token } from './tokens.js';

/** The custom properties that one element declares, and those that it inherits. */
export interface Variables {
  readonly own: ReadonlyMap<string, string>;
  readonly outer: Variables | null;
}

const SUBSTITUTES = /(var|light-dark)\(/i;

export class Substitution {
  readonly #spend = allowance('the characters that CSS variables expand to', MAX_EXPANSION);
  readonly #open = new Set<string>();
  #depth = 0;
  #hasFailed = false;

  /** The value with its `var()` and `light-dark()` worked out. Null if a variable is missing or refers to itself. */
  apply(value: string, variables: Variables | null): string | null {
    if (!SUBSTITUTES.test(value)) return value;
    this.#hasFailed = false;
    const result = this.#expand(readTokens(value), variables);
    return this.#hasFailed ? null : result.trim();
  }

  #expand(tokens: readonly Token[], variables: Variables | null): string {
    return cssTextOf(tokens, ({ text, inside }) => {
      if (!inside) return undefined;
      if (++this.#depth > MAX_SVG_DEPTH) refuseSvg('the depth of CSS variables', MAX_SVG_DEPTH);
      const name = text.toLowerCase();
      let result: string;
      if (name === 'var(') result = this.#valueOf(inside, variables);
      else if (name === 'light-dark(') result = this.#expand(splitAt(inside, ',')[0], variables);
      else result = `${text}${this.#expand(inside, variables)})`;
      this.#depth--;
      return result;
    });
  }

  #valueOf(inside: readonly Token[], variables: Variables | null): string {
    const comma = inside.findIndex(({ text }) => text === ',');
    const name = cssTextOf(comma < 0 ? inside : inside.slice(0, comma)).trim();
    let scope = variables;
    while (scope && !scope.own.has(name)) scope = scope.outer;
    if (!scope || this.#open.has(name)) {
      this.#hasFailed ||= comma < 0;
      return comma < 0 ? '' : this.#expand(inside.slice(comma + 1), variables);
    }
    const value = scope.own.get(name)!;
    this.#spend(value.length + 1);
    if (!SUBSTITUTES.test(value)) return value;
    // Reading tokens takes far longer than copying characters.
    this.#spend(value.length * 8);
    this.#open.add(name);
    const result = this.#expand(readTokens(value), scope);
    this.#open.delete(name);
    return result;
  }
}
