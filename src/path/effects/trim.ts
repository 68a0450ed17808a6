import { writeContour } from '../contours.js';
import { measurePath } from '../measure.js';
import type { PathData } from '../path-data.js';
import { PathWriter } from '../path-writer.js';

/** The part of a path between two distances along it. A closed contour that is kept whole stays closed. */
export function pathBetween(path: PathData, from: number, to: number): PathData {
  const writer = new PathWriter();
  for (const measure of from < to ? measurePath(path).contours : []) {
    const start = measure.offset;
    const end = start + measure.length;
    if (from <= start && to >= end) writeContour(writer, measure.contour);
    else if (from < end && to > start) measure.writeStretch(writer, from - start, to - start, true);
  }
  return writer.finish();
}

/** The part of a path between two fractions of its length. */
export function trimPath(path: PathData, start: number, end: number): PathData {
  if (start <= 0 && end >= 1) return path;
  const { length } = measurePath(path);
  return pathBetween(path, start * length, end * length);
}
