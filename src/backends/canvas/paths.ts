// Paths for a 2D canvas. A browser flattens curves coarsely and always on their inner side, which moves an edge by
// up to a third of a pixel. So it is given our own polygons, except while things move.
import type { PathFigure } from '../../figures/path-figure.js';
import { isLongPath, JUST_OVER_A_PIXEL, JUST_UNDER_A_PIXEL } from '../../figures/thin-strokes.js';
import type { Extent } from '../../geometry/extent.js';
import {
  IDENTITY,
  isConformal,
  largestScale,
  Matrix,
  scaling,
  type MatrixLike,
} from '../../geometry/matrix.js';
import type { Coverage } from '../../path/coverage/coverage-grid.js';
import { CLOSE, LINE, MOVE, QUAD, type PathData } from '../../path/path-data.js';
import { arePolylines, type Polygons } from '../../path/polygons.js';
import { isHuge, visiblePolygons } from '../shared/huge-shapes.js';
import { coverPath, planPath } from '../shared/path-plan.js';
import { fillExactly, isWorthExactFill, THIN } from './exact-fill.js';
import type { CanvasFrame, Silhouette } from './frame.js';
import type { CanvasSurface } from './surface.js';

/** `drawscope/node` puts in its canvas's own. */
export const pathMaker = { create: (): Path2D => new Path2D() };

const SCALES_PER_PATH = 3;

/** A path whose points are counted from an origin of its own and multiplied by `unit`, so that floats hold them well. */
interface Traced {
  readonly path: Path2D;
  readonly x: number;
  readonly y: number;
  readonly unit: number;
  readonly hasCurves: boolean;
}

const tracedCurves = new WeakMap<PathData, Traced[]>();
const tracedOutlines = new WeakMap<PathFigure, Traced[]>();

export function tracePolygons(pen: CanvasPath, polygons: Polygons, x = 0, y = 0, unit = 1): void {
  const { coords, ends } = polygons;
  const closed = arePolylines(polygons) ? polygons.closed : null;
  for (let contour = 0, i = 0; contour < ends.length; contour++) {
    if (i < ends[contour]) pen.moveTo((coords[i++] - x) * unit, (coords[i++] - y) * unit);
    while (i < ends[contour]) pen.lineTo((coords[i++] - x) * unit, (coords[i++] - y) * unit);
    if (closed?.[contour]) pen.closePath();
  }
}

function traceCurves({ verbs, coords }: PathData, unit: number): Traced {
  const path = pathMaker.create();
  const [x, y] = [coords[0], coords[1]];
  let hasCurves = false;
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    if (verb === CLOSE) {
      path.closePath();
      continue;
    }
    const x1 = (coords[at++] - x) * unit;
    const y1 = (coords[at++] - y) * unit;
    if (verb === LINE) path.lineTo(x1, y1);
    else if (verb === MOVE) path.moveTo(x1, y1);
    else {
      const x2 = (coords[at++] - x) * unit;
      const y2 = (coords[at++] - y) * unit;
      hasCurves = true;
      if (verb === QUAD) path.quadraticCurveTo(x1, y1, x2, y2);
      else path.bezierCurveTo(x1, y1, x2, y2, (coords[at++] - x) * unit, (coords[at++] - y) * unit);
    }
  }
  return { path, x, y, unit, hasCurves };
}

function traceOutline(figure: PathFigure, unit: number): Traced {
  const path = pathMaker.create();
  const { minX: x, minY: y } = figure.extent;
  tracePolygons(path, figure.polygons(unit), x, y, unit);
  return { path, x, y, unit, hasCurves: false };
}

function remembered<K extends object>(
  cache: WeakMap<K, Traced[]>,
  key: K,
  unit: number,
  trace: (key: K, unit: number) => Traced,
): Traced {
  const known = cache.get(key) ?? [];
  for (const traced of known) if (traced.unit === unit) return traced;
  const traced = trace(key, unit);
  cache.set(key, [traced, ...known.slice(0, SCALES_PER_PATH - 1)]);
  return traced;
}

