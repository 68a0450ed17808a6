import { signal } from '@preact/signals-core';
import { show } from '../base/check.js';
import type { ColorLike } from '../color/parse-color.js';
import type { BoundsLike } from '../geometry/bounds.js';
import { Extent } from '../geometry/extent.js';
import type { MatrixLike } from '../geometry/matrix.js';
import {
  BOX_DEFAULTS,
  BOX_READERS,
  hasXOrY,
  heightOf,
  measureBox,
  widthOf,
  type BoxValues,
} from '../nodes/box-props.js';
import { boxClip } from '../nodes/clip-rect.js';
import { anchor, FITS, type ImageAlignment, type ImageAnchor, type ImageFit } from '../nodes/image-fit.js';
import { color } from '../nodes/paint-props.js';
import { BLACK } from '../paint/paint.js';
import type { Child, Prop } from '../scene/description.js';
import { defineScope, type NodeProps } from '../scene/kind.js';
import { oneOf, optional, refuse } from '../scene/readers.js';
import type { ScopeNode } from '../scene/scope-node.js';
import { Boxes, guessWidth } from './boxes.js';
import { SvgDocument } from './document.js';
import { parseSvg } from './parse-svg.js';
import type { SvgPart, SvgParts } from './parts.js';
import { describeTree } from './show/describe-tree.js';
import type { SvgTree } from './tree.js';
import { isInvertible, product } from './values/transform.js';
import { boxBefore, extentOfBox, fitInto } from './values/view-box.js';

/** The props of `Svg`. */
export interface SvgProps extends NodeProps {
  /** A document from `parseSvg` or `loadSvg`, or markup. Nothing is drawn while it is null. */
  src: Prop<SvgDocument | string | null>;
  /** The left edge of its box. Default 0. */
  x?: Prop<number>;
  /** The top edge of its box. Default 0. */
  y?: Prop<number>;
  /** Default: the file's own, in proportion to `height`. With `fit`, the rest of the drawing area. */
  width?: Prop<number>;
  /** Default: the file's own, in proportion to `width`. With `fit`, the rest of the drawing area. */
  height?: Prop<number>;
  /** How the picture is sized to its box. Default: as the file's `preserveAspectRatio` says. */
  fit?: Prop<ImageFit | null>;
  /** Where in the box the picture goes. Default: as the file says, which is mostly the centre. */
  alignment?: Prop<ImageAlignment>;
  /** What `currentColor` is. Default: the `color` of the file's outermost element, or black. */
  color?: Prop<ColorLike>;
  /** Props for the file's elements, by their ids. */
  parts?: Prop<SvgParts | null>;
}

interface SvgValues extends BoxValues {
  readonly src: SvgDocument | null;
  readonly fit: ImageFit | null;
  readonly alignment: ImageAnchor | null;
  readonly color: number | null;
  readonly parts: ReadonlyMap<string, SvgPart>;
}

/** The values that the content follows. It is described again only for another file or other parts. */
class SvgContent {
  readonly document = signal<SvgDocument | null>(null);
  readonly parts = signal(NO_PARTS);
  readonly color = signal(BLACK);

  readonly describe = (): Child => {
    const [document, parts] = [this.document.value, this.parts.value];
    if (!document) return null;
    warnOfStrayParts(document, parts);
    return describeTree(document.tree, parts, this.color);
  };
}

/** Characters of markup that are remembered, so that nodes with equal strings share one document. */
const REMEMBERED_CHARACTERS = 1 << 20;
/** The share of its box that a picture may stick out by, and not be cropped. */
const OVERSHOOT = 2e-4;
const NO_PARTS: ReadonlyMap<string, SvgPart> = new Map();

const documentsByMarkup = new Map<string, SvgDocument>();
let characters = 0;
const reaches = new WeakMap<SvgTree, Extent>();
const idsWarnedOf = new Set<string>();

function readSource(value: unknown): SvgDocument {
  if (value instanceof SvgDocument) return value;
  if (typeof value !== 'string') refuse('SVG markup, or a document from parseSvg or await loadSvg');
  let document = documentsByMarkup.get(value);
  if (document) return document;
  document = parseSvg(value);
  if ((characters += value.length) > REMEMBERED_CHARACTERS) {
    documentsByMarkup.clear();
    characters = value.length;
  }
  if (value.length <= REMEMBERED_CHARACTERS) documentsByMarkup.set(value, document);
  return document;
}

function readParts(value: unknown): ReadonlyMap<string, SvgPart> {
  if (value === null) return NO_PARTS;
  const isPlain = (given: unknown): given is object =>
    Object.prototype.toString.call(given) === '[object Object]' && !('peek' in (given as object));
  if (!isPlain(value)) refuse('an object with props for each id');
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  for (const [id, part] of entries) if (!isPlain(part)) refuse(`an object of props for the id ${show(id)}`);
  return entries.length ? new Map(entries) : NO_PARTS;
}

