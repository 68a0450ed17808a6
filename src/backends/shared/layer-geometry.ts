// How far a layer reaches, and how one that is turned in 3D is drawn flat first. The same for every back end.
import { Extent, FRINGE } from '../../geometry/extent.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { Projection } from '../../geometry/projection.js';
import type { Finish } from '../../paint/paint.js';

/** The modes in which a transparent source changes the destination. */
const UNBOUNDED_MODES = /^(clear|src|srcIn|dstIn|srcOut|dstAtop|modulate)$/;
/** The longest side of a picture that can be drawn with fewer pixels: one that is turned in 3D, or much blurred. */
export const LARGEST_SIZE = 4096;
/** A blur this wide, in pixels, hides that its picture was drawn at half size. */
export const COARSE_SIGMA = 32;

/** The whole pixels that a box covers, with a transparent one all round. */
export function pixelsOf(extent: Extent, matrix: MatrixLike): Extent {
  return new Extent().copy(extent).transform(matrix).grow(FRINGE).roundOut();
}

/** Whether a layer affects all in sight, even where it holds nothing. */
export function affectsAllInSight(finish: Finish): boolean {
  return UNBOUNDED_MODES.test(finish.blendMode) || paintsTransparency(finish);
}

/** Whether the colour filter turns transparent pixels into visible ones. */
export function paintsTransparency({ colorFilter }: Finish): boolean {
  const spec = colorFilter?.spec;
  if (spec?.kind !== 'tint') return spec !== undefined && spec.matrix[19] > 0;
  return !/^(clear|dst|srcIn|dstIn|dstOut|srcAtop|modulate)$/.test(spec.blendMode);
}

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
  return new Matrix().set(
    x,
    0,
    0,
    y,
    ...(seen.isEmpty ? ([0, 0] as const) : ([start(seen.minX * x), start(seen.minY * y)] as const)),
  );
}

/** From the pixels of a turned layer's picture to the target's. */
export function turned(m: MatrixLike, p: Projection, flat: MatrixLike): Projection {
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
