import { CLIP_BOX, CLIP_CORNERS, CLIP_MASK } from './features.js';
import { defineClip } from './kinds.js';

export const HAS_CLIP_BOX = /* @__PURE__ */ defineClip(
  CLIP_BOX,
  /* glsl */ `
    vec2 inside = clamp(min(device + .5, uClipBox.zw) - max(device - .5, uClipBox.xy), 0., 1.);
    coverage *= inside.x * inside.y;`,
);

export const HAS_CLIP_CORNERS = /* @__PURE__ */ defineClip(
  CLIP_CORNERS,
  /* glsl */ `coverage *= roundBox(device - uClipCorners.xy, uClipCorners.zw, uClipMore.zz);`,
);

export const HAS_CLIP_MASK = /* @__PURE__ */ defineClip(
  CLIP_MASK,
  /* glsl */ `coverage *= texture(uMask, (device - uClipMore.xy) / vec2(textureSize(uMask, 0))).a;`,
);
