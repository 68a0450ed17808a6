import { boxOnStage, isShown, windowOf } from '../../accessibility/visible-box.js';
import { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import { LiveControl } from '../../input/control/live-control.js';
import type { Node } from '../../scene/kind.js';
import { SceneNode } from '../../scene/node.js';
import { demand } from '../props.js';

/** What a popup is placed by: a live node or control, a `ref` object that holds one, or a point or box on the stage. */
export type PopupAnchor =
  | Node
  | { readonly current: Node | null }
  | (Point & { readonly width?: number; readonly height?: number })
  | null;

/** The node or the box that an `anchor` prop stands for. Null for a `ref` that is empty. */
export function resolveAnchor(where: string, anchor: PopupAnchor | undefined): SceneNode | Extent | null {
  const given: unknown =
    anchor && typeof anchor === 'object' && 'current' in anchor ? anchor.current : anchor;
  if (given === null || given === undefined) return null;
  if (given instanceof LiveControl) return given.node as SceneNode;
  if (given instanceof SceneNode) return given as SceneNode;
  const { x, y, width = 0, height = 0 } = given as Point & { width?: number; height?: number };
  const expected = 'a live node, a ref to one, or a point or box on the stage';
  demand([x, y, width, height].every(Number.isFinite), `${where}: anchor`, expected, given);
  return new Extent().set(x, y, x + width, y + height);
}

/** The part of a node that can be seen, or all of it if it is scrolled out of sight. Null if it is not shown. */
export function boxOfAnchor(node: SceneNode): Extent | null {
  if (!isShown(node)) return null;
  const box = boxOnStage(node);
  const seen = windowOf(node).intersect(box);
  return seen.isEmpty ? box : seen;
}
