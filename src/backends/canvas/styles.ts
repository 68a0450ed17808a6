// The shadings that a 2D canvas can paint by itself.
import type { Context2D } from '../../base/platform.js';
import { Extent } from '../../geometry/extent.js';
import {
  inverseOf,
  isConformal,
  largestScale,
  Matrix,
  scaling,
  type MatrixLike,
} from '../../geometry/matrix.js';
import type { GradientShading, ImageShading, Shading } from '../shared/shading.js';
import { jumpsOf, stopsBetween, type ColorStop } from '../shared/stops.js';
import { cropOf, isOnPixels } from './bitmaps.js';
import type { CanvasFrame } from './frame.js';
import { setQuality } from './sprites.js';
import { cssOf, type CanvasStyle } from './surface.js';

/** A gradient is laid out period by period, up to this many stops. */
const MOST_STOPS = 2048;
/** In pixels: a centre or a period beyond this is too coarse in floats. */
const FARTHEST = 1e5;

/**
 * A style for the frame's target that is right within `pixels`, or null if the canvas has none. `matrix` maps the
 * node's coordinates to pixels, and `space` those that the style will be read in.
 */
export function styleOf(
  frame: CanvasFrame,
  shading: Shading,
  matrix: MatrixLike,
  space: MatrixLike,
  pixels: Extent,
): CanvasStyle | null {
  if (typeof shading === 'number') return shading;
  if (shading.kind !== 'gradient' && shading.kind !== 'image') return null;
  const fromPixels = new Matrix().multiply(shading.toOwn, inverseOf(matrix));
  const toOwn = new Matrix().multiply(fromPixels, space);
  const seen = new Extent().copy(pixels).transform(fromPixels);
  const { context } = frame.target;
  if (shading.kind === 'image') return patternOf(frame, shading, fromPixels, toOwn, seen);
  if (shading.spec.kind === 'linear') return linearOf(context, shading, fromPixels, toOwn, seen);
  return isConformal(toOwn) ? circularOf(frame, shading, fromPixels, toOwn, seen) : null;
}

/** Coordinates in which a shading that `styleOf` refused may yet be painted. */
export function ownSpaceOf(shading: Shading, matrix: MatrixLike): MatrixLike | null {
  if (typeof shading === 'number' || shading.kind !== 'gradient') return null;
  const space = new Matrix().multiply(matrix, inverseOf(shading.toOwn));
  const unit = 1 / largestScale(space);
  return space.multiply(space, scaling(unit));
}

function stopsOf(
  { spec, tileMode }: GradientShading,
  from: number,
  to: number,
  pixel: number,
): ColorStop[] | null {
  const repeats = tileMode === 'repeated' || tileMode === 'mirror';
  const isTooMany = repeats && (to - from) * spec.ramp.offsets.length > MOST_STOPS;
  return isTooMany || !(from < to) ? null : stopsBetween(spec.ramp, tileMode, from, to, pixel);
}

function withStops(gradient: CanvasGradient, stops: ColorStop[] | null): CanvasGradient | null {
  for (const [offset, rgba] of stops ?? []) gradient.addColorStop(Math.min(offset, 1), cssOf(rgba));
  return stops && gradient;
}

/** Spans just what is seen, so that its ends are near however long the gradient is. */
function linearOf(
  context: Context2D,
  shading: GradientShading,
  fromPixels: MatrixLike,
  { a, c, e }: MatrixLike,
  { minX: from, maxX: to }: Extent,
): CanvasStyle | null {
  const [start, end] = [from, to].map((t) => (t - e) / (a * a + c * c));
  if (!Number.isFinite(start + end)) return null;
  const stops = stopsOf(shading, from, to, Math.hypot(fromPixels.a, fromPixels.c));
  return withStops(context.createLinearGradient(a * start, c * start, a * end, c * end), stops);
}

function circularOf(
  frame: CanvasFrame,
  shading: GradientShading,
  fromPixels: MatrixLike,
  toOwn: MatrixLike,
  { minX, minY, maxX, maxY }: Extent,
): CanvasStyle | null {
  const { context } = frame.target;
  const pixel = largestScale(fromPixels);
  const reach = Math.hypot(Math.max(-minX, maxX), Math.max(-minY, maxY));
  if (!(reach / pixel < FARTHEST)) return null;
  const { a, b, c, d, e: x, f: y } = inverseOf(toOwn);
  const { spec, focus, tileMode } = shading;
  if (focus) {
    if (tileMode !== 'clamp' || jumpsOf(spec.ramp, tileMode).length) return null;
    const radius = Math.hypot(a, b);
    const start = [
      a * focus.x + c * focus.y + x,
      b * focus.x + d * focus.y + y,
      focus.radius * radius,
    ] as const;
    return withStops(context.createRadialGradient(...start, x, y, radius), stopsOf(shading, 0, 1, 0));
  }
  if (spec.kind === 'radial') {
    const gradient = context.createRadialGradient(x, y, 0, x, y, reach * Math.hypot(a, b));
    return withStops(gradient, stopsOf(shading, 0, reach, pixel));
  }
  // Its seam would not be anti-aliased, and it turns only one way.
  if (a * d < b * c || !frame.takesShortCut()) return null;
  return withStops(
    context.createConicGradient(Math.atan2(b, a), x, y),
    stopsOf({ ...shading, tileMode: 'clamp' }, 0, 1, 0),
  );
}

function patternOf(
  frame: CanvasFrame,
  { frame: image, tileModeX, tileModeY, filterQuality }: ImageShading,
  fromPixels: MatrixLike,
  toOwn: Matrix,
  seen: Extent,
): CanvasStyle | null {
  const { width, height } = image;
  if (!isOnPixels(image) || !(Math.max(width, height) / largestScale(fromPixels) < FARTHEST)) return null;
  // A canvas can only repeat, which does for any mode as long as no edge of the image is seen.
  const suits = (inset: number): boolean =>
    (tileModeX === 'repeated' || (seen.minX >= inset && seen.maxX <= width - inset)) &&
    (tileModeY === 'repeated' || (seen.minY >= inset && seen.maxY <= height - inset));
  if (!suits(2) && !(suits(-2 * largestScale(fromPixels)) && frame.takesShortCut())) return null;
  const { context } = frame.target;
  const pattern = context.createPattern(cropOf(image), 'repeat');
  toOwn.e %= width;
  toOwn.f %= height;
  pattern?.setTransform(inverseOf(toOwn));
  setQuality(context, filterQuality);
  return pattern;
}
