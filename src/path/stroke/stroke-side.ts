import { CoordinateList } from '../point-list.js';

/**
 * One edge of a stroke, `offset` to the left of the centre line.
 *
 * Inside a bend tighter than the offset, the normals cross and the edge runs backwards. The area beyond the crossings
 * would wind the wrong way and cancel its neighbours, so such a fold is traced the other way round.
 */
export class StrokeSide {
  readonly points = new CoordinateList();
  private readonly crossings: number[] = [];
  private foldStart = 0;

  constructor(readonly offset: number) {}

  /** Adds the point beside (x, y), for travel in the direction (dx, dy). */
  add(x: number, y: number, dx: number, dy: number): void {
    this.points.push(x + this.offset * dy, y - this.offset * dx);
  }

  /** Like `add`, in place of the last point. */
  replace(x: number, y: number, dx: number, dy: number): void {
    this.points.length -= 2;
    this.add(x, y, dx, dy);
  }

  /** Like `add`, along a curve that moved on by `advance` and turned by an angle whose sine is `turn`. */
  sweep(x: number, y: number, dx: number, dy: number, advance: number, turn: number): void {
    if (-turn * this.offset > advance) {
      if (!this.crossings.length) this.foldStart = this.points.length - 2;
      this.crossings.push(x - (advance / turn) * dy, y + (advance / turn) * dx);
    } else {
      this.unfold();
    }
    this.add(x, y, dx, dy);
  }

  /** Ends the fold in progress, if any. */
  unfold(): void {
    const { points, crossings } = this;
    if (!crossings.length) return;
    const rim: number[] = [];
    for (let i = this.foldStart; i < points.length; i++) rim.push(points.values[i]);
    points.length = this.foldStart + 2;
    for (let i = 0; i < crossings.length; i += 2) points.push(crossings[i], crossings[i + 1]);
    points.pushReversed(rim);
    for (let i = 0; i < crossings.length; i += 2) points.push(crossings[i], crossings[i + 1]);
    points.push(rim[rim.length - 2], rim[rim.length - 1]);
    crossings.length = 0;
  }

  /** Adds the inner points of an arc about (x, y), from the direction (dx, dy) through `angle` radians. */
  arc(x: number, y: number, dx: number, dy: number, angle: number, maxStep: number): void {
    const steps = Math.ceil(Math.abs(angle) / maxStep);
    const cos = Math.cos(angle / steps);
    const sin = Math.sin(angle / steps);
    for (let step = 1; step < steps; step++) {
      const turnedX = dx * cos - dy * sin;
      dy = dx * sin + dy * cos;
      dx = turnedX;
      this.add(x, y, dx, dy);
    }
  }

  /** Closes the loop that begins at `start`: the last point stands in for the first. */
  loop(start: number): void {
    const { points } = this;
    points.values[start + 1] = points.values[--points.length];
    points.values[start] = points.values[--points.length];
  }
}
