// A 2D canvas has no triangles with colours at their corners, and would leave seams between neighbours.
import { inverseOf, Matrix, scaling, type MatrixLike } from '../../../geometry/matrix.js';
import type { Mesh } from '../../../paint/mesh.js';
import { transformPath } from '../../../path/transform.js';
import { blenderOf, newChannels, unpack } from '../../shared/colors.js';
import type { Shading } from '../../shared/shading.js';
import type { CanvasSurface } from '../surface.js';
import { addPixel, writePixel } from './pixels.js';
import { shaderOf } from './shaders.js';

/** Draws a mesh on an empty surface, each pixel whose centre is inside. Without a shading, only its colours count. */
export function drawTriangles(
  { context, extent }: CanvasSurface,
  mesh: Mesh,
  shading: Shading | null,
  matrix: MatrixLike,
): void {
  const { indices, colors } = mesh;
  const { minX, minY, maxX, maxY, width } = extent;
  const points = transformPath({ verbs: [], coords: mesh.positions }, matrix).coords;
  const brushPoints = mesh.textureCoordinates ?? mesh.positions;
  const steps = mesh.textureCoordinates ? typicalSteps(points, brushPoints, indices) : inverseOf(matrix);
  const shader = shading === null ? null : shaderOf(shading, steps);
  const blend = blenderOf(mesh.colorBlendMode);
  const [first, second, third, color, source] = Array.from({ length: 5 }, newChannels);
  const image = context.createImageData(width, extent.height);
  const { data } = image;

  for (let at = 0; at + 2 < indices.length; at += 3) {
    const [i, j, k] = [indices[at] * 2, indices[at + 1] * 2, indices[at + 2] * 2];
    const [x0, y0] = [points[i], points[i + 1]];
    const [x1, y1, x2, y2] = [points[j] - x0, points[j + 1] - y0, points[k] - x0, points[k + 1] - y0];
    const area = x1 * y2 - x2 * y1;
    if (!area) continue;
    if (colors) {
      unpack(colors[i / 2], first);
      unpack(colors[j / 2], second);
      unpack(colors[k / 2], third);
    }
    const bottom = Math.min(Math.max(y0, points[j + 1], points[k + 1]), maxY);
    for (
      let y = Math.ceil(Math.max(Math.min(y0, points[j + 1], points[k + 1]), minY) - 0.5) + 0.5;
      y < bottom;
      y++
    ) {
      span[0] = Infinity;
      span[1] = -Infinity;
      cross(points, i, j, y);
      cross(points, j, k, y);
      cross(points, k, i, y);
      for (
        let x = Math.ceil(Math.max(span[0], minX) - 0.5) + 0.5, end = Math.min(span[1], maxX);
        x < end;
        x++
      ) {
        const u = ((x - x0) * y2 - (y - y0) * x2) / area;
        const v = ((y - y0) * x1 - (x - x0) * y1) / area;
        const w = 1 - u - v;
        if (colors) for (let c = 0; c < 4; c++) color[c] = first[c] * w + second[c] * u + third[c] * v;
        if (shader) {
          const brushX = brushPoints[i] * w + brushPoints[j] * u + brushPoints[k] * v;
          const brushY = brushPoints[i + 1] * w + brushPoints[j + 1] * u + brushPoints[k + 1] * v;
          shader(brushX, brushY, colors ? source : color);
          if (colors) blend(source, color);
        }
        const pixel = ((y - 0.5 - minY) * width + x - 0.5 - minX) * 4;
        addPixel(data, pixel, 1 - color[3], color);
        writePixel(data, pixel, color);
      }
    }
  }
  context.putImageData(image, 0, 0);
}

/** Where the row being drawn enters and leaves the triangle. */
const span = /* @__PURE__ */ new Float64Array(2);

/** Always works downwards, so that two triangles agree exactly on the edge between them. */
function cross(points: ArrayLike<number>, from: number, to: number, y: number): void {
  if (points[from + 1] > points[to + 1]) return cross(points, to, from, y);
  if (y < points[from + 1] || y >= points[to + 1]) return;
  const x =
    points[from] +
    ((y - points[from + 1]) / (points[to + 1] - points[from + 1])) * (points[to] - points[from]);
  span[0] = Math.min(span[0], x);
  span[1] = Math.max(span[1], x);
}

/** How far a step of one pixel goes in texture coordinates, on average over the mesh. */
function typicalSteps(
  points: ArrayLike<number>,
  texture: ArrayLike<number>,
  indices: ArrayLike<number>,
): Matrix {
  let [across, down, total] = [0, 0, 0];
  for (let at = 0; at + 2 < indices.length; at += 3) {
    const [i, j, k] = [indices[at] * 2, indices[at + 1] * 2, indices[at + 2] * 2];
    const [x1, y1, x2, y2] = [
      points[j] - points[i],
      points[j + 1] - points[i + 1],
      points[k] - points[i],
      points[k + 1] - points[i + 1],
    ];
    const slopeTimesArea = (axis: number): number => {
      const [first, second] = [texture[j + axis] - texture[i + axis], texture[k + axis] - texture[i + axis]];
      return Math.hypot(first * y2 - second * y1, second * x1 - first * x2);
    };
    across += slopeTimesArea(0);
    down += slopeTimesArea(1);
    total += Math.abs(x1 * y2 - x2 * y1);
  }
  return scaling(across / total, down / total);
}
