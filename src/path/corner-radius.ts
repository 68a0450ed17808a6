import type { Point } from '../geometry/point.js';

/** One corner: a radius, or one each way for an elliptical corner. */
export type Radius = number | Point;

/** One radius for all corners, or one each: by name, or listed clockwise from the top left. */
export type CornerRadius =
  | Radius
  | readonly [Radius, Radius, Radius, Radius]
  | { topLeft?: Radius; topRight?: Radius; bottomRight?: Radius; bottomLeft?: Radius };

const CORNER_NAMES = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];

export const EXPECTED_CORNER_RADIUS =
  'a number, { x, y }, a list of four, or { topLeft, topRight, bottomRight, bottomLeft }';

function cornersOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value !== 'object' || !value || 'x' in value) return [value, value, value, value];
  const named = value as Record<string, unknown>;
  const isNamed = Object.keys(named).every((key) => CORNER_NAMES.includes(key));
  return isNamed ? CORNER_NAMES.map((name) => named[name] ?? 0) : [];
}

/** Four x, y pairs clockwise from the top left, or null if `value` is not a `CornerRadius`. */
export function radiiOf(value: unknown): number[] | null {
  const radii = cornersOf(value).flatMap((corner) =>
    typeof corner === 'number' ? [corner, corner] : [(corner as Point)?.x, (corner as Point)?.y],
  );
  return radii.length === 8 && radii.every(Number.isFinite) ? radii : null;
}
