import { isLine, sliceBezier, writeBezier, type Bezier } from './bezier.js';
import { CLOSE, MOVE, type PathData } from './path-data.js';
import { PathWriter } from './path-writer.js';

/** One connected run of a path, in a form that is easy to edit. */
export interface Contour {
  readonly x: number;
  readonly y: number;
  /** Includes the line that closes it, unless it is back at its start already. */
  readonly segments: Bezier[];
  closed: boolean;
}

/** Splits a path at its moves. With `closeAll`, every contour is closed, as it is when filled. */
export function contoursOf({ verbs, coords }: PathData, closeAll = false): Contour[] {
  const contours: Contour[] = [];
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === MOVE) contours.push({ x: coords[at++], y: coords[at++], segments: [], closed: false });
    const contour = contours[contours.length - 1];
    if (verb !== MOVE && verb !== CLOSE) {
      const segment: number[] = [];
      for (let k = at - 2; k < at + 2 * verb; k++) segment.push(coords[k]);
      contour.segments.push(segment);
      at += 2 * verb;
    }
    if (verb === CLOSE || (closeAll && (i + 1 === verbs.length || verbs[i + 1] === MOVE))) {
      contour.closed = true;
      const x = coords[at - 2];
      const y = coords[at - 1];
      if (x !== contour.x || y !== contour.y) contour.segments.push([x, y, contour.x, contour.y]);
    }
  }
  return contours;
}

export function writeContour(writer: PathWriter, { x, y, segments, closed }: Contour): void {
  writer.moveTo(x, y);
  const closesByLine = closed && segments.length > 1 && isLine(segments[segments.length - 1]);
  for (let i = 0; i < segments.length - (closesByLine ? 1 : 0); i++) writeBezier(writer, segments[i]);
  if (closed) writer.close();
}

export function joinContours(contours: readonly Contour[]): PathData {
  const writer = new PathWriter();
  for (const contour of contours) writeContour(writer, contour);
  return writer.finish();
}

/** The same contour the other way. A closed one keeps its start. */
export function reverseContour({ x, y, segments, closed }: Contour): Contour {
  const reversed = segments.map((segment) => sliceBezier(segment, 1, 0)).reverse();
  return { x: reversed[0]?.[0] ?? x, y: reversed[0]?.[1] ?? y, segments: reversed, closed };
}
