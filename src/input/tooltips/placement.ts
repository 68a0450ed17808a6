import type { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import type { TooltipPlacement } from '../control-props.js';
import { beside, onStage, type WidthAndHeight } from '../overlay/keep-on-stage.js';

/** Between a tooltip and its control. */
const GAP = 6;
/** From the pointer to a tooltip's corner, which clears the cursor. */
const POINTER_OFFSET = { x: 12, y: 5 };

function ideal(
  placement: TooltipPlacement,
  size: WidthAndHeight,
  stage: WidthAndHeight,
  control: Extent,
  pointer: Point | null,
): Point {
  const { minX, minY, maxX, maxY } = control;
  if (placement === 'inPlace') return { x: minX, y: minY };
  if (placement === 'left' || placement === 'right') {
    const x = beside(minX - GAP, maxX + GAP, size.width, stage.width, placement === 'left');
    return { x, y: (minY + maxY - size.height) / 2 };
  }
  if (placement === 'top' || placement === 'bottom' || !pointer) {
    const y = beside(minY - GAP, maxY + GAP, size.height, stage.height, placement === 'top');
    return { x: (minX + maxX - size.width) / 2, y };
  }
  const { x, y } = POINTER_OFFSET;
  return {
    x: beside(pointer.x - x, pointer.x + x, size.width, stage.width, false),
    y: beside(pointer.y - y, pointer.y + y, size.height, stage.height, false),
  };
}

/** The top left corner of a tooltip, inside the stage. With no pointer, those that go by it go below the control. */
export function placeTooltip(
  placement: TooltipPlacement,
  size: WidthAndHeight,
  stage: WidthAndHeight,
  control: Extent,
  pointer: Point | null,
): Point {
  return onStage(ideal(placement, size, stage, control, pointer), size, stage);
}
