import { addPoints, Extent } from '../geometry/extent.js';
import { largestScale, type MatrixLike } from '../geometry/matrix.js';
import type { Paint, StrokeEffect } from '../paint/paint.js';
import type { FillEdges } from '../path/coverage/cover-fill.js';
import { resolveOverlaps } from '../path/coverage/resolve-overlaps.js';
import { cutToWindow } from '../path/cut-to-window.js';
import { pathExtent } from '../path/extent.js';
import { flatten } from '../path/flatten.js';
import { CUBIC, QUAD, type FillRule, type PathData } from '../path/path-data.js';
import {
  arePolylines,
  distanceToPolylines,
  polygonsReach,
  type Polygons,
  type Polylines,
} from '../path/polygons.js';
import { strokeOutline, type StrokeStyle } from '../path/stroke/stroke.js';
import type { PaintedFigure } from './painter.js';
import { strokeReach, strokeStyleOf } from './pen.js';

/** How far a flattened curve may stray from the true one, in device pixels. */
export const TOLERANCE = 0.04;

/** Beyond this many pixels across, a figure is cut to the view before it is flattened. */
const HUGE = 2 ** 15;

/** How many ways of painting one path are remembered. */
const FIGURES_PER_PATH = 6;

const figuresByPath = new WeakMap<PathData, PathFigure[]>();
const extentsByPath = new WeakMap<PathData, Extent>();
const scratch = /* @__PURE__ */ new Extent();

function extentOf(path: PathData): Extent {
  if (!extentsByPath.has(path)) extentsByPath.set(path, pathExtent(path));
  return extentsByPath.get(path)!;
}

/**
 * The points that one fill or stroke of a path covers. Drawing, bounds and hit tests all read the
 * same figure, and nodes that paint one path in one way share it.
 */
export class PathFigure implements PaintedFigure {
  readonly kind = 'path';
  /** Whether its overlaps are to add up at their edges, so that it looks the same when drawn in parts, as ink is. */
  addsOverlaps = false;
  #resolved: FillEdges | null = null;
  #shaped: { path: PathData; filled: boolean } | null = null;
  #extent: Extent | null = null;
  #polygons: Polygons | null = null;
  #tolerance = 0;
  #isCurved: boolean | undefined;

  private constructor(
    readonly path: PathData,
    readonly rule: FillRule,
    /** Null for a fill. A width of 0 stands for the centre line, which painters give a width in pixels. */
    readonly stroke: StrokeStyle | null,
    readonly effect: StrokeEffect | null,
  ) {}

  static fill(path: PathData, rule: FillRule): PathFigure {
    const known = figuresByPath.get(path)?.find((figure) => !figure.stroke && figure.rule === rule);
    return known ?? remember(new PathFigure(path, rule, null, null));
  }

  static stroke(path: PathData, paint: Paint): PathFigure {
    return PathFigure.#stroke(path, strokeStyleOf(paint), paint.pathEffect);
  }

