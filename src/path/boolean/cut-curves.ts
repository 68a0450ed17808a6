import { isLine, loadBezier, sliceBezier, type Bezier } from '../bezier.js';
import { Curve } from '../curve.js';
import { pathExtent } from '../extent.js';
import { EdgeTree } from './edge-tree.js';

const SAMPLES = 16;
const NEWTON_ROUNDS = 8;

type Cut = [t: number, x: number, y: number];

/**
 * Finds where a segment ends on some other curve, within `nearness(curve)`, and returns the parts of the curves so
 * cut. Curves that run together then share their ends, and the gaps between their flattenings close up as slivers of
 * their own instead of hanging off the result as spikes.
 */
export function cutCurves(
  segments: readonly Bezier[],
  nearness: (curve: Bezier) => number,
): Map<Bezier, Bezier[]> {
  const curves = segments.filter((segment) => !isLine(segment));
  const tree = new EdgeTree(
    curves.map((coords) => {
      const { minX, minY, maxX, maxY } = pathExtent({ coords });
      const margin = nearness(coords);
      return { from: { x: minX - margin, y: minY - margin }, to: { x: maxX + margin, y: maxY + margin } };
    }),
  );
  const cuts = new Map<Bezier, Cut[]>();
  const curve = new Curve();
  for (const [x, y] of segments) {
    tree.search(x, y, x, y, (index) => {
      const bezier = curves[index];
      loadBezier(curve, bezier);
      if ((x === curve.startX && y === curve.startY) || (x === curve.endX && y === curve.endY)) return;
      const t = locate(curve, x, y, nearness(bezier));
      if (t && !cuts.get(bezier)?.push([t, x, y])) cuts.set(bezier, [[t, x, y]]);
    });
  }
  return new Map(Array.from(cuts, ([bezier, places]) => [bezier, cut(bezier, places)]));
}

/** A `t` within the curve at which it is `near` the point, or 0. */
function locate(curve: Curve, x: number, y: number, near: number): number {
  const sampleSpacing = (3 * curve.size()) / SAMPLES;
  for (let sample = 0; sample < SAMPLES; sample++) {
    let t = (sample + 0.5) / SAMPLES;
    if (Math.abs(x - curve.x(t)) + Math.abs(y - curve.y(t)) > sampleSpacing) continue;
    for (let round = 0; round < NEWTON_ROUNDS; round++) {
      const dx = curve.dx(t);
      const dy = curve.dy(t);
      t += ((x - curve.x(t)) * dx + (y - curve.y(t)) * dy) / (dx * dx + dy * dy);
    }
    if (t > 0 && t < 1 && Math.hypot(x - curve.x(t), y - curve.y(t)) <= near) return t;
  }
  return 0;
}

function cut(bezier: Bezier, places: Cut[]): Bezier[] {
  places.sort((a, b) => a[0] - b[0]).push([1, bezier[bezier.length - 2], bezier[bezier.length - 1]]);
  return places.map(([t, x, y], i) => {
    const [fromT, fromX, fromY] = places[i - 1] ?? [0, bezier[0], bezier[1]];
    return [fromX, fromY, ...sliceBezier(bezier, fromT, t).slice(2, -2), x, y];
  });
}
