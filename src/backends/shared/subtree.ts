// What `snapshot` and `toSvg` need in order to draw one node alone.
import { reject } from '../../base/check.js';
import type { Extent } from '../../geometry/extent.js';
import { Matrix, scaling } from '../../geometry/matrix.js';
import { tightExtent } from '../../scene/bounds.js';
import { DISPOSED } from '../../scene/flags.js';
import { SceneNode } from '../../scene/node.js';
import type { Scene } from '../../scene/scene.js';

export interface Subtree {
  readonly node: SceneNode;
  /** From its host's coordinates to the stage's. */
  readonly outer: Matrix;
  /** Its bounds on the stage, in whole pixels at the scale that was asked for. */
  readonly pixels: Extent;
}

/** `given` is what a `ref` or a hit test gave: a node, or the handle of a control. */
export function subtreeOf(where: string, scene: Scene, given: unknown, scale: number): Subtree {
  const node = given instanceof SceneNode ? given : (given as { node?: unknown } | null)?.node;
  if (!(node instanceof SceneNode) || node.scene !== scene || node.flags & DISPOSED)
    return reject(where, 'node', 'a node that is on this stage', given);
  const outer = new Matrix();
  for (let { host } = node; host; host = host.host) if (host.matrix) outer.multiply(host.matrix, outer);
  const toPixels = scaling(scale);
  toPixels.multiply(toPixels, outer).multiply(toPixels, node.matrix ?? new Matrix());
  const pixels = tightExtent(node, toPixels);
  if (!(pixels.minX <= pixels.maxX))
    throw new Error(`${where}: the ${node.type} paints nothing, so has no bounds.`);
  // A hairline is measured as having no width, and the error of a flattened curve must not add a row.
  pixels.grow(pixels.width < 1 ? 0.5 : -0.05, pixels.height < 1 ? 0.5 : -0.05).roundOut();
  return { node, outer, pixels };
}
