// A clip multiplies the coverage of everything drawn inside it, as in Skia, so children still blend with
// what is beneath. Upright boxes are done in the shader; any other shape is first drawn into a mask.
import { OPAQUE } from '../../../figures/painter.js';
import { Extent, FRINGE } from '../../../geometry/extent.js';
import { isConformal, keepsAxes, largestScale, type MatrixLike } from '../../../geometry/matrix.js';
import { BLACK, DEFAULT_PAINT } from '../../../paint/paint.js';
import { clipExtent, indexOf } from '../../../scene/bounds.js';
import type { WebGlSurface } from '../memory/surfaces.js';
import { LARGEST_LENGTH } from '../quads/quad-buffer.js';
import type { RenderGroup } from '../retained/render-group.js';
import { HAS_CLIP_BOX, HAS_CLIP_CORNERS, HAS_CLIP_MASK } from '../shaders/features.js';
import type { ClipState } from './command.js';
import type { DrawContext } from './draw-context.js';
import type { WebGlFrame } from './frame.js';

const NOTHING = /* @__PURE__ */ (() => new Extent().set(0, 0, 0, 0))();

/** Draws a group's children inside its clip. */
export function drawWebGlClip(
  frame: WebGlFrame,
  group: RenderGroup,
  matrix: MatrixLike,
  alpha: number,
  context: DrawContext,
): void {
  const { scope } = group;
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
  const radius = (box?.radius ?? 0) * largestScale(matrix);
  const isUpright = op === 'intersect' && box && keepsAxes(matrix) && radius < LARGEST_LENGTH;
  if (isUpright && (!box.radius || (!outer.corners && isConformal(matrix)))) {
    // Sides that are far out of sight would make the near ones coarse in 32 bits.
    shape.intersect(
      new Extent()
        .copy(context.prefetchArea)
        .union(visible)
        .grow(radius * 2 + 2),
    );
    const clip = box.radius
      ? clipStateOf(outer.box, { extent: shape, radius }, outer.mask)
      : clipStateOf(outer.box ? shape.intersect(outer.box) : shape, outer.corners, outer.mask);
    if (!shape.isEmpty) frame.drawChildren(group, matrix, alpha, { ...context, clip, visible });
    return;
  }

  if (op === 'difference')
    visible.intersect(indexOf(scope).tree.getExtent(new Extent()).transform(matrix).grow(FRINGE).roundOut());
  if (visible.isEmpty) return;
  const mask = frame.offscreen(visible, (inner) => {
    // The mask takes in the outer one, so that a draw call never needs two.
    const masked = { ...inner, clip: clipStateOf(null, null, outer.mask) };
    const { minX, minY, width, height } = visible;
    if (op === 'difference')
      frame.paint(masked, (painter) => painter.fillRoundRect(minX, minY, width, height, 0, 0, BLACK, OPAQUE));
    frame.paint(op === 'difference' ? inner : masked, (painter) => {
      painter.node = scope;
      painter.matrix.copy(matrix);
      scope.clip!.paint(painter, { ...DEFAULT_PAINT, blendMode: op === 'difference' ? 'dstOut' : 'srcOver' });
    });
  });
  const shown = new Extent().copy(visible).intersect(outer.box ?? visible);
  if (!shown.isEmpty)
    frame.drawChildren(group, matrix, alpha, {
      ...context,
      clip: clipStateOf(shown, outer.corners, mask),
      visible,
    });
  mask.release();
}

function clipStateOf(
  box: Extent | null,
  corners: ClipState['corners'],
  mask: WebGlSurface | null,
): ClipState {
  const features = (box ? HAS_CLIP_BOX : 0) | (corners ? HAS_CLIP_CORNERS : 0) | (mask ? HAS_CLIP_MASK : 0);
  const sides = box ?? NOTHING;
  const { minX, minY, width, height } = corners?.extent ?? NOTHING;
  const origin = mask?.extent ?? NOTHING;
  const numbers = [
    ...[sides.minX, sides.minY, sides.maxX, sides.maxY],
    ...[minX + width / 2, minY + height / 2, width / 2, height / 2],
    ...[origin.minX, origin.minY, corners?.radius ?? 0, 0],
  ];
  return { box, corners, mask, features, numbers };
}
