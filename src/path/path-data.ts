export const MOVE = 0;
export const LINE = 1;
export const QUAD = 2;
export const CUBIC = 3;
export const CLOSE = 4;

/**
 * A path's bare content. The runtime and renderer work on this, never on the `Path` class, so that an
 * app which draws no paths bundles no parser and no booleans. Never changed once made.
 */
export interface PathData {
  /** Every contour starts with `MOVE`. */
  readonly verbs: ArrayLike<number>;
  /** x, y pairs: one for `MOVE` and `LINE`, two for `QUAD`, three for `CUBIC`, none for `CLOSE`. */
  readonly coords: ArrayLike<number>;
}

/** Which regions of a self-crossing or nested path count as inside. */
export type FillRule = 'nonZero' | 'evenOdd';

export const FILL_RULES: readonly FillRule[] = ['nonZero', 'evenOdd'];
