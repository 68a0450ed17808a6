// Measures the targets of a transformer, and works out what a change of their frame does to each.
import { isShown } from '../../accessibility/visible-box.js';
import { AffineTransform } from '../../geometry/affine-transform.js';
import { wrapDegreesAboutZero } from '../../geometry/angle.js';
import { Bounds } from '../../geometry/bounds.js';
import { decompose } from '../../geometry/decompose.js';
import { IDENTITY } from '../../geometry/matrix.js';
import type { Point } from '../../geometry/point.js';
import { Vec } from '../../geometry/vec.js';
import { matrixBetween } from '../../layout/node-space.js';
import type { Node } from '../../scene/kind.js';
import type { SceneNode } from '../../scene/node.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { FrameBox } from './frame-box.js';
import { ownBox } from './own-box.js';
import type { TargetChange } from './transformer-props.js';

/** A target as it was at one moment. */
interface TargetState {
  readonly handle: Node;
  readonly node: SceneNode;
  /** In its own coordinates. */
  readonly box: Bounds;
  /** From those to the transformer's. */
  readonly toFrame: AffineTransform;
  /** From those to the ones that its props are in. */
  readonly own: AffineTransform;
  /** The point, in its own coordinates, that its `x` and `y` place. */
  readonly anchor: Point;
  readonly rotation: number;
  readonly scale: Point;
}

export interface Selection {
  readonly targets: readonly TargetState[];
  readonly frame: FrameBox;
  /** Whether some target lies at an angle to the frame, so that only even scaling would leave it square. */
  readonly isAskew: boolean;
  /** From the frame's angle to the first target's. */
  readonly tilt: number;
}

/** Takes off what rounding has added to a number that should be a round one. */
export function tidy(value: number): number {
  const round = Math.round(value * 1e6) / 1e6;
  return Math.abs(round - value) < 1e-11 ? round + 0 : value;
}

const tidyPoint = ({ x, y }: Point): Point => ({ x: tidy(x), y: tidy(y) });

function pose(node: SceneNode, box: Bounds): Pick<TargetState, 'own' | 'anchor' | 'rotation' | 'scale'> {
  const { definition } = node.kind;
  if (!node.kind.isScope) {
    const { x, y } = definition.givenBox?.(node.values) ?? box;
    return { own: AffineTransform.identity, anchor: { x, y }, rotation: 0, scale: { x: 1, y: 1 } };
  }
  // What a layout adds to its place is not its props' doing.
  const { x = 0, y = 0 } = (node as ScopeNode).placement ?? {};
  const own = AffineTransform.translate(-x, -y).multiply(node.matrix ?? IDENTITY);
  const turn = definition.givenTurn?.(node.values);
  if (turn) return { own, anchor: turn.pivot, rotation: turn.rotation, scale: turn.scale };
  const parts = decompose(own);
  return { own, anchor: Vec.zero, rotation: parts.rotation, scale: { x: parts.scaleX, y: parts.scaleY } };
}

function measureTarget(handle: Node, node: SceneNode, space: SceneNode): TargetState | null {
  const { minX, minY, maxX, maxY } = ownBox(node);
  const matrix = isShown(node) && Number.isFinite(maxX - minX + maxY - minY) && matrixBetween(node, space);
  const toFrame = matrix && AffineTransform.from(matrix);
  if (!toFrame || !toFrame.isInvertible) return null;
  const box = Bounds.fromEdges(minX, minY, maxX, maxY);
  return { handle, node, box, toFrame, ...pose(node, box) };
}

function frameOf({ box, toFrame }: TargetState): FrameBox {
  const upright = new FrameBox(box.center, new Vec(1, 0), new Vec(0, 1), box.width, box.height);
  const { across, down, width, height } = upright.seenThrough(toFrame);
  return new FrameBox(toFrame.apply(box.center), across, down, width, height);
}

function frameAround(frames: readonly FrameBox[], degrees: number): FrameBox {
  const turn = AffineTransform.translate(frames[0].center.x, frames[0].center.y).multiply(
    AffineTransform.rotate(degrees),
  );
  const back = turn.inverse();
  const box = Bounds.fromPoints(frames.flatMap(({ corners }) => corners.map((corner) => back.apply(corner))));
  return new FrameBox(
    turn.apply(box.center),
    new Vec(turn.a, turn.b),
    new Vec(turn.c, turn.d),
    box.width,
    box.height,
  );
}

const isMultipleOf = (step: number, degrees: number): boolean =>
  Math.abs(degrees - Math.round(degrees / step) * step) < 1e-6;

/**
 * Null if no target shows. The frame of several is upright at first, unless all are turned alike. For as long as
 * they are the targets of `last`, it then turns as the first of them does.
 */
export function measureSelection(
  nodes: ReadonlyMap<SceneNode, Node>,
  space: SceneNode,
  last: Selection | null,
): Selection | null {
  const targets = [...nodes].flatMap(([node, handle]) => measureTarget(handle, node, space) ?? []);
  const frames = targets.map(frameOf);
  if (targets.length < 2)
    return targets.length ? { targets, frame: frames[0], isAskew: false, tilt: 0 } : null;
  const first = frames[0].rotation;
  const isSame =
    last?.targets.length === targets.length && targets.every(({ node }, i) => node === last.targets[i].node);
  const areAlike = frames.every(({ rotation }) => isMultipleOf(360, rotation - first));
  const tilt = isSame ? last.tilt : areAlike ? 0 : first;
  const isAskew = frames.some(({ rotation }) => !isMultipleOf(90, rotation - first + tilt));
  return { targets, frame: frameAround(frames, tidy(first - tilt)), isAskew, tilt };
}

/** What `change`, in the transformer's coordinates, makes of a target. */
export function changeOf(target: TargetState, change: AffineTransform): TargetChange {
  const { handle, box, toFrame, own, anchor } = target;
  const matrix = own.multiply(toFrame.inverse().multiply(change).multiply(toFrame));
  const [before, after] = [own, matrix].map(({ a, b, c, d }) => ({ x: new Vec(a, b), y: new Vec(c, d) }));
  const stretch = tidyPoint({
    x: after.x.magnitude / before.x.magnitude,
    y: after.y.magnitude / before.y.magnitude,
  });
  const turn = tidy(wrapDegreesAboutZero(after.x.direction - before.x.direction));
  const placed = matrix.apply(anchor);
  // A pivot moves with the size of what it is in.
  const origin = target.node.kind.isScope
    ? placed.subtract({ x: anchor.x * stretch.x, y: anchor.y * stretch.y })
    : placed;
  return {
    node: handle,
    id: handle.id,
    ...tidyPoint(origin),
    width: tidy(box.width * stretch.x),
    height: tidy(box.height * stretch.y),
    rotation: turn ? tidy(wrapDegreesAboutZero(target.rotation + turn)) : target.rotation,
    scale: tidyPoint({ x: target.scale.x * stretch.x, y: target.scale.y * stretch.y }),
    center: tidyPoint(matrix.apply(box.center)),
    matrix,
  };
}
