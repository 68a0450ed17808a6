import { brushBox } from './brush-box.js';
import type { Painter } from './painter.js';
import { PathFigure } from './path-figure.js';
import { withFigureWriter } from '../backends/webgl/quads/quad-painter.js';
import { writePath } from '../backends/webgl/writers/path-writer.js';
import type { PaintSource } from '../paint/paint.js';
import type { PathData } from '../path/path-data.js';
import { withLargeScenes } from '../features/large-scenes.js';

export const paintPathFigure = /* @__PURE__ */ withFigureWriter(
  'path',
  /* @__PURE__ */ withLargeScenes(writePath),
);

/** Call before painting something else in place of a stroke of `path`, so that a brush still spans the path. */
export function standInFor(painter: Painter, path: PathData, source: PaintSource): void {
  if (typeof source !== 'number')
    painter.setShapeBounds(brushBox('shape', painter.node, PathFigure.fill(path, 'nonZero')));
}
