// A copy of part of a texture. It covers whole screens, so it does nothing that it need not.
import * as Q from './quad-record.js';
import type { KindCode } from './variant.js';

const vertex = (): string => /* glsl */ `
  vIsExact = flags & ${Q.NEAREST};
  // This makes vPixel the position in the texture: in texels to fetch them, and from 0 to 1 to filter them.
  unit = vIsExact > 0 ? vec2(1) : ${Q.floatsAt(Q.SOURCE_WIDTH, 2)};
  origin = -halfSize - ${Q.floatsAt(Q.SOURCE_X, 2)};`;

const fragment = (): string => /* glsl */ `
  if (vIsExact > 0) color = texelFetch(uTexture0, ivec2(vPixel), 0);
  else color = textureLod(uTexture0, vPixel, 0.);`;

export const BLIT_CODE: KindCode = {
  varyings: () => [/* glsl */ 'int vIsExact'],
  vertex,
  fragment,
};
