// Works out where a brush lies, once the box that it is measured in is known. Every back end starts from this.
import type { Extent } from '../geometry/extent.js';
import { IDENTITY, largestScale, Matrix } from '../geometry/matrix.js';
import type { ImageFrame, Zoom } from './decoded-image.js';
import type { Follower } from './followers.js';
import type { GradientSpec, ImageBrushSpec, RadialBrushSpec } from './specs.js';

const FAR = 1e30;

const untransform = /* @__PURE__ */ new Matrix();

function resolve(coordinate: number, size: number): number {
  return coordinate === Infinity ? size : Number.isNaN(coordinate) ? size / 2 : coordinate;
}

function radiusOf({ radius }: RadialBrushSpec, { width, height }: Extent): number {
  return resolve(radius, Math.min(width, height) / 2);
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
    const k = spec.kind === 'sweep' ? 1 : 1 / radiusOf(spec, box);
    out.set(k, 0, 0, k, -resolve(spec.x, width) * k, -resolve(spec.y, height) * k);
  }
  if (spec.transform !== IDENTITY && untransform.invert(spec.transform)) out.multiply(out, untransform);
  return Math.abs(out.a) + Math.abs(out.c) < FAR ? fromCorner(out, box) : out.set(0, 0, 0, 0, 1.5, 0);
}

/**
 * A radial gradient's circle at offset 0, in the coordinates of `toGradientSpace`; null if that is just the centre.
 * As on a 2D canvas, a point takes the last circle that passes through it, and stays unpainted if none does.
 */
export function focusOf(spec: RadialBrushSpec, box: Extent): Record<'x' | 'y' | 'radius', number> | null {
  const k = 1 / radiusOf(spec, box);
  const x = (resolve(spec.focusX, box.width) - resolve(spec.x, box.width)) * k;
  const y = (resolve(spec.focusY, box.height) - resolve(spec.y, box.height)) * k;
  return (x || y || spec.focusRadius) && k < FAR ? { x, y, radius: spec.focusRadius * k } : null;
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
