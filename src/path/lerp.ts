import { lerp } from '../geometry/scalar.js';
import { elevateBezier, type Bezier } from './bezier.js';
import { contoursOf, joinContours, type Contour } from './contours.js';
import type { PathData } from './path-data.js';

function mismatch(difference: string): never {
  throw new RangeError(`Path.lerp: the paths are not compatible: ${difference}`);
}

/** Blends two paths point by point. Segments of different kinds are paired by raising the simpler one's degree. */
export function lerpPaths(a: PathData, b: PathData, t: number): PathData {
  return blendContours(contoursOf(a), contoursOf(b), t);
}

export function blendContours(from: Contour[], to: Contour[], t: number): PathData {
  if (from.length !== to.length) mismatch(`they have ${from.length} and ${to.length} contours`);
  return joinContours(from.map((contour, index) => lerpContours(contour, to[index], t, index)));
}

function lerpContours(a: Contour, b: Contour, t: number, index: number): Contour {
  if (a.closed !== b.closed) mismatch(`contour ${index} is closed in only one of them`);
  const counts = [a.segments.length, b.segments.length];
  // A contour that is back at its start before it closes has no closing line, while its partner may need one.
  if (a.closed && Math.abs(counts[0] - counts[1]) === 1) {
    const { x, y, segments } = counts[0] < counts[1] ? a : b;
    segments.push([x, y, x, y]);
  }
  if (a.segments.length !== b.segments.length)
    mismatch(`contour ${index} has ${counts.join(' and ')} segments`);
  const segments = a.segments.map((segment, i): Bezier => {
    const target = elevateBezier(b.segments[i], segment.length);
    return elevateBezier(segment, target.length).map((value, k) => lerp(value, target[k], t));
  });
  return { x: lerp(a.x, b.x, t), y: lerp(a.y, b.y, t), segments, closed: a.closed };
}
