import type { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import type { TooltipPlacement } from '../control-props.js';

type Size = { readonly width: number; readonly height: number };

/** Between a tooltip and its control. */
const GAP = 6;
/** From the pointer to a tooltip's corner, which clears the cursor. */
const POINTER_OFFSET = { x: 12, y: 5 };

/** Along one axis: before `start` or after `end`, on the preferred side unless only the other has room. */
function beside(start: number, end: number, length: number, room: number, prefersBefore: boolean): number {
  const [fitsBefore, fitsAfter] = [start - length >= 0, end + length <= room];
  return (fitsBefore === fitsAfter ? prefersBefore : fitsBefore) ? start - length : end;
}

function ideal(
  placement: TooltipPlacement,
  size: Size,
  stage: Size,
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
  size: Size,
  stage: Size,
  control: Extent,
  pointer: Point | null,
): Point {
  const { x, y } = ideal(placement, size, stage, control, pointer);
  return {
    x: Math.max(Math.min(Math.round(x), Math.floor(stage.width - size.width)), 0),
    y: Math.max(Math.min(Math.round(y), Math.floor(stage.height - size.height)), 0),
  };
}
