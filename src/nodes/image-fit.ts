// How an image is sized and placed within its box.
import type { Point } from '../geometry/point.js';
import { point, refuse } from '../scene/readers.js';

export const FITS = ['fill', 'contain', 'cover', 'fitWidth', 'fitHeight', 'scaleDown', 'none'] as const;

/**
 * `'fill'` stretches an image to its box. The others keep its shape: `'contain'` shows it whole, `'cover'` leaves
 * no gap, `'fitWidth'` and `'fitHeight'` match one side, `'scaleDown'` is `'contain'` that never enlarges, and
 * `'none'` keeps its size. What overflows the box is cropped.
 */
export type ImageFit = (typeof FITS)[number];

const NAMES = [
  'topStart',
  'topCenter',
  'topEnd',
  'centerStart',
  'center',
  'centerEnd',
  'bottomStart',
  'bottomCenter',
  'bottomEnd',
] as const;

/** A side or corner, where start and end follow the layout direction, or fractions from 0 (left, top) to 1. */
export type ImageAlignment = (typeof NAMES)[number] | Point;

export interface ImageAnchor extends Point {
  readonly followsDirection?: boolean;
}

export function anchor(value: unknown): ImageAnchor {
  if (typeof value === 'object') return point(value);
  const place = NAMES.indexOf(value as never);
  if (place < 0) refuse(`{ x, y } or one of ${NAMES.join(', ')}`);
  return { x: (place % 3) / 2, y: Math.floor(place / 3) / 2, followsDirection: place % 3 !== 1 };
}

/** The scale for a fit that keeps the shape, given those that would match the box's width and its height. */
export function fittedScale(fit: Exclude<ImageFit, 'fill'>, across: number, down: number): number {
  switch (fit) {
    case 'contain':
      return Math.min(across, down);
    case 'cover':
      return Math.max(across, down);
    case 'fitWidth':
      return across;
    case 'fitHeight':
      return down;
    case 'scaleDown':
      return Math.min(across, down, 1);
    case 'none':
      return 1;
  }
}
