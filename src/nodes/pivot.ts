import { cosDegrees, sinDegrees } from '../geometry/angle.js';
import type { Point } from '../geometry/point.js';
import { fillable } from '../scene/area.js';
import type { ScopeNode } from '../scene/scope-node.js';

export function centerOf(node: ScopeNode): Point {
  return { x: fillable(node.size.width) / 2, y: fillable(node.size.height) / 2 };
}

/** Sets a scope's transform: it scales, then rotates, and leaves `pivot` where it is. */
export function turnAbout(
  node: ScopeNode,
  { x, y }: Point,
  degrees: number,
  scaleX: number,
  scaleY: number,
): void {
  const cos = degrees ? cosDegrees(degrees) : 1;
  const sin = degrees ? sinDegrees(degrees) : 0;
  const m = node.transform.set(cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y);
  m.e -= m.a * x + m.c * y;
  m.f -= m.b * x + m.d * y;
}
