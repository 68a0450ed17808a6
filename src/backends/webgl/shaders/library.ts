// The GLSL functions that paint expressions have called so far. Whatever writes an expression brings its own.
import { when, type Variant } from './variant.js';

// Tile modes are numbered as in TILE_MODES.
const TILED = /* glsl */ `
  float tiled(float offset, int mode) {
    int repeated = 1, mirror = 2;
    return mode == repeated ? fract(offset) : mode == mirror ? abs(offset - 2. * floor(offset * .5 + .5)) : offset;
  }`;

const definitions = new Map<string, (features: number) => string>();

/** The GLSL for a call of the function `name`, which `define` defines. */
export function callGlsl(name: string, define: (features: number) => string, args: string): string {
  if (!definitions.has(name)) definitions.set(name, define);
  return `${name}(${args})`;
}

export function paintFunctions({ paint, features }: Variant): string {
  return (
    TILED +
    [...definitions].map(([name, define]) => when(paint.includes(`${name}(`), define(features))).join('')
  );
}
