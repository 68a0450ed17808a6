// Each figure starts where Skia's does and runs the same way, because dashes depend on it.
import { writeArc, writeOvalArc } from './ellipse.js';
import type { PathData } from './path-data.js';
import { PathWriter } from './path-writer.js';

export function linePath(x1: number, y1: number, x2: number, y2: number): PathData {
  return new PathWriter().moveTo(x1, y1).lineTo(x2, y2).finish();
}

/** Clockwise from the top left corner. */
export function rectPath(x: number, y: number, width: number, height: number): PathData {
  const right = x + width;
  const bottom = y + height;
  return new PathWriter()
    .moveTo(x, y)
    .lineTo(right, y)
    .lineTo(right, bottom)
    .lineTo(x, bottom)
    .close()
    .finish();
}

/** Clockwise from 3 o'clock. */
export function ovalPath(x: number, y: number, width: number, height: number): PathData {
  return writeOvalArc(new PathWriter(), x, y, width, height, 0, 360, false).close().finish();
}

/** A sweep of 0 is empty, and one of 360° or more is the whole oval. */
export function arcPath(
  x: number,
  y: number,
  width: number,
  height: number,
  start: number,
  sweep: number,
  useCenter: boolean,
): PathData {
  if (Math.abs(sweep) >= 360) return ovalPath(x, y, width, height);
  const writer = new PathWriter();
  if (!sweep) return writer.finish();
  if (useCenter) writer.moveTo(x + width / 2, y + height / 2);
  writeOvalArc(writer, x, y, width, height, start, sweep, useCenter);
  return (useCenter ? writer.close() : writer).finish();
}

/**
 * Corner radii as they are drawn: x, y pairs clockwise from the top left. A corner that lacks either radius is
 * square, and radii too large for the box shrink together.
 */
function fitRadii(width: number, height: number, radii: ArrayLike<number>): number[] {
  const r = Array.from(radii, (radius, i) => (radius > 0 && radii[i ^ 1] > 0 ? Math.min(radius, 1e100) : 0));
  const excess = Math.max(
    (r[0] + r[2]) / width,
    (r[4] + r[6]) / width,
    (r[1] + r[7]) / height,
    (r[3] + r[5]) / height,
  );
  return excess <= 1 ? r : r.map((radius) => radius / excess || 0);
}

/** Clockwise from the bottom of the left side, unless the radii (see `fitRadii`) make it a rectangle or an oval. */
export function roundRectPath(
  x: number,
  y: number,
  width: number,
  height: number,
  radii: ArrayLike<number>,
): PathData {
  const r = fitRadii(width, height, radii);
  if (r.every((radius) => !radius)) return rectPath(x, y, width, height);
  if (r.every((radius, i) => radius * 2.000001 >= (i & 1 ? height : width)))
    return ovalPath(x, y, width, height);
  const right = x + width;
  const bottom = y + height;
  const writer = new PathWriter().moveTo(x, bottom - r[7]);
  const corner = (index: number, fromX: number, fromY: number, toX: number, toY: number): void => {
    if (fromX !== writer.x || fromY !== writer.y) writer.lineTo(fromX, fromY);
    if (r[2 * index]) writeArc(writer, r[2 * index], r[2 * index + 1], 180 + 90 * index, 90, toX, toY);
  };
  corner(0, x, y + r[1], x + r[0], y);
  corner(1, right - r[2], y, right, y + r[3]);
  corner(2, right, bottom - r[5], right - r[4], bottom);
  corner(3, x + r[6], bottom, x, bottom - r[7]);
  return writer.close().finish();
}