function warnOfStrayParts({ ids }: SvgDocument, parts: ReadonlyMap<string, SvgPart>): void {
  const drawn = new Set(parts.size ? ids : []);
  for (const id of parts.keys()) {
    if (drawn.has(id) || idsWarnedOf.has(id)) continue;
    console.warn(`drawscope: Svg has no part ${show(id)}.`);
    idsWarnedOf.add(id);
  }
}

/** A box around all that a file paints, in the coordinates of its view box. */
function reachOf(tree: SvgTree): Extent {
  if (!reaches.has(tree)) reaches.set(tree, new Boxes(guessWidth).reachOf(tree.root ? [tree.root] : []));
  return reaches.get(tree)!;
}

/** Null for a side that fills the drawing area. */
function sizeOf({ src, width, height, fit }: SvgValues): Pick<BoxValues, 'width' | 'height'> {
  if (fit) return { width, height };
  const ratio = src && src.width / src.height;
  if (!ratio || ratio === Infinity) return { width: width ?? 0, height: height ?? 0 };
  return {
    width: width ?? (height === null ? src.width : height * ratio),
    height: height ?? (width === null ? src.height : width / ratio),
  };
}

/** From the view box's coordinates to those that `box` is in. */
function placementOf(
  tree: SvgTree,
  box: BoundsLike,
  { fit, alignment: given }: SvgValues,
  node: ScopeNode,
): MatrixLike {
  const isMirrored = given?.followsDirection && node.area.ambience.direction.peek() === 'rtl';
  const alignment = isMirrored ? { x: 1 - given.x, y: given.y } : (given ?? tree.fitting.alignment);
  if (!fit) return fitInto(tree.viewBox, box, { fit: tree.fitting.fit, alignment });
  const whole = { x: 0, y: 0, width: tree.width, height: tree.height };
  return product(fitInto(whole, box, { fit, alignment }), fitInto(tree.viewBox, whole, tree.fitting));
}

function place(tree: SvgTree, values: SvgValues, node: ScopeNode): void {
  const sized = { x: values.x, y: values.y, ...sizeOf(values) };
  const box = { ...sized, width: widthOf(sized, node), height: heightOf(sized, node) };
  const matrix = placementOf(tree, box, values, node);
  if (!(box.width > 0 && box.height > 0 && isInvertible(matrix)))
    return void node.transform.set(0, 0, 0, 0, 0, 0);
  node.transform.copy(matrix);

  const shown = extentOfBox(boxBefore(matrix, box));
  // With a `fit`, the picture is what the file shows at its own size, and no more.
  if (values.fit) {
    const whole = { x: 0, y: 0, width: tree.width, height: tree.height };
    shown.intersect(extentOfBox(boxBefore(fitInto(tree.viewBox, whole, tree.fitting), whole)));
  }
  // A clip costs a draw call, which most icons can do without, though their rounded coordinates overshoot a little.
  const roomy = new Extent().copy(shown).grow(shown.width * OVERSHOOT, shown.height * OVERSHOOT);
  if (values.parts.size || tree.background || !roomy.covers(reachOf(tree)))
    node.clip = boxClip(shown.minX, shown.minY, shown.width, shown.height, 0, 'intersect');
}

/**
 * Shows an SVG file as ordinary nodes: sharp at any zoom, and hit by its geometry. By default it has the file's size.
 *
 * @example
 * <Svg src={map} width={400} parts={{ france: { fill: 'gold', label: 'France', onClick: choose } }} />
 */
export const Svg = /* @__PURE__ */ defineScope<SvgProps, SvgValues, SvgContent>({
  name: 'Svg',
  defaults: { ...BOX_DEFAULTS, src: null, fit: null, alignment: null, color: null, parts: NO_PARTS },
  readers: {
    ...BOX_READERS,
    src: /* @__PURE__ */ optional(readSource),
    fit: /* @__PURE__ */ optional(/* @__PURE__ */ oneOf(FITS)),
    alignment: anchor,
    color,
    parts: readParts,
  },
  setUp: () => new SvgContent(),
  update(values, node) {
    const { state } = node;
    const tree = values.src?.tree;
    state.document.value = values.src;
    state.parts.value = values.parts;
    state.color.value = values.color ?? tree?.color ?? BLACK;
    node.clip = null;
    if (tree) place(tree, values, node as ScopeNode);
  },
  measure: (values) => ({ ...measureBox({ x: values.x, y: values.y, ...sizeOf(values) }), fills: true }),
  isPositioned: hasXOrY,
  content: (_, { state }) => state.describe,
});
