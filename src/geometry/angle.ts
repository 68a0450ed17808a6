export const RADIANS_PER_DEGREE = /* @__PURE__ */ (() => Math.PI / 180)();
export const DEGREES_PER_RADIAN = /* @__PURE__ */ (() => 180 / Math.PI)();

/** The same angle in [0, 360). */
export function wrapDegrees(degrees: number): number {
  const rest = degrees % 360;
  // Adding 360 to a tiny negative angle rounds to 360, hence the second remainder.
  return rest < 0 ? (rest + 360) % 360 : rest + 0;
}

/** The same angle in (−180, 180]. */
export function wrapDegreesAboutZero(degrees: number): number {
  const rest = degrees % 360;
  return rest > 180 ? rest - 360 : rest <= -180 ? rest + 360 : rest + 0;
}

/** `degrees % 360`, which on a fraction takes longer than a sine. */
function withoutTurns(degrees: number): number {
  return Math.abs(degrees) < 1e12 ? degrees - Math.trunc(degrees / 360) * 360 : degrees % 360;
}

/** Exact at multiples of 90°, so that quarter turns keep whole pixels whole. */
export function sinDegrees(degrees: number): number {
  const rest = withoutTurns(degrees);
  return rest === 0 || Math.abs(rest) === 180 ? 0 : Math.sin(rest * RADIANS_PER_DEGREE);
}

export function cosDegrees(degrees: number): number {
  return sinDegrees(withoutTurns(degrees) + 90);
}

export function atan2Degrees(y: number, x: number): number {
  return Math.atan2(y, x) / RADIANS_PER_DEGREE;
}
