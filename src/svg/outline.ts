// The geometry of a shape.
import { Extent } from '../geometry/extent.js';
import { ovalPath, rectPath } from '../path/basic-paths.js';
import { Curve } from '../path/curve.js';
import { writeArc } from '../path/ellipse.js';
import { CLOSE, MOVE, type PathData } from '../path/path-data.js';
import { PathWriter } from '../path/path-writer.js';
import type { SvgRoundBox, SvgShape } from './tree.js';
import { extentOfBox } from './values/view-box.js';

const extents = new WeakMap<PathData, Extent>();

export function isEllipse({ width, height, rx, ry }: SvgRoundBox): boolean {
  return rx * 2 === width && ry * 2 === height;
}

/** It starts where SVG says, since dashes depend on that. */
export function pathOf(outline: SvgShape['outline']): PathData {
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

function addPointAt(extent: Extent, curve: Curve, t: number): void {
  if (!(t > 0 && t < 1)) return;
  const x = curve.x(t);
  const y = curve.y(t);
  extent.add(x, y, x, y);
}

/** Adds the points of a curve at which a·t³ + b·t² + c·t turns round. */
function addTurns(extent: Extent, curve: Curve, a: number, b: number, c: number): void {
  // This form of the roots stays exact as `a` nears 0.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 3 * a * c));
  addPointAt(extent, curve, q / (3 * a));
  addPointAt(extent, curve, c / q);
}

function measure({ verbs, coords }: PathData): Extent {
  const extent = new Extent();
  const curve = new Curve();
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === MOVE) at += 2;
    if (verb === MOVE || verb === CLOSE) continue;
    const end = at + 2 * verb - 2;
    extent.add(coords[at - 2], coords[at - 1], coords[at - 2], coords[at - 1]);
    extent.add(coords[end], coords[end + 1], coords[end], coords[end + 1]);
    let bulges = false;
    for (let control = at; control < end && !bulges; control += 2) {
      const x = coords[control];
      const y = coords[control + 1];
      bulges = x < extent.minX || x > extent.maxX || y < extent.minY || y > extent.maxY;
    }
    if (bulges) {
      curve.load(verb, coords[at - 2], coords[at - 1], coords, at);
      addTurns(extent, curve, curve.ax, curve.bx, curve.cx);
      addTurns(extent, curve, curve.ay, curve.by, curve.cy);
    }
    at = end + 2;
  }
  return extent;
}

/** The smallest box around it. */
export function outlineExtent(outline: SvgShape['outline']): Extent {
  if (!('verbs' in outline)) return extentOfBox(outline);
  if (!extents.has(outline)) extents.set(outline, measure(outline));
  return new Extent().copy(extents.get(outline)!);
}
