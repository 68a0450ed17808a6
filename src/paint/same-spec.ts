import type { BrushSpec, ColorFilterSpec } from './specs.js';

function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => item === b[i]);
  const first = a as Record<string, unknown>;
  const second = b as Record<string, unknown>;
  // `kind` comes first in every spec, and specs of one kind have the same keys.
  for (const key in first) {
    if (key === 'image' ? first[key] !== second[key] : !sameData(first[key], second[key])) return false;
  }
  return true;
}

/** Compares by value, except that images are compared by identity. */
export function sameSpec<Spec extends BrushSpec | ColorFilterSpec>(a: Spec, b: Spec): boolean {
  return sameData(a, b);
}
