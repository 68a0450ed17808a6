import { checkFinite, checkMatrix, checkOneOf, checkPoint, reject } from '../base/check.js';
import { DEGREES_PER_RADIAN } from '../geometry/angle.js';
import type { BoundsLike } from '../geometry/bounds.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import { clamp } from '../geometry/scalar.js';
import { checkBox, checkCoords, checkNumbers } from './arguments.js';
import { ovalPath, rectPath, roundRectPath } from './basic-paths.js';
import { isLine } from './bezier.js';
import { contoursOf, reverseContour, writeContour } from './contours.js';
import { EXPECTED_CORNER_RADIUS, radiiOf, type CornerRadius } from './corner-radius.js';
import { writeOvalArc } from './ellipse.js';
import type { PathData } from './path-data.js';
import { PathWriter } from './path-writer.js';
import type { PathLike } from './path.js';
import { writeSvgArc } from './syntax/svg-arc.js';
import { toPathData } from './to-path-data.js';
import { appendPath, transformPath } from './transform.js';

/** Which way round a figure runs on screen. Under `nonZero`, a figure inside one of the other direction is a hole. */
export type PathDirection = 'clockwise' | 'counterClockwise';

/** The shape of an arc that is given by its end point, as in SVG. */
export interface EllipticalArcOptions {
  /** One radius, or one for each axis. It grows if it is too small to reach the end point. */
  readonly radius: number | Point;
  /** How far the ellipse's x axis is turned, in degrees. Default 0. */
  readonly rotation?: number;
  /** Whether to take the longer way round. Default false. */
  readonly largeArc?: boolean;
  /** Default `'clockwise'`. */
  readonly direction?: PathDirection;
}

const DIRECTIONS: readonly PathDirection[] = ['clockwise', 'counterClockwise'];

/**
 * The pen that `Path.build` hands out. Every method returns the builder. The pen starts at 0, 0, and after `close` it
 * is at the start of the closed contour.
 */
export class PathBuilder {
  private output: PathWriter | undefined = new PathWriter();

  private get writer(): PathWriter {
    if (!this.output) throw new Error('PathBuilder: the path is finished; draw before Path.build returns');
    return this.output;
  }

  /** Starts a new contour. */
  moveTo(x: number, y: number): this {
    checkNumbers('PathBuilder.moveTo', 'x y', x, y);
    this.writer.moveTo(x, y);
    return this;
  }

  /** Draws a straight line. */
  lineTo(x: number, y: number): this {
    // Charts call this for every point of every frame, so good numbers skip the general check.
    if (!Number.isFinite(x) || !Number.isFinite(y)) checkNumbers('PathBuilder.lineTo', 'x y', x, y);
    this.writer.lineTo(x, y);
    return this;
  }

  /** Draws a quadratic Bézier curve with the control point x1, y1. */
  quadraticTo(x1: number, y1: number, x: number, y: number): this {
    checkNumbers('PathBuilder.quadraticTo', 'x1 y1 x y', x1, y1, x, y);
    this.writer.quadTo(x1, y1, x, y);
    return this;
  }

  /** Draws a cubic Bézier curve with the control points x1, y1 and x2, y2. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    checkNumbers('PathBuilder.cubicTo', 'x1 y1 x2 y2 x y', x1, y1, x2, y2, x, y);
    this.writer.cubicTo(x1, y1, x2, y2, x, y);
    return this;
  }

  /** `moveTo`, measured from the pen. */
  relativeMoveTo(dx: number, dy: number): this {
    checkNumbers('PathBuilder.relativeMoveTo', 'dx dy', dx, dy);
    return this.moveTo(this.writer.x + dx, this.writer.y + dy);
  }

  /** `lineTo`, measured from the pen. */
  relativeLineTo(dx: number, dy: number): this {
    checkNumbers('PathBuilder.relativeLineTo', 'dx dy', dx, dy);
    return this.lineTo(this.writer.x + dx, this.writer.y + dy);
  }

  /** `quadraticTo`, with both points measured from the pen. */
  relativeQuadraticTo(dx1: number, dy1: number, dx: number, dy: number): this {
    checkNumbers('PathBuilder.relativeQuadraticTo', 'dx1 dy1 dx dy', dx1, dy1, dx, dy);
    const { x, y } = this.writer;
    return this.quadraticTo(x + dx1, y + dy1, x + dx, y + dy);
  }

  /** `cubicTo`, with all three points measured from the pen. */
  relativeCubicTo(dx1: number, dy1: number, dx2: number, dy2: number, dx: number, dy: number): this {
    checkNumbers('PathBuilder.relativeCubicTo', 'dx1 dy1 dx2 dy2 dx dy', dx1, dy1, dx2, dy2, dx, dy);
    const { x, y } = this.writer;
    return this.cubicTo(x + dx1, y + dy1, x + dx2, y + dy2, x + dx, y + dy);
  }

  /**
   * Draws an arc of the oval in `box`, in degrees clockwise from 3 o'clock, of at most one turn. A line leads from the
   * pen to its start, unless the path is empty or `forceMoveTo` is set.
   */
  arcTo(box: BoundsLike, startAngle: number, sweepAngle: number, forceMoveTo = false): this {
    return this.arc('PathBuilder.arcTo', box, startAngle, sweepAngle, 1, forceMoveTo);
  }

