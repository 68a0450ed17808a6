// Cuts a `text` element into runs that can each be shaped in one piece.
import { measurePath } from '../../path/measure.js';
import type { PathData } from '../../path/path-data.js';
import { transformPath } from '../../path/transform.js';
import { pathOf } from '../outline.js';
import { PLAIN, type SvgText, type TextChunk, type TextRun, type TextSpan } from '../tree.js';
import { lengthInPixels, readLength, readLengths, readNumbers } from '../values/numbers.js';
import { readPathData } from '../values/path-data.js';
import { isInvertible } from '../values/transform.js';
import type { XmlElement } from '../xml/element.js';
import { meetsConditions } from './conditions.js';
import { paintingOf } from './painting.js';
import { lengthIn, resolveLength, type PercentBasis, type SvgPlace } from './place.js';
import { elementCost, type Resolver } from './resolver.js';
import { shapeOutlineOf, unitAlong } from './shapes.js';

type Writable<T> = { -readonly [Name in keyof T]: T[Name] };
type List = 'x' | 'y' | 'dx' | 'dy' | 'rotate';

interface TextTrack {
  readonly path: PathData;
  readonly start: number;
}

/** A span while its characters are read. */
interface OpenSpan {
  readonly span: TextSpan;
  readonly place: SvgPlace;
  readonly lists: Record<List, readonly number[]>;
  /** The number of its first character. */
  readonly first: number;
  /** The nearest span around it that has any list. */
  readonly listed: OpenSpan | null;
  /** How far its own `baseline-shift` and those around it raise it. */
  readonly shift: number;
  readonly track: TextTrack | null;
}

const SPANS = ['tspan', 'textPath', 'a'];
const SHAPES = ['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon'];
/** Characters that cannot be placed apart from the one before. */
const JOINERS = /[\p{M}\u200d]/u;

class TextReader {
  readonly chunks: (Writable<Omit<TextChunk, 'runs'>> & { runs: Writable<TextRun>[] })[] = [];
  #count = 0;
  /** Whether the last character was a space that swallows any after it. True at the start. */
  #isAfterSpace = true;
  #track: TextTrack | null = null;
  #wordSpacing = 0;

  constructor(private readonly resolver: Resolver) {}

  read(element: XmlElement, place: SvgPlace, outer: OpenSpan | null): void {
    const { resolver } = this;
    const open = this.#openSpan(element, place, outer);
    if (!open) return;
    const chunksBefore = this.chunks.length;
    this.#add(element.text, open);
    for (const child of element.children) {
      resolver.reading.spend(elementCost(child));
      if (child.name === 'tref') resolver.warn('<tref> is not supported', child);
      if (SPANS.includes(child.name) && meetsConditions(child, resolver.reading.languages)) {
        const style = resolver.styles.compute(child, place.style);
        if (style.display) this.read(child, { ...place, style }, open);
      }
      this.#add(child.tail, open);
    }
    if (!outer) this.#trimEnd();

    const width = lengthIn(place, element.attributes.textLength, 'width') ?? 0;
    if (width <= 0) return;
    const stretches = element.attributes.lengthAdjust === 'spacingAndGlyphs';
    if (this.chunks.length === chunksBefore + 1 && !open.track)
      this.chunks.at(-1)!.length = { width, stretches };
    else resolver.warn('textLength is supported only on a whole, straight line', element);
  }

  #openSpan(element: XmlElement, place: SvgPlace, outer: OpenSpan | null): OpenSpan | null {
    const { attributes } = element;
    const { style } = place;
    const { fontSize, fontWeight } = style;
    const track = element.name === 'textPath' ? this.#readTrack(element, place) : (outer?.track ?? null);
    if (element.name === 'textPath' && !track) return null;
    const lengths = (name: List, axis: PercentBasis): number[] =>
      readLengths(attributes[name])?.map((length) => resolveLength(length, place, axis)) ?? [];
    const shift = outer ? outer.shift + lengthInPixels(style['baseline-shift'], fontSize, fontSize) : 0;
    const span: TextSpan = {
      id: outer ? attributes.id : undefined,
      ownProps: outer ? style.ownProps : PLAIN.ownProps,
      outer: outer?.span ?? null,
      font: {
        fontFamily: style['font-family'],
        fontSize,
        fontWeight,
        fontStyle: style['font-style'],
        letterSpacing: lengthInPixels(style['letter-spacing'], fontSize, fontSize),
        decoration: style['text-decoration'],
      },
      painting: paintingOf(this.resolver, element, place),
      opacity: outer && !place.isClip ? outer.span.opacity * style.opacity : 1,
      drop: (style['alignment-baseline'] || style['dominant-baseline']) * fontSize - shift,
    };
    if (span.painting?.pathEffect && span.painting.stroke !== null)
      this.resolver.warn('Dashes on the stroke of text are not supported', element);
    const lists = {
      x: lengths('x', 'width'),
      y: lengths('y', 'height'),
      dx: lengths('dx', 'width'),
      dy: lengths('dy', 'height'),
      rotate: readNumbers(attributes.rotate),
    };
    const listed = outer && (Object.values(outer.lists).some(({ length }) => length) ? outer : outer.listed);
    return { span, place, lists, first: this.#count, listed, shift, track };
  }

