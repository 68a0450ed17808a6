import { isLine, loadBezier, sliceBezier, type Bezier } from '../bezier.js';
import type { Contour } from '../contours.js';
import { Curve } from '../curve.js';
import type { Edge } from './edges.js';
import { side } from './grid.js';

const NEWTON_ROUNDS = 6;
/** How far in `t` the true crossing may be from that of the flattened curves. */
const MAX_CORRECTION = 0.05;

/** Neighbouring edges that come from one segment, or that lie on one line. */
interface EdgeRun {
  readonly first: Edge;
  last: Edge;
  fromT: number;
  toT: number;
}

/** Turns a loop of edges back into parts of the segments that they were flattened from. */
export function restoreCurves(loop: readonly Edge[]): Contour {
  const start = Math.max(
    0,
    loop.findIndex((edge, i) => !continues(loop.at(i - 1)!, edge)),
  );
  const runs: EdgeRun[] = [];
  for (let i = 0; i < loop.length; i++) {
    const edge = loop[(start + i) % loop.length];
    const run = runs.at(-1);
    if (run && continues(run.last, edge)) {
      run.last = edge;
      run.toT = edge.toT;
    } else {
      runs.push({ first: edge, last: edge, fromT: edge.fromT, toT: edge.toT });
    }
  }
  const curves = [new Curve(), new Curve()];
  const corners = runs.map((run, i) => meet(runs.at(i - 1)!, run, curves));
  const segments = runs.map(({ first: { source }, fromT, toT }, i): Bezier => {
    const controls = isLine(source) ? [] : sliceBezier(source, fromT, toT).slice(2, -2);
    return [...corners[i], ...controls, ...corners[(i + 1) % runs.length]];
  });
  return { x: corners[0][0], y: corners[0][1], segments, closed: true };
}

function continues(before: Edge, after: Edge): boolean {
  if (before.source === after.source && before.toT === after.fromT) return true;
  return isLine(before.source) && isLine(after.source) && side(before.from, before.to, after.to) === 0;
}

/** Where one run ends and the next begins. Newton's method moves both to where the true curves cross. */
function meet(before: EdgeRun, after: EdgeRun, [p, q]: readonly Curve[]): [x: number, y: number] {
  const { isGiven, exactX, exactY } = after.first.from;
  if (isGiven) return [exactX, exactY];
  loadBezier(p, before.last.source);
  loadBezier(q, after.first.source);
  let s = before.toT;
  let t = after.fromT;
  let step = Infinity;
  for (let round = 0; round < NEWTON_ROUNDS; round++) {
    const gapX = q.x(t) - p.x(s);
    const gapY = q.y(t) - p.y(s);
    const cross = p.dx(s) * q.dy(t) - p.dy(s) * q.dx(t);
    const ds = (gapX * q.dy(t) - gapY * q.dx(t)) / cross;
    const dt = (gapX * p.dy(s) - gapY * p.dx(s)) / cross;
    s += ds;
    t += dt;
    step = Math.abs(ds) + Math.abs(dt);
  }
  const isNear = (found: number, guess: number, { error }: Edge): boolean =>
    found >= 0 && found <= 1 && Math.abs(found - guess) < (error ? MAX_CORRECTION : 1);
  const hasCurve = before.last.error + after.first.error > 0;
  const isFound = step < 1e-9 && isNear(s, before.toT, before.last) && isNear(t, after.fromT, after.first);
  const keepsOrder =
    (s - before.fromT) / (before.toT - before.fromT) > 0 && (after.toT - t) / (after.toT - after.fromT) > 0;
  // Two lines cross within a cell of their vertex, unless they are all but parallel.
  const isSafe = hasCurve ? keepsOrder : Math.abs(s - before.toT) < 1e-9;
  if (!isFound || !isSafe) return [exactX, exactY];
  before.toT = s;
  after.fromT = t;
  // Each coordinate comes from the segment along which it changes less, so that upright and level lines stay exact.
  return [
    Math.abs(p.dx(s)) < Math.abs(q.dx(t)) ? p.x(s) : q.x(t),
    Math.abs(p.dy(s)) < Math.abs(q.dy(t)) ? p.y(s) : q.y(t),
  ];
}
