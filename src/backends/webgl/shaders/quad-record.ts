// A quad's record in the store, which the writers fill and the vertex shader reads. Both go by the names here.
// A record is sixteen 32-bit words, which are floats unless said. One of all zeros draws nothing.

export const QUAD_TEXELS = 4;
export const QUAD_WORDS = 16;

// The words that all kinds but triangles share.
/** The linear part of the map from the quad's own coordinates to its buffer's. */
export const A = 0;
export const B = 1;
export const C = 2;
export const D = 3;
/** Where its own origin is. For most kinds that is its middle. */
export const X = 4;
export const Y = 5;
export const HALF_WIDTH = 6;
export const HALF_HEIGHT = 7;
/** Packed, and not premultiplied. */
export const COLOR = 12;
/** An integer: the kind, its flags, and above those the address of its paint, if it has one. */
export const INFO = 15;
export const KIND_MASK = 7;
export const PAINT_SHIFT = 8;

/** A rectangle with four equal corners, filled or outlined. */
export const BOX = 1;
export const RADIUS_X = 8;
export const RADIUS_Y = 9;
/** 0 for a hairline, and negative for a fill. */
export const HALF_STROKE = 10;
export const ROUND_JOIN = 8;

/** Part of a texture. */
export const SPRITE = 2;
export const SOURCE_X = 8;
export const SOURCE_Y = 9;
export const SOURCE_WIDTH = 10;
export const SOURCE_HEIGHT = 11;
/** An integer. */
export const TEXTURE_SLOT = 13;
/** For one that `SNAPS`: its corner's x, and above that its y, as 16-bit integers. */
export const CORNER = 14;
export const NEAREST = 8;
export const MIPMAPPED = 16;
/** Only the texture's alpha is used, as coverage. */
export const MASK = 32;
export const HARD_EDGES = 64;
/** Its units are texels, and its origin goes to a whole pixel while texels are pixels. */
export const SNAPS = 128;

/** Whole device pixels, which are its units, with a byte of coverage for each. */
export const COVERAGE = 3;
/** An integer: where its bytes start in the store, row after row. 0 if it is wholly covered. */
export const FIRST_BYTE = 13;

/** Part of the blurred shadow of a box whose corners have `RADIUS_X`. */
export const SHADOW = 4;
export const SIGMA = 9;
/** The left and top of the part, and then its right and bottom. */
export const PART_START = 10;
export const PART_END = 13;

/** One triangle, with three of each of these. */
export const TRIANGLE = 5;
export const POSITIONS = 0;
export const BRUSH_POINTS = 6;
export const COLORS = 12;

/** Part of a motion cache, from `SOURCE_X` and `SOURCE_Y` of a texture of the source's size. Its units are texels. */
export const BLIT = 6;

/** Dots or lines, half of whose width is `HALF_WIDTH`. It is drawn once for each. */
export const POINTS = 7;
/** How far on each line's first point is from the last one's; 0 for dots. */
export const POINT_STEP = 8;
/** An integer: the address of a colour for each point, four to a texel, or 0. */
export const POINT_COLORS = 11;
/** An integer: the address of the points, two to a texel. */
export const POINT_ADDRESS = 13;
/**
 * An integer: the address of 16 bits for each point, or 0. They count the `SIZE_STEPS` by which it is narrower than
 * `HALF_WIDTH` says, or are `HAIRLINE_SIZE`.
 */
export const POINT_SIZES = 14;
/** To each halving. */
export const SIZE_STEPS = 2048;
export const HAIRLINE_SIZE = 0xffff;
/** The x of a point that no line is drawn to or from. */
export const GAP = 2e38;
export const BUTT_CAPS = 16;
export const ROUND_CAPS = 32;

function components(word: number, count: number): string {
  return `record${word >> 2}.${'xyzw'.slice(word & 3, (word & 3) + count)}`;
}

/** The vertex shader's expression for `count` floats of one texel of the record, from `word` on. */
export function floatsAt(word: number, count = 1): string {
  return `uintBitsToFloat(${components(word, count)})`;
}

export function intAt(word: number): string {
  return `int(${components(word, 1)})`;
}
