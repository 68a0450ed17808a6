import { Extent, FRINGE } from '../../geometry/extent.js';
import { IDENTITY, type MatrixLike } from '../../geometry/matrix.js';
import type { ScopeNode } from '../../scene/scope-node.js';
import { clipShapeOf } from '../shared/walking-painter.js';
import { BoxCoverage } from './box-coverage.js';
import { copyOfTarget, maskOf, replace } from './compositing.js';
import type { Coverage, Frame } from './frame.js';
import { pathCoverage } from './paths.js';

export function drawClipped(frame: Frame, scope: ScopeNode, matrix: MatrixLike, content: () => void): void {
  const shape = clipShapeOf(scope);
  let coverage: Coverage | null = null;
  if (shape && 'kind' in shape) {
    const bounds = new Extent().copy(shape.extent).transform(matrix).grow(FRINGE);
    coverage = pathCoverage(frame, shape, matrix, bounds);
  } else if (shape) coverage = new BoxCoverage(frame).set(shape, matrix);

  if (scope.clip!.op === 'intersect') return coverage ? drawInside(frame, coverage, content) : undefined;
  const seen = coverage && frame.seenPart(coverage.bounds);
  // A canvas cannot clip to the outside of a shape, so what was inside is put back afterwards.
  const before = seen && !seen.isEmpty && copyOfTarget(frame, seen);
  content();
  if (before) replace(frame, before, coverage!);
}

export function drawInside(frame: Frame, coverage: Coverage, content: () => void): void {
  const { target, visible } = frame;
  const rectangle = coverage instanceof BoxCoverage ? coverage.uprightRectangle?.intersect(visible) : null;
  const seen = frame.seenPart(rectangle ?? coverage.bounds);
  if (seen.isEmpty) return;
  const isOnPixels = rectangle && new Extent().copy(rectangle).grow(1e-3).covers(seen);
  // Chromium anti-aliases no clip on an offscreen canvas, so there the children are drawn whole and then cut.
  const isNative = !isOnPixels && coverage.clip && target.isOnScreen && frame.takesShortCut();
  const before = !isOnPixels && !isNative && copyOfTarget(frame, seen);
  target.withState(() => {
    if (isNative) coverage.clip!(target);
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
    const mask = maskOf(frame, coverage, seen);
    before.blend(1, 'destination-out').draw(mask);
    frame.spend(mask, target.blend(1, 'destination-in'));
    frame.spend(before, target.blend(1, 'lighter'));
  });
}
