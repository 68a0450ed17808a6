// A paint source with its box, its image and its place worked out.
import { brushBox, type BrushedShape } from '../../figures/brush-box.js';
import type { Painter } from '../../figures/painter.js';
import { Matrix, type MatrixLike } from '../../geometry/matrix.js';
import type { BlendMode } from '../../paint/blend-mode.js';
import type { ImageFrame } from '../../paint/decoded-image.js';
import type { NineSliceSpec, PatternSpec } from '../../paint/image-patterns.js';
import type { FilterQuality } from '../../paint/image-source.js';
import { focusOf, resolveImageBrush, toGradientSpace } from '../../paint/resolve-brush.js';
import type { GradientSpec } from '../../paint/specs.js';
import type { TileMode } from '../../paint/tile-mode.js';
import { colorAt } from './stops.js';

export interface GradientShading {
  readonly kind: 'gradient';
  readonly spec: GradientSpec;
  readonly tileMode: TileMode;
  readonly focus: ReturnType<typeof focusOf>;
  /** From the node's coordinates to those of `toGradientSpace`. */
  readonly toOwn: MatrixLike;
}

export interface ImageShading {
  readonly kind: 'image';
  readonly frame: ImageFrame;
  readonly tileModeX: TileMode;
  readonly tileModeY: TileMode;
  readonly filterQuality: FilterQuality;
  /** From the node's coordinates to the frame's pixels. */
  readonly toOwn: MatrixLike;
}

export interface CompositeShading {
  readonly kind: 'composite';
  readonly dst: Shading;
  readonly src: Shading;
  readonly blendMode: BlendMode;
}

/** A number is a packed colour. */
export type Shading = number | GradientShading | ImageShading | NineSliceSpec | CompositeShading;

/** Null while an image loads. Throws if one has failed. */
export function shadingOf(spec: PatternSpec, painter: Painter, shape: BrushedShape): Shading | null {
  if (spec.kind === 'solid') return spec.rgba;
  if (spec.kind === 'nineSlice') return spec;
  if (spec.kind === 'composite') {
    const [dst, src] = [shadingOf(spec.dst, painter, shape), shadingOf(spec.src, painter, shape)];
    return dst === null || src === null ? null : { ...spec, dst, src };
  }
  const toOwn = new Matrix();
  if (spec.kind === 'stretched') {
    const { frame, box, filterQuality } = spec;
    const [across, down] = [frame.width / box.width, frame.height / box.height];
    toOwn.set(across, 0, 0, down, -box.x * across, -box.y * down);
    return { kind: 'image', frame, tileModeX: 'clamp', tileModeY: 'clamp', filterQuality, toOwn };
  }
  const box = brushBox(spec.relativeTo, painter.node, shape);
  if (spec.kind === 'image') {
    const frame = resolveImageBrush(spec, box, painter, toOwn);
    const { tileModeX, tileModeY, filterQuality } = spec;
    return frame && { kind: 'image', frame, tileModeX, tileModeY, filterQuality, toOwn };
  }
  const tileMode = spec.kind === 'sweep' ? 'repeated' : spec.tileMode;
  const { a, b, c, d, e } = toGradientSpace(spec, box, toOwn);
  if (!(a || b || c || d)) return colorAt(spec.ramp, tileMode, e);
  return {
    kind: 'gradient',
    spec,
    tileMode,
    focus: spec.kind === 'radial' ? focusOf(spec, box) : null,
    toOwn,
  };
}
