import { Extent } from '../geometry/extent.js';
import { isConformal, type MatrixLike } from '../geometry/matrix.js';
import type { Paint, PaintSource } from '../paint/paint.js';
import { pathExtent } from '../path/extent.js';
import { HitPainter } from '../scene/hit-painter.js';
import { BoundsPainter } from '../scene/bounds-painter.js';
import { lineSource, paintDot, paintLine } from '../scene/paint-line.js';
import type { Figure, Painter } from '../scene/painter.js';
import type { QuadPainter } from './quad-painter.js';
import { GPU_BLEND_MODES } from './run.js';
import { HAS_DASHES } from './shaders/dashes.js';
import * as L from './shaders/layout.js';
import { addStrip } from './strip.js';

/** A strip takes a draw call of its own, which fewer points than this would not repay. */
const FEWEST_POINTS = 256;

/** How far on each line's first point is from the last one's: 1 joins them up, 2 pairs them, and 0 means dots. */
export type PointStep = 0 | 1 | 2;

function paintEach(painter: Painter, coords: ArrayLike<number>, step: PointStep, paint: Paint): void {
  if (!step) for (let i = 0; i < coords.length; i += 2) paintDot(painter, coords[i], coords[i + 1], paint);
  else
    for (let i = 0; i + 3 < coords.length; i += step * 2)
      paintLine(painter, coords[i], coords[i + 1], coords[i + 2], coords[i + 3], paint);
}

class PointStrip implements Figure {
  constructor(
    private readonly coords: ArrayLike<number>,
    private readonly step: PointStep,
    private readonly paint: Paint,
  ) {}

  measure(extent: Extent, matrix: MatrixLike): void {
    paintEach(Object.assign(new BoundsPainter(), { extent, matrix }), this.coords, this.step, this.paint);
  }

  contains(x: number, y: number, slop: number, scale: number): boolean {
    const painter = Object.assign(new HitPainter(), { x, y, slop, scale });
    paintEach(painter, this.coords, this.step, this.paint);
    return painter.isHit;
  }

  writeQuads(painter: QuadPainter, source: PaintSource): void {
    const { coords, step, paint } = this;
    const { strokeWidth, strokeCap } = paint;
    const count = coords.length / 2;
    const radius = strokeCap === 'round' ? strokeWidth / 2 : 0;
    const features =
      HAS_DASHES |
      (strokeWidth ? 0 : L.HAS_OUTLINE) |
      (radius && !isConformal(painter.matrix) ? L.HAS_ELLIPSE : 0);
    if (!painter.begin(features, source, paint)) return;
    const [at, first] = addStrip(painter, coords, count);
    const { words, run } = painter.writer;
    words.floats.set([strokeWidth / 2, 0, step, Number(step && strokeCap === 'butt'), radius], at + 6);
    words.ints[at + 15] |= L.DASHES;
    run.repeats = step === 2 ? count >> 1 : count - step;

    const { floats } = painter.store.words;
    const [x, y] = [coords[0], coords[1]];
    for (let i = 0; i < coords.length; i += 2) {
      floats[first + i] = coords[i] - x;
      floats[first + i + 1] = coords[i + 1] - y;
    }
    painter.cover(pathExtent({ coords }).grow(strokeWidth).transform(painter.matrix));
  }
}

/** Describes dots, or lines that are each stroked on their own, to a painter. */
export function paintPoints(
  painter: Painter,
  coords: ArrayLike<number>,
  step: PointStep,
  paint: Paint,
): void {
  const isStrip =
    coords.length >= FEWEST_POINTS * 2 && paint.strokeWidth >= 0 && paint.blendMode in GPU_BLEND_MODES;
  if (isStrip) painter.figure(new PointStrip(coords, step, paint), lineSource(paint), paint);
  else paintEach(painter, coords, step, paint);
}
