// A clip multiplies the coverage of everything drawn inside it, as in Skia, so children still blend with
// what is beneath. Upright boxes are done in the shader; any other shape is first drawn into a mask.
import { Extent } from '../geometry/extent.js';
import { isConformal, keepsAxes, largestScale, type MatrixLike } from '../geometry/matrix.js';
import { DEFAULT_PAINT } from '../paint/paint.js';
import { clipExtent, indexOf } from '../scene/bounds.js';
import { Batch } from './batch.js';
import type { Block } from './block.js';
import { NO_CLIP } from './command.js';
import { FRINGE, viewOf, type Context } from './context.js';
import type { Frame } from './frame.js';

/** Draws a block's children inside its clip. */
export function drawClipped(
  frame: Frame,
  block: Block,
  matrix: MatrixLike,
  alpha: number,
  context: Context,
): void {
  const { scope } = block;
  const { op, box } = scope.clip!;
  const shape = box ? new Extent().copy(box.extent).transform(matrix) : clipExtent(scope, matrix);
  const visible = new Extent().copy(context.visible);
  if (op === 'intersect')
    visible.intersect(
      new Extent()
        .copy(shape)
        .grow(box ? 0 : FRINGE)
        .roundOut(),
    );
  if (visible.isEmpty) return;

  const outer = context.clip;
  const isUpright = op === 'intersect' && box && keepsAxes(matrix);
  if (isUpright && (!box.radius || (!outer.corners && isConformal(matrix)))) {
    const clip = box.radius
      ? { ...outer, corners: { extent: shape, radius: box.radius * largestScale(matrix) } }
      : { ...outer, box: outer.box ? shape.intersect(outer.box) : shape };
    if (!shape.isEmpty) frame.drawChildren(block, matrix, alpha, { ...context, clip, visible });
    return;
  }

  if (op === 'difference')
    visible.intersect(indexOf(scope).tree.getExtent(new Extent()).transform(matrix).grow(FRINGE).roundOut());
  if (visible.isEmpty) return;
  const mask = frame.offscreen(visible, (inner) => {
    // The mask takes in the outer one, so that a draw call never needs two.
    const masked = { ...inner, clip: { ...outer, box: null, corners: null } };
    const { minX, minY, width, height } = visible;
    if (op === 'difference')
      frame.paint(masked, (painter) => painter.roundRect(minX, minY, width, height, 0, 0, DEFAULT_PAINT));
    frame.drawBatch(
      shapeOf(frame, block, matrix, context),
      matrix,
      1,
      op === 'difference' ? { ...inner, clip: NO_CLIP } : masked,
    );
  });
  const clip = { ...outer, mask, maskX: visible.minX, maskY: visible.minY, box: new Extent().copy(visible) };
  if (outer.box) clip.box.intersect(outer.box);
  if (!clip.box.isEmpty) frame.drawChildren(block, matrix, alpha, { ...context, clip, visible });
  mask.isFree = true;
}

function shapeOf(frame: Frame, block: Block, matrix: MatrixLike, context: Context): Batch {
  const view = viewOf(context.horizon, matrix);
  if (block.clipShape?.suits(matrix, view)) return block.clipShape;
  block.dropClipShape();
  const { scope } = block;
  const batch = (block.clipShape = new Batch(frame.list.store));
  frame.list.record(batch, matrix, view, (painter) => {
    painter.node = scope;
    scope.clip!.paint(painter, {
      ...DEFAULT_PAINT,
      blendMode: scope.clip!.op === 'difference' ? 'dstOut' : 'srcOver',
    });
  });
  return batch;
}
