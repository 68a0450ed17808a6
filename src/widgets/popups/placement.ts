// Where a popup goes: beside its anchor, flipped and slid to stay on the stage.
import type { Extent } from '../../geometry/extent.js';
import type { Point } from '../../geometry/point.js';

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

export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

export interface Request {
  readonly anchor: Extent;
  readonly placement: PopupPlacement;
  readonly isMirrored: boolean;
  readonly gap: number;
  readonly stage: Dimensions;
}

export const isAboveOrBelow = (placement: PopupPlacement): boolean => /^(top|bottom)/.test(placement);

/** Before `start` or after `end`: on the preferred side, unless it does not fit there and the other has more room. */
function beside(start: number, end: number, length: number, room: number, prefersBefore: boolean): number {
  const [preferred, other] = prefersBefore ? [start, room - end] : [room - end, start];
  const isFlipped = length > preferred && other > preferred;
  return prefersBefore === isFlipped ? end : start - length;
}

/** On whole pixels, which keeps edges sharp. What is larger than the stage shows its top left. */
export function onStage({ x, y }: Point, size: Dimensions, stage: Dimensions): Point {
  return {
    x: Math.max(Math.min(Math.round(x), Math.floor(stage.width - size.width)), 0),
    y: Math.max(Math.min(Math.round(y), Math.floor(stage.height - size.height)), 0),
  };
}

/** The top left corner of a popup of this size. */
export function placePopup(size: Dimensions, { anchor, placement, isMirrored, gap, stage }: Request): Point {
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
