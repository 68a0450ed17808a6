import { boxOnStage, isShown, windowOf } from '../../accessibility/visible-box.js';
import { reject } from '../../base/check.js';
import { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import { liveNode } from '../../layout/node-space.js';
import type { Node } from '../../scene/kind.js';
import type { SceneNode } from '../../scene/node.js';

/** What a popup is placed by: a live node or control, a `ref` object that holds one, or a point or box on the stage. */
export type PopupAnchor =
  | Node
  | { readonly current: Node | null }
  | (Point & { readonly width?: number; readonly height?: number })
  | null;

/** The node or the box that an `anchor` prop stands for. Null for an empty `ref`, or a node that has been removed. */
export function resolveAnchor(where: string, anchor: PopupAnchor | undefined): SceneNode | Extent | null {
  const given = anchor && typeof anchor === 'object' && 'current' in anchor ? anchor.current : anchor;
  if (given === null || given === undefined) return null;
  if (typeof given === 'object' && 'toStage' in given) return liveNode(where, 'anchor', given);
  const { x, y, width = 0, height = 0 } = given;
  if (![x, y, width, height].every(Number.isFinite))
    reject(where, 'anchor', 'a live node, a ref to one, or a point or box on the stage', anchor);
  return new Extent().set(x, y, x + width, y + height);
}

/** The part of a node that can be seen, or all of it if it is scrolled out of sight. Null if it is not shown. */
export function boxOfAnchor(node: SceneNode): Extent | null {
  if (!isShown(node)) return null;
  const box = boxOnStage(node);
  const seen = windowOf(node).intersect(box);
  return seen.isEmpty ? box : seen;
}
