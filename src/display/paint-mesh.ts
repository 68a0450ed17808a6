import { addPoints, Extent } from '../geometry/extent.js';
import { IDENTITY, type MatrixLike } from '../geometry/matrix.js';
import type { Mesh } from '../paint/mesh.js';
import { WHITE, type Finish, type PaintSource } from '../paint/paint.js';
import { polygonsReach } from '../path/polygons.js';
import type { Figure, Painter } from '../scene/painter.js';
import { paints } from './paint-writer.js';
import { faded, type QuadPainter } from './quad-painter.js';
import { QUAD_WORDS, TRIANGLE } from './shaders/layout.js';
import { HAS_TRIANGLE } from './shaders/triangle.js';

class MeshFigure implements Figure {
  constructor(
    private readonly mesh: Mesh,
    /** Whether there is a source to combine with the vertex colours. */
    private readonly hasSource: boolean,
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

  writeQuads(painter: QuadPainter, source: PaintSource, finish: Finish): void {
    const { positions, indices, colors, textureCoordinates, colorBlendMode } = this.mesh;
    const { writer } = painter;
    const count = Math.floor(indices.length / 3);
    const alpha = painter.alpha * finish.alpha;
    const isMixed = this.hasSource && colors !== null;
    // The shader is given texture coordinates as they are, so a brush needs no transform.
    const write = (): string => {
      const brush = typeof source === 'number' ? paints.color(source) : source.write(painter, IDENTITY);
      if (!isMixed) return `${brush}*(color.a*alpha)`;
      return `${paints.blend(colorBlendMode, brush, 'color')}*(floats(${paints.texel(alpha)}).x*alpha)`;
    };
    painter.shape = this;
    const needsPaint = isMixed || typeof source !== 'number';
    if (
      !count ||
      !painter.begin(HAS_TRIANGLE, source, finish, false, null, needsPaint ? { paints, write } : undefined)
    )
      return;

    const brushPoints = textureCoordinates ?? positions;
    const { a, b, c, d, e, f } = painter.matrix;
    let at = writer.add(count);
    const { floats, ints } = writer.words;
    for (let i = 0; i < count * 3; at += QUAD_WORDS) {
      for (let corner = 0; corner < 3; corner++) {
        const vertex = indices[i++];
        const x = positions[vertex * 2];
        const y = positions[vertex * 2 + 1];
        floats[at + corner * 2] = a * x + c * y + e;
        floats[at + corner * 2 + 1] = b * x + d * y + f;
        floats[at + corner * 2 + 6] = brushPoints[vertex * 2];
        floats[at + corner * 2 + 7] = brushPoints[vertex * 2 + 1];
        ints[at + corner + 12] = colors ? faded(colors[vertex], isMixed ? 1 : alpha) : painter.color;
      }
      ints[at + 15] = (painter.paintAddress << 8) | TRIANGLE;
    }
    painter.cover(addPoints(new Extent(), positions, painter.matrix));
  }
}

/** Describes triangles to a painter. With a null source, only the vertex colours are drawn. */
export function paintMesh(painter: Painter, mesh: Mesh, source: PaintSource | null, finish: Finish): void {
  painter.figure(new MeshFigure(mesh, source !== null), source ?? WHITE, finish);
}
