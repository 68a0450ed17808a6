import type { MeshFigure } from '../../../figures/mesh-figure.js';
import { addPoints, Extent } from '../../../geometry/extent.js';
import { IDENTITY } from '../../../geometry/matrix.js';
import { lerp } from '../../../geometry/scalar.js';
import type { Finish, PaintSource } from '../../../paint/paint.js';
import { paints } from '../paints/paint-writer.js';
import { writePattern } from '../paints/place-paint.js';
import { faded, type QuadPainter } from '../quads/quad-painter.js';
import { HAS_TRIANGLE } from '../shaders/features.js';
import * as Q from '../shaders/quad-record.js';

export function writeMesh(
  painter: QuadPainter,
  figure: MeshFigure,
  source: PaintSource,
  finish: Finish,
): void {
  const { positions, indices, colors, textureCoordinates, colorBlendMode } = figure.mesh;
  const { writer } = painter;
  const count = Math.floor(indices.length / 3);
  const alpha = painter.alpha * finish.alpha;
  const isMixed = figure.hasSource && colors !== null;
  // The shader is given texture coordinates as they are, so a brush needs no transform.
  const write = (): string => {
    const brush = typeof source === 'number' ? paints.color(source) : writePattern(source, painter, IDENTITY);
    if (!isMixed) return `${brush}*(color.a*alpha)`;
    return `${paints.blend(colorBlendMode, brush, 'color')}*(floats(${paints.texel(alpha)}).x*alpha)`;
  };
  const needsPaint = isMixed || typeof source !== 'number';
  if (!count || !painter.begin(HAS_TRIANGLE, source, finish, false, null, needsPaint ? write : undefined))
    return;

  const brushPoints = textureCoordinates ?? positions;
  const { a, b, c, d, e, f } = painter.matrix;
  const { buffer } = writer;
  const extent = addPoints(new Extent(), positions, painter.matrix);
  const isHuge = extent.width + extent.height > buffer.largestLength * 4;
  const info = (painter.paintAddress << Q.PAINT_SHIFT) | Q.TRIANGLE;
  for (let i = 0; i < count * 3; i += 3) {
    for (let k = 0; k < 3; k++) {
      const vertex = indices[i + k];
      const corner = corners[k];
      corner.x = a * positions[vertex * 2] + c * positions[vertex * 2 + 1] + e;
      corner.y = b * positions[vertex * 2] + d * positions[vertex * 2 + 1] + f;
      corner.u = brushPoints[vertex * 2];
      corner.v = brushPoints[vertex * 2 + 1];
      corner.rgba = colors ? faded(colors[vertex], isMixed ? 1 : alpha) : painter.color;
    }
    const polygon = isHuge ? cutToBox(corners, buffer.window) : corners;
    for (let last = 2; last < polygon.length; last++) {
      const at = writer.add(1);
      const { floats, ints } = writer.words;
      for (let k = 0; k < 3; k++) {
        const corner = polygon[k && last + k - 2];
        floats[at + Q.POSITIONS + k * 2] = corner.x;
        floats[at + Q.POSITIONS + k * 2 + 1] = corner.y;
        floats[at + Q.BRUSH_POINTS + k * 2] = corner.u;
        floats[at + Q.BRUSH_POINTS + k * 2 + 1] = corner.v;
        ints[at + Q.COLORS + k] = corner.rgba;
      }
      ints[at + Q.INFO] = info;
    }
  }
  buffer.isPartial ||= isHuge;
  painter.cover(extent);
}

/** A corner of a triangle: its place, the point of the brush that it shows, and its colour. */
type MeshCorner = Record<'x' | 'y' | 'u' | 'v' | 'rgba', number>;

const corners = /* @__PURE__ */ Array.from({ length: 3 }, (): MeshCorner => ({
  x: 0.5,
  y: 0.5,
  u: 0.5,
  v: 0.5,
  rgba: 0,
}));

/** The part of a convex polygon that is in a box. */
function cutToBox(polygon: MeshCorner[], { minX, minY, maxX, maxY }: Extent): MeshCorner[] {
  const depths: ((corner: MeshCorner) => number)[] = [
    ({ x }) => x - minX,
    ({ x }) => maxX - x,
    ({ y }) => y - minY,
    ({ y }) => maxY - y,
  ];
  for (const depthOf of depths) {
    polygon = polygon.flatMap((to, i, all) => {
      const from = all.at(i - 1)!;
      const [inner, outer] = depthOf(to) < 0 ? [from, to] : [to, from];
      const isCrossing = depthOf(inner) >= 0 && depthOf(outer) < 0;
      const crossing = isCrossing
        ? [between(inner, outer, depthOf(inner) / (depthOf(inner) - depthOf(outer)))]
        : [];
      return depthOf(to) < 0 ? crossing : [...crossing, to];
    });
  }
  return polygon;
}

function between(from: MeshCorner, to: MeshCorner, t: number): MeshCorner {
  let rgba = 0;
  for (const shift of [0, 8, 16, 24])
    rgba |= Math.round(lerp((from.rgba >>> shift) & 255, (to.rgba >>> shift) & 255, t)) << shift;
  return {
    x: lerp(from.x, to.x, t),
    y: lerp(from.y, to.y, t),
    u: lerp(from.u, to.u, t),
    v: lerp(from.v, to.v, t),
    rgba,
  };
}
