// A copy of part of a texture. It covers whole screens, so it does nothing that it need not.
import { HAS_RESAMPLING } from './features.js';
import { defineKind } from './kinds.js';
import * as Q from './quad-record.js';

export const HAS_BLIT = /* @__PURE__ */ defineKind(Q.BLIT, {
  varyings: () => [],
  vertex: () => /* glsl */ `
    // This makes vPixel the position in the texture.
    unit = vec2(1);
    origin = -halfSize - ${Q.floatsAt(Q.SOURCE_X, 2)};`,
  fragment: (features) =>
    features & HAS_RESAMPLING
      ? /* glsl */ `color = sampleSlot(0, vPixel, 0.);`
      : /* glsl */ `color = texelFetch(uTexture0, ivec2(vPixel), 0);`,
});
