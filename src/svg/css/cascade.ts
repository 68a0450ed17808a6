// Finds the CSS declarations that apply to each element.
import { AtKeyword, Ident } from 'css-tree/tokenizer';
import { show } from '../../base/check.js';
import { allowance, MAX_STYLE_STEPS } from '../limits.js';
import type { Warnings } from '../warnings.js';
import type { XmlElement } from '../xml/element.js';
import { SelectorReader, wordsIn, type Selector } from './selectors.js';
import { expandShorthand } from './shorthands.js';
import { cssTextOf, readTokens, splitAt, type Token } from './tokens.js';

export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly isImportant: boolean;
}

interface Rule {
  readonly selector: Selector;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

const NONE: readonly Declaration[] = [];
/** A file is read as it would look on a screen, with a light colour scheme. */
const MATCHING_MEDIA = /^(only)?(all|screen)?(and)?(\(prefers-color-scheme:light\))?$/;
const OTHER_MEDIA = /^(only)?print|prefers-color-scheme:dark|prefers-reduced-motion/;
const HARMLESS_AT_RULES = ['@charset', '@namespace', '@page'];

function readDeclarations(tokens: readonly Token[]): Declaration[] {
  return splitAt(tokens, ';').flatMap((part) => {
    const colon = part.findIndex(({ text }) => text === ':');
    if (part[0]?.type !== Ident || colon < 0) return [];
    const name = part[0].text.startsWith('--') ? part[0].text : part[0].text.toLowerCase();
    const whole = cssTextOf(part.slice(colon + 1));
    const value = whole.replace(/! ?important$/i, '');
    const isImportant = value !== whole;
    return expandShorthand(name, value.trim()).map(([name, value]) => ({ name, value, isImportant }));
  });
}

export class Cascade {
  /** By the `key` of their selectors, so that an element is tried only against rules that may match it. */
  readonly #rules = new Map<string, Rule[]>();
  readonly #styleAttributes = new Map<string, readonly Declaration[]>();
  readonly #spend = allowance('the steps of applying style sheets', MAX_STYLE_STEPS);
  readonly #selectors = new SelectorReader(this.#spend);
  #ruleCount = 0;

  constructor(
    sheets: readonly XmlElement[],
    private readonly warnings: Warnings,
  ) {
    for (const sheet of sheets) {
      const { type, media = '' } = sheet.attributes;
      if ((!type || /^text\/css/i.test(type)) && this.#suits(media, sheet))
        this.#addRules(readTokens(sheet.text), sheet);
    }
  }

  /** From its style sheets and its `style`. Later ones win. */
  declarationsOf(element: XmlElement): readonly Declaration[] {
    const own = this.#ownDeclarations(element.attributes.style);
    const all = this.#ruleCount
      ? [...this.#rulesOf(element).flatMap((rule) => rule.declarations), ...own]
      : own;
    this.#spend(all.length * 2);
    if (!all.some(({ isImportant }) => isImportant)) return all;
    return all.toSorted((a, b) => Number(a.isImportant) - Number(b.isImportant));
  }

  #ownDeclarations(css: string | undefined): readonly Declaration[] {
    if (!css) return NONE;
    if (!this.#styleAttributes.has(css)) this.#styleAttributes.set(css, readDeclarations(readTokens(css)));
    return this.#styleAttributes.get(css)!;
  }

  #rulesOf(element: XmlElement): Rule[] {
    const { id, class: classes } = element.attributes;
    const keys = new Set(['*', element.name, ...wordsIn(classes).map((name) => `.${name}`)]);
    if (id) keys.add(`#${id}`);
    const rules: Rule[] = [];
    for (const key of keys)
      for (const rule of this.#rules.get(key) ?? []) {
        if (!rule.selector.matches(element)) continue;
        this.#spend(rule.declarations.length + 4);
        rules.push(rule);
      }
    return rules.sort((a, b) => a.selector.specificity - b.selector.specificity || a.order - b.order);
  }

  #addRules(tokens: readonly Token[], sheet: XmlElement): void {
    let prelude: Token[] = [];
    for (const token of tokens) {
      const isAtRule = prelude[0]?.type === AtKeyword;
      if (token.text !== '{' && !(isAtRule && token.text === ';')) {
        if (prelude.length || token.text !== ' ') prelude.push(token);
        continue;
      }
      if (isAtRule) this.#addAtRule(prelude, token.inside ?? [], sheet);
      else this.#addRule(prelude, token.inside!, sheet);
      prelude = [];
    }
  }

  #addAtRule([keyword, ...condition]: readonly Token[], block: readonly Token[], sheet: XmlElement): void {
    const name = keyword.text.toLowerCase();
    if (name === '@media') {
      if (this.#suits(cssTextOf(condition), sheet)) this.#addRules(block, sheet);
    } else if (name === '@layer') this.#addRules(block, sheet);
    else if (!HARMLESS_AT_RULES.includes(name)) this.warnings.add(`${name} is not supported`, sheet);
  }

  #addRule(prelude: readonly Token[], block: readonly Token[], sheet: XmlElement): void {
    const selectors = this.#selectors.readList(prelude);
    if (!selectors)
      this.warnings.add(`The selector ${show(cssTextOf(prelude).trim())} is not supported`, sheet);
    const declarations = readDeclarations(block);
    for (const selector of selectors ?? []) {
      if (!this.#rules.has(selector.key)) this.#rules.set(selector.key, []);
      this.#rules.get(selector.key)!.push({ selector, order: this.#ruleCount++, declarations });
    }
  }

  #suits(media: string, sheet: XmlElement): boolean {
    const queries = media.toLowerCase().replace(/\s/g, '').split(',');
    if (queries.some((query) => MATCHING_MEDIA.test(query))) return true;
    if (!queries.every((query) => OTHER_MEDIA.test(query)))
      this.warnings.add(`The media query ${show(media.trim())} is not supported`, sheet);
    return false;
  }
}
