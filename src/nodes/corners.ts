// The `cornerRadius` prop.
import { memoPath, paintPath, paintRoundRect } from '../display/paint-path.js';
import type { Point } from '../geometry/point.js';
import type { Paint } from '../paint/paint.js';
import { roundRectPath } from '../path/figures.js';
import type { Painter } from '../scene/painter.js';
import { refuse } from '../scene/readers.js';

/** One corner: a radius, or one each way for an elliptical corner. */
export type Radius = number | Point;

/** One radius for all corners, or one each: by name, or listed clockwise from the top left. */
export type CornerRadius =
  | Radius
  | readonly [Radius, Radius, Radius, Radius]
  | { topLeft?: Radius; topRight?: Radius; bottomRight?: Radius; bottomLeft?: Radius };

/** A circular radius, an x, y pair for all corners, or four such pairs clockwise from the top left. */
export type Corners = number | readonly number[];

const CORNER_NAMES = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];
const EXPECTED = `a number, { x, y }, a list of four, or { ${CORNER_NAMES.join(', ')} }`;

function pairOf(radius: unknown): number[] {
  const { x, y } = (typeof radius === 'number' ? { x: radius, y: radius } : (radius ?? {})) as Point;
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : refuse(EXPECTED);
}

export function corners(value: unknown): Corners {
  if (Number.isFinite(value)) return value as number;
  if (Array.isArray(value)) return value.length === 4 ? value.flatMap(pairOf) : refuse(EXPECTED);
  const named = value as Record<string, unknown> | null;
  const isNamed =
    typeof named === 'object' && named && Object.keys(named).every((key) => CORNER_NAMES.includes(key));
  return isNamed ? CORNER_NAMES.flatMap((name) => pairOf(named[name] ?? 0)) : pairOf(value);
}

/** Radii too large for the box shrink together. */
export function paintCorneredBox(
  painter: Painter,
  x: number,
  y: number,
  width: number,
  height: number,
  radii: Corners,
  paint: Paint,
): void {
  if (typeof radii === 'number') {
    const radius = Math.max(Math.min(radii, width / 2, height / 2), 0);
    paintRoundRect(painter, x, y, width, height, radius, radius, paint);
  } else if (radii.every((radius, i) => radius === radii[i & 1])) {
    const [rx, ry] = radii;
    const fit = rx > 0 && ry > 0 ? Math.min(1, width / 2 / rx, height / 2 / ry) : 0;
    paintRoundRect(painter, x, y, width, height, rx * fit, ry * fit, paint);
  } else if (width > 0 && height > 0) {
    paintPath(painter, memoPath(painter, roundRectPath, x, y, width, height, radii), 'nonZero', paint);
  }
}
