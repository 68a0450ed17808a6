import { withAlphaByte } from '../color/rgba.js';
import { Matrix, type MatrixLike } from '../geometry/matrix.js';
import { lerp } from '../geometry/scalar.js';
import { countParts, MAX_COMPOSITE_PARTS, unlessFlattened } from './brush-specs.js';
import { lerpPaintColor, lerpRamp } from './lerp-ramp.js';
import { sameSpec } from './same-spec.js';
import type { BrushSpec, GradientSpec } from './specs.js';

/** A colour in the form of the gradient it is mixed with, where that paints the same. */
function shapedLike(spec: BrushSpec, other: BrushSpec): BrushSpec {
  if (spec.kind !== 'solid' || !('ramp' in other)) return spec;
  if ('tileMode' in other && other.tileMode === 'decal') return spec;
  return { ...other, ramp: { offsets: [0, 1], colors: [spec.rgba, spec.rgba] } };
}

function lerpTransform(from: MatrixLike, to: MatrixLike, t: number): MatrixLike {
  if (from === to) return from;
  const mix = (key: keyof MatrixLike): number => lerp(from[key], to[key], t);
  return new Matrix().set(mix('a'), mix('b'), mix('c'), mix('d'), mix('e'), mix('f'));
}

/** `null` if the two differ in what has no halfway: a kind, a mode, or a coordinate that is resolved later. */
function morphGradient(from: GradientSpec, to: GradientSpec, t: number): BrushSpec | null {
  const changed: Record<string, number> = {};
  for (const [key, start] of Object.entries(from)) {
    const end: unknown = to[key as keyof GradientSpec];
    if (key === 'ramp' || key === 'transform' || Object.is(start, end)) continue;
    if (!Number.isFinite(start) || !Number.isFinite(end)) return null;
    changed[key] = lerp(start, end as number, t);
  }
  const transform = lerpTransform(from.transform, to.transform, t);
  return unlessFlattened({ ...from, ...changed, transform, ramp: lerpRamp(from.ramp, to.ramp, t) });
}

/** The brush with its alpha times `opacity`, which runs from 0 to 255. */
function faded(spec: BrushSpec, opacity: number): BrushSpec {
  const fade = (rgba: number): number => withAlphaByte(rgba, ((rgba >>> 24) * opacity) / 255);
  if (spec.kind === 'solid') return { kind: 'solid', rgba: fade(spec.rgba) };
  if ('ramp' in spec) return { ...spec, ramp: { ...spec.ramp, colors: spec.ramp.colors.map(fade) } };
  if (spec.kind === 'composite' && spec.blendMode === 'dstIn')
    return { ...spec, src: faded(spec.src, opacity) };
  return { kind: 'composite', dst: spec, src: { kind: 'solid', rgba: opacity << 24 }, blendMode: 'dstIn' };
}

function crossFade(from: BrushSpec, to: BrushSpec, t: number): BrushSpec {
  const opacity = Math.round(t * 255);
  const sum: BrushSpec = {
    kind: 'composite',
    dst: faded(from, 255 - opacity),
    src: faded(to, opacity),
    blendMode: 'plus',
  };
  // An animation that is redirected again and again fades from a fade, which cannot nest for ever.
  if (countParts(sum) > MAX_COMPOSITE_PARTS) return t < 0.5 ? from : to;
  return sum;
}

/** The brush between two others, for `t` strictly between 0 and 1. */
export function lerpBrushSpec(from: BrushSpec, to: BrushSpec, t: number): BrushSpec {
  if (sameSpec(from, to)) return from;
  if (from.kind === 'solid' && to.kind === 'solid')
    return { kind: 'solid', rgba: lerpPaintColor(from.rgba, to.rgba, t) };
  const start = shapedLike(from, to);
  const end = shapedLike(to, from);
  return ('ramp' in start && 'ramp' in end && morphGradient(start, end, t)) || crossFade(from, to, t);
}
