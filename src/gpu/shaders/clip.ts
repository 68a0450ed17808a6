import { defineCover } from './kinds.js';
import * as L from './layout.js';

// `uClipBox` holds a box's sides, `uClipCorners` a round box's centre and half size, and `uClipMore` the pixel
// that the mask's first stands for, and then the round box's radius.
export const HAS_CLIP_BOX = /* @__PURE__ */ defineCover(
  L.CLIP_BOX,
  'vec2 inside=clamp(min(device+.5,uClipBox.zw)-max(device-.5,uClipBox.xy),0.,1.);coverage*=inside.x*inside.y;',
);

export const HAS_CLIP_CORNERS = /* @__PURE__ */ defineCover(
  L.CLIP_CORNERS,
  'coverage*=circular(device-uClipCorners.xy,uClipCorners.zw,uClipMore.zz);',
);

export const HAS_CLIP_MASK = /* @__PURE__ */ defineCover(
  L.CLIP_MASK,
  'coverage*=texture(uMask,(device-uClipMore.xy)/vec2(textureSize(uMask,0))).a;',
);
