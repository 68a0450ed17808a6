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
export { ColorFilter, type ColorMatrixOptions } from './paint/color-filter.js';
export type { ImageHandle, ImageStatus } from './paint/image-handle.js';
export type { FilterQuality, ImageSource, PixelHolder, PixiTexture } from './paint/image-source.js';
export { loadImage } from './paint/load-image.js';
export type { GradientStops } from './paint/ramp.js';
export type { RelativeTo } from './paint/specs.js';
export type { TileMode } from './paint/tile-mode.js';
export { PathEffect } from './paint/path-effect.js';
export type { PathOperation } from './path/boolean/combine.js';
export type { EllipticalArcOptions, PathBuilder, PathDirection } from './path/path-builder.js';
export type { FillRule } from './path/path-data.js';
export { Path, type PathLike } from './path/path.js';
export type { PathSegment } from './path/syntax/segments.js';
export type { StampStyle } from './path/effects/stamp.js';
export type { StrokeCap, StrokeJoin } from './path/stroke/stroke.js';

export { batch, computed, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals-core';
export { createElement } from './create-element.js';
export type { Clock } from './reactive/clock.js';
export { effect, onCleanup, onMount } from './reactive/lifecycle.js';
export type { LayoutDirection, Scope, Size } from './scene/area.js';
export { createContext, useContext, type Context } from './scene/context.js';
export {
  component,
  type Child,
  type Component,
  type Description,
  type Factory,
  type Key,
  type Prop,
} from './scene/description.js';
export type { Node, NodeProps, Ref, ScopeProps } from './scene/kind.js';
export { PropError } from './scene/prop-error.js';
export { mount } from './stage/mount.js';
export type { StageOptions } from './stage/options.js';
export type { SnapshotOptions, Stage, StageStats } from './stage/stage.js';

export { ErrorBoundary, type ErrorBoundaryProps } from './nodes/error-boundary.js';
export { For, type ForProps } from './nodes/for.js';
export { Show, type ShowProps } from './nodes/show.js';

export type { BoundsProps } from './nodes/box-props.js';
export type { CornerRadius, Radius } from './nodes/corners.js';
export type { FinishProps, PaintProps } from './nodes/paint-props.js';
export type { PathProps } from './nodes/path-props.js';
export type { PointList } from './nodes/point-list.js';
export { Arc, type ArcProps } from './nodes/arc.js';
export { Circle, type CircleProps } from './nodes/circle.js';
export { Line, type LineProps } from './nodes/line.js';
export { Oval, type OvalProps } from './nodes/oval.js';
export type { StrokeSpace } from './paint/paint.js';
export { Points, type PointMode, type PointsNode, type PointsProps } from './nodes/points.js';
export { Rect, type RectProps } from './nodes/rect.js';
export { RoundRect, type RoundRectProps } from './nodes/round-rect.js';
export { Shape, type ShapeProps } from './nodes/shape.js';

export { BitmapMesh, type BitmapMeshProps } from './nodes/bitmap-mesh.js';
export type { ImageAlignment, ImageFit } from './nodes/image-fit.js';
export type { ImageSourceProps } from './nodes/image-source-props.js';
export { Image, type ImageProps } from './nodes/image.js';
export type { NineSlice } from './nodes/nine-slice.js';
export { Vertices, type VertexMode, type VerticesProps } from './nodes/vertices.js';

export * from './draw/index.js';

export { ClipPath, type ClipPathProps } from './nodes/clip-path.js';
export { ClipRect, type ClipOp, type ClipRectProps } from './nodes/clip-rect.js';
export { Group, type GroupProps } from './nodes/group.js';
export { Inset, type InsetProps } from './nodes/inset.js';
export { Layer, type CacheOption, type LayerProps } from './nodes/layer.js';
export { Mask, type MaskMode, type MaskProps } from './nodes/mask.js';
export { PixelSnap, type PixelSnapProps } from './nodes/pixel-snap.js';
export { Rotate, type RotateProps } from './nodes/rotate.js';
export { Scale, type ScaleProps } from './nodes/scale.js';
export type { Shadow } from './nodes/shadow.js';
export { Skew, type SkewProps } from './nodes/skew.js';
export { Transform, type TransformProps } from './nodes/transform.js';
export { Translate, type TranslateProps } from './nodes/translate.js';

export * from './animation/index.js';
export type { Transition } from './nodes/transition-hooks.js';

export * from './input/index.js';

export { stableComponent } from './nodes/stable-component.js';
export * from './widgets/index.js';
export * from './widgets/popups/index.js';
export * from './widgets/text-field/index.js';

export * from './text/index.js';

export * from './layout/index.js';
