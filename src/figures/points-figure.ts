import { swapRedAndBlue } from '../color/rgba.js';
import { Extent } from '../geometry/extent.js';
import { inverseOf, isConformal, largestScale, Matrix, type MatrixLike } from '../geometry/matrix.js';
import { BLACK, type Paint } from '../paint/paint.js';
import { linePath } from '../path/basic-paths.js';
import { polygonsPath } from '../path/polygons-path.js';
import { clipSegment } from '../path/reduce/clip-segment.js';
import { strokeOutline } from '../path/stroke/stroke.js';
import { transformPath } from '../path/transform.js';
import { findPoint, type PointMarks } from './find-point.js';
import { lineSource, paintDot, paintLine } from './paint-line.js';
import type { PaintedFigure, Painter } from './painter.js';
import { PathFigure, TOLERANCE } from './path-figure.js';
import { growByPen } from './pen.js';
import type { PointSizes } from './point-grid.js';
import type { PointSet } from './point-set.js';

/** How far on each line's first point is from the last one's: 1 joins them up, 2 pairs them, and 0 means dots. */
export type PointStep = 0 | 1 | 2;

/** The values of a `Points` node. */
export interface PointStyle extends Paint {
  /** 0xRRGGBB, and above that a byte of transparency, so that a user's own numbers can serve. */
  readonly colors: ArrayLike<number> | null;
  readonly sizes: PointSizes | null;
}

export const toPointColor = (rgba: number): number => swapRedAndBlue(rgba) ^ BLACK;
export const fromPointColor = toPointColor;

const EVERYWHERE = /* @__PURE__ */ new Extent().set(-Infinity, -Infinity, Infinity, Infinity);

/** Dots, or lines that are each stroked on their own. A line has the colour and size of its first point. */
export class PointsFigure implements PaintedFigure, PointMarks {
  readonly kind = 'points';
  /** To the space in which its pen is round and its square dots are upright. */
  readonly toPen: MatrixLike;
  /** The x and y of the start and the end of the mark that `visitMarks` is at. */
  readonly mark = new Float64Array(4);

  constructor(
    readonly points: PointSet,
    readonly step: PointStep,
    readonly paint: PointStyle,
    toPen: MatrixLike,
  ) {
    // Any turn of a pen's space will do. This one takes two perpendicular directions of the node's to its axes.
    const { a, b, c, d } = toPen;
    const shear = a * c + b * d;
    const isSquare = Math.abs(shear) <= Math.hypot(a, b) * Math.hypot(c, d) * 1e-9;
    const angle = isSquare ? 0 : Math.atan2(2 * shear, a * a + b * b - c * c - d * d) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const across = Math.hypot(a * cos + c * sin, b * cos + d * sin);
    const down = Math.hypot(c * cos - a * sin, d * cos - b * sin);
    this.toPen = new Matrix().set(across * cos, -down * sin, across * sin, down * cos, 0, 0);
  }

  get largestWidth(): number {
    return this.paint.sizes?.largest ?? this.paint.strokeWidth;
  }

  /** Grows a box by as far as a mark can reach from its points. */
  widen(extent: Extent): Extent {
    const { strokeCap } = this.paint;
    const hasCorners = this.step ? strokeCap === 'square' : strokeCap !== 'round' && this.toPen.b !== 0;
    return growByPen(extent, this.toPen, (this.largestWidth / 2) * (hasCorners ? Math.SQRT2 : 1));
  }

  /** Calls `visit`, in order, for each dot or line that may show in a window. Lines are cut to not much more. */
  visitMarks(window: Extent, visit: (point: number, width: number) => void): void {
    const { points, step, mark } = this;
    const { coords } = points;
    const { strokeWidth } = this.paint;
    const sizes = this.paint.sizes?.values;
    const near = this.widen(new Extent().copy(window));
    const { minX, minY, maxX, maxY } = near;
    points.visitNear(near, (first, end) => {
      for (let i = first, stop = step ? Math.min(end, points.count - 1) : end; i < stop; i += step || 1) {
        const x = (mark[0] = coords[i * 2]);
        const y = (mark[1] = coords[i * 2 + 1]);
        if (step) {
          mark[2] = coords[i * 2 + 2];
          mark[3] = coords[i * 2 + 3];
          if (Number.isNaN(x + mark[2]) || !clipSegment(mark, near)) continue;
        } else if (!(x >= minX && x <= maxX && y >= minY && y <= maxY)) continue;
        const width = sizes ? sizes[i] : strokeWidth;
        if (width >= 0) visit(i, width);
      }
    });
  }

