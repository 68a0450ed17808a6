import { show } from '../../base/check.js';
import { linePath } from '../../path/basic-paths.js';
import { measurePath } from '../../path/measure.js';
import type { PathData } from '../../path/path-data.js';
import { PathWriter } from '../../path/path-writer.js';
import { pathOf } from '../outline.js';
import type { SvgRoundBox, SvgShape } from '../tree.js';
import { readNumbers, readSvgNumber } from '../values/numbers.js';
import { readPathData } from '../values/path-data.js';
import type { XmlElement } from '../xml/element.js';
import { markersOf } from './markers.js';
import { paintingOf } from './painting.js';
import { lengthIn, type PercentBasis, type SvgPlace } from './place.js';
import type { Resolver } from './resolver.js';

/** Every `use` of a path shares it, and so whatever the renderer makes of it. */
const paths = new WeakMap<XmlElement, PathData>();

function readPath(resolver: Resolver, element: XmlElement): PathData {
  const { d = '', points } = element.attributes;
  if (element.name === 'path')
    return readPathData(d === 'none' ? '' : d, (fault) =>
      resolver.warn(`${fault}; the rest is left out`, element),
    );
  const numbers = readNumbers(points);
  const writer = new PathWriter();
  for (let i = 0; i + 1 < numbers.length; i += 2) writer[i ? 'lineTo' : 'moveTo'](numbers[i], numbers[i + 1]);
  return (element.name === 'polygon' ? writer.close() : writer).finish();
}

function roundBox(
  x: number,
  y: number,
  width: number,
  height: number,
  rx: number,
  ry: number,
): SvgRoundBox | null {
  if (!(width > 0 && height > 0)) return null;
  if (!rx || !ry) return { x, y, width, height, rx: 0, ry: 0 };
  return { x, y, width, height, rx: Math.min(rx, width / 2), ry: Math.min(ry, height / 2) };
}

/** Null for a shape that SVG does not draw, such as a rectangle with no width. */
export function shapeOutlineOf(
  resolver: Resolver,
  element: XmlElement,
  place: SvgPlace,
): SvgShape['outline'] | null {
  const length = (name: string, axis: PercentBasis, otherwise = 0): number => {
    const text = element.attributes[name];
    const value = lengthIn(place, text, axis);
    if (value === undefined && text && text !== 'auto')
      resolver.warn(`${name}: ${show(text)} is not supported, and is ignored`, element);
    return value ?? otherwise;
  };
  const radii = (): number[] => {
    const [rx, ry] = [length('rx', 'width', -1), length('ry', 'height', -1)];
    return [rx < 0 ? Math.max(ry, 0) : rx, ry < 0 ? Math.max(rx, 0) : ry];
  };
  const ellipse = (rx: number, ry = rx): SvgRoundBox | null =>
    roundBox(length('cx', 'width') - rx, length('cy', 'height') - ry, rx * 2, ry * 2, rx, ry);
  switch (element.name) {
    case 'rect': {
      const [x, y, [rx, ry]] = [length('x', 'width'), length('y', 'height'), radii()];
      return roundBox(x, y, length('width', 'width'), length('height', 'height'), rx, ry);
    }
    case 'circle':
      return ellipse(length('r', 'diagonal'));
    case 'ellipse':
      return ellipse(...(radii() as [number, number]));
    case 'line':
      return linePath(
        length('x1', 'width'),
        length('y1', 'height'),
        length('x2', 'width'),
        length('y2', 'height'),
      );
  }
  let path = paths.get(element);
  if (!path) paths.set(element, (path = readPath(resolver, element)));
  return path.verbs.length ? path : null;
}

/** How many real units one of the shape's `pathLength` stands for. */
export function unitAlong({ attributes }: XmlElement, outline: SvgShape['outline']): number {
  const length = readSvgNumber(attributes.pathLength) ?? 0;
  return length > 1e-30 ? measurePath(pathOf(outline)).length / length : 1;
}

export function readShape(resolver: Resolver, element: XmlElement, place: SvgPlace): SvgShape | null {
  const outline = shapeOutlineOf(resolver, element, place);
  if (!outline) return null;
  const painting = paintingOf(resolver, element, place, () => unitAlong(element, outline));
  const hasMarkers = painting && !place.isClip && 'verbs' in outline;
  return {
    kind: 'shape',
    id: element.attributes.id,
    ownProps: place.style.ownProps,
    transform: null,
    effects: null,
    outline,
    fillRule: place.style[place.isClip ? 'clip-rule' : 'fill-rule'],
    painting,
    markers: hasMarkers ? markersOf(resolver, element, place, outline, painting.strokeWidth) : [],
  };
}
