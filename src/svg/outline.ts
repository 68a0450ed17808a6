// The geometry of a shape.
import { Extent } from '../geometry/extent.js';
import { Curve } from '../path/curve.js';
import { writeArc } from '../path/ellipse.js';
import { ovalPath, rectPath } from '../path/figures.js';
import { CLOSE, LINE, MOVE, type PathData } from '../path/path-data.js';
import { PathWriter } from '../path/path-writer.js';
import type { RoundBox, Shape } from './tree.js';
import { extentOfBox } from './values/view-box.js';

const extents = new WeakMap<PathData, Extent>();

export function isEllipse({ width, height, rx, ry }: RoundBox): boolean {
  return rx * 2 === width && ry * 2 === height;
}

/** It starts where SVG says, since dashes depend on that. */
export function pathOf(outline: Shape['outline']): PathData {
  if ('verbs' in outline) return outline;
  const { x, y, width, height, rx, ry } = outline;
  if (!rx) return rectPath(x, y, width, height);
  if (isEllipse(outline)) return ovalPath(x, y, width, height);
  const [right, bottom] = [x + width, y + height];
  const writer = new PathWriter().moveTo(x + rx, y);
  writeArc(writer.lineTo(right - rx, y), rx, ry, 270, 90, right, y + ry);
  writeArc(writer.lineTo(right, bottom - ry), rx, ry, 0, 90, right - rx, bottom);
  writeArc(writer.lineTo(x + rx, bottom), rx, ry, 90, 90, x, bottom - ry);
  writeArc(writer.lineTo(x, y + ry), rx, ry, 180, 90, x + rx, y);
  return writer.close().finish();
}

/** Where a·t³ + b·t² + c·t turns round, between 0 and 1. */
function turnsOf(a: number, b: number, c: number): number[] {
  // This form of the roots stays exact as `a` nears 0.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 3 * a * c));
  return [q / (3 * a), c / q].filter((t) => t > 0 && t < 1);
}

function measure({ verbs, coords }: PathData): Extent {
  const extent = new Extent();
  const curve = new Curve();
  const add = (x: number, y: number): void => extent.add(x, y, x, y);
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === MOVE) at += 2;
    if (verb === MOVE || verb === CLOSE) continue;
    const { ax, bx, cx, ay, by, cy } = curve.load(verb, coords[at - 2], coords[at - 1], coords, at);
    add(curve.startX, curve.startY);
    add(curve.endX, curve.endY);
    if (verb !== LINE)
      for (const t of [...turnsOf(ax, bx, cx), ...turnsOf(ay, by, cy)]) add(curve.x(t), curve.y(t));
    at += 2 * verb;
  }
  return extent;
}

/** The smallest box around it. */
export function extentOf(outline: Shape['outline']): Extent {
  if (!('verbs' in outline)) return extentOfBox(outline);
  if (!extents.has(outline)) extents.set(outline, measure(outline));
  return new Extent().copy(extents.get(outline)!);
}
