// Turns an element into an item of the tree.
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';
import { Boxes, guessWidth } from '../boxes.js';
import type { SvgItem } from '../tree.js';
import { isInvertible, product } from '../values/transform.js';
import type { XmlElement } from '../xml/element.js';
import { meetsConditions } from './conditions.js';
import { groupFor, readSwitch, readUse, readViewport } from './containers.js';
import { effectsOf } from './effects.js';
import { readImage } from './images.js';
import { aboutOrigin, type SvgPlace } from './place.js';
import type { Resolver } from './resolver.js';
import { readShape } from './shapes.js';
import { readText } from './text.js';

type ElementReader = (resolver: Resolver, element: XmlElement, place: SvgPlace) => SvgItem | null;

const ANIMATIONS = /^(animate|animateColor|animateMotion|animateTransform|set)$/;
/** Elements that are not drawn where they stand. */
const UNDRAWN =
  /^(defs|title|desc|metadata|style|view|symbol|clipPath|mask|filter|marker|pattern|linearGradient|radialGradient|stop)$/;
const NOT_IN_CLIPS = /^(g|a|svg|symbol|switch|image)$/;

const readGroup: ElementReader = (resolver, element, place) =>
  groupFor(element, place, resolver.children(element, place));

function readerOf(name: string, isUsed: boolean): ElementReader | null {
  switch (name) {
    case 'path':
    case 'rect':
    case 'circle':
    case 'ellipse':
    case 'line':
    case 'polyline':
    case 'polygon':
      return readShape;
    case 'g':
    case 'a':
      return readGroup;
    case 'svg':
      return readViewport;
    case 'symbol':
      return isUsed ? readViewport : null;
    case 'use':
      return readUse;
    case 'switch':
      return readSwitch;
    case 'text':
      return readText;
    case 'image':
      return readImage;
    default:
      return null;
  }
}

function warnOfUnsupported(resolver: Resolver, element: XmlElement): void {
  const { name } = element;
  if (name === 'script') resolver.warn('<script> is never run', element);
  else if (ANIMATIONS.test(name)) resolver.warn(`<${name}> is not supported: the picture is still`, element);
  else if (!UNDRAWN.test(name)) resolver.warn(`<${name}> is not supported`, element);
}

function transformOf(item: SvgItem, place: SvgPlace): MatrixLike | null {
  const { transform, 'transform-box': usesOwnBox } = place.style;
  if (transform === IDENTITY) return null;
  if (!usesOwnBox) return aboutOrigin(transform, place);
  const { minX: x, minY: y, width, height } = new Boxes(guessWidth).of(item);
  return width >= 0 ? aboutOrigin(transform, place, { x, y, width, height }) : transform;
}

/** Reads an element with `read`, and adds its transform and effects. */
export function readWhole(
  resolver: Resolver,
  element: XmlElement,
  place: SvgPlace,
  read = readGroup,
): SvgItem | null {
  const { reading } = resolver;
  const costBefore = reading.cost;
  const item = place.style.display ? read(resolver, element, place) : null;
  if (!item || !place.style.hasOwnValues) return item;
  const own = transformOf(item, place);
  const transform = own && item.transform ? product(own, item.transform) : (own ?? item.transform);
  if (transform && !isInvertible(transform)) return null;
  return { ...item, transform, effects: effectsOf(resolver, element, place, 1 + reading.cost - costBefore) };
}

export function readElement(resolver: Resolver, element: XmlElement, outer: SvgPlace): SvgItem | null {
  if (!element.isSvg || !meetsConditions(element, resolver.reading.languages)) return null;
  const read = readerOf(element.name, outer.size !== undefined);
  if (!read) warnOfUnsupported(resolver, element);
  if (!read || (outer.isClip && NOT_IN_CLIPS.test(element.name))) return null;
  if (read !== readGroup && read !== readViewport) {
    const animation = element.children.find(({ name }) => ANIMATIONS.test(name));
    if (animation) warnOfUnsupported(resolver, animation);
  }
  let style = resolver.styles.compute(element, outer.style);
  if (element.name === 'symbol') style = { ...style, display: true };
  const size = read === readViewport ? outer.size : undefined;
  return readWhole(resolver, element, { style, viewport: outer.viewport, isClip: outer.isClip, size }, read);
}
