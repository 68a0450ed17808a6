import type { Curve } from '../curve.js';
import type { Polygons } from '../polygons.js';
import { StrokeSide } from './stroke-side.js';
import type { StrokeStyle } from './stroke-style.js';

/** A bend that is still sharp after this many halvings is a cusp. */
const MAX_HALVINGS = 12;
const MAX_ARC_STEP = 0.8;
/** Beyond this, squares overflow, and every step of a curve would pass for a cusp. */
const LARGEST_CURVE = 1e150;

/** A pen that traces both edges of a stroke as it is led along the centre line. */
export class Stroker {
  /** Its points double as the output: each contour's right side is appended to them. */
  private readonly left: StrokeSide;
  private readonly ends: number[] = [];
  private readonly right: StrokeSide;
  private readonly radius: number;
  /** Segments shorter than this are rounding noise, and have no direction to join. */
  private readonly negligible: number;
  private readonly arcStep: number;
  private readonly cosHalfStep: number;

  // The pen: where it is, its unit direction, and how far back a join may trim the segment behind it.
  private x = 0;
  private y = 0;
  private dx = 1;
  private dy = 0;
  private reach = 0;
  private straight = false;

  // The same at the contour's start.
  private firstX = 0;
  private firstY = 0;
  private firstDx = 1;
  private firstDy = 0;
  private firstReach = 0;
  private firstStraight = false;

  private start = 0;
  private started = false;
  /** Whether some join of this contour trimmed more than half of a segment. */
  private crowded = false;

  constructor(
    private readonly style: StrokeStyle,
    private readonly tolerance: number,
    private readonly mostSteps: number,
  ) {
    this.radius = style.width / 2;
    this.left = new StrokeSide(this.radius);
    this.right = new StrokeSide(-this.radius);
    this.negligible = Math.min(tolerance, this.radius) / 1000;
    // Half the tolerance goes to turning, and half to flattening the centre line.
    this.arcStep = Math.min(
      MAX_ARC_STEP,
      Math.max(2 / mostSteps, 2 * Math.sqrt(tolerance / this.radius) || 0),
    );
    this.cosHalfStep = Math.cos(this.arcStep / 2);
  }

  moveTo(x: number, y: number): void {
    this.x = this.firstX = x;
    this.y = this.firstY = y;
    this.start = this.left.points.length;
    this.right.points.length = 0;
    this.started = this.crowded = false;
  }

  lineTo(x: number, y: number): void {
    const dx = x - this.x;
    const dy = y - this.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (!(length > this.negligible)) return;
    this.turnTo(dx / length, dy / length, length, true);
    this.x = x;
    this.y = y;
    this.left.add(x, y, this.dx, this.dy);
    this.right.add(x, y, this.dx, this.dy);
  }

  follow(curve: Curve): void {
    if (!(curve.size() > this.negligible && curve.size() < LARGEST_CURVE)) return;
    const steps = curve.steps(this.tolerance / 2, this.mostSteps);
    curve.aim(0);
    const { tangentX, tangentY } = curve;
    this.turnTo(tangentX, tangentY, this.reachAlong(curve, 0, 1 / steps), false);
    for (let step = 0; step < steps; step++) this.followPart(curve, step / steps, (step + 1) / steps, 0);
    this.left.unfold();
    this.right.unfold();
    this.reach = this.reachAlong(curve, 1, 1 - 1 / steps);
  }

  close(): void {
    this.lineTo(this.firstX, this.firstY);
    if (!this.started) return this.finishOpen();
    // Each trimmed join takes away one layer of overlap. All the way round a small loop, that would leave a hole.
    this.join(this.firstDx, this.firstDy, this.crowded ? 0 : this.firstReach, this.firstStraight);
    const { left, right } = this;
    left.loop(this.start);
    right.loop(0);
    this.ends.push(left.points.length);
    left.points.pushReversed(right.points.values, right.points.length);
    this.ends.push(left.points.length);
  }

  finishOpen(): void {
    if (!this.started) {
      if (this.style.cap === 'butt') return;
      this.turnTo(1, 0, 0, true);
    }
    this.cap(this.x, this.y, this.dx, this.dy);
    this.left.points.pushReversed(this.right.points.values, this.right.points.length);
    this.cap(this.firstX, this.firstY, -this.firstDx, -this.firstDy);
    this.ends.push(this.left.points.length);
  }

  /** The pen must not be used again. */
  finish(): Polygons {
    this.right.points.discard();
    return { coords: this.left.points.finish(), ends: this.ends };
  }

