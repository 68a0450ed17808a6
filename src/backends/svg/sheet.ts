import { Extent } from '../../geometry/extent.js';
import type { BlendMode } from '../../paint/blend-mode.js';
import type { Definitions } from './definitions.js';
import { cssBlendMode, defineFilter } from './filters.js';
import { element, format, openTag, placeOf, type MarkupAttributes } from './markup.js';

/** A group around what is being written: a node's id, or a clip. */
interface Wrapper {
  attributes: MarkupAttributes;
  readonly isClip: boolean;
}

const BLACKEN = '<feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0"/>';

/**
 * The markup of the stage or of one layer, which is all that a blend mode in it acts on. SVG isolates a clipped
 * group, where our clips let children blend with what is beneath, so groups are closed and opened again as needed.
 */
export class MarkupSheet {
  /** Whether anything in it has a blend mode, which must be kept from what is behind. */
  blends = false;
  /** Boxes that hold a blend which SVG cannot express. None overlaps another. */
  readonly patches: Extent[] = [];
  #markup = '';
  readonly #wrappers: Wrapper[] = [];
  /** How many of the wrappers have had their start tag written. */
  #openCount = 0;

  constructor(
    private readonly definitions: Definitions,
    /** What can be seen of it. */
    readonly extent: Extent,
  ) {}

  enter(attributes: MarkupAttributes, isClip: boolean): void {
    this.#wrappers.push({ attributes, isClip });
  }

  leave(): void {
    this.#closeTo(this.#wrappers.length - 1);
    this.#wrappers.pop();
  }

  /** `bounds` holds all that it changes. A shape that clears must be opaque. */
  add(markup: string, mode: BlendMode, bounds: Extent, isLayer = false): void {
    const wrappers = this.#wrappers;
    const firstClip = wrappers.findIndex(({ isClip }) => isClip);
    const name = cssBlendMode(mode);
    if (mode === 'dst') return;
    if (mode === 'srcOver' || name) {
      const depth = name && firstClip >= 0 ? firstClip : wrappers.length;
      this.#closeTo(depth);
      while (this.#openCount < depth) this.#markup += `${this.#start(wrappers[this.#openCount++])}\n`;
      this.blends ||= Boolean(name);
      this.#markup += `${name ? element('g', { style: `mix-blend-mode:${name}` }, this.#wrap(markup, depth)) : markup}\n`;
      return;
    }

    const erases = mode === 'dstOut' || (mode === 'clear' && !isLayer);
    const isMask = mode === 'dstIn' && isLayer && firstClip < 0;
    if (!erases && !isMask && (mode !== 'dstOver' || this.blends)) return this.#patch(bounds);
    this.#closeTo(0);
    const wrapped = this.#wrap(markup, 0);
    if (mode === 'dstOver') this.#markup = `${wrapped}\n${this.#markup}`;
    else if (isMask) this.#mask({ 'mask-type': 'alpha' }, wrapped);
    else
      this.#mask(
        {},
        this.#white() + element('g', { filter: defineFilter(this.definitions, bounds, BLACKEN) }, wrapped),
      );
  }

  /** The attributes of a group that hides what `black` paints. */
  hiding(black: string): MarkupAttributes {
    return { mask: this.#maskOf({}, this.#white() + black) };
  }

  /** `imageOf` draws all of the sheet that is within a box, as a bitmap. */
  finish(imageOf: (extent: Extent) => string): string {
    this.#closeTo(0);
    if (!this.patches.length) return this.#markup;
    const d = [this.extent, ...this.patches]
      .map(
        ({ minX, minY, maxX, maxY }) =>
          `M${format(minX)} ${format(minY)}H${format(maxX)}V${format(maxY)}H${format(minX)}Z`,
      )
      .join('');
    const clip = this.definitions.url('clipPath', {}, element('path', { d, 'clip-rule': 'evenodd' }));
    return element('g', { 'clip-path': clip }, `\n${this.#markup}`) + this.patches.map(imageOf).join('\n');
  }

  #white(): string {
    return element('rect', { ...placeOf(this.extent), fill: '#fff' });
  }

  #maskOf(attributes: MarkupAttributes, content: string): string {
    return this.definitions.url(
      'mask',
      { maskUnits: 'userSpaceOnUse', ...placeOf(this.extent), ...attributes },
      content,
    );
  }

  #mask(attributes: MarkupAttributes, content: string): void {
    this.#markup = `${element('g', { mask: this.#maskOf(attributes, content) }, `\n${this.#markup}`)}\n`;
  }

  #patch(bounds: Extent): void {
    const { patches } = this;
    const patch = new Extent().copy(bounds).roundOut().intersect(this.extent);
    if (patch.isEmpty) return;
    for (let i; (i = patches.findIndex((other) => other.overlaps(patch))) >= 0;)
      patch.union(patches.splice(i, 1)[0]);
    patches.push(patch);
  }

  #start(wrapper: Wrapper): string {
    const tag = openTag('g', wrapper.attributes);
    // An id may be written only once.
    if (!wrapper.isClip) wrapper.attributes = {};
    return tag;
  }

  #wrap(markup: string, depth: number): string {
    return this.#wrappers
      .slice(depth)
      .reduceRight((inner, wrapper) => `${this.#start(wrapper)}${inner}</g>`, markup);
  }

  #closeTo(depth: number): void {
    for (; this.#openCount > depth; this.#openCount--) this.#markup += '</g>\n';
  }
}
