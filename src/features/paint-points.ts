import { lineSource } from '../figures/paint-line.js';
import type { Painter } from '../figures/painter.js';
import { PointsFigure, type PointStep } from '../figures/points-figure.js';
import { withFigureWriter } from '../gpu/quads/quad-painter.js';
import { writePoints } from '../gpu/writers/points-writer.js';
import type { Paint } from '../paint/paint.js';
import { withLargeScenes } from './large-scenes.js';

const paintFigure = /* @__PURE__ */ withFigureWriter('points', /* @__PURE__ */ withLargeScenes(writePoints));

/** Describes dots, or lines that are each stroked on their own, to a painter. */
export function paintPoints(
  painter: Painter,
  coords: ArrayLike<number>,
  step: PointStep,
  paint: Paint,
): void {
  if (paint.strokeWidth >= 0)
    paintFigure(painter, new PointsFigure(coords, step, paint), lineSource(paint), paint);
}
