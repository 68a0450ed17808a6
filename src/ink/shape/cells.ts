// For queries, a stroke is a row of convex cells, each about a brush size long.
import { Extent } from '../../geometry/extent.js';
import type { Hull } from '../../geometry/hull.js';
import type { MatrixLike } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { isStamped } from '../brush/brush-tip.js';
import type { InkBrush } from '../brush/ink-brush.js';
import type { TipState } from '../model/tip-state.js';
import { stepsBetween } from './steps.js';
import { stepsFor, TipShape } from './tip-shape.js';

export interface Cell extends Hull {
  readonly extent: Extent;
  /** The area that it adds to the cell before it. */
  readonly area: number;
}

export function cellsOf(brush: InkBrush, tips: readonly TipState[], matrix: MatrixLike): Cell[] {
  const { size, epsilon } = brush;
  const isDragged = !isStamped(brush.tip);
  let last: Point[] = [];
  return tips
    .flatMap((tip, i) => (isDragged && i ? stepsBetween(tips[i - 1], tip, size) : tip))
    .map((tip) => {
      const shape = new TipShape(tip, epsilon);
      const polygon = mapPoints(shape.polygon(Math.min(stepsFor(shape.radius, epsilon), 8)), matrix);
      const corners = convexHull([...last, ...polygon]);
      const area = Math.max(areaOf(corners) - areaOf(last), 0);
      if (isDragged) last = polygon;
      return { corners, extent: cellExtent(corners), area };
    });
}

export function mapPoints(points: readonly Point[], { a, b, c, d, e, f }: MatrixLike): Point[] {
  return points.map(({ x, y }) => ({ x: a * x + c * y + e, y: b * x + d * y + f }));
}

export function cellExtent(points: readonly Point[]): Extent {
  const extent = new Extent();
  for (const { x, y } of points) extent.add(x, y, x, y);
  return extent;
}

const cross = (o: Point, a: Point, b: Point): number => (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);

function areaOf(points: readonly Point[]): number {
  let sum = 0;
  for (let i = 2; i < points.length; i++) sum += cross(points[0], points[i - 1], points[i]);
  return Math.abs(sum) / 2;
}

/** Andrew's monotone chain. */
function convexHull(points: Point[]): Point[] {
  const half = (): Point[] => {
    const chain: Point[] = [];
    for (const point of points) {
      while (chain.length > 1 && cross(chain.at(-2)!, chain.at(-1)!, point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  points.sort((a, b) => a.x - b.x || a.y - b.y);
  const lower = half();
  points.reverse();
  return [...lower, ...half()];
}
