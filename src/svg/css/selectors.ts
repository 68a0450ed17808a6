import { Hash, Ident, String as Quoted } from 'css-tree/tokenizer';
import type { XmlElement } from '../xml/element.js';
import { cssTextOf, splitAt, unquote, type Token } from './tokens.js';

type Test = (element: XmlElement) => boolean;

export interface Selector {
  readonly matches: Test;
  readonly specificity: number;
  /** An `#id`, `.class` or name that every match has, or `*`. */
  readonly key: string;
}

const ID = 1 << 20;
const CLASS = 1 << 10;
const NAME = 1;
/** More compound selectors than this in a row would use too much of the call stack. */
const MOST_COMPOUNDS = 32;
const COMBINATORS = [' ', '>', '+', '~'];
/** A picture is never in any of these states. */
const STATES = /^(hover|active|focus|focus-visible|focus-within|visited|target)$/;

const ATTRIBUTE_TESTS = new Map<string, (value: string, wanted: string) => boolean>([
  ['', () => true],
  ['=', (value, wanted) => value === wanted],
  ['~=', (value, wanted) => wordsIn(value).includes(wanted)],
  ['|=', (value, wanted) => value === wanted || value.startsWith(`${wanted}-`)],
  ['^=', (value, wanted) => wanted !== '' && value.startsWith(wanted)],
  ['$=', (value, wanted) => wanted !== '' && value.endsWith(wanted)],
  ['*=', (value, wanted) => wanted !== '' && value.includes(wanted)],
]);

export function wordsIn(list: string | undefined): string[] {
  return list?.match(/\S+/g) ?? [];
}

const previousOf = ({ parent, index }: XmlElement): XmlElement | null => parent?.children[index - 1] ?? null;
const parentOf = ({ parent }: XmlElement): XmlElement | null => parent;
const simple = (specificity: number, matches: Test, key = '*'): Selector => ({ matches, specificity, key });

/** Reads `an+b` as a test of a place that is counted from 1. */
function readSeries(css: string): ((place: number) => boolean) | null {
  const text = css.replaceAll(' ', '').replace('odd', '2n+1').replace('even', '2n');
  const match = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(text);
  if (!match || !text) return null;
  const step = match[1] === undefined ? 0 : Number(match[1] + (match[2] || 1));
  const first = Number(match[3] ?? 0);
  return (place) => (step ? (place - first) % step === 0 && (place - first) / step >= 0 : place === first);
}

/** Turns selectors into functions, which count their work with `spend`. Null stands for one that is not supported. */
export class SelectorReader {
  constructor(private readonly spend: (steps: number) => void) {}

  readList(tokens: readonly Token[]): Selector[] | null {
    const selectors = splitAt(tokens, ',').map((part) => this.#readComplex(part));
    return selectors.includes(null) ? null : (selectors as Selector[]);
  }

  #readComplex(tokens: readonly Token[]): Selector | null {
    let whole: Selector | null = null;
    for (let at = 0, count = 0; at < tokens.length; count++) {
      let combinator = ' ';
      for (; COMBINATORS.includes(tokens[at]?.text); at++)
        if (tokens[at].text !== ' ') combinator = tokens[at].text;
      const start = at;
      while (at < tokens.length && !COMBINATORS.includes(tokens[at].text)) at++;
      const compound = this.#readCompound(tokens.slice(start, at));
      if (!compound || count === MOST_COMPOUNDS) return null;
      whole = whole ? this.#combine(whole, combinator, compound) : compound;
    }
    return whole;
  }

