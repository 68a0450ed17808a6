// What is done to an element as a whole: its clip, mask, filters, opacity and blending.
import type { Effects, SvgClip, SvgFilter, SvgMask } from '../tree.js';
import type { XmlElement } from '../xml/element.js';
import { copiesOf, filtersOf } from './filters.js';
import { aboutOrigin, isRelativeBy, readRegion, type SvgPlace } from './place.js';
import type { Resolver } from './resolver.js';

const NO_FILTERS: readonly SvgFilter[] = [];

function clipOf(resolver: Resolver, element: XmlElement, { style, viewport }: SvgPlace): SvgClip | null {
  const target = resolver.find(style['clip-path'], element, ['clipPath']);
  const read = (place: SvgPlace): SvgClip => ({
    content: resolver.children(target!, place),
    transform: aboutOrigin(place.style.transform, place),
    isRelative: isRelativeBy(target!.attributes.clipPathUnits, false),
    clip: clipOf(resolver, target!, place),
  });
  return (target && resolver.definition(target, viewport, read)) ?? null;
}

function maskOf(resolver: Resolver, element: XmlElement, { style, viewport }: SvgPlace): SvgMask | null {
  const target = resolver.find(style.mask, element, ['mask']);
  if (!target) return null;
  const { attributes } = target;
  const read = (place: SvgPlace): SvgMask => ({
    content: resolver.children(target, place),
    mode: place.style['mask-type'],
    region: readRegion(attributes, place, attributes.maskUnits, -0.1, 1.2),
    isContentRelative: isRelativeBy(attributes.maskContentUnits, false),
  });
  return resolver.definition(target, viewport, read) ?? null;
}

/** Null if there are none. `cost` is that of the element and its content, which a filter may draw several times. */
export function effectsOf(
  resolver: Resolver,
  element: XmlElement,
  place: SvgPlace,
  cost: number,
): Effects | null {
  const { style } = place;
  if (!style.hasOwnValues) return null;
  const clip = clipOf(resolver, element, place);
  if (place.isClip)
    return (
      clip && { filters: NO_FILTERS, clip, mask: null, opacity: 1, blendMode: 'srcOver', isIsolated: false }
    );

  const filters = style.filter.length ? filtersOf(resolver, element, place) : NO_FILTERS;
  const copies = filters.reduce((count, { result }) => count * Math.max(copiesOf(result), 1), 1);
  resolver.reading.spend(cost * (copies - 1));
  const mask = maskOf(resolver, element, place);
  const { opacity, 'mix-blend-mode': blendMode, isolation: isIsolated } = style;
  const hasAny = clip || mask || filters.length || opacity < 1 || blendMode !== 'srcOver' || isIsolated;
  return hasAny ? { filters, clip, mask, opacity, blendMode, isIsolated } : null;
}
