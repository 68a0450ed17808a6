// The paint props that every shape shares.
import type { ColorLike } from '../color/parse-color.js';
import { readRgba } from '../color/read-color.js';
import { BLEND_MODES, type BlendMode } from '../paint/blend-mode.js';
import type { Brush } from '../paint/brush.js';
import type { ColorFilter } from '../paint/color-filter.js';
import type { Finish, Paint, PaintSource, StrokeSpace } from '../paint/paint.js';
import type { PathEffect } from '../paint/path-effect.js';
import type { StrokeCap, StrokeJoin } from '../path/stroke/stroke.js';
import type { Prop } from '../scene/description.js';
import type { NodeProps } from '../scene/kind.js';
import { fraction, having, number, oneOf, refuse, type Readers } from '../scene/readers.js';

/** How whatever a node draws is put on the picture. */
export interface FinishProps {
  /** Opacity, clamped to 0–1. Default 1. */
  alpha?: Prop<number>;
  /** Changes its colours. */
  colorFilter?: Prop<ColorFilter | null>;
  /** How it combines with what is beneath. Default `'srcOver'`. */
  blendMode?: Prop<BlendMode>;
}

/** How a shape is painted. With neither `fill` nor `stroke`, it is black. */
export interface PaintProps extends NodeProps, FinishProps {
  /** Paints the inside. */
  fill?: Prop<ColorLike | Brush | null>;
  /** Paints the outline, over the fill. */
  stroke?: Prop<ColorLike | Brush | null>;
  /** Default 1. 0 is a hairline: one device pixel at any scale. */
  strokeWidth?: Prop<number>;
  /** Default `'butt'`. */
  strokeCap?: Prop<StrokeCap>;
  /** Default `'miter'`. */
  strokeJoin?: Prop<StrokeJoin>;
  /** How many stroke widths long a mitred corner may be before it is bevelled. Default 4. */
  strokeMiter?: Prop<number>;
  /** With `'stage'`, the stroke's width and dashes are in stage pixels under any transform. Default `'local'`. */
  strokeSpace?: Prop<StrokeSpace>;
  /** Dashes or otherwise reshapes the stroke. */
  pathEffect?: Prop<PathEffect | null>;
}

export function color(value: unknown): number {
  return readRgba(value) ?? refuse('a CSS colour, a 0xRRGGBB number or a Color');
}

export function paintSource(value: unknown): PaintSource | null {
  if (typeof value !== 'object' || (value && !('intrinsicSize' in value))) {
    return readRgba(value) ?? refuse('a CSS colour, a 0xRRGGBB number, a Color or a Brush');
  }
  const brush = value as Brush | null;
  return brush?.spec.kind === 'solid' ? brush.spec.rgba : brush;
}

function colorFilter(value: unknown): ColorFilter | null {
  const filter = value as ColorFilter | null;
  return filter === null || /^(tint|matrix)$/.test(filter.spec?.kind) ? filter : refuse('a ColorFilter');
}

export const FINISH_READERS: Readers<Finish> = {
  alpha: fraction,
  colorFilter,
  blendMode: /* @__PURE__ */ oneOf(BLEND_MODES),
};

export const PAINT_READERS: Readers<Paint> = {
  ...FINISH_READERS,
  fill: paintSource,
  stroke: paintSource,
  strokeWidth: number,
  strokeCap: /* @__PURE__ */ oneOf(['butt', 'round', 'square']),
  strokeJoin: /* @__PURE__ */ oneOf(['miter', 'round', 'bevel']),
  strokeMiter: number,
  strokeSpace: /* @__PURE__ */ oneOf(['local', 'stage']),
  pathEffect: /* @__PURE__ */ having<PathEffect>('apply', 'a PathEffect'),
};