  #combine(left: Selector, combinator: string, right: Selector): Selector {
    const next = combinator === ' ' || combinator === '>' ? parentOf : previousOf;
    const goesOn = combinator === ' ' || combinator === '~';
    const matches: Test = (element) => {
      if (!right.matches(element)) return false;
      for (let other = next(element); other; other = goesOn ? next(other) : null)
        if (left.matches(other)) return true;
      return false;
    };
    return { matches, specificity: left.specificity + right.specificity, key: right.key };
  }

  #readCompound(tokens: readonly Token[]): Selector | null {
    const parts: Selector[] = [];
    for (let i = 0; i < tokens.length; i++) {
      const { type, text, inside } = tokens[i];
      let part: Selector | null = null;
      if (text === '*') part = simple(0, () => true);
      else if (text === '[') part = this.#readAttribute(inside!);
      else if (text === ':' && tokens[i + 1]) part = this.#readPseudoClass(tokens[++i]);
      else if (text === '.' && tokens[i + 1]?.type === Ident) {
        const name = unquote(tokens[++i].text);
        part = simple(CLASS, this.#attributeTest('class', '~=', name), `.${name}`);
      } else if (type === Hash) {
        const id = unquote(text.slice(1));
        part = simple(ID, ({ attributes }) => attributes.id === id, `#${id}`);
      } else if (type === Ident) part = simple(NAME, ({ name }) => name === text, text);
      if (!part) return null;
      parts.push(part);
    }
    if (!parts.length) return null;
    const matches: Test = (element) => {
      this.spend(parts.length);
      return parts.every((part) => part.matches(element));
    };
    const keyed = parts.filter(({ key }) => key !== '*').sort((a, b) => b.specificity - a.specificity);
    const specificity = parts.reduce((sum, part) => sum + part.specificity, 0);
    return simple(specificity, matches, keyed[0]?.key);
  }

  #readAttribute(inside: readonly Token[]): Selector | null {
    const [name, ...rest] = inside.filter(({ text }) => text !== ' ');
    const value = rest.pop();
    const operator = cssTextOf(rest);
    const isValid = !value || (operator !== '' && (value.type === Ident || value.type === Quoted));
    if (name?.type !== Ident || !isValid || !ATTRIBUTE_TESTS.has(operator)) return null;
    return simple(CLASS, this.#attributeTest(unquote(name.text), operator, unquote(value?.text ?? '')));
  }

  #attributeTest(name: string, operator: string, wanted: string): Test {
    const test = ATTRIBUTE_TESTS.get(operator)!;
    return ({ attributes: { [name]: value } }) => {
      if (value === undefined) return false;
      this.spend(value.length >> 2);
      return (operator === '~=' && value === wanted) || test(value, wanted);
    };
  }

  #readPseudoClass({ text, inside = [] }: Token): Selector | null {
    const name = text.toLowerCase();
    if (STATES.test(name)) return simple(CLASS, () => false);
    if (name === 'root') return simple(CLASS, ({ parent }) => !parent);
    if (/^(not|is|where)\($/.test(name)) {
      const list = this.readList(inside);
      if (!list) return null;
      const highest = list.reduce((most, { specificity }) => Math.max(most, specificity), 0);
      const matches: Test = (element) => list.some((one) => one.matches(element)) !== (name === 'not(');
      return simple(name === 'where(' ? 0 : highest, matches);
    }

    const [, end, among] = /^(first|last|only|nth|nth-last)-(child|of-type)\(?$/.exec(name) ?? [];
    const isWanted = end && readSeries(end.startsWith('nth') ? cssTextOf(inside) : '1');
    if (!isWanted) return null;
    const directions = end === 'only' ? [-1, 1] : [end.endsWith('last') ? 1 : -1];
    return simple(CLASS, (element) =>
      directions.every((direction) => isWanted(this.#placeOf(element, direction, among === 'of-type'))),
    );
  }

  /** One more than the number of siblings that lie in `direction`. */
  #placeOf({ parent, index, name }: XmlElement, direction: number, isOfType: boolean): number {
    if (!parent) return 1;
    const { children } = parent;
    if (!isOfType) return direction < 0 ? index + 1 : children.length - index;
    let place = 1;
    this.spend(children.length >> 3);
    for (let i = index + direction; children[i]; i += direction) if (children[i].name === name) place++;
    return place;
  }
}
