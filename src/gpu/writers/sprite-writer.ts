import type { SpriteFigure } from '../../figures/sprite-figure.js';
import type { Finish, PaintSource } from '../../paint/paint.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { holdTexture } from '../quads/slot-resources.js';
import * as L from '../shaders/layout.js';
import { HAS_SPRITE } from '../shaders/sprite.js';

export function writeSprite(
  painter: QuadPainter,
  figure: SpriteFigure,
  source: PaintSource,
  finish: Finish,
): void {
  const { sprite } = figure;
  const { bitmap, x, y, width, height, quality } = sprite;
  const isMipmapped = quality === 'medium' || quality === 'high';
  const texture = holdTexture(painter, bitmap, isMipmapped);
  if (!painter.begin(HAS_SPRITE, source, finish, painter.isLarge(width * height), texture)) return;
  const at = painter.addQuad(x + width / 2, y + height / 2);
  const { floats, ints } = painter.writer.words;
  floats[at + 6] = width / 2;
  floats[at + 7] = height / 2;
  floats[at + 8] = sprite.sourceX;
  floats[at + 9] = sprite.sourceY;
  floats[at + 10] = sprite.sourceWidth;
  floats[at + 11] = sprite.sourceHeight;
  ints[at + 13] = painter.writer.range.textures.indexOf(texture);
  ints[at + 15] |=
    L.SPRITE |
    (quality === 'none' ? L.NEAREST : isMipmapped ? L.MIPMAPPED : 0) |
    (figure.isMask ? L.MASK : 0) |
    (sprite.hasHardEdges ? L.HARD_EDGES : 0);
  painter.cover(figure.boxUnder(painter.matrix));
}
