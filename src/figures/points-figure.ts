import type { Extent } from '../geometry/extent.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Paint } from '../paint/paint.js';
import { BoundsPainter } from './bounds-painter.js';
import { HitPainter } from './hit-painter.js';
import { paintDot, paintLine } from './paint-line.js';
import type { Figure, Painter } from './painter.js';

/** How far on each line's first point is from the last one's: 1 joins them up, 2 pairs them, and 0 means dots. */
export type PointStep = 0 | 1 | 2;

/** Dots, or lines that are each stroked on their own. */
export class PointsFigure implements Figure {
  readonly kind = 'points';

  constructor(
    /** x, y pairs. */
    readonly coords: ArrayLike<number>,
    readonly step: PointStep,
    readonly paint: Paint,
  ) {}

  /** Paints each dot or line as a box, for a painter that has no quicker way. */
  paintEach(painter: Painter): void {
    const { coords, step, paint } = this;
    if (!step) for (let i = 0; i < coords.length; i += 2) paintDot(painter, coords[i], coords[i + 1], paint);
    else
      for (let i = 0; i + 3 < coords.length; i += step * 2)
        paintLine(painter, coords[i], coords[i + 1], coords[i + 2], coords[i + 3], paint);
  }

  measure(extent: Extent, matrix: MatrixLike): void {
    this.paintEach(Object.assign(new BoundsPainter(), { extent, matrix }));
  }

  contains(x: number, y: number, slop: number, scale: number): boolean {
    const painter = Object.assign(new HitPainter(), { x, y, slop, scale });
    this.paintEach(painter);
    return painter.isHit;
  }
}
