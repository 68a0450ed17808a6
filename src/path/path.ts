import { checkFinite, checkMatrix, checkOneOf, checkPoint, reject } from '../base/check.js';
import { Bounds } from '../geometry/bounds.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { Vec } from '../geometry/vec.js';
import { checkCoords, checkNumbers } from './arguments.js';
import { combinePaths, OPERATIONS, type PathOperation } from './boolean/combine.js';
import { pathContains } from './contains.js';
import { contoursOf, joinContours, reverseContour } from './contours.js';
import { isConvex } from './convex.js';
import { pathBetween } from './effects/trim.js';
import { pathExtent } from './extent.js';
import { lerpPaths } from './lerp.js';
import { matchPaths } from './match.js';
import { measurePath, type PathPose } from './measure.js';
import { PathBuilder } from './path-builder.js';
import { FILL_RULES, type FillRule, type PathData } from './path-data.js';
import { samePath } from './same-path.js';
import { parsePath } from './syntax/parse.js';
import { formatPath, segmentsOf, type PathSegment } from './syntax/segments.js';
import { toPathData } from './to-path-data.js';
import { transformPath } from './transform.js';

/** A `Path`, or SVG path data. */
export type PathLike = Path | string;

const checkRule = (where: string, rule: FillRule): FillRule =>
  checkOneOf(where, 'fillRule', rule, FILL_RULES);

/**
 * An immutable outline made of lines and curves, with at most 4,000,000 segments. It needs no DOM.
 *
 * @example
 * const tick = Path.parse('M4 12l5 5L20 6');
 * const wedge = Path.build((p) => p.moveTo(0, 0).lineTo(40, 0).lineTo(0, 30).close());
 */
export class Path {
  // These two make a path `PathData`. An `implements` clause would outlive them in the published types.
  /** @internal */
  readonly verbs: ArrayLike<number>;
  /** @internal */
  readonly coords: ArrayLike<number>;
  /** Which regions count as inside. */
  readonly fillRule: FillRule;

  private constructor(data: PathData, fillRule: FillRule) {
    // Plain JavaScript can call a private constructor.
    if (!data?.verbs) throw new TypeError('Path: use Path.parse or Path.build, not new');
    this.verbs = data.verbs;
    this.coords = data.coords;
    this.fillRule = fillRule;
  }

  /** Reads SVG path data. A fault throws a `SyntaxError` that gives its position, counted from 0. */
  static parse(d: string, fillRule: FillRule = 'nonZero'): Path {
    if (typeof d !== 'string') reject('Path.parse', 'd', 'a string of SVG path data', d);
    return new Path(parsePath(d), checkRule('Path.parse', fillRule));
  }

  /** Makes the path that `draw` traces with the builder it is given. */
  static build(draw: (builder: PathBuilder) => unknown, fillRule: FillRule = 'nonZero'): Path {
    if (typeof draw !== 'function') reject('Path.build', 'draw', 'a function', draw);
    const builder = new PathBuilder();
    draw(builder);
    return new Path(builder.finish(), checkRule('Path.build', fillRule));
  }

  /**
   * The outline of a set operation on the areas that `a` and `b` fill, each under its own rule. Curves stay curves.
   * The result does not cross itself, so it fills the same under both rules.
   */
  static combine(operation: PathOperation, a: PathLike, b: PathLike): Path {
    const where = 'Path.combine';
    checkOneOf(where, 'operation', operation, Object.keys(OPERATIONS));
    return new Path(combinePaths(operation, toPathData(a, where, 'a'), toPathData(b, where, 'b')), 'nonZero');
  }

  /**
   * The path a fraction `t` of the way from `a` to `b`, with the fill rule of `a`. A `t` outside 0–1 overshoots. Both
   * need the same number of contours, closed alike and with the same number of segments, which may be of any kind.
   */
  static lerp(a: PathLike, b: PathLike, t: number): Path {
    const where = 'Path.lerp';
    const from = toPathData(a, where, 'a');
    const blend = lerpPaths(from, toPathData(b, where, 'b'), checkFinite(where, 't', t));
    return new Path(checkCoords(where, blend), from.fillRule ?? 'nonZero');
  }

