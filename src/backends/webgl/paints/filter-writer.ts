import type { ColorFilterSpec } from '../../../paint/specs.js';
import { callGlsl } from '../shaders/library.js';
import { paints } from './paint-writer.js';

/** A matrix is written as its four rows and then its offsets. */
export function writeFilter(spec: ColorFilterSpec, input: string): string {
  if (spec.kind === 'tint') return paints.blend(spec.blendMode, paints.color(spec.rgba), input);
  const m = spec.matrix;
  const [at] = [0, 5, 10, 15].map((i) => paints.texel(m[i], m[i + 1], m[i + 2], m[i + 3]));
  paints.texel(m[4], m[9], m[14], m[19]);
  const recolor = (color: string): string => callGlsl('recolor', `${at},${color}`);
  if (!spec.isLinear) return recolor(input);
  return callGlsl('fromLinear', recolor(callGlsl('toLinear', input)));
}
