// The colour matrices that the Filter Effects standard defines: four rows of five, with offsets from 0 to 1.
import { cosDegrees, sinDegrees } from '../../geometry/angle.js';

const LUMA = [0.213, 0.715, 0.072];
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const HUE_SINES = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

/** Keeps alpha, and gives each of red, green and blue the `weight` of each. */
function mixing(weight: (row: number, column: number) => number): number[] {
  const rows = [0, 1, 2].flatMap((row) => [weight(row, 0), weight(row, 1), weight(row, 2), 0, 0]);
  return [...rows, 0, 0, 0, 1, 0];
}

/** A slope and an intercept for each of red, green, blue and alpha. */
export function linear(...lines: (readonly [slope: number, intercept: number])[]): number[] {
  return lines.flatMap(([slope, intercept], row) => [0, 0, 0, 0, intercept].with(row, slope));
}

/** The same line for red, green and blue. */
export function levels(slope: number, intercept: number, opacity = 1): number[] {
  const line = [slope, intercept] as const;
  return linear(line, line, line, [opacity, 0]);
}

export function saturate(amount: number): number[] {
  return mixing((row, column) => LUMA[column] * (1 - amount) + (row === column ? amount : 0));
}

export function sepia(amount: number): number[] {
  return mixing((row, column) => SEPIA[row * 3 + column] * amount + (row === column ? 1 - amount : 0));
}

export function hueRotate(degrees: number): number[] {
  const [cos, sin] = [cosDegrees(degrees), sinDegrees(degrees)];
  return mixing(
    (row, column) =>
      LUMA[column] * (1 - cos) + (row === column ? cos : 0) + HUE_SINES[row * 3 + column] * sin,
  );
}

export function luminanceToAlpha(): number[] {
  return [...new Array<number>(15).fill(0), ...LUMA, 0, 0];
}
