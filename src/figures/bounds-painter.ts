import { Extent } from '../geometry/extent.js';
import { IDENTITY, largestScale, type MatrixLike } from '../geometry/matrix.js';
import { Painter, type PaintedBox, type PaintedFigure } from './painter.js';

/** Adds the box around `box`, stroke included, under `m` to `extent`. */
export function addBox(extent: Extent, box: PaintedBox, m: MatrixLike): void {
  const { cos, sin } = box;
  const outset = box.strokeWidth > 0 ? box.strokeWidth / 2 : 0;
  const rounding = box.rx > 0 || box.hasRoundJoin ? outset : 0;
  const rx = box.rx + rounding;
  const ry = box.ry + rounding;
  const straightX = box.halfWidth + outset - rx;
  const straightY = box.halfHeight + outset - ry;
  const a = m.a * cos + m.c * sin;
  const b = m.b * cos + m.d * sin;
  const c = m.c * cos - m.a * sin;
  const d = m.d * cos - m.b * sin;
  const x = m.a * box.cx + m.c * box.cy + m.e;
  const y = m.b * box.cx + m.d * box.cy + m.f;
  const reachX = Math.abs(a) * straightX + Math.abs(c) * straightY + Math.sqrt((a * rx) ** 2 + (c * ry) ** 2);
  const reachY = Math.abs(b) * straightX + Math.abs(d) * straightY + Math.sqrt((b * rx) ** 2 + (d * ry) ** 2);
  extent.add(x - reachX, y - reachY, x + reachX, y + reachY);
}

/** Measures what is painted. Hairlines count as having no width, so users of the result allow a pixel. */
export class BoundsPainter extends Painter {
  readonly purpose = 'measure';
  extent = new Extent();
  matrix: MatrixLike = IDENTITY;
  /** Whether to flatten paths for a tight box, instead of taking a quick one that may be too large. */
  isTight = false;

  get scale(): number {
    return largestScale(this.matrix);
  }

  override get hairlineReach(): number {
    return 0;
  }

  figure(figure: PaintedFigure): void {
    figure.measure(this.extent, this.matrix, this.isTight);
  }

  paintBox(box: PaintedBox): void {
    addBox(this.extent, box, this.matrix);
  }
}
