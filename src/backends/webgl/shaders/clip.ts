import { HAS_CLIP_BOX, HAS_CLIP_CORNERS, HAS_CLIP_MASK } from './features.js';
import { when } from './variant.js';

const CLIP_BOX = /* glsl */ `
    vec2 inside = clamp(min(device + .5, uClipBox.zw) - max(device - .5, uClipBox.xy), 0., 1.);
    coverage *= inside.x * inside.y;`;

const CLIP_CORNERS = /* glsl */ `coverage *= roundBox(device - uClipCorners.xy, uClipCorners.zw, uClipMore.zz);`;

const CLIP_MASK = /* glsl */ `coverage *= texture(uMask, (device - uClipMore.xy) / vec2(textureSize(uMask, 0))).a;`;

/** The code that multiplies `coverage` by each clip at the pixel `device`. */
export const clipsOf = (features: number): string =>
  when(features & HAS_CLIP_BOX, CLIP_BOX) +
  when(features & HAS_CLIP_CORNERS, CLIP_CORNERS) +
  when(features & HAS_CLIP_MASK, CLIP_MASK);
