import type { ColorLike } from '../color/parse-color.js';
import type { BoundsLike } from '../geometry/bounds.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import type { ClipOp } from '../nodes/clip-rect.js';
import type { BlendMode } from '../paint/blend-mode.js';
import type { Brush } from '../paint/brush.js';
import type { PathLike } from '../path/path.js';
import type { Scope } from '../scene/area.js';
import type { Child, Description } from '../scene/description.js';
import type { MeasuredText } from '../text/measure-text.js';
import type * as Options from './draw-options.js';

/** Some drawing. What it changes of the transform, the clip and the drawing area ends with it. */
export type DrawBlock = (scope: DrawScope) => unknown;

/** The commands that paint. Each adds one node. */
export interface DrawCommands {
  /** Adds a `Rect`. */
  drawRect(options?: Options.DrawRectOptions): void;
  /** Adds a `RoundRect`. */
  drawRoundRect(options?: Options.DrawRoundRectOptions): void;
  /** Adds an `Oval`. */
  drawOval(options?: Options.DrawRectOptions): void;
  /** Adds a `Circle`. */
  drawCircle(options?: Options.DrawCircleOptions): void;
  /** Adds an `Arc`. */
  drawArc(options?: Options.DrawArcOptions): void;
  /** Adds a `Line`. */
  drawLine(options: Options.DrawLineOptions): void;
  /** Adds `Points`. The lists are copied, so they can be reused. */
  drawPoints(options: Options.DrawPointsOptions): void;
  /** Adds a `Shape`. */
  drawPath(options: Options.DrawPathOptions): void;
  /** Adds an `Image`. */
  drawImage(options: Options.DrawImageOptions): void;
  /** Adds `Vertices`. The lists are copied, so they can be reused. */
  drawVertices(options: Options.DrawVerticesOptions): void;
  /** Adds a `Text`, or the lines that `measureText` measured. A brush spans the text. */
  drawText(options: Options.DrawTextOptions): void;
  drawText(measured: MeasuredText, options?: Options.DrawTextOptions): void;
  /** Paints everything inside the clip, however far that reaches beyond the drawing area. */
  drawColor(color: ColorLike | Brush, blendMode?: BlendMode): void;
  /** Replays what `recordPicture` recorded, with its corner at the origin or at a point, or stretched to a box. */
  drawPicture(picture: Description, place?: Point | BoundsLike): void;
  /** Adds any nodes or components, under the current transform and clip. */
  drawContent(content: Child): void;
}

/** The commands that affect later ones: those in `block`, or without one, all up to the next `restore`. */
export interface DrawTransform {
  /** Moves the origin. */
  translate(left: number, block?: DrawBlock): void;
  translate(left: number, top: number, block?: DrawBlock): void;
  /** Turns clockwise about `pivot`, by default the middle of the drawing area. */
  rotate(degrees: number, block?: DrawBlock): void;
  rotate(degrees: number, pivot: Point, block?: DrawBlock): void;
  /** `rotate`, in radians. */
  rotateRad(radians: number, block?: DrawBlock): void;
  rotateRad(radians: number, pivot: Point, block?: DrawBlock): void;
  /** Scales about `pivot`, by default the middle of the drawing area. */
  scale(scale: number, block?: DrawBlock): void;
  scale(scale: number, pivot: Point, block?: DrawBlock): void;
  scale(scaleX: number, scaleY: number, block?: DrawBlock): void;
  scale(scaleX: number, scaleY: number, pivot: Point, block?: DrawBlock): void;
  /** Slants about the origin, in degrees, as `Skew` does. */
  skew(x: number, y: number, block?: DrawBlock): void;
  /** Applies an `AffineTransform`, a `DOMMatrix`, or the six values a to f. Throws for one with perspective. */
  concat(matrix: MatrixLike | readonly number[], block?: DrawBlock): void;
  /** The same as `concat`. */
  transform(matrix: MatrixLike | readonly number[], block?: DrawBlock): void;
  /** Moves the origin and shrinks `size`. It does not clip. */
  inset(all: number, block?: DrawBlock): void;
  inset(horizontal: number, vertical: number, block?: DrawBlock): void;
  inset(left: number, top: number, right: number, bottom: number, block?: DrawBlock): void;
  /** Clips to a box, by default the drawing area. */
  clipRect(block?: DrawBlock): void;
  clipRect(options: Options.DrawClipOptions, block?: DrawBlock): void;
  clipRect(left: number, top: number, right: number, bottom: number, block?: DrawBlock): void;
  clipRect(left: number, top: number, right: number, bottom: number, clipOp: ClipOp, block?: DrawBlock): void;
  /** Clips to a path. */
  clipPath(path: PathLike, block?: DrawBlock): void;
  clipPath(path: PathLike, clipOp: ClipOp, block?: DrawBlock): void;
}

/**
 * What the function of a `Draw` is given: Compose's `DrawScope` and `Canvas` in one. Its methods can be taken
 * out of it, as in `({ drawRect }) => …`, but work only until the function returns.
 */
export interface DrawScope extends Scope, DrawCommands, DrawTransform {
  /** Runs `transform`, then `block` under the transforms, clips and insets that it made. */
  withTransform(transform: DrawBlock, block: DrawBlock): void;
  /** 1, plus the number of saves and blocks that are open. */
  readonly saveCount: number;
  /** Remembers the transform, the clip and the drawing area. Returns the count to give `restoreToCount`. */
  save(): number;
  /** A `save` that also composites what follows as one `Layer`, up to its `restore` or within `block`. */
  saveLayer(block?: DrawBlock): number;
  saveLayer(options: Options.DrawLayerOptions, block?: DrawBlock): number;
  /** Undoes the last `save` or `saveLayer`. Throws if there is none open in this block. */
  restore(): void;
  /** Restores until `saveCount` is `count`. */
  restoreToCount(count: number): void;
  /** True if a box or path lies wholly outside the clips that this function has made, so need not be drawn. */
  quickReject(shape: BoundsLike | PathLike): boolean;
}