  /** `arcTo` in radians. */
  arcToRad(box: BoundsLike, startAngle: number, sweepAngle: number, forceMoveTo = false): this {
    return this.arc('PathBuilder.arcToRad', box, startAngle, sweepAngle, DEGREES_PER_RADIAN, forceMoveTo);
  }

  /** Starts a new contour with an arc, given as for `arcTo`. */
  addArc(box: BoundsLike, startAngle: number, sweepAngle: number): this {
    return this.arc('PathBuilder.addArc', box, startAngle, sweepAngle, 1, true);
  }

  /** `addArc` in radians. */
  addArcRad(box: BoundsLike, startAngle: number, sweepAngle: number): this {
    return this.arc('PathBuilder.addArcRad', box, startAngle, sweepAngle, DEGREES_PER_RADIAN, true);
  }

  /** Draws an arc from the pen to x, y, as SVG's `A` command does. */
  ellipticalArcTo(x: number, y: number, options: EllipticalArcOptions): this {
    const where = 'PathBuilder.ellipticalArcTo';
    const { radius, rotation = 0, largeArc = false, direction = 'clockwise' } = { ...options };
    const radii = typeof radius === 'object' ? checkPoint(where, 'radius', radius) : undefined;
    const rx = radii?.x ?? checkFinite(where, 'radius', radius);
    checkNumbers(where, 'x y rotation', x, y, rotation);
    writeSvgArc(this.writer, rx, radii?.y ?? rx, rotation, largeArc, isClockwise(where, direction), x, y);
    return this;
  }

  /** Adds a closed rectangle that starts at its top left corner. */
  addRect(box: BoundsLike, direction: PathDirection = 'counterClockwise'): this {
    const where = 'PathBuilder.addRect';
    return this.addFigure(rectPath(...checkBox(where, box)), isClockwise(where, direction));
  }

  /** Adds a closed oval that starts at 3 o'clock. */
  addOval(box: BoundsLike, direction: PathDirection = 'counterClockwise'): this {
    const where = 'PathBuilder.addOval';
    return this.addFigure(ovalPath(...checkBox(where, box)), isClockwise(where, direction));
  }

  /** Adds a closed round rectangle that starts along its left side. Radii too large shrink together. */
  addRoundRect(
    box: BoundsLike,
    cornerRadius: CornerRadius,
    direction: PathDirection = 'counterClockwise',
  ): this {
    const where = 'PathBuilder.addRoundRect';
    const radii =
      radiiOf(cornerRadius) ?? reject(where, 'cornerRadius', EXPECTED_CORNER_RADIUS, cornerRadius);
    const figure = roundRectPath(...checkBox(where, box), radii);
    if (isClockwise(where, direction)) return this.addFigure(figure, true);
    const { segments } = reverseContour(contoursOf(figure)[0]);
    // Either way round, the left side comes first.
    if (segments.length && isLine(segments.at(-1)!) && !segments.every(isLine))
      segments.unshift(segments.pop()!);
    const [x, y] = segments[0] ?? Array.from(figure.coords);
    writeContour(this.writer, { x, y, segments, closed: true });
    return this;
  }

  /** Adds a contour through `points`, closed unless `close` is false. */
  addPolygon(points: Iterable<Point>, close = true): this {
    const where = 'PathBuilder.addPolygon';
    if (typeof points?.[Symbol.iterator] !== 'function') reject(where, 'points', 'a list of points', points);
    const list = Array.from(points, (point, i) => checkPoint(where, `points[${i}]`, point));
    list.forEach(({ x, y }, i) => (i ? this.writer.lineTo(x, y) : this.writer.moveTo(x, y)));
    return close && list.length ? this.close() : this;
  }

  /** Adds the contours of another path, moved by an offset or mapped by a matrix. */
  addPath(path: PathLike, placement?: Point | MatrixLike): this {
    const where = 'PathBuilder.addPath';
    let data: PathData = toPathData(path, where);
    if (typeof placement === 'object' && placement && 'a' in placement) {
      data = transformPath(data, checkMatrix(where, 'matrix', placement));
    } else if (placement !== undefined) {
      const { x, y } = checkPoint(where, 'offset', placement);
      data = transformPath(data, { a: 1, b: 0, c: 0, d: 1, e: x, f: y });
    }
    appendPath(this.writer, data);
    return this;
  }

  /** Closes the contour with a line back to its start. */
  close(): this {
    this.writer.close();
    return this;
  }

  /** @internal */
  finish(): PathData {
    const data = this.writer.finish();
    this.output = undefined;
    return checkCoords('Path.build', data);
  }

  private arc(
    where: string,
    box: BoundsLike,
    start: number,
    sweep: number,
    unit: number,
    move: boolean,
  ): this {
    checkNumbers(where, 'startAngle sweepAngle', start, sweep);
    const turn = clamp(sweep * unit, -360, 360);
    writeOvalArc(
      this.writer,
      ...checkBox(where, box),
      start * unit,
      turn,
      !move && this.writer.verbs.length > 0,
    );
    return this;
  }

  private addFigure(figure: PathData, clockwise: boolean): this {
    if (clockwise) appendPath(this.writer, figure);
    else writeContour(this.writer, reverseContour(contoursOf(figure)[0]));
    return this;
  }
}

function isClockwise(where: string, direction: PathDirection): boolean {
  return checkOneOf(where, 'direction', direction, DIRECTIONS) === 'clockwise';
}
