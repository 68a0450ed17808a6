import type { PathData } from '../path/path-data.js';
import type { StrokeCap, StrokeJoin } from '../path/stroke/stroke.js';
import { DEFAULT_BLEND_MODE, type BlendMode } from './blend-mode.js';
import type { PatternSpec } from './image-patterns.js';
import type { ColorFilterSpec } from './specs.js';

/** A colour that varies from point to point, such as a brush. */
export interface Pattern {
  readonly spec: PatternSpec;
}

/** What a fill or stroke is painted with: a colour packed by `readRgba`, or a pattern. */
export type PaintSource = number | Pattern;

export const BLACK = 0xff << 24;
export const WHITE = -1;

/** How a source is put on the picture. */
export interface Finish {
  readonly alpha: number;
  readonly colorFilter: { readonly spec: ColorFilterSpec } | null;
  readonly blendMode: BlendMode;
}

/** What a `PathEffect` is to those who draw. */
export interface StrokeEffect {
  /** The path to draw in place of `path`, which is to be filled `nonZero` instead of stroked if `filled` is set. */
  apply(path: PathData): { path: PathData; filled: boolean };
  equals(other: unknown): boolean;
  /** For one that only dashes: the length after which it repeats. */
  readonly period?: number;
}

/** What a stroke's width and dashes are measured in: the shape's own coordinates, or the stage's pixels. */
export type StrokeSpace = 'local' | 'stage';

/** The paint props of a shape, once read. */
export interface Paint extends Finish {
  readonly fill: PaintSource | null;
  readonly stroke: PaintSource | null;
  readonly strokeWidth: number;
  readonly strokeCap: StrokeCap;
  readonly strokeJoin: StrokeJoin;
  readonly strokeMiter: number;
  readonly strokeSpace: StrokeSpace;
  readonly pathEffect: StrokeEffect | null;
}

export const DEFAULT_PAINT: Paint = {
  fill: null,
  stroke: null,
  strokeWidth: 1,
  strokeCap: 'butt',
  strokeJoin: 'miter',
  strokeMiter: 4,
  strokeSpace: 'local',
  pathEffect: null,
  alpha: 1,
  colorFilter: null,
  blendMode: DEFAULT_BLEND_MODE,
};
