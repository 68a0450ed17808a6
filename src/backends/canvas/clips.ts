import { Extent, FRINGE } from '../../geometry/extent.js';
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { clipShapeOf } from '../shared/walking-painter.js';
import { BoxSilhouette } from './box-silhouette.js';
import { copyOfTarget, maskOf, replace } from './compositing.js';
import type { CanvasFrame, Silhouette } from './frame.js';
import { pathSilhouette } from './paths.js';

export function drawCanvasClip(
  frame: CanvasFrame,
  scope: ScopeNode,
  matrix: MatrixLike,
  content: () => void,
): void {
  const shape = clipShapeOf(scope);
  let silhouette: Silhouette | null = null;
  if (shape && 'kind' in shape) {
    const bounds = new Extent().copy(shape.extent).transform(matrix).grow(FRINGE);
    silhouette = pathSilhouette(frame, shape, matrix, bounds);
  } else if (shape) silhouette = new BoxSilhouette(frame).set(shape, matrix);

  if (scope.clip!.op === 'intersect') return silhouette ? drawInside(frame, silhouette, content) : undefined;
  const seen = silhouette && frame.seenPart(silhouette.bounds);
  // A canvas cannot clip to the outside of a shape, so what was inside is put back afterwards.
  const before = seen && !seen.isEmpty && copyOfTarget(frame, seen);
  content();
  if (before) replace(frame, before, silhouette!);
}

export function drawInside(frame: CanvasFrame, silhouette: Silhouette, content: () => void): void {
  const { target, visible } = frame;
  const rectangle =
    silhouette instanceof BoxSilhouette ? silhouette.uprightRectangle?.intersect(visible) : null;
  const seen = frame.seenPart(rectangle ?? silhouette.bounds);
  if (seen.isEmpty) return;
  const isOnPixels = rectangle && new Extent().copy(rectangle).grow(1e-3).covers(seen);
  // Chromium anti-aliases no clip on an offscreen canvas, so there the children are drawn whole and then cut.
  const isNative = !isOnPixels && silhouette.clip && target.isOnScreen && frame.takesShortCut();
  const before = !isOnPixels && !isNative && copyOfTarget(frame, seen);
  target.withState(() => {
    if (isNative) silhouette.clip!(target);
    else {
      const { context } = target.place(IDENTITY);
      context.beginPath();
      context.rect(seen.minX, seen.minY, seen.width, seen.height);
      context.clip();
    }
    frame.visible = seen;
    try {
      content();
    } finally {
      frame.visible = visible;
    }
    if (!before) return;
    const mask = maskOf(frame, silhouette, seen);
    before.blend(1, 'destination-out').draw(mask);
    frame.spend(mask, target.blend(1, 'destination-in'));
    frame.spend(before, target.blend(1, 'lighter'));
  });
}
