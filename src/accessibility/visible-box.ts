import { Extent } from '../geometry/extent.js';
import { clipExtent, stageBounds } from '../scene/bounds.js';
import { toStage } from '../scene/coordinates.js';
import { HIDDEN } from '../scene/flags.js';
import type { SceneNode } from '../scene/node.js';
import type { ScopeNode } from '../scene/scope-node.js';

/** Whether neither a node nor anything around it is invisible, at fault or removed. */
export function isShown(node: SceneNode): boolean {
  return !(node.flags & HIDDEN) && (!node.host || isShown(node.host));
}

/** The box on the stage around a box in a node's own coordinates. */
function stageExtent(node: SceneNode, { minX, minY, maxX, maxY }: Extent): Extent {
  const extent = new Extent();
  for (let corner = 0; corner < 4; corner++) {
    const { x, y } = toStage(node, { x: corner & 1 ? maxX : minX, y: corner & 2 ? maxY : minY });
    extent.add(x, y, x, y);
  }
  return extent;
}

/** The box on the stage around a node: its own rectangle if it has one, or else what it paints. */
export function boxOnStage(node: SceneNode): Extent {
  const { ownsArea, childArea } = node as ScopeNode;
  if (ownsArea) return stageExtent(node, new Extent().set(0, 0, childArea.width, childArea.height));
  const { x, y, width, height } = stageBounds(node);
  return new Extent().set(x, y, x + width, y + height);
}

/** The box on the stage outside which the stage's edge and the clips around a node hide it. */
export function windowOf(node: SceneNode): Extent {
  const { width, height } = node.scene.root.childArea;
  const extent = new Extent().set(0, 0, width, height);
  for (let { host } = node; host; host = host.host) {
    if (host.clip?.op === 'intersect') extent.intersect(stageExtent(host, clipExtent(host)));
  }
  return extent;
}

/** As CSS, the map from a node's coordinates to those of an element whose corner is at (left, top) on the stage. */
export function cssMatrix(node: SceneNode, left: number, top: number): string {
  const origin = toStage(node, { x: 0, y: 0 });
  const [across, down] = [toStage(node, { x: 1, y: 0 }), toStage(node, { x: 0, y: 1 })];
  const linear = [across.x - origin.x, across.y - origin.y, down.x - origin.x, down.y - origin.y];
  return `matrix(${[...linear, origin.x - left, origin.y - top]})`;
}
