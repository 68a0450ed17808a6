import { LINE, QUAD } from './path-data.js';

/**
 * One line, quadratic or cubic as the polynomial a·t³ + b·t² + c·t + start. It is loaded again and again, and
 * answers in its own fields, so that walking a path allocates nothing.
 */
export class Curve {
  startX = 0;
  startY = 0;
  endX = 0;
  endY = 0;
  ax = 0;
  ay = 0;
  bx = 0;
  by = 0;
  cx = 0;
  cy = 0;
  /** The unit tangent that `aim` found last. */
  tangentX = 1;
  tangentY = 0;

  /** Becomes the segment from (x, y) whose other points start at `coords[at]`. */
  load(verb: number, x: number, y: number, coords: ArrayLike<number>, at: number): this {
    // A segment's verb is also its degree, and its number of points.
    const last = at + 2 * verb - 2;
    this.startX = x;
    this.startY = y;
    this.endX = coords[last];
    this.endY = coords[last + 1];
    this.cx = verb * (coords[at] - x);
    this.cy = verb * (coords[at + 1] - y);
    const weight = verb === QUAD ? 1 : 3;
    this.bx = verb === LINE ? 0 : weight * (coords[at + 2] - coords[at] - (coords[at] - x));
    this.by = verb === LINE ? 0 : weight * (coords[at + 3] - coords[at + 1] - (coords[at + 1] - y));
    this.ax = verb > QUAD ? this.endX - x - this.bx - this.cx : 0;
    this.ay = verb > QUAD ? this.endY - y - this.by - this.cy : 0;
    return this;
  }

  x(t: number): number {
    return t === 1 ? this.endX : ((this.ax * t + this.bx) * t + this.cx) * t + this.startX;
  }

  y(t: number): number {
    return t === 1 ? this.endY : ((this.ay * t + this.by) * t + this.cy) * t + this.startY;
  }

  /** The derivative of `x`. */
  dx(t: number): number {
    return (3 * this.ax * t + 2 * this.bx) * t + this.cx;
  }

  /** The derivative of `y`. */
  dy(t: number): number {
    return (3 * this.ay * t + 2 * this.by) * t + this.cy;
  }

  /** A rough measure of extent, zero only for a point. */
  size(): number {
    const { abs } = Math;
    return abs(this.ax) + abs(this.ay) + abs(this.bx) + abs(this.by) + abs(this.cx) + abs(this.cy);
  }

  /** Sets the tangent at `t`. Where the curve stands still, that is the way it leaves, or at its end arrives. */
  aim(t: number): void {
    const noise = this.size() * 1e-7;
    let x = this.dx(t);
    let y = this.dy(t);
    if (Math.abs(x) + Math.abs(y) <= noise) {
      const sign = t === 1 ? -1 : 1;
      x = sign * (3 * this.ax * t + this.bx);
      y = sign * (3 * this.ay * t + this.by);
      if (Math.abs(x) + Math.abs(y) <= noise) {
        x = this.ax;
        y = this.ay;
      }
    }
    const length = Math.sqrt(x * x + y * y);
    this.tangentX = length ? x / length : 1;
    this.tangentY = length ? y / length : 0;
  }

  /** How many equal steps of `t` keep every chord within `tolerance` of the curve (Wang's bound). */
  steps(tolerance: number, most: number): number {
    const { ax, ay, bx, by } = this;
    const bend = Math.sqrt(Math.max(bx * bx + by * by, (3 * ax + bx) ** 2 + (3 * ay + by) ** 2));
    return Math.min(most, Math.ceil(Math.sqrt(bend / (4 * tolerance))) || 1);
  }
}
