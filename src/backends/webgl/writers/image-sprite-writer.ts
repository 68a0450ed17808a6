import type { SpriteFigure } from '../../../figures/sprite-figure.js';
import type { BoundsLike } from '../../../geometry/bounds.js';
import { Extent, viewOf } from '../../../geometry/extent.js';
import { IDENTITY, Matrix, scaling } from '../../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import { LARGEST_LENGTH } from '../quads/quad-buffer.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { writeSprite } from './sprite-writer.js';

/** A sprite of more pixels than this across is drawn as a box, since boxes can be cut to the view. */
const LARGEST_SPRITE = LARGEST_LENGTH * 4;

/** Writes a sprite of any size. */
export function writeImageSprite(
  painter: QuadPainter,
  figure: SpriteFigure,
  source: PaintSource,
  finish: Finish,
): void {
  const { sprite } = figure;
  const { x, y, width, height, sourceX, sourceY, sourceWidth, sourceHeight } = sprite;
  const { matrix, writer } = painter;
  const across = width / sourceWidth;
  const down = height / sourceHeight;
  const span =
    width * (Math.abs(matrix.a) + Math.abs(matrix.b)) + height * (Math.abs(matrix.c) + Math.abs(matrix.d));
  if (span * LARGEST_LENGTH <= writer.buffer.largestLength * LARGEST_SPRITE || figure.isMask)
    return writeSprite(painter, figure, source, finish);

  // Only the texels near the view are named, so that their coordinates stay small.
  const toNode = scaling(across, down, x - sourceX * across, y - sourceY * down);
  const texels = viewOf(writer.buffer.window, new Matrix().multiply(matrix, toNode), 0).grow(1).roundOut();
  texels.intersect(new Extent().set(sourceX, sourceY, sourceX + sourceWidth, sourceY + sourceHeight));
  if (!painter.isNearView(figure.boxUnder(IDENTITY)) || texels.isEmpty) return;
  writer.buffer.isPartial = true;
  const frame = { bitmap: sprite.bitmap, ...boundsOf(texels) };
  const spec = {
    kind: 'stretched',
    frame,
    box: boundsOf(texels.transform(toNode)),
    filterQuality: sprite.quality,
  } as const;
  painter.paintBox(painter.setBox(x, y, width, height, 0, 0), { spec }, finish);
}

function boundsOf({ minX, minY, width, height }: Extent): BoundsLike {
  return { x: minX, y: minY, width, height };
}
