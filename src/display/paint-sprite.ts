import { Extent } from '../geometry/extent.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Bitmap } from '../paint/bitmap.js';
import type { FilterQuality } from '../paint/image-source.js';
import { WHITE, type Finish, type PaintSource } from '../paint/paint.js';
import type { Figure, Painter } from '../scene/painter.js';
import { holdTexture } from './holding.js';
import type { QuadPainter } from './quad-painter.js';
import * as L from './shaders/layout.js';
import { HAS_SPRITE } from './shaders/sprite.js';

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

class SpriteFigure implements Figure {
  sprite!: Sprite;
  isMask = false;
  readonly #box = new Extent();

  measure(extent: Extent, matrix: MatrixLike): void {
    extent.union(this.#boxUnder(matrix));
  }

  contains(pointX: number, pointY: number, slop: number): boolean {
    const { x, y, width, height } = this.sprite;
    return (
      pointX >= x - slop && pointX <= x + width + slop && pointY >= y - slop && pointY <= y + height + slop
    );
  }

  writeQuads(painter: QuadPainter, source: PaintSource, finish: Finish): void {
    const { sprite } = this;
    const { bitmap, x, y, width, height, quality } = sprite;
    const isMipmapped = quality === 'medium' || quality === 'high';
    const texture = holdTexture(painter, bitmap, isMipmapped);
    painter.shape = this;
    if (!painter.begin(HAS_SPRITE, source, finish, painter.isLarge(width * height), texture)) return;
    const at = painter.addQuad(x + width / 2, y + height / 2);
    const { floats, ints } = painter.writer.words;
    floats[at + 6] = width / 2;
    floats[at + 7] = height / 2;
    floats[at + 8] = sprite.sourceX;
    floats[at + 9] = sprite.sourceY;
    floats[at + 10] = sprite.sourceWidth;
    floats[at + 11] = sprite.sourceHeight;
    ints[at + 13] = painter.writer.run.textures.indexOf(texture);
    ints[at + 15] |=
      L.SPRITE |
      (quality === 'none' ? L.NEAREST : isMipmapped ? L.MIPMAPPED : 0) |
      (this.isMask ? L.MASK : 0) |
      (sprite.hasHardEdges ? L.HARD_EDGES : 0);
    painter.cover(this.#boxUnder(painter.matrix));
  }

  #boxUnder(matrix: MatrixLike): Extent {
    const { x, y, width, height } = this.sprite;
    return this.#box.set(x, y, x + width, y + height).transform(matrix);
  }
}

// Thousands of sprites may be painted in a frame, so they all go through this one.
const figure = /* @__PURE__ */ new SpriteFigure();

/** With `mask`, the bitmap's alpha is painted with that source; otherwise its colours are drawn. */
export function paintSprite(
  painter: Painter,
  sprite: Sprite,
  mask: PaintSource | null,
  finish: Finish,
): void {
  if (!(sprite.width > 0 && sprite.height > 0 && sprite.sourceWidth > 0 && sprite.sourceHeight > 0)) return;
  figure.sprite = sprite;
  figure.isMask = mask !== null;
  painter.figure(figure, mask ?? WHITE, finish);
  // Left set, it would keep the bitmap alive.
  figure.sprite = null!;
}
