// The boxes of items, in their own coordinates: before their own transforms.
import { Extent } from '../geometry/extent.js';
import { outlineExtent } from './outline.js';
import { layOutText, type MeasureRun } from './text-layout.js';
import type { SvgItem, SvgShape, SvgText } from './tree.js';
import { extentOfBox } from './values/view-box.js';

/** How far a typical font reaches from its baseline, in ems. */
const ASCENT = 0.92;
const DESCENT = 0.23;

/** For where there are no fonts to ask. */
export const guessWidth: MeasureRun = (text, { fontSize, letterSpacing }) =>
  text.length * (fontSize * 0.55 + letterSpacing);

type Kind = 'outline' | 'stroked' | 'reach';

const everywhere = (): Extent => new Extent().set(-Infinity, -Infinity, Infinity, Infinity);

/** The results are shared, so must not be changed. */
export class Boxes {
  readonly #known: Record<Kind, Map<SvgItem, Extent>> = {
    outline: new Map(),
    stroked: new Map(),
    reach: new Map(),
  };

  constructor(readonly measure: MeasureRun) {}

  /** SVG's bounding box, which leaves out strokes, markers and effects. */
  of(item: SvgItem): Extent {
    return this.#find(item, 'outline');
  }

  /** The same with half of each stroke's width, and markers. */
  stroked(item: SvgItem): Extent {
    return this.#find(item, 'stroked');
  }

  /** A box that surely holds all that the items paint, in their parent's coordinates. It may be infinite. */
  reachOf(items: readonly SvgItem[]): Extent {
    return this.#around(items, 'reach');
  }

  /** How far past its outline a shape's stroke may reach. */
  strokeReach({ outline, painting }: SvgShape): number {
    if (!painting || painting.stroke === null) return 0;
    const join = painting.strokeJoin === 'miter' && 'verbs' in outline ? painting.strokeMiter : 1;
    return (painting.strokeWidth / 2) * Math.max(join, painting.strokeCap === 'square' ? Math.SQRT2 : 1);
  }

  #around(items: readonly SvgItem[], kind: Kind): Extent {
    const extent = new Extent();
    for (const item of items) {
      const box = this.#find(item, kind);
      if (box.minX === -Infinity) return everywhere();
      extent.union(item.transform ? new Extent().copy(box).transform(item.transform) : box);
    }
    return extent;
  }

  #find(item: SvgItem, kind: Kind): Extent {
    if (kind === 'reach' && (item.kind === 'text' || item.effects?.filters.length)) return everywhere();
    if (item.kind === 'shape') return this.#ofShape(item, kind);
    if (item.kind === 'image') {
      const { x, y, width = 0, height = 0 } = item;
      return kind === 'reach' && !(width && height) ? everywhere() : extentOfBox({ x, y, width, height });
    }
    let box = this.#known[kind].get(item);
    if (box) return box;
    box = item.kind === 'text' ? this.#ofText(item) : this.#around(item.children, kind);
    if (item.kind === 'group' && item.crop && kind !== 'outline') box.intersect(extentOfBox(item.crop));
    this.#known[kind].set(item, box);
    return box;
  }

  #ofShape(shape: SvgShape, kind: Kind): Extent {
    const box = outlineExtent(shape.outline);
    if (kind === 'outline' || !shape.painting) return box;
    const { stroke, strokeWidth, isStrokeUnscaled } = shape.painting;
    if (stroke !== null) {
      // A lone move has no box, but may have caps.
      if (kind === 'reach' && (isStrokeUnscaled || box.minX > box.maxX)) return everywhere();
      box.grow(kind === 'reach' ? this.strokeReach(shape) : strokeWidth / 2);
    }
    return shape.markers.length ? box.union(this.#around(shape.markers, kind)) : box;
  }

  #ofText(text: SvgText): Extent {
    const box = new Extent();
    for (const { run, chunk, x, y, width } of layOutText(text, this.measure)) {
      const size = run.span.font.fontSize;
      if (chunk.path) box.union(outlineExtent(chunk.path).grow(size + Math.abs(y)));
      else box.add(x, y - size * ASCENT, x + width, y + size * DESCENT);
    }
    return box;
  }
}
