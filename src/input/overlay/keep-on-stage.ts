// How popups and tooltips flip and slide to stay on the stage.
import type { Point } from '../../geometry/point.js';
import { clamp } from '../../geometry/scalar.js';

export interface WidthAndHeight {
  readonly width: number;
  readonly height: number;
}

/** Before `start` or after `end`: on the preferred side, unless it does not fit there and the other has more room. */
export function beside(
  start: number,
  end: number,
  length: number,
  room: number,
  prefersBefore: boolean,
): number {
  const [preferred, other] = prefersBefore ? [start, room - end] : [room - end, start];
  const isFlipped = length > preferred && other > preferred;
  return prefersBefore === isFlipped ? end : start - length;
}

/** On whole pixels, which keeps edges sharp. What is larger than the stage shows its top left. */
export function onStage({ x, y }: Point, size: WidthAndHeight, stage: WidthAndHeight): Point {
  return {
    x: clamp(Math.round(x), 0, Math.floor(stage.width - size.width)),
    y: clamp(Math.round(y), 0, Math.floor(stage.height - size.height)),
  };
}
