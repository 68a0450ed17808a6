import type { PaintWriter } from '../display/paint-writer.js';
import type { QuadPainter } from '../display/quad-painter.js';
import type { MatrixLike } from '../geometry/matrix.js';
import type { StrokeCap, StrokeJoin } from '../path/stroke.js';
import type { BlendMode } from './blend-mode.js';
import type { ColorFilter } from './color-filter.js';
import type { PathEffect } from './path-effect.js';

/** A colour that varies from point to point, such as a brush. */
export interface Pattern {
  /** Always the one `paints`. */
  readonly paints: PaintWriter;
  /** Writes it for the shader, whose coordinates are the node's under `matrix`, and returns its GLSL. */
  write(painter: QuadPainter, matrix: MatrixLike): string;
}

/** What a fill or stroke is painted with: a colour packed by `readRgba`, or a pattern. */
export type PaintSource = number | Pattern;

export const BLACK = 0xff << 24;
export const WHITE = -1;

/** How a source is put on the picture. */
export interface Finish {
  readonly alpha: number;
  readonly colorFilter: ColorFilter | null;
  readonly blendMode: BlendMode;
}

/** The paint props of a shape, once read. */
export interface Paint extends Finish {
  readonly fill: PaintSource | null;
  readonly stroke: PaintSource | null;
  readonly strokeWidth: number;
  readonly strokeCap: StrokeCap;
  readonly strokeJoin: StrokeJoin;
  readonly strokeMiter: number;
  readonly pathEffect: PathEffect | null;
}

export const DEFAULT_PAINT: Paint = {
  fill: null,
  stroke: null,
  strokeWidth: 1,
  strokeCap: 'butt',
  strokeJoin: 'miter',
  strokeMiter: 4,
  pathEffect: null,
  alpha: 1,
  colorFilter: null,
  blendMode: 'srcOver',
};
