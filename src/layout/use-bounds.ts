import { computed, type ReadonlySignal } from '@preact/signals-core';
import { checkOptions } from '../base/check.js';
import { Bounds } from '../geometry/bounds.js';
import { useProp } from '../nodes/use-prop.js';
import { requireOwner } from '../reactive/owner.js';
import { stageBounds, tightExtent } from '../scene/bounds.js';
import { toLocal } from '../scene/coordinates.js';
import type { Prop } from '../scene/description.js';
import type { SceneNode } from '../scene/node.js';
import { useMeasured } from './measured.js';
import { liveNode, matrixBetween, type NodeOrRef } from './node-space.js';

/** The options of `useBounds`. */
export interface UseBoundsOptions {
  /** The node in whose coordinates to measure. Default: the stage. */
  relativeTo?: Prop<NodeOrRef>;
}

/** The box around a node in the coordinates of `space`; null where that is flattened. */
export function boundsIn(node: SceneNode, space: SceneNode): Bounds | null {
  const matrix = matrixBetween(node, space);
  if (!matrix) {
    const corners = stageBounds(node).corners.map((corner) => toLocal(space, corner));
    return corners.every(({ x }) => Number.isFinite(x)) ? Bounds.fromPoints(corners) : null;
  }
  const { minX, minY, maxX, maxY } = tightExtent(node, matrix);
  return minX <= maxX ? Bounds.fromEdges(minX, minY, maxX, maxY) : new Bounds(matrix.e, matrix.f, 0, 0);
}

/**
 * A signal of a node's `bounds`, which is null while there is no node. It is brought up to date before each
 * frame, so what follows it is drawn in step. Call it in a component.
 *
 * @example
 * const label = signal<Node | null>(null);
 * const box = useBounds(label);
 * return [<Rect width={() => box.value?.width ?? 0} height={24} fill="gold" />, <Text ref={label} text={name} />];
 */
export function useBounds(
  node: Prop<NodeOrRef>,
  options: UseBoundsOptions = {},
): ReadonlySignal<Bounds | null> {
  requireOwner('useBounds');
  const { relativeTo } = checkOptions('useBounds', options, ['relativeTo']);
  const given = [useProp(node), useProp(relativeTo)];
  return useMeasured(
    computed(() => given.map(({ value }) => value)),
    ([subject, space]) => {
      const live = liveNode('useBounds', 'node', subject);
      if (!live || relativeTo === undefined) return live && stageBounds(live);
      const other = liveNode('useBounds', 'relativeTo', space);
      return other && boundsIn(live, other);
    },
    (a, b) => a.equals(b),
  );
}
