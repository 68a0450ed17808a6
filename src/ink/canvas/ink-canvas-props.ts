import type { MatrixLike } from '../../geometry/matrix.js';
import type { ControlPointerEvent } from '../../input/events.js';
import type { PathLike } from '../../path/path.js';
import type { Prop } from '../../scene/description.js';
import type { Ref, ScopeProps } from '../../scene/kind.js';
import type { InkBrush } from '../brush/ink-brush.js';
import type { InkStroke } from '../ink-stroke.js';
import type { StrokeInputBatchOptions } from '../inputs/stroke-input-batch.js';
import type { StrokeInput } from '../inputs/stroke-input.js';
import type { WetStroke } from './gesture.js';
import type { ShapeWorkflow } from './workflow.js';

/** The options of `InkCanvasHandle.start`. */
export interface StartStrokeOptions extends StrokeInputBatchOptions {
  /** Default: the canvas's. */
  brush?: InkBrush | ShapeWorkflow;
  /** Default: the canvas's. */
  strokeToWorld?: MatrixLike | readonly number[];
}

/** A live `InkCanvas`, as `ref` gives it. */
export interface InkCanvasHandle {
  /** Whether any stroke is in progress. */
  readonly isDrawing: boolean;
  /** Starts a stroke that no pointer draws, such as one from a network. Inputs are in the stroke's own units. */
  start(first: StrokeInput, options?: StartStrokeOptions): WetStroke;
  /** Cancels every stroke in progress. */
  cancelAll(): void;
}

/** The props of `InkCanvas`. */
export interface InkCanvasProps extends Omit<ScopeProps, 'ref'> {
  /** Receives the live canvas. */
  ref?: Ref<InkCanvasHandle>;
  /** Default 0. */
  x?: Prop<number>;
  /** Default 0. */
  y?: Prop<number>;
  /** Default: the rest of the drawing area. */
  width?: Prop<number>;
  /** Default: the rest of the drawing area. */
  height?: Prop<number>;
  /** What pointers draw with, read as each stroke starts. With null they draw nothing. Default: a black marker. */
  brush?: Prop<InkBrush | ShapeWorkflow | null>;
  /** Chooses for each press. Null leaves the press to the controls around; undefined leaves the choice to `brush`. */
  nextBrush?(event: ControlPointerEvent): InkBrush | ShapeWorkflow | null | undefined;
  /** From the canvas's coordinates to the world's: the inverse of your camera. Default: the identity. */
  pointerToWorld?: Prop<MatrixLike | readonly number[]>;
  /** From a new stroke's own units, which the brush's size is in, to the world. Default: the identity. */
  strokeToWorld?: Prop<MatrixLike | readonly number[]>;
  /** An area, in the canvas's coordinates, where wet ink is hidden. */
  mask?: Prop<PathLike | null>;
  /** Whether touches are dropped while a pen is down, or if they are as wide as a palm. Default true. */
  palmRejection?: Prop<boolean>;
  /** A CSS cursor. Default `'crosshair'`. */
  cursor?: Prop<string | null>;
  /**
   * Receives strokes, in the order that they started, once none is in progress. Show them with `Ink`; the wet ink
   * goes in that same frame. If that may take over 100 ms, return a promise, and it stays until that settles.
   */
  onStrokesFinished?(strokes: InkStroke[]): unknown;
  /** The same for whatever else workflows have made. */
  onShapesFinished?(shapes: unknown[]): unknown;
}
