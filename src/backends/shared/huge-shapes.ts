// Browsers and GPUs hold geometry in 32-bit floats, so a shape far larger than the view is cut to it first.
import { PaintedBox } from '../../figures/painter.js';
import { TOLERANCE, type PathFigure } from '../../figures/path-figure.js';
import { Extent, viewOf } from '../../geometry/extent.js';
import { largestScale, type MatrixLike } from '../../geometry/matrix.js';
import { clamp } from '../../geometry/scalar.js';
import { cutToWindow } from '../../path/cut-to-window.js';
import { flatten } from '../../path/flatten.js';
import { arePolylines, type Polygons } from '../../path/polygons.js';
import { strokeOutline } from '../../path/stroke/stroke.js';

/** Up to this many pixels across, a float places every point to a hundredth of a pixel. */
const LARGEST_SPAN = 32768;
/** The pixels around the view that are kept, so that what runs along the cut is never seen. */
const MARGIN = 8;

export function isHuge(bounds: Extent): boolean {
  return bounds.width > LARGEST_SPAN || bounds.height > LARGEST_SPAN;
}

/** Whether a box reaches more than `longest` pixels from its centre. `space` is its `boxSpace`. */
export function isHugeBox(box: PaintedBox, space: MatrixLike, longest: number): boolean {
  const outset = Math.max(box.strokeWidth / 2, 0);
  const across = (box.halfWidth + outset) * Math.hypot(space.a, space.b);
  return Math.max(across, (box.halfHeight + outset) * Math.hypot(space.c, space.d)) > longest;
}

/**
 * A smaller box with the same corners and stroke, that looks the same within `view`; null if none of it is there.
 * `view` is in the coordinates that `space`, its `boxSpace`, maps from.
 */
export function cutBox(box: PaintedBox, space: MatrixLike, view: Extent): PaintedBox | null {
  const { cx, cy, cos, sin, halfWidth, halfHeight, rx, ry } = box;
  const whole = new Extent().set(-halfWidth, -halfHeight, halfWidth, halfHeight);
  const near = new Extent().copy(view).grow(Math.max(box.strokeWidth / 2, 0));
  near.grow(MARGIN / Math.hypot(space.a, space.b), MARGIN / Math.hypot(space.c, space.d));
  if (!near.overlaps(whole)) return null;
  // The corners that cutting makes must be out of sight too.
  const { minX, minY, width, height } = near.grow(rx * 2, ry * 2).intersect(whole);
  const [x, y] = [minX + width / 2, minY + height / 2];
  const place = { cx: cx + x * cos - y * sin, cy: cy + x * sin + y * cos };
  return Object.assign(new PaintedBox(), box, place, { halfWidth: width / 2, halfHeight: height / 2 });
}

/** A figure's outline, or a hairline's centre line, in pixels and cut to `view`. */
export function visiblePolygons(figure: PathFigure, matrix: MatrixLike, view: Extent): Polygons {
  const { path } = figure.shaped;
  const { pen } = figure;
  const scale = largestScale(matrix);
  const window = viewOf(view, matrix, MARGIN).grow(figure.reach);
  // Counted from the window's corner, small steps are not lost beside large coordinates.
  const { minX, minY, width, height } = window;
  const coords = Array.from(path.coords, (value, i) => value - (i & 1 ? minY : minX));
  const near = cutToWindow({ verbs: path.verbs, coords }, window.set(0, 0, width, height));
  const tolerance = TOLERANCE / scale;
  const polygons = pen?.width ? strokeOutline(near, pen, tolerance) : flatten(near, tolerance);
  const { a, b, c, d, e, f } = matrix;
  const [x, y] = [a * minX + c * minY + e, b * minX + d * minY + f];
  const from = polygons.coords;
  const pixels = Array.from(from, (value, i) =>
    i & 1 ? b * from[i - 1] + d * value + y : a * value + c * from[i + 1] + x,
  );
  return cutPolygons(pen ? { ...polygons, coords: pixels } : { coords: pixels, ends: polygons.ends }, view);
}

/** Presses all that lies well outside `view` onto a frame around it, which changes no winding number inside. */
export function cutPolygons(polygons: Polygons, view: Extent): Polygons {
  const { minX, minY, maxX, maxY } = new Extent().copy(view).grow(MARGIN);
  const from = polygons.coords;
  const coords: number[] = [];
  const ends: number[] = [];
  const add = (x: number, y: number): void => {
    const [nearX, nearY] = [clamp(x, minX, maxX), clamp(y, minY, maxY)];
    const isRepeat = coords.length > (ends.at(-1) ?? 0) && nearX === coords.at(-2) && nearY === coords.at(-1);
    if (!isRepeat) coords.push(nearX, nearY);
  };
  for (let contour = 0, i = 0; contour < polygons.ends.length; contour++) {
    const end = polygons.ends[contour];
    const isOpen = arePolylines(polygons) && !polygons.closed[contour];
    for (let previous = isOpen ? i : end - 2; i < end; previous = i, i += 2) {
      const [x, y] = [from[previous], from[previous + 1]];
      const [dx, dy] = [from[i] - x, from[i + 1] - y];
      const crossings = [(minX - x) / dx, (maxX - x) / dx, (minY - y) / dy, (maxY - y) / dy];
      for (const t of crossings.filter((t) => t > 0 && t < 1).sort((a, b) => a - b))
        add(x + t * dx, y + t * dy);
      add(from[i], from[i + 1]);
    }
    ends.push(coords.length);
  }
  return { ...polygons, coords, ends };
}