  static #stroke(path: PathData, style: StrokeStyle, pathEffect: StrokeEffect | null): PathFigure {
    const isSame = ({ stroke, effect }: PathFigure): boolean =>
      stroke?.width === style.width &&
      stroke.cap === style.cap &&
      stroke.join === style.join &&
      stroke.miter === style.miter &&
      (effect === pathEffect || effect?.equals(pathEffect) === true);
    return (
      figuresByPath.get(path)?.find(isSame) ?? remember(new PathFigure(path, 'nonZero', style, pathEffect))
    );
  }

  get unstroked(): PathFigure {
    return this.stroke ? PathFigure.fill(this.path, this.rule) : this;
  }

  /** For a stroke: the same as a hairline. */
  get centerLine(): PathFigure {
    return PathFigure.#stroke(this.path, { ...this.stroke!, width: 0 }, this.effect);
  }

  /** The path once its effect has reshaped it, and whether that is now to be filled. */
  get shaped(): { readonly path: PathData; readonly filled: boolean } {
    return (this.#shaped ??= this.effect?.apply(this.path) ?? {
      path: this.path,
      filled: !this.stroke,
    });
  }

  /** What the shaped path is stroked with; null if it is filled. */
  get pen(): StrokeStyle | null {
    return this.shaped.filled ? null : this.stroke;
  }

  /** A box that surely holds the figure, found without flattening where that is possible. */
  get extent(): Extent {
    if (this.#extent) return this.#extent;
    const extent = new Extent();
    if (this.shaped.path.verbs.length) extent.copy(extentOf(this.shaped.path));
    return (this.#extent = extent.grow(this.reach));
  }

  /**
   * The outline, to be filled under `rule`, or else (see `arePolylines`) the centre line. A curved figure that is far
   * larger than any screen at this scale is right only within `findView()`. With `slack`, one that was made for another
   * scale will do, unless it strays more than that many times too far.
   */
  polygons(scale: number, findView?: () => Extent, slack = 0): Polygons {
    const tolerance = TOLERANCE / 2 ** Math.round(Math.log2(scale));
    const { width, height } = this.extent;
    if (findView && (width + height) * scale > HUGE && this.#hasCurves())
      return this.#flatten(cutToWindow(this.shaped.path, findView().grow(this.reach)), tolerance);
    if (
      !this.#polygons ||
      (tolerance !== this.#tolerance && this.#tolerance > tolerance * slack && this.#hasCurves())
    ) {
      this.#polygons = this.#flatten(this.shaped.path, tolerance);
      this.#tolerance = tolerance;
      this.#resolved = null;
    }
    return this.#polygons;
  }

  /** `polygons`, which it has just given, with no overlaps left to spoil their edges. */
  resolved(polygons: Polygons): FillEdges {
    if (this.addsOverlaps) return polygons;
    if (polygons !== this.#polygons) return resolveOverlaps(polygons, this.rule);
    return (this.#resolved ??= resolveOverlaps(polygons, this.rule));
  }

  /** Whether `resolved` would cost nothing. */
  get isResolved(): boolean {
    return this.addsOverlaps || this.#resolved !== null;
  }

  /** Lets go of its polygons, for when it is unlikely to be drawn again. They would outlive it in the collector. */
  forget(): void {
    this.#polygons = this.#resolved = null;
  }

  /** How far its stroke can stray from the path. */
  get reach(): number {
    return this.pen ? strokeReach(this.pen) : 0;
  }

  #flatten(path: PathData, tolerance: number): Polygons {
    const { pen } = this;
    if (pen?.width) return strokeOutline(path, pen, tolerance);
    const { coords, ends, closed } = flatten(path, tolerance);
    return pen ? ({ coords, ends, closed } as Polylines) : { coords, ends };
  }

  /** Whether its polygons depend on the tolerance. */
  #hasCurves(): boolean {
    const { stroke, shaped } = this;
    if (stroke?.width && (stroke.join === 'round' || stroke.cap === 'round')) return true;
    return (this.#isCurved ??= Array.prototype.some.call(
      shaped.path.verbs,
      (verb) => verb === QUAD || verb === CUBIC,
    ));
  }

  measure(extent: Extent, matrix: MatrixLike, isTight: boolean): void {
    if (isTight) addPoints(extent, this.polygons(largestScale(matrix) || 1).coords, matrix);
    else extent.union(scratch.copy(this.extent).transform(matrix));
  }

  contains(x: number, y: number, slop: number, scale: number): boolean {
    const polygons = this.polygons(scale, () => new Extent().set(x, y, x, y).grow(slop + 64 / scale));
    if (arePolylines(polygons)) return distanceToPolylines(polygons, x, y) <= slop + 0.5 / scale;
    return polygonsReach(polygons, x, y, this.rule, slop);
  }
}

function remember(figure: PathFigure): PathFigure {
  const known = figuresByPath.get(figure.path);
  if (!known) figuresByPath.set(figure.path, [figure]);
  else if (known.unshift(figure) > FIGURES_PER_PATH) {
    // A fill or a centre line outlasts the strokes of a width that is being animated.
    known.splice(
      known.findLastIndex(({ stroke }) => stroke?.width),
      1,
    );
  }
  return figure;
}
