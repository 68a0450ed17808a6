// How quads are laid out in the store, which the painter writes and the vertex shader reads.
//
// A quad is four texels. Words 0–5 are its matrix a–f, 12 its colour, and 15 holds its kind (3 bits),
// flags (5 bits) and the address of its paint, if any (24 bits). The rest depend on the kind:
//
//   BOX       6–7 half size      8–9 corner radii    10 half stroke width (0 hairline, < 0 filled)
//   SPRITE    6–7 half size      8–11 source x, y, width, height    13 texture slot
//   TILE      6–9 left, top, right, bottom    10 winding at the top left    11 edge count    13 edge address
//   LINE_TILE as TILE, but 10 is the line's width (0 hairline)
//   SEGMENT   6 width (0 hairline)    7 miter limit    8 number of the last segment    13 point address
//   POINTS    6 half width    8 step between points    9 has butt caps    10 radius    13 point address
//   TRIANGLE  0–5 positions      6–11 brush coordinates    12–14 colours
//
// A quad of zeros draws nothing.

export const QUAD_TEXELS = 4;
export const QUAD_WORDS = 16;

export const BOX = 1;
export const SPRITE = 2;
export const TILE = 3;
export const LINE_TILE = 4;
export const TRIANGLE = 5;
export const SEGMENT = 6;
export const POINTS = 7;

// Flags of a box or a segment.
export const ROUND_JOIN = 8;
export const ROUND_CAP = 16;
// Flags of a tile.
export const EVEN_ODD = 8;
// Flags of a sprite.
export const NEAREST = 8;
export const MIPMAPPED = 16;
export const MASK = 32;
export const HARD_EDGES = 64;
/** Its units are texels, word 14 holds its corner's x and y, and its origin goes to a whole pixel when texels are pixels. */
export const SNAPS = 128;

/** How far outside a tile its edges are kept, in raster units: enough for a pixel's reach at the smallest scale. */
export const TILE_MARGIN = 1.25;
export const LINE_TILE_MARGIN = 2.5;

/** The columns and rows that the canvas is cut into, to tell the vertex shader what has changed: a float's bits. */
export const DAMAGE_CELLS = 24;

/** The most textures that one draw call samples, besides the store, a clip mask and a backdrop. */
export const TEXTURE_SLOTS = 8;

// Features: a shader is compiled with only those that its draw call needs, as every one costs a software GPU time.
/** The bits for the kinds, each `1 << kind`. */
export const ANY_KIND = 255;
/** The kinds whose one stored quad is drawn many times; see strip.ts. */
export const ANY_INSTANCED = (1 << SEGMENT) | (1 << POINTS);
/** A box with a stroke. */
export const HAS_OUTLINE = 1 << 8;
/** A box whose corners are not circular on the screen. */
export const HAS_ELLIPSE = 1 << 9;
export const HAS_RADIAL = 1 << 10;
export const HAS_SWEEP = 1 << 11;
/** A gradient whose colour jumps, and so needs anti-aliasing. */
export const HAS_JUMP = 1 << 12;
// The bits of the features in clip.ts.
export const CLIP_BOX = 1 << 13;
export const CLIP_CORNERS = 1 << 14;
export const CLIP_MASK = 1 << 15;
