import type { PathFigure } from '../../figures/path-figure.js';
import type { Finish, PaintSource } from '../../paint/paint.js';
import type { QuadPainter } from '../quads/quad-painter.js';
import { isRibbon, writeRibbon } from './polyline.js';
import { isThin, writeTiles } from './tile-quads.js';

export function writePath(
  painter: QuadPainter,
  figure: PathFigure,
  source: PaintSource,
  finish: Finish,
): void {
  if (!painter.isNearView(figure.extent)) return;
  const { stroke, path } = figure;
  if (isRibbon(figure, painter, source, finish)) writeRibbon(painter, path.coords, stroke!, source, finish);
  else if (isThin(figure, painter)) writeTiles(painter, figure.centerLine, source, finish, stroke!.width);
  else writeTiles(painter, figure, source, finish, 0);
}
