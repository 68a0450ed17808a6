// A box as polygons in pixels, worked out in doubles, so that it is right however large it is.
import { FILLED, type PaintedBox } from '../../figures/painter.js';
import { TOLERANCE } from '../../figures/path-figure.js';
import { Extent } from '../../geometry/extent.js';
import { areaScale, IDENTITY, largestScale, Matrix, type MatrixLike } from '../../geometry/matrix.js';
import { coverFill } from '../../path/coverage/cover-fill.js';
import type { Coverage } from '../../path/coverage/coverage-grid.js';
import type { Polygons } from '../../path/polygons.js';

/** An arc that needs more lines than this is halved, so that what is out of sight can be left out. */
const MOST_STEPS = 64;

/** A round rectangle about the origin. */
type BoxContour = Pick<PaintedBox, 'halfWidth' | 'halfHeight' | 'rx' | 'ry'>;

/** From coordinates about a box's centre and along its sides, to pixels. */
export function boxSpace(box: PaintedBox, matrix: MatrixLike, out = new Matrix()): Matrix {
  const { cx, cy, cos, sin } = box;
  const { a, b, e, f } = out.multiply(matrix, out.set(cos, sin, -sin, cos, cx, cy));
  // A hairline's width is across it on the screen, however its own axes are sheared.
  return box.strokeWidth === 0 && box.halfHeight === 0 ? out.set(a, b, -b, a, e, f) : out;
}

/** Half a pixel, in units along a box. Under a stretch, that may be far from the direction that is scaled most. */
export function halfPixelAlong({ cos, sin }: PaintedBox, { a, b, c, d }: MatrixLike): number {
  return 0.5 / Math.hypot(a * cos + c * sin, b * cos + d * sin);
}

/** The outer edge of what a box paints, and then its hole if it has one. */
function contoursOf(box: PaintedBox, space: MatrixLike, hairline: number): BoxContour[] {
  const { halfWidth, halfHeight, rx, ry, strokeWidth } = box;
  if (strokeWidth === FILLED) return [box];
  const across = (strokeWidth || (hairline * Math.hypot(space.c, space.d)) / areaScale(space)) / 2;
  const down = (strokeWidth || (hairline * Math.hypot(space.a, space.b)) / areaScale(space)) / 2;
  const isRound = rx > 0 || box.hasRoundJoin;
  const grown = (sign: number): BoxContour => ({
    halfWidth: halfWidth + sign * across,
    halfHeight: halfHeight + sign * down,
    rx: isRound ? Math.max(rx + sign * across, 0) : 0,
    ry: isRound ? Math.max(ry + sign * down, 0) : 0,
  });
  return halfWidth > across && halfHeight > down ? [grown(1), grown(-1)] : [grown(1)];
}

/** A hole runs the other way round. They are true only within `view`. */
export function boxPolygons(box: PaintedBox, space: MatrixLike, view: Extent, hairline = 1): Polygons {
  const coords: number[] = [];
  const ends = contoursOf(box, space, hairline).map((contour, isHole) => {
    // A contour is the same when mirrored, but for its direction.
    const m = isHole ? { ...space, a: -space.a, b: -space.b } : space;
    for (let corner = 0; corner < 4; corner++) addCorner(coords, contour, corner, m, view);
    return coords.length;
  });
  return { coords, ends };
}

/** The exact coverage of a box, of any size, within the whole pixels of `window`. */
export function coverBox(box: PaintedBox, space: MatrixLike, window: Extent): Coverage {
  return coverFill(boxPolygons(box, space, window), 'nonZero', IDENTITY, window);
}

/** Corners are numbered clockwise from the bottom right. */
function addCorner(coords: number[], contour: BoxContour, corner: number, m: MatrixLike, view: Extent): void {
  const isRound = contour.rx > 0 && contour.ry > 0;
  const rx = isRound ? contour.rx : 0;
  const ry = isRound ? contour.ry : 0;
  const centerX = (contour.halfWidth - rx) * (corner % 3 ? -1 : 1);
  const centerY = (contour.halfHeight - ry) * (corner < 2 ? 1 : -1);
  const add = (to: number[], angle: number, bulge = 1): number => {
    const x = centerX + rx * bulge * Math.cos(angle);
    const y = centerY + ry * bulge * Math.sin(angle);
    return to.push(m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f);
  };
  const start = (corner * Math.PI) / 2;
  add(coords, start);
  if (!isRound) return;

  // Measured in units of the longer semi-axis, whose square could overflow.
  const unit = Math.max(Math.hypot(m.a, m.b) * rx, Math.hypot(m.c, m.d) * ry);
  const [across, down] = [rx / unit, ry / unit];
  const radius =
    unit * largestScale({ ...m, a: m.a * across, b: m.b * across, c: m.c * down, d: m.d * down });
  const addArc = (from: number, sweep: number): void => {
    const sag = (radius * sweep * sweep) / 8;
    const steps = Math.ceil(Math.sqrt(sag / TOLERANCE));
    if (steps > MOST_STEPS && sweep > 1e-14) {
      const [x0, y0] = coords.slice(-2);
      add(coords, from + sweep);
      const [x1, y1] = coords.slice(-2);
      const chord = new Extent().set(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
      if (!chord.grow(sag).overlaps(view)) return;
      coords.length -= 2;
      addArc(from, sweep / 2);
      return addArc(from + sweep / 2, sweep / 2);
    }
    // Chords all cut the inside of a bend, so their ends are moved out to keep the area.
    const bulge = 1 + (sweep / steps) ** 2 / 12;
    for (let step = 1; step < Math.min(steps, MOST_STEPS); step++)
      add(coords, from + (sweep * step) / steps, bulge);
    add(coords, from + sweep);
  };
  addArc(start, Math.PI / 2);
}
