// A shader is compiled with only the features that its draw call needs, as each one costs a software GPU time.
// The lowest bits are for the kinds of quad, each `1 << kind`.
import * as Q from './quad-record.js';

export const HAS_BOX = 1 << Q.BOX;
export const HAS_SPRITE = 1 << Q.SPRITE;
export const HAS_COVERAGE = 1 << Q.COVERAGE;
export const HAS_SHADOW = 1 << Q.SHADOW;
export const HAS_TRIANGLE = 1 << Q.TRIANGLE;
export const HAS_BLIT = 1 << Q.BLIT;
export const HAS_POINTS = 1 << Q.POINTS;
export const ANY_KIND = 255;
/** The kinds whose one stored quad is drawn many times. */
export const ANY_INSTANCED = HAS_POINTS;
/** A box with a stroke. */
export const HAS_OUTLINE = 1 << 8;
/** A box whose corners are not circular on the screen. */
export const HAS_ELLIPSE = 1 << 9;
export const HAS_RADIAL = 1 << 10;
export const HAS_SWEEP = 1 << 11;
/** A gradient whose colour jumps, and so needs anti-aliasing. */
export const HAS_JUMP = 1 << 12;
export const HAS_CLIP_BOX = 1 << 13;
export const HAS_CLIP_CORNERS = 1 << 14;
export const HAS_CLIP_MASK = 1 << 15;

/** The most textures that one draw call samples, besides the store, a clip mask and a backdrop. */
export const TEXTURE_SLOTS = 8;
