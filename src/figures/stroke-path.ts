import { Extent } from '../geometry/extent.js';
import {
  IDENTITY,
  inverseOf,
  isConformal,
  largestScale,
  sameLinearPart,
  type MatrixLike,
} from '../geometry/matrix.js';
import type { Paint, PaintSource } from '../paint/paint.js';
import { cutToWindow } from '../path/cut-to-window.js';
import { flatten } from '../path/flatten.js';
import type { PathData } from '../path/path-data.js';
import { polygonsPath } from '../path/polygons-path.js';
import { arePolylines, type Polygons } from '../path/polygons.js';
import { cutLines } from '../path/reduce/cut-lines.js';
import { transformPath } from '../path/transform.js';
import { brushBox } from './brush-box.js';
import type { Painter } from './painter.js';
import { PathFigure, TOLERANCE } from './path-figure.js';
import { growByPen, PenFigure, strokeReach, strokeStyleOf } from './pen.js';
import { penSpace } from './stage-space.js';
import { isLongPath, isOnePixel } from './thin-strokes.js';

/** A path that spans more of its pen's units than this is cut to the view first. */
const HUGE = 2 ** 13;

const placedPaths = new WeakMap<PathData, { readonly toPen: MatrixLike; readonly path: PathData }>();
const returnedPaths = new WeakMap<Polygons, PathData>();

/** The same path is given for as long as only the view's offset changes, and so all that is cached for it stays. */
function inPenSpace(path: PathData, toPen: MatrixLike): PathData {
  let placed = placedPaths.get(path);
  if (!placed || !sameLinearPart(placed.toPen, toPen))
    placedPaths.set(path, (placed = { toPen, path: transformPath(path, toPen) }));
  return placed.path;
}

export function strokePath(painter: Painter, path: PathData, source: PaintSource, paint: Paint): void {
  const toPen = penSpace(painter, paint);
  if (toPen === IDENTITY) painter.figure(PathFigure.stroke(path, paint), source, paint);
  else if (toPen) strokeInSpace(painter, path, toPen, source, paint);
}

/** A stroke whose pen is round in another space than its node's is made there, and its outline is brought back. */
function strokeInSpace(
  painter: Painter,
  path: PathData,
  toPen: MatrixLike,
  source: PaintSource,
  paint: Paint,
): void {
  const { pathEffect, strokeWidth } = paint;
  const penScale = largestScale(toPen);
  if (!pathEffect && (!strokeWidth || isConformal(toPen))) {
    const figure = PathFigure.stroke(path, { ...paint, strokeWidth: strokeWidth / penScale });
    return painter.figure(figure, source, paint);
  }

  const unstroked = PathFigure.fill(path, 'nonZero');
  const reach = strokeReach(strokeStyleOf(paint));
  // Other effects may add to a path, and depend on all of it.
  const canCut = !pathEffect || pathEffect.period !== undefined;
  const extent = canCut ? growByPen(new Extent().copy(unstroked.extent), toPen, reach) : null;
  const { width, height } = new Extent().copy(unstroked.extent).transform(toPen);
  const isHuge = extent !== null && width + height > HUGE;
  const sight = isHuge ? painter.sightOf(extent) : null;
  if (sight && !(sight.window.minX <= sight.window.maxX)) return;
  const scale = painter.scale / penScale;
  const make = (style: Paint): PathFigure => {
    const placed = inPenSpace(path, toPen);
    // All the dashes of a huge path could be millions, and it is only being measured.
    if (!sight) return PathFigure.stroke(placed, isHuge ? { ...style, pathEffect: null } : style);
    const window = new Extent().copy(sight.window).transform(toPen).grow(reach);
    // Straightening what is out of sight would move the dashes, so that waits until there is no other way.
    const near = pathEffect && width + height < HUGE * 64 ? placed : cutToWindow(placed, window);
    return PathFigure.stroke(cutLines(flatten(near, TOLERANCE / scale), window, pathEffect?.period), style);
  };
  if (painter.purpose !== 'draw')
    return painter.figure(new PenFigure(() => make(paint), toPen, extent, unstroked), source, paint);

  const isThin = !pathEffect && isOnePixel(strokeWidth * scale) && isLongPath(path);
  const hairline = { ...paint, strokeWidth: 0, pathEffect: null };
  if (isThin) return painter.figure(PathFigure.stroke(path, hairline), source, paint);
  const polygons = make(paint).polygons(scale);
  let returned = returnedPaths.get(polygons);
  if (!returned)
    returnedPaths.set(polygons, (returned = transformPath(polygonsPath(polygons), inverseOf(toPen))));
  // A brush still spans the path, and not its outline.
  if (typeof source !== 'number') painter.setShapeBounds(brushBox('shape', painter.node, unstroked));
  const figure = arePolylines(polygons)
    ? PathFigure.stroke(returned, hairline)
    : PathFigure.fill(returned, 'nonZero');
  painter.figure(figure, source, paint);
}
