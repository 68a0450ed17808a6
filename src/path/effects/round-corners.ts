import { lerp } from '../../geometry/scalar.js';
import { isLine, writeBezier } from '../bezier.js';
import { contoursOf, writeContour, type Contour } from '../contours.js';
import type { PathData } from '../path-data.js';
import { PathWriter } from '../path-writer.js';

/** Shortens each line by up to `radius` at both ends, and bridges the gaps by quadratics about the old corners. */
export function roundCorners(path: PathData, radius: number): PathData {
  if (!radius) return path;
  const writer = new PathWriter();
  for (const contour of contoursOf(path)) {
    // A repeated point would take the rounding for itself and leave its corner sharp.
    const segments = contour.segments.filter((s) => !isLine(s) || s[0] !== s[2] || s[1] !== s[3]);
    if (segments.length) roundContour(writer, { ...contour, segments }, radius);
    else writeContour(writer, contour);
  }
  return writer.finish();
}

function roundContour(writer: PathWriter, { x, y, segments, closed }: Contour, radius: number): void {
  const startsOnLine = isLine(segments[0]);
  if (!closed || !startsOnLine) writer.moveTo(x, y);
  const start = writer.coords.length;
  for (const segment of segments) {
    // As in Skia, a curve keeps its control points, and starts wherever the line before it was cut.
    if (!isLine(segment)) {
      writeBezier(writer, segment);
      continue;
    }
    const [x0, y0, x1, y1] = segment;
    const cut = Math.min(0.5, radius / Math.hypot(x1 - x0, y1 - y0));
    if (closed && segment === segments[0]) writer.moveTo(lerp(x0, x1, cut), lerp(y0, y1, cut));
    else writer.quadTo(x0, y0, lerp(x0, x1, cut), lerp(y0, y1, cut));
    if (cut < 0.5) writer.lineTo(lerp(x1, x0, cut), lerp(y1, y0, cut));
  }
  const last = segments[segments.length - 1];
  if (closed && startsOnLine) writer.quadTo(x, y, writer.coords[start], writer.coords[start + 1]);
  if (closed) writer.close();
  else if (isLine(last)) writer.lineTo(last[2], last[3]);
}
