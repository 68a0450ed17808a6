// What things cost a software GPU, in pixels of a plain fill. Only the choice of what to cache in motion goes by these.

export const QUAD_COST = 300;
/** Rasterising one x or y of a path. */
export const COORDINATE_COST = 4;
/** Drawing into another texture. */
export const PASS_COST = 30_000;
