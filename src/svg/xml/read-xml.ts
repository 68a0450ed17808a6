// From a file's text to its elements.
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { allowance, MAX_ELEMENTS, MAX_SVG_DEPTH, refuseSvg } from '../limits.js';
import type { Warnings } from '../warnings.js';
import { SvgSyntaxError, type XmlElement } from './element.js';
import { Entities, MARKUP_MARK } from './entities.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const HOLDS_TEXT = new Set(['text', 'tspan', 'textPath', 'a', 'style']);
/** What editors and terminals leave at the end of a file. */
const PADDING = '\0\x1a';

/** By prefix. Inner elements' have outer ones' as their prototype. */
type Namespaces = Record<string, string | undefined>;

export interface XmlFile {
  readonly root: XmlElement;
  /** The first element with each id. */
  readonly ids: ReadonlyMap<string, XmlElement>;
  readonly styles: readonly XmlElement[];
}

class XmlReader {
  readonly ids = new Map<string, XmlElement>();
  readonly styles: XmlElement[] = [];
  root: XmlElement | null = null;
  #current: XmlElement | null = null;
  /** One for each open element, after the file's own. Markup cut from a web page declares none. */
  readonly #namespaces: Namespaces[] = [Object.assign(Object.create(null), { '': SVG_NAMESPACE })];
  readonly #count = allowance('the number of elements', MAX_ELEMENTS);
  readonly #entities: Entities;
  readonly #parser: SaxesParser;
  #tagLine = 1;
  #lastClosed: XmlElement | null = null;

  constructor(private readonly warnings: Warnings) {
    this.#entities = new Entities(warnings, (fault) => this.#fail(fault));
    this.#parser = this.#makeParser(false);
  }

  read(text: string): void {
    this.#parser.write(text).close();
  }

  #makeParser(fragment: boolean): SaxesParser {
    const parser = new SaxesParser({ fragment });
    parser.ENTITIES = new Proxy({}, { get: (_, name) => this.#entities.expand(name as string) });
    parser.on('doctype', (doctype) => this.#entities.declare(doctype));
    parser.on('processinginstruction', ({ target }) => {
      if (target === 'xml-stylesheet')
        this.warnings.add('External style sheets are not fetched', this.#parser);
    });
    // By then the parser has read one character past the name, which may have ended the line.
    parser.on('opentagstart', () => (this.#tagLine = this.#parser.line - Number(!this.#parser.column)));
    parser.on('opentag', (tag) => this.#open(tag as SaxesTagPlain));
    parser.on('closetag', () => this.#close());
    parser.on('text', (text) => this.#addText(text));
    parser.on('cdata', (text) => this.#addText(text));
    parser.on('error', ({ message }) => this.#fail(message.replace(/^\d+:\d+: |\.$/g, '')));
    return parser;
  }

  #fail(fault: string): never {
    const unclosed = this.#lastClosed;
    if (fault === 'unexpected close tag' && unclosed)
      fault += `: <${unclosed.name}> of line ${unclosed.line} is still open`;
    throw new SvgSyntaxError(fault.slice(0, 200), this.#parser.line, this.#parser.column || 1);
  }

  #open({ name: fullName, attributes }: SaxesTagPlain): void {
    this.#count(1);
    if (this.#namespaces.length > MAX_SVG_DEPTH) refuseSvg('the depth of elements', MAX_SVG_DEPTH);
    const outer = this.#namespaces.at(-1)!;
    let namespaces = outer;
    let size = 0;
    for (const name in attributes) {
      const value = attributes[name];
      size += name.length + value.length;
      if (value.includes(MARKUP_MARK)) this.#fail('an entity in an attribute must not hold markup');
      if (name.endsWith(':href')) attributes.href ??= value;
      else if (name.startsWith('xmlns')) {
        if (namespaces === outer) namespaces = Object.create(outer) as Namespaces;
        namespaces[name.slice('xmlns:'.length)] = value;
      }
    }
    this.#namespaces.push(namespaces);

    const colon = fullName.indexOf(':');
    const name = fullName.slice(colon + 1);
    const namespace = namespaces[colon < 0 ? '' : fullName.slice(0, colon)];
    const parent = this.#current;
    if (!parent && name !== 'svg') this.#fail(`the outermost element must be <svg>, not <${fullName}>`);
    if (!parent && namespace && namespace !== SVG_NAMESPACE) this.#fail(`xmlns must be "${SVG_NAMESPACE}"`);
    const element: XmlElement = {
      name,
      isSvg: !parent || namespace === SVG_NAMESPACE || namespace === '',
      attributes,
      parent,
      index: parent?.children.length ?? 0,
      children: [],
      line: this.#tagLine,
      text: '',
      tail: '',
      size,
    };
    parent?.children.push(element);
    this.root ??= element;
    this.#current = element;
    if (attributes.id && !this.ids.has(attributes.id)) this.ids.set(attributes.id, element);
    if (name === 'style' && element.isSvg) this.styles.push(element);
  }

  #close(): void {
    this.#namespaces.pop();
    this.#lastClosed = this.#current;
    this.#current = this.#current!.parent;
  }

  #addText(text: string): void {
    if (text.includes(MARKUP_MARK)) {
      for (const [i, part] of text.split(MARKUP_MARK).entries()) {
        if (i % 2) this.#entities.readMarkup(part, (markup) => this.#makeParser(true).write(markup).close());
        else this.#addText(part);
      }
      return;
    }
    const element = this.#current;
    if (!element || !HOLDS_TEXT.has(element.name)) return;
    const last = element.children.at(-1);
    if (last) last.tail += text;
    else element.text += text;
    element.size += text.length;
  }
}

export function readXml(text: string, warnings: Warnings): XmlFile {
  let end = text.length;
  while (end && PADDING.includes(text[end - 1])) end--;
  // A template literal often starts with a blank line, which XML forbids before its declaration. Blanking
  // that keeps every position.
  const markup = text.slice(0, end).replace(/^\s*<\?xml\s[^>]*>/, (start) => start.replace(/[^\r\n]/g, ' '));
  const reader = new XmlReader(warnings);
  reader.read(markup);
  return { root: reader.root!, ids: reader.ids, styles: reader.styles };
}
