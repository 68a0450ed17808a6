import { Extent } from '../../geometry/extent.js';
import { inverseOf, isConformal, largestScale, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { hexOf } from '../shared/colors.js';
import type { GradientShading } from '../shared/shading.js';
import { stopsBetween, straightened, type ColorStop } from '../shared/stops.js';
import type { Definitions } from './definitions.js';
import { element, opacityOf, transformOf, type MarkupAttributes } from './markup.js';

/** In the file's units: a gradient's end or centre beyond this is too coarse in 32 bits. */
const FARTHEST = 1e5;
const MOST_PERIODS = 256;
const SPREAD_METHODS = { clamp: undefined, decal: undefined, repeated: 'repeat', mirror: 'reflect' };

/**
 * Defines a gradient and returns its URL, or null if SVG has none like it. `toOwn` maps the painted element's
 * coordinates to the gradient's, and `seen` is the part of those that is painted.
 */
export function gradientOf(
  definitions: Definitions,
  { spec, tileMode, focus }: GradientShading,
  toOwn: MatrixLike,
  seen: Extent,
): string | null {
  const { ramp } = spec;
  const given = ramp.offsets.map((offset, i): ColorStop => [offset, ramp.colors[i]]);
  let stops = straightened(tileMode === 'decal' ? [[0, 0], ...given, [1, 0]] : given);
  let spreadMethod = SPREAD_METHODS[tileMode];
  const define = (name: string, place: MarkupAttributes): string => {
    const content = stops.map(([offset, rgba]) =>
      element('stop', { offset, 'stop-color': hexOf(rgba), 'stop-opacity': opacityOf((rgba >>> 24) / 255) }),
    );
    return definitions.url(
      name,
      { gradientUnits: 'userSpaceOnUse', ...place, spreadMethod },
      content.join(''),
    );
  };

  if (spec.kind === 'linear') {
    const { a, c, e } = toOwn;
    const along = (t: number): number => (t - e) / (a * a + c * c);
    let [from, to] = [0, 1];
    if (!(Math.max(Math.abs(along(0)), Math.abs(along(1))) * Math.hypot(a, c) < FARTHEST)) {
      [from, to] = [seen.minX, seen.maxX];
      if (!(to - from < MOST_PERIODS && from < to)) return null;
      [stops, spreadMethod] = [stopsBetween(ramp, tileMode, from, to, 0), undefined];
    }
    return define('linearGradient', {
      x1: a * along(from),
      y1: c * along(from),
      x2: a * along(to),
      y2: c * along(to),
    });
  }

  const fromOwn = inverseOf(toOwn);
  const r = largestScale(fromOwn);
  // Readers disagree on a focus that is not inside the circle, and many ignore its radius.
  const isPortable = !focus || (!focus.radius && Math.hypot(focus.x, focus.y) < 0.99);
  if (spec.kind === 'sweep' || !isPortable || !(Math.hypot(fromOwn.e, fromOwn.f, r) < FARTHEST)) return null;
  const { a, b, c, d, e, f } = fromOwn;
  if (isConformal(fromOwn)) {
    const start = focus && { fx: a * focus.x + c * focus.y + e, fy: b * focus.x + d * focus.y + f };
    return define('radialGradient', { cx: e, cy: f, r, ...start });
  }
  const gradientTransform = transformOf(new Matrix().set(a / r, b / r, c / r, d / r, e, f));
  return define('radialGradient', {
    cx: 0,
    cy: 0,
    r,
    ...(focus && { fx: focus.x * r, fy: focus.y * r }),
    gradientTransform,
  });
}
