import { show } from '../../base/check.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import type { ImageSource } from '../../paint/image-source.js';
import { groupOf, PLAIN, type SvgItem, type SvgTree } from '../tree.js';
import { isInvertible, product } from '../values/transform.js';
import { boxBefore, fitInto, readFitting, type Fitting } from '../values/view-box.js';
import { isGzipped } from '../xml/decode.js';
import { SvgSyntaxError, type XmlElement } from '../xml/element.js';
import { lengthIn, type SvgPlace } from './place.js';
import type { Resolver } from './resolver.js';

/** The content of a `data:` URL. Null if it is damaged. */
function bytesOf(url: string): Uint8Array | null {
  const comma = url.indexOf(',');
  const escaped = url.slice(comma + 1);
  try {
    const text = escaped.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);
    if (!/;\s*base64$/i.test(url.slice(0, comma))) return new TextEncoder().encode(text);
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return null;
  }
}

function readEmbedded(resolver: Resolver, element: XmlElement, url: string): SvgTree | null {
  const bytes = bytesOf(url);
  let fault = 'its data is damaged or compressed';
  try {
    if (bytes && !isGzipped(bytes)) return resolver.reading.readNested(bytes, resolver.reading);
  } catch (error) {
    if (!(error instanceof SvgSyntaxError)) throw error;
    fault = error.message;
  }
  resolver.warn(`An embedded SVG image is left out: ${fault}`, element);
  return null;
}

/** An embedded SVG file becomes items like any other, so that it is as sharp. */
function placeEmbedded(tree: SvgTree, box: BoundsLike, fitting: Fitting): SvgItem[] {
  const natural = { x: 0, y: 0, width: tree.width, height: tree.height };
  const transform = product(fitInto(natural, box, fitting), fitInto(tree.viewBox, natural, tree.fitting));
  if (!tree.root || !isInvertible(transform)) return [];
  return [groupOf([tree.root], { transform, crop: boxBefore(transform, box) })];
}

export function readImage(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgItem | null {
  const { attributes } = element;
  const url = attributes.href?.trim();
  const x = lengthIn(place, attributes.x, 'width') ?? 0;
  const y = lengthIn(place, attributes.y, 'height') ?? 0;
  const width = lengthIn(place, attributes.width, 'width');
  const height = lengthIn(place, attributes.height, 'height');
  if (!url || (width ?? 1) <= 0 || (height ?? 1) <= 0 || place.style.visibility !== 'visible') return null;
  const fitting = readFitting(attributes.preserveAspectRatio);
  const { id } = attributes;

  if (/^data:image\/svg/i.test(url)) {
    const tree = resolver.definition(element, place.viewport, () => readEmbedded(resolver, element, url));
    if (!tree) return null;
    const across = width ?? (tree.width * (height ?? tree.height)) / tree.height;
    const box = { x, y, width: across, height: height ?? (tree.height * across) / tree.width };
    return groupOf(placeEmbedded(tree, box, fitting), { id, embedded: tree });
  }

  const source: ImageSource | null | undefined = /^data:/i.test(url)
    ? url
    : resolver.reading.resolveImage?.(url);
  if (!source) {
    resolver.warn(`The image ${show(url)} is not fetched; \`resolveImage\` can allow it`, element);
    return null;
  }
  const filterQuality = place.style['image-rendering'];
  return { ...PLAIN, ...fitting, kind: 'image', id, source, x, y, width, height, filterQuality };
}
