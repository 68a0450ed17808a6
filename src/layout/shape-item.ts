import { HIDDEN } from '../scene/flags.js';
import type { Measurement } from '../scene/kind.js';
import type { SceneNode } from '../scene/node.js';
import { AXES, Item, type Axis } from './item.js';

/** The geometry of the basic shapes, which are measured here so that an app without layout carries none of this. */
interface Geometry extends Partial<
  Record<
    'x' | 'y' | 'width' | 'height' | 'cx' | 'cy' | 'radius' | 'x1' | 'y1' | 'x2' | 'y2' | 'strokeWidth',
    number | null
  >
> {
  readonly path?: { readonly coords: ArrayLike<number> };
  readonly points?: ArrayLike<number>;
}

/** The props that decide how far a shape reaches along each axis. */
const REACH_PROPS = [
  ['x', 'width', 'cx', 'radius', 'x1', 'x2', 'path', 'points'],
  ['y', 'height', 'cy', 'radius', 'y1', 'y2', 'path', 'points'],
];
const POSITION_PROPS = ['x', 'y', 'cx', 'cy', 'x1', 'y1', 'x2', 'y2'];

export function hasPosition({ props }: SceneNode): boolean {
  return POSITION_PROPS.some((name) => props[name] !== undefined);
}

/** What a node's `measure` says, if it has one. One that throws hides the node. */
export function askSize(node: SceneNode, maxWidth: number): Measurement | undefined {
  try {
    return node.kind.definition.measure?.(node.values, maxWidth, node);
  } catch (cause) {
    node.failWhole(cause);
    node.scene.noteChange(node);
    return { width: 0, height: 0 };
  }
}

/** A length worked out from the drawing area cannot also decide that area. */
function followsArea({ area, props }: SceneNode, axis: Axis): boolean {
  return (
    area.isFollowed &&
    REACH_PROPS[axis].some((name) => typeof props[name] === 'function' && props[name].length > 0)
  );
}

/** From the origin to a shape's far edge, or null if it fills its area. */
function reachOf(shape: Geometry, axis: Axis): number | null {
  const { radius } = shape;
  if (typeof radius === 'number') return ((axis ? shape.cy : shape.cx) ?? radius) + radius;
  if (typeof shape.x1 === 'number') {
    // A rule along an edge is still as thick as its stroke.
    return Math.max((axis ? shape.y1 : shape.x1)!, (axis ? shape.y2 : shape.x2)!, shape.strokeWidth!);
  }
  const coords = shape.path?.coords ?? shape.points;
  if (coords) {
    let reach = 0;
    for (let i = axis; i < coords.length; i += 2) reach = Math.max(reach, coords[i]);
    return reach;
  }
  const size = axis ? shape.height : shape.width;
  return typeof size === 'number' ? ((axis ? shape.y : shape.x) ?? 0) + size : null;
}

/** A node without children. */
export class ShapeItem extends Item {
  /** The props that `isPositioned` was found from. */
  #props: unknown;

  override nodeChanged(): void {
    const { props, flags } = this.node;
    const isStillPositioned = this.isPositioned && (props === this.#props || hasPosition(this.node));
    // So a chart or game inside a Box pays nothing for moving its shapes.
    if (isStillPositioned && this.isHidden === ((flags & HIDDEN) !== 0) && this.parent!.ignoresReach)
      this.forgetSize();
    else this.invalidate();
  }

  protected takeSize(): void {
    const { node, sides } = this;
    const shape = node.values as Geometry;
    const asked = this.isHidden ? {} : askSize(node, sides[0].room);
    this.isPositioned = hasPosition(node);
    this.#props = node.props;
    this.isCentered = typeof shape.radius === 'number';
    this.baseline = asked?.baseline ?? null;
    if (asked) {
      sides[0].set(asked.width, Infinity, true);
      sides[1].set(asked.height, Infinity, false);
      return;
    }
    for (const axis of AXES) {
      const reach = followsArea(node, axis) ? null : reachOf(shape, axis);
      sides[axis].set(reach, reach!, false);
    }
  }
}
