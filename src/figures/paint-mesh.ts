import type { Mesh } from '../paint/mesh.js';
import { WHITE, type Finish, type PaintSource } from '../paint/paint.js';
import { MeshFigure } from './mesh-figure.js';
import type { Painter } from './painter.js';

/** Describes triangles to a painter. With a null source, only the vertex colours are drawn. */
export function paintMesh(
  painter: Painter,
  mesh: Mesh,
  source: PaintSource | null,
  finish: Finish,
  outline?: MeshFigure['outline'],
): void {
  painter.figure(new MeshFigure(mesh, source !== null, outline), source ?? WHITE, finish);
}
