export type { Point } from './geometry/point.js';
export { AffineTransform, type Transformable } from './geometry/affine-transform.js';
export type { TransformTrait } from './geometry/decompose.js';
export { intersects, type Figure } from './geometry/intersects.js';
export type { MutableNumbers } from './geometry/map-point.js';
export type { MatrixLike } from './geometry/matrix.js';
export { Parallelogram } from './geometry/parallelogram.js';
export { Segment } from './geometry/segment.js';
export type { StraightLine } from './geometry/straight-line.js';
export { Triangle } from './geometry/triangle.js';
export { InfiniteLine, Ray } from './geometry/unbounded-lines.js';
export { Bounds, type BoundsLike } from './geometry/bounds.js';
export { Vec, type MutablePoint } from './geometry/vec.js';
export type { ColorValue } from './color/color-value.js';
export type { ColorLike } from './color/parse-color.js';
export { Color } from './color/color.js';
export { HSLColor } from './color/hsl-color.js';
export { HSVColor } from './color/hsv-color.js';
export type { BlendMode } from './paint/blend-mode.js';
export { Brush } from './paint/brush.js';
export type {
  BrushOptions,
  HorizontalGradientOptions,
  ImageBrushOptions,
  LinearGradientOptions,
  RadialGradientOptions,
  SweepGradientOptions,
  TiledBrushOptions,
  VerticalGradientOptions,
} from './paint/brush-options.js';
export { ColorFilter } from './paint/color-filter.js';
export type { FilterQuality, ImageSource, PixiTexture } from './paint/image-source.js';
export type { GradientStops } from './paint/ramp.js';
export type { RelativeTo } from './paint/specs.js';
export type { TileMode } from './paint/tile-mode.js';
export { PathEffect } from './paint/path-effect.js';
export type { PathOperation } from './path/boolean/combine.js';
export type { EllipticalArcOptions, PathBuilder, PathDirection } from './path/path-builder.js';
export type { FillRule } from './path/path-data.js';
export { Path, type PathLike } from './path/path.js';
export type { PathSegment } from './path/segments.js';
export type { StampStyle } from './path/stamp.js';
export type { StrokeCap, StrokeJoin } from './path/stroke.js';
