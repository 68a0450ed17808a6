import type { Point } from '../geometry/point.js';
import { Control } from '../input/control.js';
import { stated } from '../input/stated.js';
import { RoundRect } from '../nodes/round-rect.js';
import type { Size } from '../scene/area.js';
import type { Child } from '../scene/description.js';
import { themed } from './theme.js';

const THICKNESS = 12;
const INSET = 3;
const SHORTEST = 32;

/** What a scroll bar shows and moves. */
export interface Scroller {
  position(): Point;
  /** The furthest that it scrolls. */
  limit(): Point;
  /** Returns whether it moved. */
  scrollTo(point: Point): boolean;
}

/** A thumb at the far edge of the drawing area, which shows while there is something to scroll to. */
export function scrollBar(axis: 'x' | 'y', { position, limit, scrollTo }: Scroller): Child {
  const room = (size: Size): number => (axis === 'x' ? size.width : size.height);
  const length = (size: Size): number =>
    Math.min(Math.max(room(size) ** 2 / (room(size) + limit()[axis]) || 0, SHORTEST), room(size));
  /** Pixels that the thumb moves for each that the content does. */
  const gearing = (size: Size): number => (room(size) - length(size)) / (limit()[axis] || 1);
  /** The share of the way along at which a drag began. The limit may change during the drag. */
  let start = 0;

  return (area) => {
    const along = (): number => position()[axis] * gearing(area.size);
    const long = (): number => length(area.size);
    const box =
      axis === 'x'
        ? { x: along, y: () => area.size.height - THICKNESS, width: long, height: THICKNESS }
        : {
            x: () => (area.layoutDirection === 'rtl' ? 0 : area.size.width - THICKNESS),
            y: along,
            width: THICKNESS,
            height: long,
          };
    return Control({
      ...box,
      visible: () => limit()[axis] > 0,
      cursor: 'default',
      dragThreshold: 0,
      // Fingers drag the content, even at its edge.
      onDragStart: (event) =>
        event.pointerType === 'touch' ? event.pass() : (start = position()[axis] / limit()[axis]),
      onDrag({ totalX, totalY }) {
        const travel = room(area.size) - length(area.size) || limit()[axis];
        scrollTo({
          ...position(),
          [axis]: (start + (axis === 'x' ? totalX : totalY) / travel) * limit()[axis],
        });
      },
      children: RoundRect({
        x: INSET,
        y: INSET,
        width: ({ size }) => size.width - INSET * 2,
        height: ({ size }) => size.height - INSET * 2,
        cornerRadius: THICKNESS,
        fill: themed('outlineColor'),
        alpha: stated({ normal: 0.55, highlighted: 1 }),
      }),
    });
  };
}
