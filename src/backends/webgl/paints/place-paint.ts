import type { MatrixLike } from '../../../geometry/matrix.js';
import type { Finish, PaintSource, Pattern } from '../../../paint/paint.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { holdTexels, holdTexture } from '../quads/slot-resources.js';
import { TEXTURE_SLOTS } from '../shaders/features.js';
import { writeBrush } from './brush-writer.js';
import { writeFilter } from './filter-writer.js';
import { writeImagePattern } from './image-writer.js';
import { paints } from './paint-writer.js';

/** Writes a paint, chooses a range for it, and copies it to the store. Returns false if it is not ready to be drawn. */
export function placePaint(
  painter: QuadPainter,
  source: PaintSource,
  { colorFilter }: Finish,
  isLarge: boolean,
  writeColor?: () => string,
): boolean {
  const { matrix, needs, writer } = painter;
  paints.length = paints.features = 0;
  paints.isReady = true;
  try {
    const code =
      writeColor?.() ??
      (typeof source === 'number'
        ? 'color*alpha'
        : `${writePattern(source, painter, matrix)}*(color.a*alpha)`);
    if (!paints.isReady) return false;
    needs.paint = colorFilter ? writeFilter(colorFilter.spec, code) : code;
    for (const write of paints.tails) write();
    const textures = paints.bitmaps.map(({ bitmap, isMipmapped }) =>
      holdTexture(painter, bitmap, isMipmapped),
    );
    if (needs.textures.push(...textures) > TEXTURE_SLOTS && new Set(needs.textures).size > TEXTURE_SLOTS)
      throw new RangeError(`a brush can hold at most ${TEXTURE_SLOTS - 1} images`);
    needs.features |= paints.features;
    writer.chooseRange(needs, isLarge);
    paints.bitmaps.forEach(
      ({ word }, i) => (paints.words.floats[word] = writer.range.textures.indexOf(textures[i])),
    );
  } finally {
    paints.bitmaps.length = paints.tails.length = 0;
  }
  painter.paintAddress = holdTexels(painter, paints.length / 4);
  painter.store.words.ints.set(paints.words.ints.subarray(0, paints.length), painter.paintAddress * 4);
  return true;
}

/** `matrix` maps the node's coordinates to the shader's. Returns the GLSL for the pattern's colour. */
export function writePattern({ spec }: Pattern, painter: QuadPainter, matrix: MatrixLike): string {
  return 'frame' in spec ? writeImagePattern(spec, matrix) : writeBrush(spec, painter, matrix);
}
