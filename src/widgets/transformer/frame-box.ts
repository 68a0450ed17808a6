import { AffineTransform } from '../../geometry/affine-transform.js';
import type { Point } from '../../geometry/point.js';
import { Vec } from '../../geometry/vec.js';

/** A place on a frame, from -1 to 1 each way. */
export type FramePlace = Point;

export const CORNERS: readonly FramePlace[] = [
  { x: -1, y: -1 },
  { x: 1, y: -1 },
  { x: 1, y: 1 },
  { x: -1, y: 1 },
];

/** A box that may be turned, flipped or slanted. */
export class FrameBox {
  constructor(
    readonly center: Vec,
    /** The directions of its width and height, each a unit long. */
    readonly across: Vec,
    readonly down: Vec,
    readonly width: number,
    readonly height: number,
  ) {}

  /** Degrees clockwise. A mirror image counts as upright. */
  get rotation(): number {
    return new Vec(this.down.y, -this.down.x).direction;
  }

  get corners(): Vec[] {
    return CORNERS.map((place) => this.at(place));
  }

  /** From lengths along its sides, counted from its middle. */
  get matrix(): AffineTransform {
    const { across, down, center } = this;
    return new AffineTransform(across.x, across.y, down.x, down.y, center.x, center.y);
  }

  at({ x, y }: FramePlace): Vec {
    return this.center
      .add(this.across.multiply((x * this.width) / 2))
      .add(this.down.multiply((y * this.height) / 2));
  }

  /** A step as lengths along its sides. */
  along(step: Point): Vec {
    const { across, down } = this;
    return new Vec(-down.determinant(step), across.determinant(step)).divide(across.determinant(down));
  }

  /** The same box with its middle at the origin, seen through the turn and stretch of `matrix`. */
  seenThrough(matrix: AffineTransform): FrameBox {
    const [across, down] = [matrix.applyToVector(this.across), matrix.applyToVector(this.down)];
    return new FrameBox(
      Vec.zero,
      across.unit(),
      down.unit(),
      this.width * across.magnitude,
      this.height * down.magnitude,
    );
  }

  /** Grown, if need be, to `least` on each side. */
  atLeast(least: number): FrameBox {
    const { center, across, down, width, height } = this;
    return new FrameBox(center, across, down, Math.max(width, least), Math.max(height, least));
  }

  equals(other: FrameBox): boolean {
    return (
      this.center.equals(other.center) &&
      this.across.equals(other.across) &&
      this.down.equals(other.down) &&
      this.width === other.width &&
      this.height === other.height
    );
  }
}
