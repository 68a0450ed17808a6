// The x, y, width and height that boxed nodes share.
import { fillable } from '../scene/area.js';
import type { Prop, RawProps } from '../scene/description.js';
import type { GivenBox, Measurement } from '../scene/kind.js';
import type { SceneNode } from '../scene/node.js';
import { number, type Readers } from '../scene/readers.js';

/** A box in the drawing area. With a zero or negative size, nothing is drawn. */
export interface BoundsProps {
  /** The left edge. Default 0. */
  x?: Prop<number>;
  /** The top edge. Default 0. */
  y?: Prop<number>;
  /** Default: the rest of the drawing area. */
  width?: Prop<number>;
  /** Default: the rest of the drawing area. */
  height?: Prop<number>;
}

export type BoxValues = GivenBox;

export const BOX_DEFAULTS: BoxValues = { x: 0, y: 0, width: null, height: null };
export const BOX_READERS: Readers<BoxValues> = { x: number, y: number, width: number, height: number };

export function hasXOrY({ x, y }: RawProps): boolean {
  return x !== undefined || y !== undefined;
}

/** From the origin to a box's far edges. */
export function measureBox({ x, y, width, height }: BoxValues): Measurement {
  return { width: width === null ? null : x + width, height: height === null ? null : y + height };
}

/** The part of a definition that says where and how large a shape that fills its box is. */
export const BOX_GEOMETRY = {
  position: ['x', 'y'],
  measure: measureBox,
  sizedBy: [
    ['x', 'width'],
    ['y', 'height'],
  ],
  isPositioned: hasXOrY,
  givenBox: (box: BoxValues): GivenBox => box,
} as const;

export function widthOf(box: BoxValues, node: SceneNode): number {
  return box.width ?? fillable(node.size.width - box.x);
}

export function heightOf(box: BoxValues, node: SceneNode): number {
  return box.height ?? fillable(node.size.height - box.y);
}
