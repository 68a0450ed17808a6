/** The most moves, lines, curves and closes that one path may hold. */
export const MAX_VERBS = 4_000_000;

/** The most dashes or stamps that one effect may put along one path. */
export const MAX_REPEATS = 500_000;

/** The most places where the edges of a boolean's operands may cross. */
export const MAX_CROSSINGS = 500_000;

/** The most straight pieces that a boolean's operands may flatten to. */
export const MAX_BOOLEAN_EDGES = 2_000_000;

/**
 * The most pieces that one curve or join of a path with `verbCount` verbs is cut into, so that an absurd tolerance
 * can neither hang nor run out of memory. At 1024, a quarter circle of radius 10⁶ px is still within 0.3 px.
 */
export function mostSteps(verbCount: number): number {
  return Math.min(1024, Math.ceil((2 * MAX_VERBS) / verbCount));
}

export function refusePath(where: string, what: string, limit: number): never {
  throw new RangeError(`${where}: ${what} would pass the limit of ${limit.toLocaleString('en')}`);
}
