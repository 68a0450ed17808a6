// The `cornerRadius` prop.
import { memoPath } from '../figures/memo-path.js';
import { paintPath } from '../figures/paint-path.js';
import { paintRoundRect } from '../figures/paint-round-rect.js';
import type { Painter } from '../figures/painter.js';
import type { Paint } from '../paint/paint.js';
import { roundRectPath } from '../path/basic-paths.js';
import { EXPECTED_CORNER_RADIUS, radiiOf } from '../path/corner-radius.js';
import { refuse } from '../scene/readers.js';

export type { CornerRadius, Radius } from '../path/corner-radius.js';

/** One circular radius, or four x, y pairs clockwise from the top left. */
export type Corners = number | readonly number[];

export function corners(value: unknown): Corners {
  return Number.isFinite(value) ? (value as number) : (radiiOf(value) ?? refuse(EXPECTED_CORNER_RADIUS));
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