/** One fill or stroke of a path. `bounds` holds it, in pixels. */
export function pathSilhouette(
  frame: CanvasFrame,
  figure: PathFigure,
  matrix: MatrixLike,
  bounds: Extent,
): Silhouette {
  const isThin = frame.isLight && figure.stroke !== null && figure.stroke.width * largestScale(matrix) < THIN;
  if (isHuge(bounds) || !isWorthExactFill(frame, bounds, isThin))
    return new PathSilhouette(frame, figure, matrix, bounds);
  const cover = (window: Extent): Coverage => coverPath(planPath(figure, matrix, window), matrix, window);
  return { bounds, space: IDENTITY, draw: (surface) => fillExactly(frame, surface, bounds, cover) };
}

/** A path that the browser rasterises. */
class PathSilhouette implements Silhouette {
  readonly space: MatrixLike = IDENTITY;
  readonly #rule: CanvasFillRule;
  #path: Path2D | null = null;
  /** In the units of `space`; 0 if the path is to be filled. */
  readonly #lineWidth: number = 0;

  constructor(
    frame: CanvasFrame,
    private readonly figure: PathFigure,
    private readonly matrix: MatrixLike,
    readonly bounds: Extent,
  ) {
    const { path } = figure.shaped;
    const width = figure.pen?.width ?? null;
    // A browser draws anything thinner than a pixel by a quick method, which is too faint on diagonals.
    const isLongHairline = width === 0 && isLongPath(path);
    const hairline =
      width !== 0 ? 0 : isLongHairline || frame.takesShortCut() ? JUST_UNDER_A_PIXEL : JUST_OVER_A_PIXEL;
    this.#rule = figure.rule === 'evenOdd' ? 'evenodd' : 'nonzero';
    this.#lineWidth = hairline;
    if (isHuge(bounds)) return;

    const scale = largestScale(matrix);
    const level = Math.log2(scale);
    const isThin = width ? width * scale < JUST_OVER_A_PIXEL : isLongHairline;
    // The browser's own curves serve for any scale within reason, so a zoom makes none anew.
    let traced =
      !width || isThin || frame.isQuick
        ? remembered(tracedCurves, path, 256 ** Math.round(level / 8), traceCurves)
        : null;
    const isTrue = traced && (isThin || (!width && !traced.hasCurves));
    if (traced && (isTrue || frame.takesShortCut())) this.#lineWidth = (width ?? 0) * traced.unit;
    else traced = remembered(tracedOutlines, figure, 2 ** Math.round(level), traceOutline);

    const { unit } = traced;
    const space = new Matrix().multiply(matrix, scaling(1 / unit, 1 / unit, traced.x, traced.y));
    if (hairline && !isConformal(matrix)) {
      this.#path = pathMaker.create();
      this.#path.addPath(traced.path, space);
      this.#lineWidth = hairline;
      return;
    }
    this.#path = traced.path;
    this.space = space;
    if (hairline) this.#lineWidth = (hairline * unit) / scale;
  }

  /** In the coordinates of `space`, and true within `view`. */
  #pathIn(view: Extent): Path2D {
    if (this.#path) return this.#path;
    const path = pathMaker.create();
    tracePolygons(path, visiblePolygons(this.figure, this.matrix, view));
    return path;
  }

  clip(surface: CanvasSurface): void {
    surface.place(this.space).context.clip(this.#pathIn(surface.extent), this.#rule);
  }

  draw(surface: CanvasSurface): void {
    const path = this.#pathIn(surface.extent);
    surface.place(this.space);
    if (!this.#lineWidth) return surface.filler.fill(path, this.#rule);
    const { width, join, miter, cap } = this.figure.stroke!;
    surface.stroker(this.#lineWidth, width ? join : 'round', miter, cap).stroke(path);
  }
}
