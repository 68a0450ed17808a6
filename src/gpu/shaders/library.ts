// The GLSL functions that paint expressions have called so far. Whatever writes an expression brings its own.
import { when, type Variant } from './variant.js';

// Tile modes are numbered as in TILE_MODES.
const TILED = `
float tiled(float t,int mode){return mode==1?fract(t):mode==2?abs(t-2.*floor(t*.5+.5)):t;}`;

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
