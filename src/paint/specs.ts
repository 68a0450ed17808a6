// The checked, plain-data form of brushes and colour filters, which the renderer reads.
// Colours are packed as in color/rgba.ts.
//
// Brush coordinates are pixels from the top left of the drawing area, or of the shape's bounds when
// `relativeTo` is 'shape'. The renderer resolves two special values: +Infinity is the width or the
// height (as a radius, half the smaller of them), and NaN in a centre is the middle.
import type { MatrixLike } from '../geometry/matrix.js';
import type { BlendMode } from './blend-mode.js';
import type { FilterQuality } from './image-source.js';
import type { SharedImage } from './shared-image.js';
import type { TileMode } from './tile-mode.js';

/** What a brush's coordinates are measured in: the drawing area, or the bounds of the shape it paints. */
export type RelativeTo = 'area' | 'shape';

/** Two or more stops. Offsets never decrease and run from exactly 0 to exactly 1; equal ones are a hard stop. */
export interface Ramp {
  readonly offsets: readonly number[];
  readonly colors: readonly number[];
}

export interface SolidBrushSpec {
  readonly kind: 'solid';
  readonly rgba: number;
}

interface GradientFields {
  readonly ramp: Ramp;
  readonly relativeTo: RelativeTo;
  /** From the gradient's coordinates to brush coordinates. Always has an inverse. */
  readonly transform: MatrixLike;
}

export interface LinearBrushSpec extends GradientFields {
  readonly kind: 'linear';
  readonly tileMode: TileMode;
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

export interface RadialBrushSpec extends GradientFields {
  readonly kind: 'radial';
  readonly tileMode: TileMode;
  readonly x: number;
  readonly y: number;
  /** May be 0. */
  readonly radius: number;
  /** The circle at offset 0. For a plain gradient it is the centre, with no radius. */
  readonly focusX: number;
  readonly focusY: number;
  readonly focusRadius: number;
}

export interface SweepBrushSpec extends GradientFields {
  readonly kind: 'sweep';
  readonly x: number;
  readonly y: number;
}

export interface ImageBrushSpec {
  readonly kind: 'image';
  readonly image: SharedImage;
  readonly tileModeX: TileMode;
  readonly tileModeY: TileMode;
  readonly filterQuality: FilterQuality;
  /** From the image's pixels to brush coordinates. Always has an inverse. */
  readonly transform: MatrixLike;
  readonly relativeTo: RelativeTo;
}

export interface CompositeBrushSpec {
  readonly kind: 'composite';
  readonly dst: BrushSpec;
  readonly src: BrushSpec;
  readonly blendMode: BlendMode;
}

export type GradientSpec = LinearBrushSpec | RadialBrushSpec | SweepBrushSpec;
export type BrushSpec = SolidBrushSpec | GradientSpec | ImageBrushSpec | CompositeBrushSpec;

export type ColorFilterSpec =
  | { readonly kind: 'tint'; readonly rgba: number; readonly blendMode: BlendMode }
  /** Twenty values, row by row, for unpremultiplied sRGB, or linear light. The offsets run from 0 to 1. */
  | { readonly kind: 'matrix'; readonly matrix: readonly number[]; readonly isLinear: boolean };
