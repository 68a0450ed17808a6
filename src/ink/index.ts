export type { StrokeInput, ToolType } from './inputs/stroke-input.js';
export { StrokeInputBatch, type StrokeInputBatchOptions } from './inputs/stroke-input-batch.js';

export type { BehaviorSource, BehaviorTarget, BehaviorValue, BrushBehavior } from './brush/behavior.js';
export { BrushTip, type BrushTipOptions } from './brush/brush-tip.js';
export { InkBrush, type InkBrushOptions, type SelfOverlap, type Smoothing } from './brush/ink-brush.js';
export type { InkEasing } from './brush/ink-easing.js';
export type { InkTexture } from './brush/ink-texture.js';
export { StockBrushes } from './brush/stock-brushes.js';

export { Ink, type InkProps } from './ink.js';
export { InkStroke, type StrokeQuery } from './ink-stroke.js';

export type { WetStroke } from './canvas/gesture.js';
export { InkCanvas } from './canvas/ink-canvas.js';
export type { InkCanvasHandle, InkCanvasProps, StartStrokeOptions } from './canvas/ink-canvas-props.js';
export type { ShapeInProgress, ShapeWorkflow } from './canvas/workflow.js';

export { parseStrokes, type ParseStrokesOptions } from './file/parse-strokes.js';
export { InkFileError, type InkFileFault } from './file/read-json.js';
export { serializeStrokes } from './file/serialize-strokes.js';
