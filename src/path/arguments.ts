import { checkFinite, reject } from '../base/check.js';
import type { BoundsLike } from '../geometry/bounds.js';
import type { PathData } from './path-data.js';

/** `names` are separated by spaces, and split only on failure, since builders call this for every point. */
export function checkNumbers(where: string, names: string, ...values: number[]): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) checkFinite(where, names.split(' ')[i], values[i]);
  }
}

/** A negative size reaches left or up from x, y. */
export function checkBox(
  where: string,
  box: BoundsLike,
): [x: number, y: number, width: number, height: number] {
  if (typeof box !== 'object' || !box) reject(where, 'box', 'an object with x, y, width and height', box);
  const { x, y, width, height } = box;
  checkNumbers(where, 'box.x box.y box.width box.height', x, y, width, height);
  return [Math.min(x, x + width), Math.min(y, y + height), Math.abs(width), Math.abs(height)];
}

/** Finite arguments can still overflow when they are combined. */
export function checkCoords(where: string, path: PathData): PathData {
  for (let i = 0; i < path.coords.length; i++)
    checkFinite(where, 'every coordinate of the result', path.coords[i]);
  return path;
}
