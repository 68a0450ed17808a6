export type { Point } from './geometry/point.js';
export { AffineTransform } from './geometry/affine-transform.js';
export { Bounds, type BoundsLike } from './geometry/bounds.js';
export { Vec, type MutablePoint } from './geometry/vec.js';
export type { ColorValue } from './color/color-value.js';
export type { ColorLike } from './color/parse-color.js';
