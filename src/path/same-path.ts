import type { PathData } from './path-data.js';

export function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Whether two paths have the same segments in the same order. */
export function samePath(a: PathData, b: PathData): boolean {
  return sameNumbers(a.coords, b.coords) && sameNumbers(a.verbs, b.verbs);
}
