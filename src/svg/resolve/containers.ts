// The elements that show others: `svg`, `symbol`, `use` and `switch`.
import { groupOf, type SvgGroup, type SvgItem } from '../tree.js';
import { isInvertible, translation } from '../values/transform.js';
import { boxBefore, fitInto, readFitting, readViewBox } from '../values/view-box.js';
import type { XmlElement } from '../xml/element.js';
import { meetsConditions } from './conditions.js';
import { paintingOf } from './painting.js';
import { lengthIn, type SvgPlace } from './place.js';
import { elementCost, type Resolver } from './resolver.js';

/** What a `switch` chooses among. It passes over `foreignObject`, whose fallback is written for such readers. */
const CHOICES = /^(g|a|svg|switch|use|image|text|path|rect|circle|ellipse|line|polyline|polygon)$/;
const ESTIMATE_DEPTH = 256;

const estimates = new WeakMap<XmlElement, number>();

export function groupFor(
  { attributes: { id } }: XmlElement,
  { style: { ownProps } }: SvgPlace,
  children: readonly SvgItem[],
  fields?: Pick<SvgGroup, 'transform' | 'context'>,
): SvgGroup {
  return groupOf(children, { id, ownProps, ...fields });
}

export function readViewport(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgGroup | null {
  const { attributes } = element;
  const { viewport, size, style } = place;
  const box = {
    x: lengthIn(place, attributes.x, 'width') ?? 0,
    y: lengthIn(place, attributes.y, 'height') ?? 0,
    width: size?.width ?? lengthIn(place, attributes.width, 'width') ?? viewport.width,
    height: size?.height ?? lengthIn(place, attributes.height, 'height') ?? viewport.height,
  };
  const viewBox = readViewBox(attributes.viewBox);
  const fitting = readFitting(attributes.preserveAspectRatio);
  const transform = viewBox ? fitInto(viewBox, box, fitting) : translation(box.x, box.y);
  if (!(box.width > 0 && box.height > 0 && isInvertible(transform))) return null;
  const children = resolver.children(element, { style, viewport: viewBox ?? box, isClip: false });
  const crop = style.overflow === 'visible' ? null : boxBefore(transform, box);
  return groupFor(element, place, [groupOf(children, { transform, crop })]);
}

/** About what an element costs with each `use` in it expanded, found without expanding any. */
function estimate(resolver: Resolver, element: XmlElement, depth: number): number {
  let cost = estimates.get(element);
  if (cost !== undefined || depth > ESTIMATE_DEPTH) return cost ?? 0;
  estimates.set(element, 0);
  cost = elementCost(element);
  const target = element.name === 'use' && resolver.lookUp(element.attributes.href);
  const inner = target ? [target] : /^(g|a|svg|symbol)$/.test(element.name) ? element.children : [];
  for (const child of inner) if (!resolver.open.has(child)) cost += estimate(resolver, child, depth + 1);
  estimates.set(element, cost);
  return cost;
}

export function readUse(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgGroup | null {
  const { attributes } = element;
  const target = resolver.find(attributes.href, element);
  if (!target || (place.isClip && target.name === 'use')) return null;
  if (resolver.open.has(target)) {
    resolver.warnOfCycle(target);
    return null;
  }
  resolver.reading.expect(estimate(resolver, target, 0));
  const size = {
    width: lengthIn(place, attributes.width, 'width'),
    height: lengthIn(place, attributes.height, 'height'),
  };
  const item = resolver.item(target, { ...place, size });
  if (!item) return null;
  const x = lengthIn(place, attributes.x, 'width') ?? 0;
  const y = lengthIn(place, attributes.y, 'height') ?? 0;
  const transform = x || y ? translation(x, y) : null;
  const context = paintingOf(resolver, element, place);
  return groupFor(element, place, [item], { transform, context });
}

export function readSwitch(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgGroup | null {
  resolver.reading.spend(element.children.length / 8);
  const chosen = element.children.find(
    (child) => child.isSvg && CHOICES.test(child.name) && meetsConditions(child, resolver.reading.languages),
  );
  const foreign = element.children.find(({ name }) => name === 'foreignObject');
  if (foreign && meetsConditions(foreign, resolver.reading.languages))
    resolver.warn('<foreignObject> is not supported; any fallback beside it is drawn', foreign);
  const item = chosen && resolver.item(chosen, place);
  return item ? groupFor(element, place, [item]) : null;
}
