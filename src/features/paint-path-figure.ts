import { brushBox } from '../figures/brush-box.js';
import type { Painter } from '../figures/painter.js';
import { PathFigure } from '../figures/path-figure.js';
import { withFigureWriter } from '../gpu/quads/quad-painter.js';
import { writePath } from '../gpu/writers/path-writer.js';
import type { PaintSource } from '../paint/paint.js';
import type { PathData } from '../path/path-data.js';
import { withLargeScenes } from './large-scenes.js';

export const paintPathFigure = /* @__PURE__ */ withFigureWriter(
  'path',
  /* @__PURE__ */ withLargeScenes(writePath),
);

/** Call before painting something else in place of a stroke of `path`, so that a brush still spans the path. */
export function standInFor(painter: Painter, path: PathData, source: PaintSource): void {
  if (typeof source !== 'number')
    painter.setShapeBounds(brushBox('shape', painter.node, PathFigure.fill(path, 'nonZero')));
}
