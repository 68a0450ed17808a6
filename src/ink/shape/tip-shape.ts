import { cosDegrees, RADIANS_PER_DEGREE, sinDegrees } from '../../geometry/angle.js';
import type { Point } from '../../geometry/point.js';
import type { TipState } from '../model/tip-state.js';

export const TURN = /* @__PURE__ */ (() => Math.PI * 2)();
export const QUARTER = /* @__PURE__ */ (() => Math.PI / 2)();

/**
 * A tip as the hull of four equal circles. A point of its edge is named by the angle of its outward normal, in
 * radians. Each corner owns a range of those angles, and corners are numbered on for ever, four to a turn.
 */
export class TipShape {
  readonly radius: number;
  readonly isRound: boolean;
  readonly #centers: Point[];
  readonly #starts: number[];

  /** `inset` moves every side inwards. */
  constructor(
    readonly tip: TipState,
    epsilon: number,
    inset = 0,
  ) {
    const significant = (length: number): number => (length < epsilon ? 0 : length);
    const full = significant((tip.rounding * Math.min(tip.width, tip.height)) / 2);
    const shrink = Math.max(inset - full, 0);
    const halfX = Math.max(significant(tip.width - 2 * full) / 2 - shrink, 0);
    const halfY = Math.max(significant(tip.height - 2 * full) / 2 - shrink, 0);
    this.radius = Math.max(full - inset, 0);
    this.isRound = !halfX && !halfY;

    const pinched = halfX && halfY ? tip.pinch * halfX : 0;
    const slant = halfY ? tip.slant : 0;
    const rotation = this.isRound ? 0 : tip.rotation;
    const [lean, rise] = [-sinDegrees(slant), cosDegrees(slant)];
    const [cos, sin] = [cosDegrees(rotation), sinDegrees(rotation)];
    const place = (x: number, y: number): Point => ({
      x: tip.x + (x + y * lean) * cos - y * rise * sin,
      y: tip.y + (x + y * lean) * sin + y * rise * cos,
    });
    const top = halfX - pinched;
    this.#centers = [place(top, -halfY), place(halfX, halfY), place(-halfX, halfY), place(-top, -halfY)];

    const side = 2 * halfY || 1;
    const turned = rotation * RADIANS_PER_DEGREE;
    this.#starts = [
      turned - QUARTER,
      turned - QUARTER + Math.atan2(side * rise, side * lean + pinched),
      turned + QUARTER,
      turned + QUARTER + Math.atan2(side * rise, side * lean - pinched),
    ];
  }

  centerOf(corner: number): Point {
    return this.#centers[corner & 3];
  }

  /** The first angle of a corner's range. */
  startOf(corner: number): number {
    return this.#starts[corner & 3] + (corner >> 2) * TURN;
  }

  cornerAt(angle: number): number {
    let corner = Math.floor((angle - this.#starts[0]) / TURN) * 4;
    while (angle >= this.startOf(corner + 1)) corner++;
    return corner;
  }

  pointAt(angle: number, corner = this.cornerAt(angle), radius = this.radius): Point {
    const { x, y } = this.centerOf(corner);
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  }

  /** The angle of a vertex, when each corner is cut into `steps` straight pieces and so has one more vertex. */
  vertexAngle(vertex: number, steps: number): number {
    const corner = Math.floor(vertex / (steps + 1));
    const start = this.startOf(corner);
    return start + ((this.startOf(corner + 1) - start) * (vertex % (steps + 1))) / steps;
  }

  /** Its edge as `4 * (steps + 1)` vertices, some of which may coincide. */
  polygon(steps: number): Point[] {
    return Array.from({ length: 4 * (steps + 1) }, (_, vertex) =>
      this.pointAt(this.vertexAngle(vertex, steps), Math.floor(vertex / (steps + 1))),
    );
  }
}

/** How many pieces keep a quarter circle within `tolerance`. */
export function stepsFor(radius: number, tolerance: number): number {
  return Math.ceil(QUARTER / Math.sqrt((8 * tolerance) / radius)) || 1;
}
