// The arguments of DrawScope's commands: a node's props, and Compose's names for the same things.
import type { ColorLike } from '../color/parse-color.js';
import type { BoundsLike } from '../geometry/bounds.js';
import type { Point } from '../geometry/point.js';
import type { ArcProps } from '../nodes/arc.js';
import type { CircleProps } from '../nodes/circle.js';
import type { ClipOp } from '../nodes/clip-rect.js';
import type { CornerRadius } from '../nodes/corners.js';
import type { ImageProps } from '../nodes/image.js';
import type { LayerProps } from '../nodes/layer.js';
import type { LineProps } from '../nodes/line.js';
import type { PointMode, PointsProps } from '../nodes/points.js';
import type { RectProps } from '../nodes/rect.js';
import type { RoundRectProps } from '../nodes/round-rect.js';
import type { ShapeProps } from '../nodes/shape.js';
import type { VerticesProps } from '../nodes/vertices.js';
import type { Brush } from '../paint/brush.js';
import type { ImageSource } from '../paint/image-source.js';
import type { PathEffect } from '../paint/path-effect.js';
import type { StrokeCap, StrokeJoin } from '../path/stroke/stroke.js';
import type { MeasuredText } from '../text/measure-text.js';
import type { TextStyle } from '../text/style.js';
import type { TextProps } from '../text/text.js';

/** A width and a height. */
export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

/** Compose's `Stroke`. */
export interface DrawStroke {
  /** Default 0, a hairline. */
  width?: number;
  /** Default `'butt'`. */
  cap?: StrokeCap;
  /** Default `'miter'`. */
  join?: StrokeJoin;
  /** Default 4. */
  miter?: number;
  /** Dashes or otherwise reshapes it. */
  pathEffect?: PathEffect | null;
}

/** What a command paints with. Default: black. */
export interface DrawColoring {
  /** One colour. */
  color?: ColorLike;
  /** In place of `color`. */
  brush?: Brush;
}

/** What a command that has an inside paints, and with what. */
export interface DrawPaint extends DrawColoring {
  /** Default `'fill'`. */
  style?: 'fill' | DrawStroke;
}

/** A box by its corner and size. */
export interface DrawBox {
  /** Default: the origin. */
  topLeft?: Point;
  /** Default: the rest of the drawing area. */
  size?: Dimensions;
}

/** The options of `drawRect` and `drawOval`. */
export interface DrawRectOptions extends RectProps, DrawPaint, DrawBox {}

/** The options of `drawRoundRect`. */
export interface DrawRoundRectOptions extends RoundRectProps, DrawPaint, DrawBox {}

/** The options of `drawArc`. */
export interface DrawArcOptions extends ArcProps, DrawPaint, DrawBox {}

/** The options of `drawCircle`. */
export interface DrawCircleOptions extends CircleProps, DrawPaint {
  /** Default: the middle of the drawing area. */
  center?: Point;
}

/** The options of `drawPath`. */
export interface DrawPathOptions extends ShapeProps, DrawPaint {}

/** The options of `drawLine`. As in Compose, `strokeWidth` defaults to 0, a hairline. */
export interface DrawLineOptions extends LineProps, DrawColoring {
  /** Where it starts. */
  start?: Point;
  /** Where it ends. */
  end?: Point;
  /** Default `'butt'`. */
  cap?: StrokeCap;
}

/** The options of `drawPoints`. As in Compose, `strokeWidth` defaults to 0, a hairline. */
export interface DrawPointsOptions extends PointsProps, DrawColoring {
  /** Default `'points'`. */
  pointMode?: PointMode;
  /** Default `'butt'`. */
  cap?: StrokeCap;
}

/** The options of `drawImage`. */
export interface DrawImageOptions extends Partial<ImageProps> {
  /** The image. */
  image?: ImageSource;
  /** Where it goes. Default: the origin. */
  topLeft?: Point;
  /** The corner of the part to show, in the image's pixels. Default: its own. */
  srcOffset?: Point;
  /** The size of that part. Default: the image's. */
  srcSize?: Dimensions;
  /** The same as `topLeft`. */
  dstOffset?: Point;
  /** The size to show it at. Default: `srcSize`. */
  dstSize?: Dimensions;
  /** Accepted, and without effect, as in Compose. */
  style?: 'fill' | DrawStroke;
}

/** The options of `drawVertices`. */
export interface DrawVerticesOptions extends VerticesProps, DrawColoring {}

/** Compose's `Shadow`. */
export interface DrawShadow {
  /** Default black. */
  color?: ColorLike;
  /** Default: none. */
  offset?: Point;
  /** Default 0. */
  blurRadius?: number;
}

/** The fields of Compose's `TextStyle` whose names differ from those of `Text`. */
export interface DrawTextStyle extends DrawColoring {
  /** The same as `decoration`. */
  textDecoration?: TextStyle['decoration'];
  /** The same as `direction`, where `'content'` is `'auto'`. */
  textDirection?: TextStyle['direction'] | 'content';
  /** Fills the letters, or strokes them with `color`. Default `'fill'`. */
  drawStyle?: 'fill' | DrawStroke;
}

/** The options of `drawText`. `size` is the box that it wraps in, and by default is clipped to. */
export interface DrawTextOptions extends Omit<TextProps, 'text' | 'shadow'>, DrawTextStyle, DrawBox {
  /** What it says, or what `measureText` returned. */
  text?: TextProps['text'] | MeasuredText;
  /** What `measureText` returned. */
  textLayoutResult?: MeasuredText;
  /** As on `Text`, or as in Compose. */
  shadow?: TextProps['shadow'] | DrawShadow;
  /** Style props as one object, which the other options override. */
  style?: Omit<TextStyle, 'shadow'> & DrawTextStyle & { shadow?: TextStyle['shadow'] | DrawShadow };
}

/** The options of `clipRect`: its edges, which default to those of the drawing area, or any `Bounds`. */
export interface DrawClipOptions extends Partial<BoundsLike> {
  /** The left edge. */
  left?: number;
  /** The top edge. */
  top?: number;
  /** The right edge. */
  right?: number;
  /** The bottom edge. */
  bottom?: number;
  /** Default `'intersect'`. */
  clipOp?: ClipOp;
  /** Rounds the corners. */
  cornerRadius?: CornerRadius;
}

/** The options of `saveLayer`. */
export interface DrawLayerOptions extends Omit<LayerProps, 'children'> {
  /** Crops the layer, and keeps its blend mode from reaching further. Default: no limit. */
  bounds?: BoundsLike;
}
