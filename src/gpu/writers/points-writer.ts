import type { PointsFigure } from '../../figures/points-figure.js';
import { isConformal } from '../../geometry/matrix.js';
import type { PaintSource } from '../../paint/paint.js';
import { pathExtent } from '../../path/extent.js';
import { GPU_BLEND_MODES } from '../quads/draw-range.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import * as L from '../shaders/layout.js';
import { HAS_POINTS } from '../shaders/points.js';
import { addInstancedQuad } from './instanced-points.js';

/** An instanced quad takes a draw call of its own, which fewer points than this would not repay. */
const FEWEST_POINTS = 256;

export function writePoints(painter: QuadPainter, figure: PointsFigure, source: PaintSource): void {
  const { coords, step, paint } = figure;
  const { strokeWidth, strokeCap } = paint;
  const count = coords.length / 2;
  if (count < FEWEST_POINTS || !(paint.blendMode in GPU_BLEND_MODES)) return figure.paintEach(painter);
  const radius = strokeCap === 'round' ? strokeWidth / 2 : 0;
  const features =
    HAS_POINTS |
    (strokeWidth ? 0 : L.HAS_OUTLINE) |
    (radius && !isConformal(painter.matrix) ? L.HAS_ELLIPSE : 0);
  if (!painter.begin(features, source, paint)) return;
  const [at, first] = addInstancedQuad(painter, coords, count);
  const { words, range } = painter.writer;
  words.floats.set([strokeWidth / 2, 0, step, Number(step && strokeCap === 'butt'), radius], at + 6);
  words.ints[at + 15] |= L.POINTS;
  range.repeats = step === 2 ? count >> 1 : count - step;

  const { floats } = painter.store.words;
  const [x, y] = [coords[0], coords[1]];
  for (let i = 0; i < coords.length; i += 2) {
    floats[first + i] = coords[i] - x;
    floats[first + i + 1] = coords[i + 1] - y;
  }
  painter.cover(pathExtent({ coords }).grow(strokeWidth).transform(painter.matrix));
}
