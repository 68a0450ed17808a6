import type { SpriteFigure } from '../../../figures/sprite-figure.js';
import { Extent } from '../../../geometry/extent.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { holdTexture } from '../quads/slot-resources.js';
import { HAS_SPRITE } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';

const box = /* @__PURE__ */ new Extent();

export function writeSprite(
  painter: QuadPainter,
  figure: SpriteFigure,
  source: PaintSource,
  finish: Finish,
): void {
  const { sprite } = figure;
  const { bitmap, quality } = sprite;
  const { x, y, width, height } = sprite;
  const isMipmapped = quality === 'medium' || quality === 'high';
  const texture = holdTexture(painter, bitmap, isMipmapped);
  if (!painter.begin(HAS_SPRITE, source, finish, painter.addArea(width * height), texture)) return;
  const at = painter.addQuad(x + width / 2, y + height / 2);
  const { floats, ints } = painter.writer.words;
  floats[at + Q.HALF_WIDTH] = width / 2;
  floats[at + Q.HALF_HEIGHT] = height / 2;
  floats[at + Q.SOURCE_X] = sprite.sourceX;
  floats[at + Q.SOURCE_Y] = sprite.sourceY;
  floats[at + Q.SOURCE_WIDTH] = sprite.sourceWidth;
  floats[at + Q.SOURCE_HEIGHT] = sprite.sourceHeight;
  ints[at + Q.TEXTURE_SLOT] = painter.writer.range.textures.indexOf(texture);
  ints[at + Q.INFO] |=
    Q.SPRITE |
    (quality === 'none' ? Q.NEAREST : isMipmapped ? Q.MIPMAPPED : 0) |
    (figure.isMask ? Q.MASK : 0) |
    (sprite.hasHardEdges ? Q.HARD_EDGES : 0);
  painter.cover(box.set(x, y, x + width, y + height).transform(painter.matrix));
}
