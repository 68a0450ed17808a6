// The entities that a DOCTYPE declares, as Illustrator's does.
import { allowance, MAX_EXPANSION, MAX_SVG_DEPTH, refuseSvg } from '../limits.js';
import type { Warnings } from '../warnings.js';

/** Stands on both sides of the name of an entity that holds markup. XML allows no such character in a file. */
export const MARKUP_MARK = '\uffff';

const PREDEFINED = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const COMMENT_OR_DECLARATION =
  /<!--[^]*?(?:-->|$)|<!ENTITY\s+([^\s%<]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const CHARACTER_REFERENCE = /&#(?:x([\da-fA-F]{1,5})|(\d{1,6}));/g;
const ENTITY_REFERENCE = /&([^\s&;]+);/g;

export class Entities {
  readonly #declared = new Map<string, string>();
  readonly #expanded = new Map<string, string>(Object.entries(PREDEFINED));
  readonly #open = new Set<string>();
  readonly #spend = allowance('the characters that entities expand to', MAX_EXPANSION);

  constructor(
    private readonly warnings: Warnings,
    private readonly fail: (fault: string) => never,
  ) {}

  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(COMMENT_OR_DECLARATION)) {
      if (!name || this.#declared.has(name)) continue;
      const value = double ?? single;
      if (value === undefined) this.warnings.add(`The external entity &${name}; is not fetched`);
      const text = (value ?? '').replace(CHARACTER_REFERENCE, (_, hex?: string, decimal?: string) =>
        String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
      );
      this.#declared.set(name, text);
    }
  }

  /** What a reference stands for, with any markup left between `MARKUP_MARK`s for `readMarkup`. */
  expand(name: string): string {
    let text = this.#expanded.get(name);
    if (text === undefined) {
      const declared = this.#declared.get(name);
      if (declared === undefined) this.fail(unknownEntity(name));
      text = declared.includes('<')
        ? MARKUP_MARK + name + MARKUP_MARK
        : this.#within(name, () =>
            declared.replace(ENTITY_REFERENCE, (_, inner: string) => this.expand(inner)),
          );
      this.#expanded.set(name, text);
    }
    if (!Object.hasOwn(PREDEFINED, name)) this.#spend(text.length + 1);
    return text;
  }

  readMarkup(name: string, read: (markup: string) => void): void {
    const markup = this.#declared.get(name) ?? this.fail(unknownEntity(name));
    // Starting a parser costs as much as reading a thousand characters.
    this.#spend(markup.length + 1000);
    this.#within(name, () => read(markup));
  }

  #within<T>(name: string, work: () => T): T {
    if (this.#open.has(name)) this.fail(`the entity &${name}; refers to itself`);
    if (this.#open.add(name).size > MAX_SVG_DEPTH) refuseSvg('the depth of entities', MAX_SVG_DEPTH);
    const result = work();
    this.#open.delete(name);
    return result;
  }
}

function unknownEntity(name: string): string {
  return /^[\w.:-]{1,60}$/.test(name)
    ? `the entity &${name}; is not declared`
    : 'a lone & must be written as &amp;';
}
