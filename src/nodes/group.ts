import type { Point } from '../geometry/point.js';
import type { Prop } from '../scene/description.js';
import { defineScope, type ScopeProps } from '../scene/kind.js';
import { fraction, number, point } from '../scene/readers.js';
import { turnAbout } from './pivot.js';

/** The props of `Group`. It scales, then rotates, both about `pivot`, then moves. */
export interface GroupProps extends ScopeProps {
  /** Default 0. */
  x?: Prop<number>;
  /** Default 0. */
  y?: Prop<number>;
  /** Degrees clockwise. Default 0. */
  rotation?: Prop<number>;
  /** One factor, or one each way. Default 1. */
  scale?: Prop<number | Point>;
  /** The point, in its children's coordinates, that scaling and rotation leave still. Default: the origin. */
  pivot?: Prop<Point>;
  /** Multiplied into each child, so overlapping children show through one another; see `Layer`. Default 1. */
  alpha?: Prop<number>;
  /** Siblings are drawn in rising order of this, and otherwise as written. Default 0, as for all other nodes. */
  zIndex?: Prop<number>;
}

interface GroupValues extends Record<'x' | 'y' | 'rotation' | 'alpha' | 'zIndex', number> {
  readonly scale: number | Point;
  readonly pivot: Point;
}

/**
 * Moves, turns, scales, fades and orders its children together.
 *
 * @example
 * <Group x={100} y={80} rotation={45}><Rect x={-20} y={-20} width={40} height={40} /></Group>
 */
export const Group = /* @__PURE__ */ defineScope<GroupProps, GroupValues>({
  name: 'Group',
  defaults: { x: 0, y: 0, rotation: 0, scale: 1, pivot: { x: 0, y: 0 }, alpha: 1, zIndex: 0 },
  readers: {
    x: number,
    y: number,
    rotation: number,
    scale: (value) => (typeof value === 'object' ? point(value) : number(value)),
    pivot: point,
    alpha: fraction,
    zIndex: number,
  },
  isTransform: true,
  update({ x, y, rotation, scale, pivot, alpha, zIndex }, node) {
    node.alpha = alpha;
    node.zIndex = zIndex;
    if (!x && !y && !rotation && scale === 1) return;
    if (typeof scale === 'number') turnAbout(node, pivot, rotation, scale, scale);
    else turnAbout(node, pivot, rotation, scale.x, scale.y);
    node.transform.e += x;
    node.transform.f += y;
  },
  givenTurn: ({ pivot, rotation, scale }) => ({
    pivot,
    rotation,
    scale: typeof scale === 'number' ? { x: scale, y: scale } : scale,
  }),
});
