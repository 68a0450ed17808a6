import { Extent } from '../geometry/extent.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { StrokeCap } from '../path/stroke/stroke-style.js';
import { growByPen } from './pen.js';
import type { PointSizes } from './point-grid.js';
import type { PointSet } from './point-set.js';

/** What a search needs of a `PointsFigure`. */
export interface PointMarks {
  readonly points: PointSet;
  readonly step: number;
  readonly paint: { readonly strokeCap: StrokeCap; readonly sizes: PointSizes | null };
  readonly toPen: MatrixLike;
  readonly largestWidth: number;
}

/** Fewer dots than this are quicker to look through than to index. */
const FEWEST_INDEXED = 1024;

/**
 * The point whose mark is on top at (x, y), or else is the nearest within `slop`; -1 if there is none. For a line, that is
 * its nearer end. `slop` and `pixel`, the width of a hairline, are in the pen's space.
 */
export function findPoint(marks: PointMarks, x: number, y: number, slop: number, pixel: number): number {
  const { points, step, toPen, largestWidth } = marks;
  const { coords, count } = points;
  const { strokeCap, sizes } = marks.paint;
  const { a, b, c, d } = toPen;
  const unit = growByPen(new Extent().set(0, 0, 0, 0), toPen, 1);
  const box = new Extent();
  const near = (width: number): Extent => {
    const reach = slop + Math.max(width, pixel) * (strokeCap === 'round' && width ? 0.5 : Math.SQRT1_2);
    return box.set(x, y, x, y).grow(unit.maxX * reach, unit.maxY * reach);
  };

  let best = -1;
  let found = -1;
  let nearest = slop;
  const visit = (point: number): number => {
    const width = sizes ? sizes.values[point] : largestWidth;
    const at = point * 2;
    const awayX = a * (x - coords[at]) + c * (y - coords[at + 1]);
    const awayY = b * (x - coords[at]) + d * (y - coords[at + 1]);
    const dx = step && a * (coords[at + 2] - coords[at]) + c * (coords[at + 3] - coords[at + 1]);
    const dy = step && b * (coords[at + 2] - coords[at]) + d * (coords[at + 3] - coords[at + 1]);
    const length = Math.sqrt(dx * dx + dy * dy);
    const along = length ? (awayX * dx + awayY * dy) / length : awayX;
    const aside = length ? Math.abs(awayY * dx - awayX * dy) / length : Math.abs(awayY);
    const past = Math.max(-along, along - length, 0);
    const reach = (width || pixel) / 2;
    const isButt = step > 0 && strokeCap === 'butt';
    const isRound = strokeCap === 'round' && width > 0;
    const outX = isRound || isButt ? past : Math.max(past - reach, 0);
    const outY = isRound ? aside : Math.max(aside - reach, 0);
    const distance = Math.max(Math.sqrt(outX * outX + outY * outY) - (isRound ? reach : 0), 0);
    if (width >= 0 && (length || !isButt) && (distance < nearest || (distance === nearest && point > best))) {
      nearest = distance;
      best = point;
      found = step && along > length / 2 ? point + 1 : point;
    }
    // Once one covers the place, only those above it matter.
    return nearest ? -1 : best;
  };

  if (!step && count >= FEWEST_INDEXED) points.grid.search(near, largestWidth, sizes, visit);
  else {
    points.visitNear(near(largestWidth), (first, end) => {
      for (let i = first; i < (step ? Math.min(end, count - 1) : end); i += step || 1) visit(i);
    });
  }
  return found;
}
