// A shader is compiled with only the features that its draw call needs, as each one costs a software GPU time.
// The lowest bits are for the kinds of quad, each `1 << kind`.
import { POINTS } from './quad-record.js';

export const ANY_KIND = 255;
/** The kinds whose one stored quad is drawn many times. */
export const ANY_INSTANCED = 1 << POINTS;
/** A box with a stroke. */
export const HAS_OUTLINE = 1 << 8;
/** A box whose corners are not circular on the screen. */
export const HAS_ELLIPSE = 1 << 9;
export const HAS_RADIAL = 1 << 10;
export const HAS_SWEEP = 1 << 11;
/** A gradient whose colour jumps, and so needs anti-aliasing. */
export const HAS_JUMP = 1 << 12;
export const CLIP_BOX = 1 << 13;
export const CLIP_CORNERS = 1 << 14;
export const CLIP_MASK = 1 << 15;

/** The most textures that one draw call samples, besides the store, a clip mask and a backdrop. */
export const TEXTURE_SLOTS = 8;
