// The GLSL functions that paint expressions can call.
import { BLUR } from './blur.js';
import { focal, FROM_LINEAR, gradient, RECOLOR, TO_LINEAR } from './brushes.js';
import { bicubic, bilinear, sliced } from './images.js';
import type { Variant } from './variant.js';

// Tile modes are numbered as in TILE_MODES.
const TILED = /* glsl */ `
  float tiled(float offset, int mode) {
    int repeated = 1, mirror = 2;
    return mode == repeated ? fract(offset) : mode == mirror ? abs(offset - 2. * floor(offset * .5 + .5)) : offset;
  }`;

const DEFINITIONS = {
  gradient,
  focal,
  bilinear,
  bicubic,
  sliced,
  blur: () => BLUR,
  recolor: () => RECOLOR,
  toLinear: () => TO_LINEAR,
  fromLinear: () => FROM_LINEAR,
};

export const callGlsl = (name: keyof typeof DEFINITIONS, args: string): string => `${name}(${args})`;

export function paintFunctions({ paint, features }: Variant): string {
  const called = Object.entries(DEFINITIONS).filter(([name]) => paint.includes(`${name}(`));
  return TILED + called.map(([, define]) => define(features)).join('');
}
