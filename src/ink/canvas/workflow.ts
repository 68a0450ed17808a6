import type { AffineTransform } from '../../geometry/affine-transform.js';
import type { Child } from '../../scene/description.js';
import { InkBrush } from '../brush/ink-brush.js';
import type { StrokeInputBatch } from '../inputs/stroke-input-batch.js';
import type { StrokeInput } from '../inputs/stroke-input.js';

/**
 * Takes the place of a brush, to make something else of a gesture: a ruler, a shape, a lasso or an eraser.
 *
 * @example
 * const ruler: ShapeWorkflow = {
 *   start: ({ x, y }) => ({
 *     update: (inputs) => <Line x1={x} y1={y} x2={inputs.at(-1)!.x} y2={inputs.at(-1)!.y} />,
 *     complete: (inputs) => InkStroke.from(brush, [inputs.at(0)!, inputs.at(-1)!]),
 *   }),
 * };
 */
export interface ShapeWorkflow {
  /** Called as each gesture begins. Inputs, and what is drawn, are in the stroke's own units. */
  start(first: StrokeInput, strokeToWorld: AffineTransform): ShapeInProgress;
}

/** One gesture of a `ShapeWorkflow`. */
export interface ShapeInProgress {
  /** Returns what to show, given all inputs so far. Called at most once a frame, and before `complete`. */
  update(inputs: StrokeInputBatch, predicted: readonly StrokeInput[]): Child;
  /** Returns an `InkStroke` for `onStrokesFinished`, anything else for `onShapesFinished`, or nothing. */
  complete(inputs: StrokeInputBatch): unknown;
  /** Called instead of `complete` if the gesture is cancelled. */
  cancel?(): void;
}

export type Tool = InkBrush | ShapeWorkflow;

export const A_TOOL = 'an InkBrush or a ShapeWorkflow';

export function isTool(value: unknown): value is Tool {
  return value instanceof InkBrush || typeof (value as ShapeWorkflow | null)?.start === 'function';
}
