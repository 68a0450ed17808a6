import { lerp } from '../geometry/scalar.js';
import type { Curve } from './curve.js';
import type { PathWriter } from './path-writer.js';

/** The x, y pairs of a line, quadratic or cubic, from its start point to its end point. */
export type Bezier = readonly number[];

export const isLine = (bezier: Bezier): boolean => bezier.length === 4;

export function loadBezier(curve: Curve, bezier: Bezier): Curve {
  return curve.load(bezier.length / 2 - 1, bezier[0], bezier[1], bezier, 2);
}

/** Continues from the pen, whatever the start point says. */
export function writeBezier(writer: PathWriter, b: Bezier): void {
  if (b.length === 4) writer.lineTo(b[2], b[3]);
  else if (b.length === 6) writer.quadTo(b[2], b[3], b[4], b[5]);
  else writer.cubicTo(b[2], b[3], b[4], b[5], b[6], b[7]);
}

/** The part from `from` to `to`, which runs backwards if `to` is the smaller. */
export function sliceBezier(bezier: Bezier, from: number, to: number): number[] {
  const degree = bezier.length / 2 - 1;
  const part: number[] = [];
  // Each new point is a blossom: de Casteljau's rounds, of which `point` use `to` and the others `from`.
  for (let point = 0; point <= degree; point++) {
    const p = bezier.slice();
    for (let round = 0; round < degree; round++) {
      for (let i = 0; i < 2 * (degree - round); i++) p[i] = lerp(p[i], p[i + 2], round < point ? to : from);
    }
    part.push(p[0], p[1]);
  }
  return part;
}

/** The same shape with as many values as `length`, by raising its degree. */
export function elevateBezier(bezier: Bezier, length: number): Bezier {
  if (bezier.length >= length) return bezier;
  const degree = bezier.length / 2;
  const raised = [bezier[0], bezier[1], ...bezier];
  for (let i = 2; i < bezier.length; i++) raised[i] = lerp(bezier[i], bezier[i - 2], (i >> 1) / degree);
  return elevateBezier(raised, length);
}
