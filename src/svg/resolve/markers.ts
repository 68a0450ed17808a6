import { atan2Degrees, wrapDegreesAboutZero } from '../../geometry/angle.js';
import type { BoundsLike } from '../../geometry/bounds.js';
import { IDENTITY, scaling, type MatrixLike } from '../../geometry/matrix.js';
import { Curve } from '../../path/curve.js';
import { CLOSE, MOVE, type PathData } from '../../path/path-data.js';
import { groupOf, type SvgItem } from '../tree.js';
import { readAngle } from '../values/numbers.js';
import { jointsInArcs } from '../values/path-data.js';
import { isInvertible, product, rotation, translation } from '../values/transform.js';
import { boxBefore, fitInto, readFitting, readViewBox } from '../values/view-box.js';
import type { XmlElement } from '../xml/element.js';
import { lengthIn, type SvgPlace } from './place.js';
import type { Resolver } from './resolver.js';

/** A point of a path, with the directions in which the path arrives and leaves, in degrees. */
interface MarkerVertex {
  readonly x: number;
  readonly y: number;
  arrives?: number;
  leaves?: number;
}

interface Marker {
  readonly content: readonly SvgItem[];
  /** From its content's coordinates to ones whose origin is on the vertex. */
  readonly transform: MatrixLike;
  readonly crop: BoundsLike | null;
}

function verticesOf({ verbs, coords }: PathData, skipped: ReadonlySet<number>): MarkerVertex[] {
  const vertices: MarkerVertex[] = [];
  const curve = new Curve();
  const heading = (t: number): number => {
    curve.aim(t);
    return atan2Degrees(curve.tangentY, curve.tangentX);
  };
  let start!: MarkerVertex;
  let last!: MarkerVertex;
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === MOVE) last = start = { x: coords[at++], y: coords[at++] };
    else if (verb === CLOSE) {
      const isThere = last.x === start.x && last.y === start.y;
      last.leaves = isThere ? last.arrives : atan2Degrees(start.y - last.y, start.x - last.x);
      last = { ...start, arrives: (start.arrives = last.leaves) };
    } else {
      curve.load(verb, last.x, last.y, coords, at);
      last.leaves = heading(0);
      last = { x: curve.endX, y: curve.endY, arrives: heading(1) };
      at += 2 * verb;
    }
    if (!skipped.has(i)) vertices.push(last);
  }
  return vertices;
}

function angleAt({ arrives, leaves }: MarkerVertex): number {
  if (arrives === undefined || leaves === undefined) return arrives ?? leaves ?? 0;
  // Where a path doubles back, this turns left, as browsers do.
  return arrives - wrapDegreesAboutZero(arrives - leaves) / 2;
}

function readMarker(resolver: Resolver, element: XmlElement, place: SvgPlace): Marker | null {
  const { markerWidth, markerHeight, refX, refY, preserveAspectRatio } = element.attributes;
  const width = lengthIn(place, markerWidth, 'width') ?? 3;
  const height = lengthIn(place, markerHeight, 'height') ?? 3;
  const box = { x: 0, y: 0, width, height };
  const viewBox = readViewBox(element.attributes.viewBox);
  const fit = viewBox ? fitInto(viewBox, box, readFitting(preserveAspectRatio)) : IDENTITY;
  if (!(width > 0 && height > 0 && isInvertible(fit))) return null;
  const x = lengthIn(place, refX, 'width') ?? 0;
  const y = lengthIn(place, refY, 'height') ?? 0;
  return {
    content: resolver.children(element, place),
    transform: product(scaling(fit.a, fit.d), translation(-x, -y)),
    crop: place.style.overflow === 'visible' ? null : boxBefore(fit, box),
  };
}

export function markersOf(
  resolver: Resolver,
  element: XmlElement,
  { style, viewport }: SvgPlace,
  path: PathData,
  strokeWidth: number,
): SvgItem[] {
  const urls = [style['marker-start'], style['marker-mid'], style['marker-end']];
  if (!urls.some(Boolean)) return [];
  const [start, middle, end] = urls.map((url) => resolver.find(url, element, ['marker']));
  const vertices = verticesOf(path, jointsInArcs(middle ? (element.attributes.d ?? '') : ''));
  const items: SvgItem[] = [];
  const add = (target: XmlElement | undefined, vertex: MarkerVertex, isStart = false): void => {
    const marker =
      target && resolver.definition(target, viewport, (place) => readMarker(resolver, target, place));
    if (!marker) return;
    const { orient, markerUnits } = target.attributes;
    const follows = orient === 'auto' || orient === 'auto-start-reverse';
    const angle = follows
      ? angleAt(vertex) + (isStart && orient !== 'auto' ? 180 : 0)
      : (readAngle(orient) ?? 0);
    const scale = scaling(markerUnits === 'userSpaceOnUse' ? 1 : strokeWidth);
    const transform = product(translation(vertex.x, vertex.y), rotation(angle), scale, marker.transform);
    resolver.reading.spend(1);
    if (isInvertible(transform)) items.push(groupOf(marker.content, { transform, crop: marker.crop }));
  };
  add(start, vertices[0], true);
  for (let i = 1; middle && i < vertices.length - 1; i++) add(middle, vertices[i]);
  add(end, vertices.at(-1)!);
  return items;
}