  #readTrack(element: XmlElement, place: SvgPlace): TextTrack | null {
    const { resolver } = this;
    const { href, path: d, startOffset } = element.attributes;
    const target = d ? element : resolver.find(href, element, SHAPES);
    if (!target) return null;
    const outline = d
      ? readPathData(d, (fault) => resolver.warn(fault, element))
      : shapeOutlineOf(resolver, target, place);
    const { transform } = resolver.styles.inPlace(target);
    if (!outline || !isInvertible(transform)) return null;
    resolver.reading.spend(elementCost(target));
    const path = transformPath(pathOf(outline), transform);
    const offset = readLength(startOffset) ?? { value: 0, unit: 'px' };
    const unit = offset.unit === '%' ? 1 : unitAlong(target, outline);
    return { path, start: lengthInPixels(offset, place.style.fontSize, measurePath(path).length) * unit };
  }

  /** What the nearest span that says so gives the next character. A list of angles repeats its last. */
  #valueOf(name: List, open: OpenSpan): number | undefined {
    for (let span: OpenSpan | null = open; span; span = span.listed) {
      const list = span.lists[name];
      const value = list[this.#count - span.first] ?? (name === 'rotate' ? list.at(-1) : undefined);
      if (value !== undefined) return value;
    }
  }

  #add(text: string, open: OpenSpan): void {
    const { style } = open.place;
    const keepsSpaces = style['white-space'];
    const wordSpacing = lengthInPixels(style['word-spacing'], style.fontSize, style.fontSize);
    if (style['text-transform'] !== 'none')
      text = style['text-transform'] === 'uppercase' ? text.toUpperCase() : text.toLowerCase();
    this.resolver.reading.spend(text.length / 64);
    for (const character of text.replace(/[\t\r\n]/g, ' ')) {
      const isSpace = character === ' ';
      if (isSpace && this.#isAfterSpace && !keepsSpaces) continue;
      this.#isAfterSpace = isSpace && !keepsSpaces;
      this.#runFor(character, open).text += character;
      this.#wordSpacing = isSpace ? wordSpacing : 0;
      this.#count += character.length;
    }
  }

  #runFor(character: string, open: OpenSpan): Writable<TextRun> {
    const { span, track } = open;
    let chunk = this.chunks.at(-1);
    const last = chunk?.runs.at(-1);
    if (last?.span === span && character > '\u02ff' && JOINERS.test(character)) return last;
    let x = this.#valueOf('x', open);
    const y = track ? undefined : this.#valueOf('y', open);
    if (!chunk || x !== undefined || y !== undefined || track !== this.#track) {
      const { 'text-anchor': anchor, direction } = open.place.style;
      if (track) x = track.start + (x ?? 0);
      this.#track = track;
      chunk = {
        runs: [],
        x,
        y,
        anchor: direction === 'rtl' ? 1 - anchor : anchor,
        direction,
        path: track?.path ?? null,
        length: null,
      };
      this.chunks.push(chunk);
    }
    const dx = (this.#valueOf('dx', open) ?? 0) + (chunk.runs.length && this.#wordSpacing);
    const dy = this.#valueOf('dy', open) ?? 0;
    const rotation = this.#valueOf('rotate', open) ?? 0;
    if (chunk.runs.length && last?.span === span && !dx && !dy && !rotation && !last.rotation) return last;
    const run = { text: '', span, dx, dy, rotation };
    this.resolver.reading.spend(1);
    chunk.runs.push(run);
    return run;
  }

  #trimEnd(): void {
    const runs = this.chunks.at(-1)?.runs;
    if (!runs || !this.#isAfterSpace) return;
    const last = runs.at(-1)!;
    last.text = last.text.slice(0, -1);
    if (!last.text) runs.pop();
    if (!runs.length) this.chunks.pop();
  }
}

export function readText(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgText | null {
  const reader = new TextReader(resolver);
  reader.read(element, place, null);
  const { chunks } = reader;
  if (!chunks.length) return null;
  return { ...PLAIN, kind: 'text', id: element.attributes.id, ownProps: place.style.ownProps, chunks };
}
