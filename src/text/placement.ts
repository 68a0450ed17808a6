// The props that say where text goes.
import type { Point } from '../geometry/point.js';
import { PATH_READERS } from '../nodes/path-props.js';
import type { PathData } from '../path/path-data.js';
import type { PathLike } from '../path/path.js';
import { number, oneOf, optional, point, refuse, type Readers } from '../scene/readers.js';

/**
 * A point of a text's box: by name, or as fractions of its width and height. The `baseline` ones are on the
 * first line's baseline.
 */
export type TextAnchor =
  | 'topLeft'
  | 'top'
  | 'topRight'
  | 'left'
  | 'center'
  | 'right'
  | 'bottomLeft'
  | 'bottom'
  | 'bottomRight'
  | 'baselineLeft'
  | 'baseline'
  | 'baselineRight'
  | Point;

/** Where text sits in a box that is taller than it is. */
export type VerticalAlign = 'top' | 'center' | 'bottom';

/** Where text goes. */
export interface TextPlacement {
  /** The left edge of its box, or where its anchor goes. Default 0. */
  x?: number;
  /** The top edge of its box, or where its anchor goes. Default 0. */
  y?: number;
  /** The width that it wraps and aligns in. Default: the rest of the drawing area, or with `anchor` its own. */
  width?: number;
  /** The height that it aligns and overflows in. Default: the rest of the drawing area, or with `anchor` its own. */
  height?: number;
  /** The point of its box that goes at `x`, `y`. */
  anchor?: TextAnchor | null;
  /** Default `'top'`. */
  verticalAlign?: VerticalAlign;
  /** A `Path`, or SVG path data, for its baseline to follow. It then has no box, and aligns along the path. */
  path?: PathLike | null;
  /** How far along the path it is moved. Default 0. */
  horizontalOffset?: number;
  /** How far below the path it is moved; above if negative. Default 0. */
  verticalOffset?: number;
}

/** A `TextPlacement` once read. */
export interface ReadPlacement {
  readonly x: number;
  readonly y: number;
  readonly width: number | null;
  readonly height: number | null;
  /** A null `y` is the first baseline. */
  readonly anchor: { readonly x: number; readonly y: number | null } | null;
  readonly verticalAlign: VerticalAlign;
  readonly path: PathData | null;
  readonly horizontalOffset: number;
  readonly verticalOffset: number;
}

const ANCHORS: Record<Extract<TextAnchor, string>, ReadPlacement['anchor']> = {
  topLeft: { x: 0, y: 0 },
  top: { x: 0.5, y: 0 },
  topRight: { x: 1, y: 0 },
  left: { x: 0, y: 0.5 },
  center: { x: 0.5, y: 0.5 },
  right: { x: 1, y: 0.5 },
  bottomLeft: { x: 0, y: 1 },
  bottom: { x: 0.5, y: 1 },
  bottomRight: { x: 1, y: 1 },
  baselineLeft: { x: 0, y: null },
  baseline: { x: 0.5, y: null },
  baselineRight: { x: 1, y: null },
};

function anchor(value: unknown): ReadPlacement['anchor'] {
  if (typeof value === 'object') return value && point(value);
  return Object.hasOwn(ANCHORS, value as string)
    ? ANCHORS[value as keyof typeof ANCHORS]
    : refuse(`a point or one of ${Object.keys(ANCHORS).join(', ')}`);
}

const limit = (value: unknown): number => (value === Infinity ? value : number(value));

export const DEFAULT_PLACEMENT: ReadPlacement = {
  x: 0,
  y: 0,
  width: null,
  height: null,
  anchor: null,
  verticalAlign: 'top',
  path: null,
  horizontalOffset: 0,
  verticalOffset: 0,
};

export const PLACEMENT_READERS: Readers<ReadPlacement> = /* @__PURE__ */ (() => ({
  x: number,
  y: number,
  width: limit,
  height: limit,
  anchor,
  verticalAlign: oneOf<VerticalAlign>(['top', 'center', 'bottom']),
  path: optional(PATH_READERS.path),
  horizontalOffset: number,
  verticalOffset: number,
}))();
