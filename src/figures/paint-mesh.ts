import { MeshFigure } from './mesh-figure.js';
import type { Painter } from './painter.js';
import { withFigureWriter } from '../backends/webgl/quads/quad-painter.js';
import { writeMesh } from '../backends/webgl/writers/mesh-writer.js';
import type { Mesh } from '../paint/mesh.js';
import { WHITE, type Finish, type PaintSource } from '../paint/paint.js';
import { withLargeScenes } from '../features/large-scenes.js';

const paintFigure = /* @__PURE__ */ withFigureWriter('mesh', /* @__PURE__ */ withLargeScenes(writeMesh));

/** Describes triangles to a painter. With a null source, only the vertex colours are drawn. */
export function paintMesh(
  painter: Painter,
  mesh: Mesh,
  source: PaintSource | null,
  finish: Finish,
  outline?: MeshFigure['outline'],
): void {
  paintFigure(painter, new MeshFigure(mesh, source !== null, outline), source ?? WHITE, finish);
}
