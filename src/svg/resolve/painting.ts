// Fills and strokes, and the gradients and patterns that they refer to.
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';
import { BLACK } from '../../paint/paint.js';
import { PathEffect } from '../../paint/path-effect.js';
import type { Painting, SvgGradient, SvgPaint, SvgPattern, SvgStop } from '../tree.js';
import { readFraction } from '../values/numbers.js';
import type { PaintValue } from '../values/paint.js';
import { readTransform } from '../values/transform.js';
import { readFitting, readViewBox } from '../values/view-box.js';
import type { XmlElement } from '../xml/element.js';
import {
  aboutOrigin,
  isRelativeBy,
  lengthIn,
  readRegion,
  resolveLength,
  unitsIn,
  type PercentBasis,
  type SvgPlace,
} from './place.js';
import { attributesOf, type Resolver } from './resolver.js';
import { colorIn } from './styles.js';

const GRADIENTS = ['linearGradient', 'radialGradient'];
const SERVERS = ['linearGradient', 'radialGradient', 'pattern'];

/** How everything inside a clip is painted. */
const SILHOUETTE: Painting = {
  fill: BLACK,
  fillOpacity: 1,
  stroke: null,
  strokeOpacity: 1,
  strokeWidth: 1,
  strokeCap: 'butt',
  strokeJoin: 'miter',
  strokeMiter: 4,
  pathEffect: null,
  isStrokeUnscaled: false,
  order: ['fill'],
};

/** Many gradients may take their stops from one. */
const stopsByGradient = new WeakMap<XmlElement, readonly SvgStop[]>();

function stopsOf({ styles }: Resolver, gradient: XmlElement): readonly SvgStop[] {
  if (!stopsByGradient.has(gradient)) {
    const stops = gradient.children.flatMap((stop) => {
      if (stop.name !== 'stop') return [];
      const style = styles.compute(stop, styles.inPlace(gradient));
      const offset = readFraction(stop.attributes.offset) ?? 0;
      return { offset, color: colorIn(style, style['stop-color']), opacity: style['stop-opacity'] };
    });
    stopsByGradient.set(gradient, stops);
  }
  return stopsByGradient.get(gradient)!;
}

function transformOf(attribute: string | undefined, place: SvgPlace): MatrixLike {
  const { transform } = place.style;
  return aboutOrigin(
    transform === IDENTITY ? (readTransform(attribute?.trim() ?? '') ?? IDENTITY) : transform,
    place,
  );
}

function readGradient(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgGradient | null {
  const templates = resolver.templatesOf(element, GRADIENTS);
  const stops = templates.map((template) => stopsOf(resolver, template)).find(({ length }) => length);
  if (!stops) return null;
  // Each shape that it paints holds its stops.
  resolver.reading.spend(stops.length / 64);
  const { gradientUnits, gradientTransform, spreadMethod } = attributesOf(templates);
  const geometry = attributesOf(templates.filter(({ name }) => name === element.name));
  const isRelative = isRelativeBy(gradientUnits, true);
  const space = unitsIn(place, isRelative);
  const length = (name: string, axis: PercentBasis, percent = 0): number =>
    lengthIn(space, geometry[name], axis) ?? resolveLength({ value: percent, unit: '%' }, space, axis);
  const shared = {
    kind: 'gradient',
    stops,
    isRelative,
    tileMode: spreadMethod === 'reflect' ? 'mirror' : spreadMethod === 'repeat' ? 'repeated' : 'clamp',
    transform: transformOf(gradientTransform, place),
  } as const;
  if (element.name === 'linearGradient') {
    const start = { x: length('x1', 'width'), y: length('y1', 'height') };
    return {
      ...shared,
      start,
      end: { x: length('x2', 'width', 100), y: length('y2', 'height') },
      radii: null,
    };
  }
  const end = { x: length('cx', 'width', 50), y: length('cy', 'height', 50) };
  const start = {
    x: lengthIn(space, geometry.fx, 'width') ?? end.x,
    y: lengthIn(space, geometry.fy, 'height') ?? end.y,
  };
  const radii = [Math.max(length('fr', 'diagonal'), 0), Math.max(length('r', 'diagonal', 50), 0)] as const;
  return { ...shared, start, end, radii };
}

function readPattern(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgPattern | null {
  const templates = resolver.templatesOf(element, ['pattern']);
  const attributes = attributesOf(templates);
  const tile = readRegion(attributes, place, attributes.patternUnits, 0, 0);
  const holder = templates.find(({ children }) => children.length);
  if (!holder || !(tile.width > 0 && tile.height > 0)) return null;
  return {
    kind: 'pattern',
    tile,
    viewBox: readViewBox(attributes.viewBox) ?? null,
    fitting: readFitting(attributes.preserveAspectRatio),
    transform: transformOf(attributes.patternTransform, place),
    isContentRelative: isRelativeBy(attributes.patternContentUnits, false),
    content: resolver.children(holder, { ...place, style: resolver.styles.inPlace(holder) }),
  };
}

function paintOf(
  resolver: Resolver,
  element: XmlElement,
  place: SvgPlace,
  value: PaintValue,
): SvgPaint | null {
  if (value === 'currentColor') return place.style.color;
  if (typeof value !== 'object' || value === null) return value;
  const fallback = value.fallback === null ? null : colorIn(place.style, value.fallback);
  const target = resolver.find(value.url, element, SERVERS);
  if (!target) return fallback;
  const read = target.name === 'pattern' ? readPattern : readGradient;
  const server = resolver.definition(target, place.viewport, (inner) => read(resolver, target, inner));
  // A gradient with no stops is sound, and paints nothing.
  if (server === null && read === readGradient) return null;
  return server ? { server, fallback } : fallback;
}

function dashesOf(resolver: Resolver, place: SvgPlace, scale: () => number): PathEffect | null {
  const { 'stroke-dasharray': dashes, 'stroke-dashoffset': offset } = place.style;
  if (!dashes.length) return null;
  resolver.reading.spend(dashes.length / 64);
  const factor = scale();
  const intervals = dashes.map((length) => resolveLength(length, place, 'diagonal') * factor);
  const period = intervals.reduce((sum, length) => sum + length);
  if (!(period > 0 && period < 1e100)) return null;
  return PathEffect.dash(intervals, resolveLength(offset, place, 'diagonal') * factor);
}

/** Null for an element that is hidden. `dashScale` gives the factor that its `pathLength` calls for. */
export function paintingOf(
  resolver: Resolver,
  element: XmlElement,
  place: SvgPlace,
  dashScale = (): number => 1,
): Painting | null {
  const { style } = place;
  if (style.visibility !== 'visible') return null;
  if (place.isClip) return SILHOUETTE;
  const painting: Painting = {
    fill: paintOf(resolver, element, place, style.fill),
    fillOpacity: style['fill-opacity'],
    stroke: paintOf(resolver, element, place, style.stroke),
    strokeOpacity: style['stroke-opacity'],
    strokeWidth: resolveLength(style['stroke-width'], place, 'diagonal'),
    strokeCap: style['stroke-linecap'],
    strokeJoin: style['stroke-linejoin'],
    strokeMiter: style['stroke-miterlimit'],
    pathEffect: dashesOf(resolver, place, dashScale),
    isStrokeUnscaled: style['vector-effect'],
    order: style['paint-order'],
  };
  // Neighbours are mostly painted alike, and then share one object.
  const last = resolver.lastPainting;
  for (const name in painting)
    if (painting[name as keyof Painting] !== last?.[name as keyof Painting])
      return (resolver.lastPainting = painting);
  return last;
}
