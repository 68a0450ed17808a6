export const TILE_MODES = ['clamp', 'repeated', 'mirror', 'decal'] as const;

/** What lies past the edge of a gradient or image: the edge's colour, copies, mirrored copies, or nothing. */
export type TileMode = (typeof TILE_MODES)[number];
