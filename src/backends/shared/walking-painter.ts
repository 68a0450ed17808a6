import type { BrushedShape } from '../../figures/brush-box.js';
import { PaintedBox, Painter, type PaintedFigure, type Sight } from '../../figures/painter.js';
import type { PathFigure } from '../../figures/path-figure.js';
import { Extent, FRINGE, viewOf } from '../../geometry/extent.js';
import { IDENTITY, largestScale, type MatrixLike } from '../../geometry/matrix.js';
import { DEFAULT_PAINT, type PaintSource } from '../../paint/paint.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { halfPixelAlong } from './box-outline.js';
import { shadingOf, type Shading } from './shading.js';

export const NEEDS_WEBGL = 'can be drawn only by WebGL, not on a 2D canvas or in an exported file';

/** What the painters of `walk`'s back ends have in common. */
export abstract class WalkingPainter extends Painter {
  readonly purpose = 'draw';
  /** From the node's coordinates to pixels. */
  matrix = IDENTITY;
  /** The alpha of the groups around the node. */
  alpha = 1;
  /** The pixels that can be seen. */
  abstract readonly visible: Extent;
  #shapeBounds: Extent | null = null;
  readonly #pixels = new Extent();

  /** Call before each shape. */
  begin(matrix: MatrixLike, alpha: number): void {
    this.matrix = matrix;
    this.alpha = alpha;
    this.#shapeBounds = null;
  }

  get scale(): number {
    return largestScale(this.matrix);
  }

  override get hairlineReach(): number {
    return halfPixelAlong(this.box, this.matrix);
  }

  override setShapeBounds(extent: Extent): void {
    this.#shapeBounds = extent;
  }

  override sightOf(): Sight {
    return { toDevice: this.matrix, window: viewOf(this.visible, this.matrix) };
  }

  override isNearView(extent: Extent): boolean {
    return this.#pixels.copy(extent).transform(this.matrix).grow(FRINGE).overlaps(this.visible);
  }

  /** The pixels that a figure may touch. */
  boundsOf(figure: PaintedFigure): Extent {
    const bounds = new Extent();
    figure.measure(bounds, this.matrix, false);
    return bounds.grow(FRINGE);
  }

  /** Null while an image loads. */
  shadingOf(source: PaintSource, shape: BrushedShape): Shading | null {
    return typeof source === 'number' ? source : shadingOf(source.spec, this, this.#shapeBounds ?? shape);
  }
}

class ShapeTaker extends Painter {
  readonly purpose = 'draw';
  readonly scale = 1;
  shape: PaintedBox | PathFigure | null = null;

  figure(figure: PaintedFigure): void {
    this.shape = figure as PathFigure;
  }

  paintBox(box: PaintedBox): void {
    this.shape = Object.assign(new PaintedBox(), box);
  }
}

/** The shape of a scope's clip; null if that is empty. */
export function clipShapeOf(scope: ScopeNode): PaintedBox | PathFigure | null {
  const taker = new ShapeTaker();
  taker.node = scope;
  scope.clip!.paint(taker, DEFAULT_PAINT);
  return taker.shape;
}
