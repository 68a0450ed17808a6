// A layer that is turned in 3D is drawn flat first.
import { Extent } from '../../geometry/extent.js';
import { scaling, type MatrixLike } from '../../geometry/matrix.js';
import { Projection } from '../../geometry/projection.js';

/** The longest side of the flat picture. */
const LARGEST_SIZE = 4096;

function cornersOf({ minX, minY, maxX, maxY }: Extent): number[][] {
  return [
    [minX, minY],
    [maxX, minY],
    [minX, maxY],
    [maxX, maxY],
  ];
}

/** The part of a turned layer that falls within `view`. */
export function seenPart(whole: Extent, projection: Projection, view: Extent): Extent {
  const part = new Extent();
  for (const [x, y] of cornersOf(view)) {
    const point = projection.unproject(x, y);
    if (!point) return whole;
    part.add(point.x, point.y, point.x, point.y);
  }
  return part.intersect(whole);
}

/** The scale at which to draw a turned layer: along each axis, the most that any corner is shown at. */
export function flatScale(seen: Extent, projection: Projection, scale: number, maxSize: number): MatrixLike {
  let [across, down] = [0.05, 0.05];
  for (const [x, y] of cornersOf(seen)) {
    const [here, right, below] = [
      projection.project(x, y),
      projection.project(x + 1e-3, y),
      projection.project(x, y + 1e-3),
    ];
    const isNear = !(projection.depthAt(x, y) > 0.25);
    across = Math.max(across, isNear ? 4 : Math.hypot(right.x - here.x, right.y - here.y) * 1e3);
    down = Math.max(down, isNear ? 4 : Math.hypot(below.x - here.x, below.y - here.y) * 1e3);
  }
  // Rounded up to a step, so that paths and text inside are not prepared anew on every frame of a turn.
  const fit = (factor: number, length: number): number =>
    Math.min(
      scale * 2 ** (Math.ceil(Math.log2(factor) * 2 - 0.05) / 2),
      (Math.min(maxSize, LARGEST_SIZE) - 8) / Math.abs(length),
    );
  const [x, y] = [fit(across, seen.width), fit(down, seen.height)];
  // Far from the origin, pixels are counted from a point near what is seen. It seldom changes, so a picture can be kept.
  const start = (least: number): number => -Math.trunc(least / LARGEST_SIZE) * LARGEST_SIZE || 0;
  return seen.isEmpty ? scaling(x, y) : scaling(x, y, start(seen.minX * x), start(seen.minY * y));
}

/** From the pixels of a turned layer's picture to the target's. */
export function turnedPlacement(m: MatrixLike, p: Projection, flat: MatrixLike): Projection {
  const column = (x: number, y: number, w: number, k: number): number[] => [
    (m.a * x + m.c * y + m.e * w) / k,
    (m.b * x + m.d * y + m.f * w) / k,
    w / k,
  ];
  const [x, y] = [-flat.e / flat.a, -flat.f / flat.d];
  const [[a, b, g], [c, d, h], [e, f, i]] = [
    column(p.a, p.b, p.g, flat.a),
    column(p.c, p.d, p.h, flat.d),
    column(p.a * x + p.c * y + p.e, p.b * x + p.d * y + p.f, p.depthAt(x, y), 1),
  ];
  return new Projection(a, b, c, d, e, f, g, h, i);
}
