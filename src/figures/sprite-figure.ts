import { Extent } from '../geometry/extent.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Bitmap } from '../paint/bitmap.js';
import type { FilterQuality } from '../paint/image-source.js';
import type { PaintedFigure } from './painter.js';

/** Part of a bitmap, in its own pixels, stretched over a rectangle. */
export interface Sprite {
  readonly bitmap: Bitmap;
  readonly sourceX: number;
  readonly sourceY: number;
  readonly sourceWidth: number;
  readonly sourceHeight: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly quality: FilterQuality;
  /** Whether edges fall on whole pixels, so that neighbouring sprites meet without a seam. */
  readonly hasHardEdges?: boolean;
}

export class SpriteFigure implements PaintedFigure {
  readonly kind = 'sprite';
  sprite!: Sprite;
  /** Whether the bitmap's alpha is painted with the source. Otherwise its own colours are drawn. */
  isMask = false;
  readonly #box = new Extent();

  measure(extent: Extent, matrix: MatrixLike): void {
    extent.union(this.boxUnder(matrix));
  }

  contains(pointX: number, pointY: number, slop: number): boolean {
    const { x, y, width, height } = this.sprite;
    return (
      pointX >= x - slop && pointX <= x + width + slop && pointY >= y - slop && pointY <= y + height + slop
    );
  }

  /** Valid until the next call. */
  boxUnder(matrix: MatrixLike): Extent {
    const { x, y, width, height } = this.sprite;
    return this.#box.set(x, y, x + width, y + height).transform(matrix);
  }
}
