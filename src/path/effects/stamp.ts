import { elevateBezier } from '../bezier.js';
import { contoursOf, writeContour, type Contour } from '../contours.js';
import { MAX_REPEATS, MAX_VERBS, refusePath } from '../limits.js';
import { measurePath, type ContourMeasure } from '../measure.js';
import type { PathData } from '../path-data.js';
import { PathWriter } from '../path-writer.js';
import { appendPath, transformPath } from '../transform.js';

/** How a stamp follows its path: only moved, also turned to the tangent, or bent along it. */
export type StampStyle = 'translate' | 'rotate' | 'morph';

/** Skia spaces stamps along chords this close to the curve, whatever the zoom. */
const SPACING_TOLERANCE = 0.5;

/** Repeats `stamp` every `advance` along each contour, starting at (−phase) mod advance. */
export function stampPath(
  path: PathData,
  stamp: PathData,
  advance: number,
  phase: number,
  style: StampStyle,
): PathData {
  // Half a unit is far too coarse for a drawing made in small units, so the tolerance also follows the spacing.
  const { contours } = measurePath(path, Math.min(SPACING_TOLERANCE, advance / 16));
  const first = (advance - (phase % advance)) % advance;
  const count = contours.reduce((sum, { length }) => sum + Math.ceil((length - first) / advance), 0);
  if (count > MAX_REPEATS) refusePath('PathEffect.stamped', 'the number of stamps', MAX_REPEATS);
  if (count * stamp.verbs.length > MAX_VERBS)
    refusePath('PathEffect.stamped', 'the segments of its stamps', MAX_VERBS);

  const writer = new PathWriter();
  const outlines = style === 'morph' ? contoursOf(stamp) : [];
  for (const measure of contours) {
    for (let i = 0, distance = first; distance < measure.length; distance = first + ++i * advance) {
      if (style === 'morph') {
        for (const outline of outlines) writeContour(writer, bend(outline, measure, distance));
        continue;
      }
      const { x, y, dx, dy } = measure.poseAt(distance);
      const [cos, sin] = style === 'rotate' ? [dx, dy] : [1, 0];
      appendPath(writer, transformPath(stamp, { a: cos, b: sin, c: -sin, d: cos, e: x, f: y }));
    }
  }
  return writer.finish();
}

/** Maps x to distance along the path and y to distance from it. Lines become quadratics, so that they can bend. */
function bend(outline: Contour, along: ContourMeasure, distance: number): Contour {
  const map = (points: readonly number[]): number[] => {
    const bent: number[] = [];
    for (let i = 0; i < points.length; i += 2) {
      const { x, y, dx, dy } = along.poseAt(distance + points[i]);
      bent.push(x - dy * points[i + 1], y + dx * points[i + 1]);
    }
    return bent;
  };
  const [x, y] = map([outline.x, outline.y]);
  return {
    x,
    y,
    segments: outline.segments.map((segment) => map(elevateBezier(segment, 6))),
    closed: outline.closed,
  };
}
