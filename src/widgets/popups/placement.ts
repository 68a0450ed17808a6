// Where a popup goes: beside its anchor, flipped and slid to stay on the stage.
import type { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';
import { beside, onStage, type WidthAndHeight } from '../../input/overlay/keep-on-stage.js';

export const PLACEMENTS = [
  'bottom',
  'bottomStart',
  'bottomEnd',
  'top',
  'topStart',
  'topEnd',
  'start',
  'startTop',
  'startBottom',
  'end',
  'endTop',
  'endBottom',
  'left',
  'right',
] as const;

/**
 * The side of its anchor that a popup is on, and then the edges that line up; with none, their middles do.
 * `start` is the left, unless the direction is right to left.
 */
export type PopupPlacement = (typeof PLACEMENTS)[number];

export interface Request {
  readonly anchor: Extent;
  readonly placement: PopupPlacement;
  readonly isMirrored: boolean;
  readonly gap: number;
  readonly stage: WidthAndHeight;
}

export const isAboveOrBelow = (placement: PopupPlacement): boolean => /^(top|bottom)/.test(placement);

/** The top left corner of a popup of this size. */
export function placePopup(
  size: WidthAndHeight,
  { anchor, placement, isMirrored, gap, stage }: Request,
): Point {
  const { minX, minY, maxX, maxY } = anchor;
  const [side, edge] = placement.split(/(?=[A-Z])/);
  const share = !edge
    ? 0.5
    : /Top|Bottom/.test(edge)
      ? +(edge === 'Bottom')
      : +((edge === 'End') !== isMirrored);
  const isBefore = side === 'top' || side === 'left' || side === (isMirrored ? 'end' : 'start');
  const corner = isAboveOrBelow(placement)
    ? {
        x: minX + (maxX - minX - size.width) * share,
        y: beside(minY - gap, maxY + gap, size.height, stage.height, isBefore),
      }
    : {
        x: beside(minX - gap, maxX + gap, size.width, stage.width, isBefore),
        y: minY + (maxY - minY - size.height) * share,
      };
  return onStage(corner, size, stage);
}