  /** How far from its end at `from` both edges of a curve can pass for straight. */
  private reachAlong(curve: Curve, from: number, to: number): number {
    curve.aim(from);
    const { tangentX, tangentY } = curve;
    curve.aim(to);
    if (tangentX * curve.tangentX + tangentY * curve.tangentY < Math.cos(this.arcStep)) return 0;
    const length = Math.sqrt((curve.x(to) - curve.x(from)) ** 2 + (curve.y(to) - curve.y(from)) ** 2);
    return (length - this.radius * Math.abs(tangentX * curve.tangentY - tangentY * curve.tangentX)) / 2;
  }

  private followPart(curve: Curve, from: number, to: number, halvings: number): void {
    const middle = (from + to) / 2;
    curve.aim(middle);
    const { tangentX: middleDx, tangentY: middleDy } = curve;
    curve.aim(to);
    const { tangentX: dx, tangentY: dy } = curve;
    if (Math.min(this.dx * middleDx + this.dy * middleDy, middleDx * dx + middleDy * dy) < this.cosHalfStep) {
      if (halvings < MAX_HALVINGS) {
        this.followPart(curve, from, middle, halvings + 1);
        this.followPart(curve, middle, to, halvings + 1);
        return;
      }
      this.spinTo(dx, dy);
    }
    this.sweepTo(curve.x(to), curve.y(to), dx, dy);
  }

  /** Turns on the spot, which paints a cusp's disc. */
  private spinTo(dx: number, dy: number): void {
    const from = Math.atan2(this.dy, this.dx);
    const angle = Math.atan2(this.dx * dy - this.dy * dx, this.dx * dx + this.dy * dy);
    const steps = Math.ceil(Math.abs(angle) / this.arcStep);
    for (let step = 1; step <= steps; step++) {
      const heading = from + (angle * step) / steps;
      this.sweepTo(this.x, this.y, Math.cos(heading), Math.sin(heading));
    }
  }

  private sweepTo(x: number, y: number, dx: number, dy: number): void {
    const advance = Math.max(0, (x - this.x) * this.dx + (y - this.y) * this.dy);
    const turn = this.dx * dy - this.dy * dx;
    this.left.sweep(x, y, dx, dy, advance, turn);
    this.right.sweep(x, y, dx, dy, advance, turn);
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
  }

  /** Begins a segment that leaves the pen in the direction (dx, dy). */
  private turnTo(dx: number, dy: number, reach: number, straight: boolean): void {
    if (this.started) {
      this.join(dx, dy, reach, straight);
    } else {
      this.started = true;
      this.firstDx = dx;
      this.firstDy = dy;
      this.firstReach = reach;
      this.firstStraight = straight;
      this.left.add(this.x, this.y, dx, dy);
      this.right.add(this.x, this.y, dx, dy);
    }
    this.dx = dx;
    this.dy = dy;
    this.reach = reach;
    this.straight = straight;
  }

  private join(dx: number, dy: number, reach: number, straight: boolean): void {
    const { x, y, radius, style } = this;
    const cos = this.dx * dx + this.dy * dy;
    const sin = this.dx * dy - this.dy * dx;
    const gap = radius * Math.abs(sin);
    if (cos > 0 && gap < this.negligible) return;

    const outer = sin < 0 ? this.right : this.left;
    const inner = sin < 0 ? this.left : this.right;
    // Offsetting for this longer direction gives the point where the two edges meet.
    const miterX = (this.dx + dx) / (1 + cos);
    const miterY = (this.dy + dy) / (1 + cos);
    const trim = gap / (1 + cos);
    const room = Math.min(reach, this.reach);
    const fits = cos > -0.9999 && Math.max(trim, gap) <= room;
    if (fits) {
      inner.replace(x, y, miterX, miterY);
      if (2 * trim > room) this.crowded = true;
    } else {
      inner.points.push(x, y);
      inner.add(x, y, dx, dy);
    }

    const slight = cos > this.cosHalfStep;
    const mitered = slight || (style.join === 'miter' && (1 + cos) * style.miter * style.miter >= 2);
    if (mitered && ((straight && this.straight) || (slight && fits)))
      return outer.replace(x, y, miterX, miterY);
    if (mitered) outer.add(x, y, miterX, miterY);
    else if (style.join === 'round') {
      const angle = Math.atan2(Math.abs(sin), cos);
      outer.arc(x, y, this.dx, this.dy, sin < 0 ? -angle : angle, this.arcStep);
    }
    outer.add(x, y, dx, dy);
  }

  /** Goes round the end (x, y), from the left of the direction (dx, dy) to its right. */
  private cap(x: number, y: number, dx: number, dy: number): void {
    const { left, radius } = this;
    if (this.style.cap === 'round') left.arc(x, y, dx, dy, Math.PI, this.arcStep);
    if (this.style.cap !== 'square') return;
    left.add(x + radius * dx, y + radius * dy, dx, dy);
    left.add(x + radius * dx, y + radius * dy, -dx, -dy);
  }
}
