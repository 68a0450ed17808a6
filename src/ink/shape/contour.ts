import type { Point } from '../../geometry/point.js';
import type { PathWriter } from '../../path/path-writer.js';
import { QUARTER, type TipShape } from './tip-shape.js';

/** A stretch of a tip's edge, from one normal angle to another, either way round. */
export interface Joint {
  readonly shape: TipShape;
  readonly from: number;
  readonly to: number;
  /** Whether the lines that reach it and leave it are both tangent to it. */
  readonly isTangent?: boolean;
}

/** A bend of more radians than this is a corner of the stroke, and keeps the tip's exact shape. */
const GENTLE = 0.6;

/** Writes a closed contour that runs along each joint, and straight from each to the next. */
export function writeInkContour(path: PathWriter, joints: readonly Joint[], epsilon: number): void {
  const starts = joints.map(({ shape, from }) => shape.pointAt(from));
  const ends = joints.map(({ shape, to }) => shape.pointAt(to));
  path.moveTo(starts[0].x, starts[0].y);
  joints.forEach((joint, i) => {
    if (
      joint.isTangent &&
      writeBend(path, joint, [ends[i - 1], starts[i], ends[i], starts[i + 1] ?? starts[0]], epsilon)
    )
      return;
    lineTo(path, starts[i]);
    writeEdge(path, joint);
  });
  path.close();
}

/**
 * Joins two lines that bend gently with one curve, within `epsilon` of their corner. The curves of close
 * samples meet, so the edge stays smooth under zoom. Returns false if the bend is too tight for that.
 */
function writeBend(path: PathWriter, { shape, from, to }: Joint, points: Point[], epsilon: number): boolean {
  const [before, start, end, after] = points;
  const corner = shape.cornerAt(from);
  const bend = Math.abs(to - from);
  if (bend > GENTLE || !(shape.isRound || corner === shape.cornerAt(to))) return false;
  if (bend < 1e-9) return (lineTo(path, start), true);
  // On the inside of a bend, the lines cross this far short of their ends.
  const overlap = to < from ? shape.radius * Math.tan(bend / 2) : 0;
  const back = Math.min(distance(before, start) / 2, overlap + (4 * epsilon) / bend);
  const on = Math.min(distance(end, after) / 2, overlap + (4 * epsilon) / bend);
  if (back < overlap || on < overlap) return false;
  const apex = shape.pointAt((from + to) / 2, corner, shape.radius / Math.cos(bend / 2));
  lineTo(path, { x: start.x + back * Math.sin(from), y: start.y - back * Math.cos(from) });
  path.quadTo(apex.x, apex.y, end.x - on * Math.sin(to), end.y + on * Math.cos(to));
  return true;
}

function writeEdge(path: PathWriter, { shape, from, to }: Joint): void {
  const last = shape.cornerAt(to);
  const step = to > from ? 1 : -1;
  for (let corner = shape.cornerAt(from), angle = from; ; corner += step) {
    const isLast = (last - corner) * step <= 0;
    const stop = isLast ? to : shape.startOf(step > 0 ? corner + 1 : corner);
    lineTo(path, shape.pointAt(angle, corner));
    if (shape.radius) writeArc(path, shape, corner, angle, stop);
    if (isLast) return;
    angle = stop;
  }
}

function writeArc(path: PathWriter, shape: TipShape, corner: number, from: number, to: number): void {
  const parts = Math.ceil((Math.abs(to - from) / QUARTER) * 2 - 1e-9);
  const sweep = (to - from) / parts;
  const reach = (4 / 3) * Math.tan(sweep / 4) * shape.radius;
  for (let part = 0; part < parts; part++) {
    const [first, second] = [from + sweep * part, from + sweep * (part + 1)];
    const { x, y } = shape.pointAt(second, corner);
    const [x1, y1] = [path.x - reach * Math.sin(first), path.y + reach * Math.cos(first)];
    path.cubicTo(x1, y1, x + reach * Math.sin(second), y - reach * Math.cos(second), x, y);
  }
}

function lineTo(path: PathWriter, { x, y }: Point): void {
  if (Math.abs(x - path.x) + Math.abs(y - path.y) > 1e-9) path.lineTo(x, y);
}

function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}