  /** @internal For animation: any two paths as two lists of coordinates for the same verbs, and the way back. */
  static span(
    a: PathLike,
    b: PathLike,
  ): Record<'from' | 'to', number[]> & { read(coords: number[], offset: number): Path } {
    const [first, last] = [toPathData(a, 'animate', 'from'), toPathData(b, 'animate', 'to')];
    const [{ verbs, coords }, end] = matchPaths(first, last);
    return {
      from: Array.from(coords),
      to: Array.from(end.coords),
      read: (values, offset) =>
        new Path(
          { verbs, coords: values.slice(offset, offset + coords.length) },
          first.fillRule ?? 'nonZero',
        ),
    };
  }

  /** The box around all points, control points included. All zeros for an empty path. */
  get bounds(): Bounds {
    const { minX, minY, maxX, maxY } = pathExtent(this);
    return Bounds.fromEdges(minX, minY, maxX, maxY);
  }

  /** Whether it has no segments, not even a move. */
  get isEmpty(): boolean {
    return this.verbs.length === 0;
  }

  /** Whether it is a single contour with no dents, judged by its control points. */
  get isConvex(): boolean {
    return isConvex(this);
  }

  /** The length of all its contours together. Moves between them count for nothing. */
  get length(): number {
    return measurePath(this).length;
  }

  /** The point at `distance` along the path, clamped to its ends. Throws if the path is empty. */
  positionAt(distance: number): Vec {
    const { x, y } = this.poseAt('Path.positionAt', distance);
    return new Vec(x, y);
  }

  /** The unit direction of travel at `distance` along the path, clamped to its ends. Throws if the path is empty. */
  tangentAt(distance: number): Vec {
    const { dx, dy } = this.poseAt('Path.tangentAt', distance);
    return new Vec(dx, dy);
  }

  /** The part between two distances, clamped to the path's ends. Empty unless `from` is below `to`. */
  segment(from: number, to: number): Path {
    checkNumbers('Path.segment', 'from to', from, to);
    return new Path(pathBetween(this, from, to), this.fillRule);
  }

  /** Each contour as a path of its own. */
  contours(): Path[] {
    return contoursOf(this).map((contour) => new Path(joinContours([contour]), this.fillRule));
  }

  /** Whether filling the path paints `point`. */
  contains(point: Point): boolean {
    const { x, y } = checkPoint('Path.contains', 'point', point);
    return pathContains(this, x, y, this.fillRule);
  }

  /** The path mapped by an `AffineTransform`, a `DOMMatrix` or any other `{ a, b, c, d, e, f }`. */
  transform(matrix: MatrixLike): Path {
    const where = 'Path.transform';
    return new Path(
      checkCoords(where, transformPath(this, checkMatrix(where, 'matrix', matrix))),
      this.fillRule,
    );
  }

  /** The path moved by `x`, `y`. */
  translate(x: number, y: number): Path {
    checkNumbers('Path.translate', 'x y', x, y);
    return this.transform({ a: 1, b: 0, c: 0, d: 1, e: x, f: y });
  }

  /** The same outline, traced from its end to its start. */
  reverse(): Path {
    return new Path(joinContours(contoursOf(this).map(reverseContour).reverse()), this.fillRule);
  }

  /** The same outline under another fill rule. */
  withFillRule(fillRule: FillRule): Path {
    return new Path(this, checkRule('Path.withFillRule', fillRule));
  }

  /** Whether `other` is a path with the same segments and fill rule. */
  equals(other: unknown): boolean {
    return other instanceof Path && other.fillRule === this.fillRule && samePath(this, other);
  }

  /** Its moves, lines, curves and closes, in order. Arcs have become cubics. */
  [Symbol.iterator](): IterableIterator<PathSegment> {
    return segmentsOf(this);
  }

  /** SVG path data that parses back to the same segments. */
  toString(): string {
    return formatPath(this);
  }

  private poseAt(where: string, distance: number): PathPose {
    checkFinite(where, 'distance', distance);
    if (this.isEmpty) throw new RangeError(`${where}: the path is empty`);
    return measurePath(this).poseAt(distance) ?? { x: this.coords[0], y: this.coords[1], dx: 1, dy: 0 };
  }
}
