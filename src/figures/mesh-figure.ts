import { addPoints, type Extent } from '../geometry/extent.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Mesh } from '../paint/mesh.js';
import { polygonsReach } from '../path/polygons.js';
import type { PaintedFigure } from './painter.js';
import type { PathFigure } from './path-figure.js';

export class MeshFigure implements PaintedFigure {
  readonly kind = 'mesh';

  constructor(
    readonly mesh: Mesh,
    /** Whether there is a source to combine with the vertex colours. */
    readonly hasSource: boolean,
    /** For a back end that cannot draw triangles: the area that they cover, and a colour that is typical of them. */
    readonly outline?: { readonly figure: PathFigure; readonly rgba: number },
  ) {}

  measure(extent: Extent, matrix: MatrixLike): void {
    addPoints(extent, this.mesh.positions, matrix);
  }

  contains(x: number, y: number, slop: number): boolean {
    const { positions, indices } = this.mesh;
    const triangle = { coords: [0, 0, 0, 0, 0, 0], ends: [6] };
    for (let i = 0; i + 2 < indices.length; i += 3) {
      for (let k = 0; k < 6; k++) triangle.coords[k] = positions[indices[i + (k >> 1)] * 2 + (k & 1)];
      if (polygonsReach(triangle, x, y, 'nonZero', slop)) return true;
    }
    return false;
  }
}
