export type { Point } from './geometry/point.js';
