import { checkOneOf, reject } from '../base/check.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import type { FilterQuality } from './image-source.js';
import type { RelativeTo } from './specs.js';
import { TILE_MODES, type TileMode } from './tile-mode.js';

/** The options that every gradient and image brush takes. */
export interface BrushOptions {
  /** Whether coordinates are measured in the drawing area (the default) or in the shape's own bounds. */
  relativeTo?: RelativeTo;
  /** Moves, turns, stretches or skews the brush, about the top left corner. A stretched circle is an ellipse. */
  transform?: MatrixLike;
}

/** The options of brushes that have an edge. */
export interface TiledBrushOptions extends BrushOptions {
  /** What lies past the edge. The default is `'clamp'`. */
  tileMode?: TileMode;
}

/** Options of `Brush.linearGradient`. `Infinity` stands for the width or the height. */
export interface LinearGradientOptions extends TiledBrushOptions {
  /** Where offset 0 lies. The default is the top left corner. */
  start?: Point;
  /** Where offset 1 lies. The default is the bottom right corner. */
  end?: Point;
}

/** Options of `Brush.horizontalGradient`. */
export interface HorizontalGradientOptions extends TiledBrushOptions {
  /** Where offset 0 lies. The default is 0. */
  startX?: number;
  /** Where offset 1 lies. The default, `Infinity`, stands for the width. */
  endX?: number;
}

/** Options of `Brush.verticalGradient`. */
export interface VerticalGradientOptions extends TiledBrushOptions {
  /** Where offset 0 lies. The default is 0. */
  startY?: number;
  /** Where offset 1 lies. The default, `Infinity`, stands for the height. */
  endY?: number;
}

/** Options of `Brush.radialGradient`. */
export interface RadialGradientOptions extends TiledBrushOptions {
  /** The centre of the circle at offset 1. The default is the middle; `Infinity` stands for the width or the height. */
  center?: Point;
  /** The radius of that circle. The default, `Infinity`, stands for half the shorter side. */
  radius?: number;
  /** The centre of the circle at offset 0, for a highlight or a cone. The default is `center`. */
  focus?: Point;
  /** The radius of the circle at offset 0. The default is 0. */
  focusRadius?: number;
}

/** Options of `Brush.sweepGradient`. */
export interface SweepGradientOptions extends BrushOptions {
  /** The point that the colours turn about. The default is the middle. */
  center?: Point;
}

/** Options of `Brush.image`. */
export interface ImageBrushOptions extends TiledBrushOptions {
  /** What lies to the left and right of the image. The default is `tileMode`. */
  tileModeX?: TileMode;
  /** What lies above and below the image. The default is `tileMode`. */
  tileModeY?: TileMode;
  /** How the image is sampled. The default is `'low'`, which is bilinear. */
  filterQuality?: FilterQuality;
  /** Places the image, whose pixels otherwise are one unit each, from the top left corner. */
  transform?: MatrixLike;
}

const RELATIVE_TO: readonly RelativeTo[] = ['area', 'shape'];

export function relativeToOf(where: string, { relativeTo = 'area' }: BrushOptions): RelativeTo {
  return checkOneOf(where, 'relativeTo', relativeTo, RELATIVE_TO);
}

export function tileModeOf(where: string, { tileMode = 'clamp' }: TiledBrushOptions): TileMode {
  return checkOneOf(where, 'tileMode', tileMode, TILE_MODES);
}

export function checkCoordinate(where: string, name: string, value: unknown): number {
  return typeof value === 'number' && value > -Infinity
    ? value
    : reject(where, name, 'a finite number or Infinity', value);
}
