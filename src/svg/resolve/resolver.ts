// What the readers of elements share: the file, its styles, references, and the count that bounds their work.
import { show } from '../../base/check.js';
import type { ImageSource } from '../../paint/image-source.js';
import { MAX_ELEMENTS, MAX_SVG_DEPTH, refuseSvg } from '../limits.js';
import type { Painting, SvgItem, SvgTree } from '../tree.js';
import type { Warnings } from '../warnings.js';
import type { XmlElement } from '../xml/element.js';
import type { XmlFile } from '../xml/read-xml.js';
import type { SvgPlace, SvgViewport } from './place.js';
import { Styles } from './styles.js';

/** An element counts once more for each so many characters that it holds. */
const CHARACTERS_PER_ELEMENT = 512;

/** What a file shares with the SVG images inside it. */
export class SvgReading {
  /** Elements so far, counting each as often as it is drawn. */
  cost = 0;
  depth = 0;
  /** The most that `depth` has been. */
  deepest = 0;

  constructor(
    readonly warnings: Warnings,
    readonly languages: readonly string[],
    readonly resolveImage: ((url: string) => ImageSource | null | undefined) | undefined,
    readonly readNested: (bytes: Uint8Array, reading: SvgReading) => SvgTree,
  ) {}

  /** Refuses at once if `cost` more would be too much. */
  expect(cost: number): void {
    if (this.cost + cost > MAX_ELEMENTS) refuseSvg('the number of elements drawn', MAX_ELEMENTS);
  }

  spend(cost: number): void {
    this.expect(cost);
    this.cost += cost;
  }

  descend(levels: number): void {
    this.deepest = Math.max(this.deepest, (this.depth += levels));
    if (this.depth > MAX_SVG_DEPTH) refuseSvg('the depth of elements and references', MAX_SVG_DEPTH);
  }
}

export function elementCost(element: XmlElement): number {
  return 1 + element.size / CHARACTERS_PER_ELEMENT;
}

interface ResolvedDefinition {
  readonly value: unknown;
  readonly cost: number;
  readonly depth: number;
}

export class Resolver {
  readonly styles: Styles;
  /** The elements that are being read, since the last definition began. A `use` of one would never end. */
  open = new Set<XmlElement>();
  lastPainting: Painting | null = null;
  /** By viewport, which percentages depend on. Null while one is being read. */
  readonly #definitions = new Map<XmlElement, Map<string, ResolvedDefinition> | null>();

  constructor(
    readonly file: XmlFile,
    readonly reading: SvgReading,
    /** Given, so that the readers that it calls can call it back without importing it. */
    private readonly readElement: (
      resolver: Resolver,
      element: XmlElement,
      outer: SvgPlace,
    ) => SvgItem | null,
  ) {
    this.styles = new Styles(file.styles, reading.warnings);
  }

  warn(message: string, element: XmlElement): void {
    this.reading.warnings.add(message, element);
  }

  /** Null for an element that draws nothing. */
  item(element: XmlElement, outer: SvgPlace): SvgItem | null {
    this.reading.spend(elementCost(element));
    this.reading.descend(1);
    this.open.add(element);
    const item = this.readElement(this, element, outer);
    this.open.delete(element);
    this.reading.descend(-1);
    return item;
  }

  children(element: XmlElement, place: SvgPlace): SvgItem[] {
    const items: SvgItem[] = [];
    for (const child of element.children) {
      const item = this.item(child, place);
      if (item) items.push(item);
    }
    return items;
  }

  /** The element of this file that a URL names. */
  lookUp(url: string | undefined): XmlElement | undefined {
    const reference = url?.trim();
    if (reference?.[0] !== '#') return undefined;
    const { ids } = this.file;
    const element = ids.get(reference.slice(1)) ?? ids.get(withoutEscapes(reference.slice(1)));
    return element?.isSvg ? element : undefined;
  }

  /** `lookUp`, which warns unless it finds an element with one of `names`. */
  find(url: string | null | undefined, from: XmlElement, names?: readonly string[]): XmlElement | undefined {
    if (!url) return undefined;
    const element = this.lookUp(url);
    if (element && (!names || names.includes(element.name))) return element;
    if (element)
      this.warn(`${show(url)} must be a <${names!.join('> or <')}>, not a <${element.name}>`, from);
    else if (url.trim()[0] === '#') this.warn(`${show(url)} is not in the file`, from);
    else this.warn(`${show(url)} is in another file, which is not fetched`, from);
    return undefined;
  }

  /** Reads a gradient, clip or the like once, but counts it each time. Undefined if it refers to itself. */
  definition<T>(element: XmlElement, viewport: SvgViewport, read: (place: SvgPlace) => T): T | undefined {
    const { reading } = this;
    const known = this.#definitions.get(element);
    if (known === null) return void this.warnOfCycle(element);
    const key = `${viewport.width} ${viewport.height}`;
    const found = known?.get(key);
    if (found) {
      reading.spend(found.cost);
      reading.descend(found.depth);
      reading.descend(-found.depth);
      return found.value as T;
    }

    const { open } = this;
    const { cost, depth, deepest } = reading;
    this.#definitions.set(element, null);
    this.open = new Set([element]);
    reading.deepest = depth;
    // Following a reference takes about as much of the call stack as two elements do.
    reading.descend(2);
    const value = read({
      style: this.styles.inPlace(element),
      viewport,
      isClip: element.name === 'clipPath',
    });
    reading.descend(-2);
    const definition = { value, cost: reading.cost - cost, depth: reading.deepest - depth };
    this.#definitions.set(element, (known ?? new Map<string, ResolvedDefinition>()).set(key, definition));
    reading.deepest = Math.max(deepest, reading.deepest);
    this.open = open;
    return value;
  }

  /** An element, and those that it takes attributes and content from through `href`, nearest first. */
  templatesOf(element: XmlElement, names: readonly string[]): XmlElement[] {
    const chain = new Set<XmlElement>();
    for (
      let next: XmlElement | undefined = element;
      next;
      next = this.find(next.attributes.href, next, names)
    ) {
      if (chain.has(next)) {
        this.warnOfCycle(next);
        break;
      }
      if (chain.add(next).size > MAX_SVG_DEPTH)
        refuseSvg('the depth of elements and references', MAX_SVG_DEPTH);
    }
    return [...chain];
  }

  warnOfCycle(element: XmlElement): void {
    this.warn(`${show(`#${element.attributes.id}`)} refers to itself; that reference is ignored`, element);
  }
}

function withoutEscapes(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The attributes of the first template, and of each later one those that are still missing. */
export function attributesOf(templates: readonly XmlElement[]): XmlElement['attributes'] {
  return Object.assign(
    {},
    ...templates.map(({ attributes }) => attributes).reverse(),
  ) as XmlElement['attributes'];
}
