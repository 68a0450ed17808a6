// Works out where a brush lies, once the box that it is measured in is known. Every back end starts from this.
import type { Extent } from '../geometry/extent.js';
import { IDENTITY, largestScale, type Matrix } from '../geometry/matrix.js';
import type { ImageFrame, Zoom } from './decoded-image.js';
import type { Follower } from './followers.js';
import type { GradientSpec, ImageBrushSpec } from './specs.js';

const FAR = 1e30;

function resolve(coordinate: number, size: number): number {
  return coordinate === Infinity ? size : Number.isNaN(coordinate) ? size / 2 : coordinate;
}

function fromCorner(m: Matrix, { minX, minY }: Extent): Matrix {
  m.e -= m.a * minX + m.c * minY;
  m.f -= m.b * minX + m.d * minY;
  return m;
}

/**
 * Sets `out` to the map from a node's coordinates to a gradient's own, in which a linear one runs from 0 to 1
 * along x, and the others fill the unit circle. One of no length has already ended, so maps everything to x = 1.5.
 */
export function toGradientSpace(spec: GradientSpec, box: Extent, out: Matrix): Matrix {
  const { width, height } = box;
  if (spec.kind === 'linear') {
    const x = resolve(spec.x0, width);
    const y = resolve(spec.y0, height);
    const dx = resolve(spec.x1, width) - x;
    const dy = resolve(spec.y1, height) - y;
    const k = 1 / (dx * dx + dy * dy);
    out.set(dx * k, -dy * k, dy * k, dx * k, -(x * dx + y * dy) * k, (x * dy - y * dx) * k);
  } else {
    const k = spec.kind === 'sweep' ? 1 : 1 / resolve(spec.radius, Math.min(width, height) / 2);
    out.set(k, 0, 0, k, -resolve(spec.x, width) * k, -resolve(spec.y, height) * k);
  }
  return Math.abs(out.a) + Math.abs(out.c) < FAR ? fromCorner(out, box) : out.set(0, 0, 0, 0, 1.5, 0);
}

/**
 * The pixels of an image brush, or null while they load. Sets `out` to the map from the node's coordinates to
 * those pixels, counted from the frame's corner. Throws if the image has failed.
 */
export function resolveImageBrush(
  spec: ImageBrushSpec,
  box: Extent,
  painter: Zoom & { readonly node: Follower },
  out: Matrix,
): ImageFrame | null {
  const image = spec.image.follow(painter.node);
  if (image instanceof Error) throw image;
  if (!image) return null;
  const frame = image.wholeFrame(painter, largestScale(spec.transform));
  out.invert(spec.transform);
  out.multiply({ ...IDENTITY, a: frame.width / image.width, d: frame.height / image.height }, out);
  fromCorner(out, box);
  return frame;
}
