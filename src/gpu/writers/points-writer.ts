import type { PointsFigure } from '../../figures/points-figure.js';
import { viewOf } from '../../geometry/extent.js';
import { isConformal } from '../../geometry/matrix.js';
import type { PaintSource } from '../../paint/paint.js';
import { pathExtent } from '../../path/extent.js';
import { GPU_BLEND_MODES } from '../quads/draw-range.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { holdTexels } from '../quads/slot-resources.js';
import { HAS_ELLIPSE, HAS_OUTLINE } from '../shaders/features.js';
import { HAS_POINTS } from '../shaders/points.js';
import * as Q from '../shaders/quad-record.js';

/** An instanced quad takes a draw call of its own, which fewer points than this would not repay. */
const FEWEST_POINTS = 256;

export function writePoints(painter: QuadPainter, figure: PointsFigure, source: PaintSource): void {
  const { coords, step, paint } = figure;
  const { strokeWidth, strokeCap } = paint;
  const count = coords.length / 2;
  if (count < FEWEST_POINTS || !(paint.blendMode in GPU_BLEND_MODES)) return figure.paintEach(painter);
  const radius = strokeCap === 'round' ? strokeWidth / 2 : 0;
  const features =
    HAS_POINTS | (strokeWidth ? 0 : HAS_OUTLINE) | (radius && !isConformal(painter.matrix) ? HAS_ELLIPSE : 0);
  if (!painter.begin(features, source, paint)) return;
  // Rounded up, so that a list that grows a little keeps its room.
  const address = holdTexels(painter, Math.ceil(count / 256) * 128);
  // Points are stored from the middle of the view, so that those in sight are exact however far away they are.
  const view = viewOf(painter.writer.buffer.window, painter.matrix, 0);
  const [x, y] = [(view.minX + view.maxX) / 2, (view.minY + view.maxY) / 2];
  const at = painter.addQuad(x, y);
  const { words, range } = painter.writer;
  words.floats[at + Q.HALF_WIDTH] = strokeWidth / 2;
  words.floats[at + Q.POINT_STEP] = step;
  words.floats[at + Q.CAP_RADIUS] = radius;
  words.ints[at + Q.POINT_ADDRESS] = address;
  words.ints[at + Q.INFO] |= Q.POINTS | (step && strokeCap === 'butt' ? Q.BUTT_CAPS : 0);
  range.repeats = step === 2 ? count >> 1 : count - step;

  const { floats } = painter.store.words;
  for (let i = 0; i < coords.length; i += 2) {
    floats[address * 4 + i] = coords[i] - x;
    floats[address * 4 + i + 1] = coords[i + 1] - y;
  }
  painter.cover(pathExtent({ coords }).grow(strokeWidth).transform(painter.matrix));
}
