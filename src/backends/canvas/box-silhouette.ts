import { addBox } from '../../figures/bounds-painter.js';
import { FILLED, type PaintedBox } from '../../figures/painter.js';
import { Extent, FRINGE } from '../../geometry/extent.js';
import {
  IDENTITY,
  isConformal,
  keepsAxes,
  largestScale,
  Matrix,
  type MatrixLike,
} from '../../geometry/matrix.js';
import type { Polygons } from '../../path/polygons.js';
import { boxPolygons, boxSpace, coverBox } from '../shared/box-outline.js';
import { cutPolygons, isHuge } from '../shared/huge-shapes.js';
import { fillExactly, isWorthExactFill, THIN } from './exact-fill.js';
import type { CanvasFrame, Silhouette } from './frame.js';
import { tracePolygons } from './paths.js';
import type { CanvasSurface } from './surface.js';

/** A box, drawn in pixels so that the canvas's transform can stay as it is. One serves for box after box. */
export class BoxSilhouette implements Silhouette {
  readonly bounds = new Extent();
  readonly space = IDENTITY;
  readonly #boxSpace = new Matrix();
  #box!: PaintedBox;

  constructor(private readonly frame: CanvasFrame) {}

  set(box: PaintedBox, matrix: MatrixLike): this {
    this.#box = box;
    boxSpace(box, matrix, this.#boxSpace);
    addBox(this.bounds.clear(), box, matrix);
    this.bounds.grow(FRINGE);
    return this;
  }

  draw(surface: CanvasSurface): void {
    const { halfWidth, halfHeight, rx, strokeWidth, hasRoundJoin } = this.#box;
    const space = this.#boxSpace;
    const { a, b, c, d, e, f } = space;
    const context = surface.place(IDENTITY).filler;
    const isFilled = strokeWidth === FILLED;
    if (!rx && !hasRoundJoin && keepsAxes(space)) {
      // A canvas covers upright rectangles exactly, where it rounds other edges to a quarter of a pixel.
      const across = Math.abs(a * halfWidth + c * halfHeight);
      const down = Math.abs(b * halfWidth + d * halfHeight);
      if (isFilled) return fillRect(surface, e - across, f - down, e + across, f + down);
      const width = strokeWidth * Math.abs(a + b) || 1;
      if (width < Math.min(across, down) && (!strokeWidth || isConformal(space)) && !isHuge(this.bounds))
        return surface.stroker(width, 'miter', 4).strokeRect(e - across, f - down, across * 2, down * 2);
    }
    const thickness = isFilled
      ? Math.min(halfWidth * Math.hypot(a, b), halfHeight * Math.hypot(c, d)) * 2
      : strokeWidth * largestScale(space);
    // Many thin shapes, such as the lines of a long `Points`, are not worth a bitmap each.
    const isThin = this.frame.isLight && thickness < THIN;
    if (isThin && isWorthExactFill(this.frame, this.bounds, true))
      return fillExactly(this.frame, surface, this.bounds, (window) => coverBox(this.#box, space, window));
    context.beginPath();
    tracePolygons(context, this.#polygons(surface.extent));
    context.fill();
  }

  clip(surface: CanvasSurface): void {
    const { context } = surface.place(IDENTITY);
    context.beginPath();
    tracePolygons(context, this.#polygons(surface.extent));
    context.clip();
  }

  /** Its edges, if it is a filled rectangle whose sides run along the pixels. */
  get uprightRectangle(): Extent | null {
    const { halfWidth, halfHeight, rx } = this.#box;
    if (rx || !keepsAxes(this.#boxSpace)) return null;
    return new Extent().set(-halfWidth, -halfHeight, halfWidth, halfHeight).transform(this.#boxSpace);
  }

  #polygons(view: Extent): Polygons {
    const polygons = boxPolygons(this.#box, this.#boxSpace, view);
    return isHuge(this.bounds) ? cutPolygons(polygons, view) : polygons;
  }
}

function fillRect(
  { context, extent }: CanvasSurface,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const x = Math.max(left, extent.minX);
  const y = Math.max(top, extent.minY);
  const width = Math.min(right, extent.maxX) - x;
  const height = Math.min(bottom, extent.maxY) - y;
  if (width > 0 && height > 0) context.fillRect(x, y, width, height);
}
