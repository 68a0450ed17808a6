// Keeps a transformer's view of its targets up to date.
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { AffineTransform } from '../../geometry/affine-transform.js';
import { IDENTITY } from '../../geometry/matrix.js';
import { useMeasured } from '../../layout/measured.js';
import { liveNode, matrixBetween } from '../../layout/node-space.js';
import { isSignal } from '../../reactive/watch.js';
import { toStage } from '../../scene/coordinates.js';
import type { Node } from '../../scene/kind.js';
import type { SceneNode } from '../../scene/node.js';
import type { SelectionView } from './editor.js';
import { measureSelection, type Selection } from './selection.js';
import type { TransformerTarget } from './transformer-props.js';

/** Under perspective, this holds only near the frame. */
function stretchToStage(space: SceneNode, { frame: { center } }: Selection): AffineTransform {
  const matrix = matrixBetween(space, space.scene.root);
  if (matrix) return new AffineTransform(matrix.a, matrix.b, matrix.c, matrix.d, 0, 0);
  const [at, right, down] = [center, center.add({ x: 1, y: 0 }), center.add({ x: 0, y: 1 })].map((point) =>
    toStage(space, point),
  );
  const values = [right.x - at.x, right.y - at.y, down.x - at.x, down.y - at.y, 0, 0];
  return values.every(Number.isFinite) ? AffineTransform.from(values) : AffineTransform.scale(0);
}

/** It follows a camera that moves during a drag, but not a target that has the transformer inside it. */
function pointerMap(space: SceneNode, { targets }: Selection): SelectionView['fromStage'] {
  let steady = space;
  for (let at: SceneNode | null = space; at; at = at.host)
    if (targets.some(({ node }) => node === at)) steady = at.host!;
  const inward = AffineTransform.from(matrixBetween(steady, space) ?? IDENTITY);
  return (point) => {
    const { x, y } = steady.toLocal(point);
    return Number.isFinite(x + y) ? inward.apply({ x, y }) : null;
  };
}

/** `sight` is as of the frame being drawn, and `look` gives the same as of now. Both are null with nothing to show. */
export function useSight(
  targets: () => TransformerTarget | readonly TransformerTarget[],
  space: { readonly current: SceneNode | null },
): { sight: ReadonlySignal<SelectionView | null>; look(): SelectionView | null } {
  const given = computed(() => [targets()].flat().map((each) => (isSignal(each) ? each.value : each)));
  let last: Selection | null = null;

  function measure(): SelectionView | null {
    const nodes = new Map<SceneNode, Node>();
    for (const each of given.peek()) {
      const node = liveNode('Transformer', 'each target', each as Node);
      if (node) nodes.set(node, 'current' in each! ? each.current! : (each as Node));
    }
    const selection = (last = space.current && measureSelection(nodes, space.current, last));
    const stretch = selection && stretchToStage(space.current!, selection);
    if (!selection || !stretch?.isInvertible) return null;
    return { selection, toStage: stretch, fromStage: pointerMap(space.current!, selection) };
  }

  return {
    sight: useMeasured(
      given,
      measure,
      (a, b) => a.selection.frame.equals(b.selection.frame) && a.toStage.equals(b.toStage),
    ),
    look: () => (space.current?.scene.update(), measure()),
  };
}
