import * as Q from './quad-record.js';
import type { KindCode } from './variant.js';

const vertex = (): string => /* glsl */ `
  vSource = ${Q.floatsAt(Q.SOURCE_X, 4)};
  vSlot = ${Q.intAt(Q.TEXTURE_SLOT)};
  vec2 texelsPerPixel = vSource.zw * unit / (halfSize * 2.);
  bool isUpright = abs(toPixels[0].x * toPixels[0].y) + abs(toPixels[1].x * toPixels[1].y) < 1e-3 * abs(determinant(toPixels));
  // Pixel art has no soft edges inside, and soft ones outside would show as seams between its tiles.
  bool isHard = (flags & ${Q.HARD_EDGES}) > 0 || (flags & ${Q.NEAREST}) > 0 && isUpright;
  float level = (flags & ${Q.MIPMAPPED}) > 0 ? log2(max(texelsPerPixel.x, texelsPerPixel.y)) : 0.;
  vSprite = vec4(halfSize / unit, level, isHard);
  if (!isHard) reach += .5 * unit;

  if ((flags & ${Q.SNAPS}) > 0) {
    int topLeft = ${Q.intAt(Q.CORNER)};
    middle = origin = halfSize + vec2(topLeft << 16 >> 16, topLeft >> 16);
    if (isUpright && distance(texelsPerPixel, vec2(1)) < 1e-3) shift = floor(shift + .501);
  }`;

const fragment = (): string => /* glsl */ `
  // Kept half a texel inside the source, so that its neighbours in a sheet never bleed in.
  vec2 inset = min(vSource.zw * .5, .5);
  vec2 texel = vSource.xy + clamp((vPixel / vSprite.xy * .5 + .5) * vSource.zw, inset, vSource.zw - inset);
  vec4 sampled = sampleSlot(vSlot, (flags & ${Q.NEAREST}) > 0 ? floor(texel) + .5 : texel, vSprite.z);
  coverage = max(sharpBox(vPixel, vSprite.xy), vSprite.w);
  if ((flags & ${Q.MASK}) > 0) coverage *= sampled.a;
  else color = sampled * color.a;`;

export const SPRITE_CODE: KindCode = {
  // `vSprite` holds its half size in pixels, its mipmap level, and whether its edges are hard.
  varyings: () => [/* glsl */ 'vec4 vSprite', /* glsl */ 'vec4 vSource', /* glsl */ 'int vSlot'],
  vertex,
  fragment,
};