  /** Paints each dot or line in a window by itself, for a painter that has no quicker way. */
  paintEach(painter: Painter, window: Extent): void {
    const { step, paint, toPen, mark } = this;
    const { colors, strokeCap: cap } = paint;
    const isEven = isConformal(toPen);
    const across = Math.hypot(toPen.a, toPen.c);
    const down = Math.hypot(toPen.b, toPen.d);
    this.visitMarks(window, (point, width) => {
      const source = colors ? fromPointColor(colors[point]) : lineSource(paint);
      if (isEven || !width) {
        if (step) paintLine(painter, mark[0], mark[1], mark[2], mark[3], paint, width / across, source);
        else paintDot(painter, mark[0], mark[1], paint, width / across, source);
      } else if (step) {
        const line = transformPath(linePath(mark[0], mark[1], mark[2], mark[3]), toPen);
        const outline = strokeOutline(line, { width, cap, join: 'bevel', miter: 1 }, TOLERANCE / 4);
        const path = transformPath(polygonsPath(outline), inverseOf(toPen));
        painter.figure(PathFigure.fill(path, 'nonZero'), source, paint);
      } else {
        const box = painter.setBox(mark[0], mark[1], 0, 0, 0, 0);
        box.halfWidth = width / 2 / across;
        box.halfHeight = width / 2 / down;
        box.cos = toPen.a / across;
        box.sin = toPen.c / across;
        if (cap === 'round') [box.rx, box.ry] = [box.halfWidth, box.halfHeight];
        painter.paintBox(box, source, paint);
      }
    });
  }

  measure(extent: Extent, matrix: MatrixLike, isTight: boolean): void {
    if (!isTight)
      return void extent.union(this.widen(new Extent().copy(this.points.extent)).transform(matrix));
    const { mark, step, toPen } = this;
    const { strokeCap } = this.paint;
    const { a, b, c, d } = new Matrix().multiply(matrix, inverseOf(toPen));
    const [roundX, roundY] = [Math.hypot(a, c), Math.hypot(b, d)];
    const caps = Number(!step || strokeCap === 'square');
    this.visitMarks(EVERYWHERE, (_, width) => {
      const dx = step && toPen.a * (mark[2] - mark[0]) + toPen.c * (mark[3] - mark[1]);
      const dy = step && toPen.b * (mark[2] - mark[0]) + toPen.d * (mark[3] - mark[1]);
      const length = Math.sqrt(dx * dx + dy * dy);
      if (step && !length && strokeCap === 'butt') return;
      const cos = length ? dx / length : 1;
      const sin = length ? dy / length : 0;
      const isRound = strokeCap === 'round';
      const wide = isRound ? roundX : Math.abs(c * cos - a * sin) + caps * Math.abs(a * cos + c * sin);
      const tall = isRound ? roundY : Math.abs(d * cos - b * sin) + caps * Math.abs(b * cos + d * sin);
      for (let end = 0; end <= (step && 2); end += 2) {
        const x = matrix.a * mark[end] + matrix.c * mark[end + 1] + matrix.e;
        const y = matrix.b * mark[end] + matrix.d * mark[end + 1] + matrix.f;
        const reach = width / 2;
        extent.add(x - wide * reach, y - tall * reach, x + wide * reach, y + tall * reach);
      }
    });
  }

  contains(x: number, y: number, slop: number, scale: number): boolean {
    return this.indexAt(x, y, slop, scale) >= 0;
  }

  /** The point whose mark is on top at a place, or else is the nearest within `slop`; -1 if there is none. */
  indexAt(x: number, y: number, slop: number, scale: number): number {
    const most = largestScale(this.toPen);
    return findPoint(this, x, y, slop * most, most / scale);
  }
}
