import type { MeshFigure } from '../../../figures/mesh-figure.js';
import type { PaintedFigure } from '../../../figures/painter.js';
import type { PathFigure } from '../../../figures/path-figure.js';
import type { PointsFigure } from '../../../figures/points-figure.js';
import type { SpriteFigure } from '../../../figures/sprite-figure.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import type { TextFigure } from '../../../text/text-figure.js';
import { placePaint } from '../paints/place-paint.js';
import { QuadPainter } from '../quads/quad-painter.js';
import { writeText } from '../text/text-writer.js';
import { writeImageSprite } from './image-sprite-writer.js';
import { writeMesh } from './mesh-writer.js';
import { writePath } from './path-writer.js';
import { writePoints } from './points-writer.js';

/** A figure that only its own code can draw, such as a PixiJS object. */
export interface ForeignFigure extends PaintedFigure {
  write(painter: QuadPainter, finish: Finish): void;
}

/** Writes all that a node can paint as quads. */
export class NodePainter extends QuadPainter {
  figure(figure: PaintedFigure, source: PaintSource, finish: Finish): void {
    this.shape = figure;
    // Even one that writes nothing, as at a scale of 0, may show elsewhere.
    this.dependsOnView ||= figure.kind !== 'sprite';
    switch (figure.kind) {
      case 'sprite':
        return writeImageSprite(this, figure as SpriteFigure, source, finish);
      case 'path':
        return writePath(this, figure as PathFigure, source, finish);
      case 'text':
        return writeText(this, figure as TextFigure, finish);
      case 'points':
        return writePoints(this, figure as PointsFigure, source);
      case 'mesh':
        return writeMesh(this, figure as MeshFigure, source, finish);
      case 'foreign':
        return (figure as ForeignFigure).write(this, finish);
    }
  }

  protected placePaint(
    source: PaintSource,
    finish: Finish,
    isLarge: boolean,
    writeColor?: () => string,
  ): boolean {
    return placePaint(this, source, finish, isLarge, writeColor);
  }
}
