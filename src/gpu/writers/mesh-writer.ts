import type { MeshFigure } from '../../figures/mesh-figure.js';
import { addPoints, Extent } from '../../geometry/extent.js';
import { IDENTITY } from '../../geometry/matrix.js';
import type { Finish, PaintSource } from '../../paint/paint.js';
import { enablePaints, paints } from '../paints/paint-writer.js';
import { faded, type QuadPainter } from '../quads/quad-painter.js';
import { QUAD_WORDS, TRIANGLE } from '../shaders/layout.js';
import { HAS_TRIANGLE } from '../shaders/triangle.js';

export function writeMesh(
  painter: QuadPainter,
  figure: MeshFigure,
  source: PaintSource,
  finish: Finish,
): void {
  const { positions, indices, colors, textureCoordinates, colorBlendMode } = figure.mesh;
  const { writer } = painter;
  enablePaints();
  const count = Math.floor(indices.length / 3);
  const alpha = painter.alpha * finish.alpha;
  const isMixed = figure.hasSource && colors !== null;
  // The shader is given texture coordinates as they are, so a brush needs no transform.
  const write = (): string => {
    const brush =
      typeof source === 'number' ? paints.color(source) : paints.pattern(source, painter, IDENTITY);
    if (!isMixed) return `${brush}*(color.a*alpha)`;
    return `${paints.blend(colorBlendMode, brush, 'color')}*(floats(${paints.texel(alpha)}).x*alpha)`;
  };
  const needsPaint = isMixed || typeof source !== 'number';
  if (!count || !painter.begin(HAS_TRIANGLE, source, finish, false, null, needsPaint ? write : undefined))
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
