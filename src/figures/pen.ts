// A pen is round in a space of its own, to which `toPen` maps a node's coordinates.
import { Extent } from '../geometry/extent.js';
import { areaScale, inverseOf, largestScale, Matrix, type MatrixLike } from '../geometry/matrix.js';
import type { Paint } from '../paint/paint.js';
import type { StrokeStyle } from '../path/stroke/stroke-style.js';
import type { PaintedFigure } from './painter.js';

export function strokeStyleOf({ strokeWidth, strokeCap, strokeJoin, strokeMiter }: Paint): StrokeStyle {
  return { width: strokeWidth, cap: strokeCap, join: strokeJoin, miter: strokeMiter };
}

/** How far a stroke can stray from its path, in its pen's space. */
export function strokeReach({ width, join, miter }: StrokeStyle): number {
  return (width / 2) * Math.max(join === 'miter' ? miter : 1, Math.SQRT2);
}

/** Grows a box in a node's coordinates by `reach` of its pen's space. */
export function growByPen(extent: Extent, toPen: MatrixLike, reach: number): Extent {
  const { a, b, c, d } = toPen;
  const factor = reach / areaScale(toPen);
  return extent.grow(Math.hypot(c, d) * factor, Math.hypot(a, b) * factor);
}

/** A figure in a pen's space, to be measured or hit but never drawn. Slop is as round there as the pen is. */
export class PenFigure implements PaintedFigure {
  readonly kind = 'pen';

  constructor(
    /** Called only if `extent` will not do. */
    private readonly make: () => PaintedFigure,
    private readonly toPen: MatrixLike,
    /** A box that surely holds it, in the node's coordinates. */
    private readonly extent: Extent | null,
    readonly unstroked?: PaintedFigure,
  ) {}

  measure(extent: Extent, matrix: MatrixLike, isTight: boolean): void {
    if (this.extent && !isTight) extent.union(new Extent().copy(this.extent).transform(matrix));
    else this.make().measure(extent, new Matrix().multiply(matrix, inverseOf(this.toPen)), isTight);
  }

  contains(x: number, y: number, slop: number, scale: number): boolean {
    const { a, b, c, d } = this.toPen;
    const most = largestScale(this.toPen);
    return this.make().contains(a * x + c * y, b * x + d * y, slop * most, scale / most);
  }
}
