import * as Q from './quad-record.js';
import type { KindCode } from './variant.js';

const vertex = (): string => /* glsl */ `
  // It is only ever drawn where its units are pixels. This takes out the rounding errors.
  toPixels = mat2(1);
  unit = vec2(1);
  shift = round(shift - halfSize) + halfSize;
  origin = -halfSize;
  vBytes = ivec2(${Q.intAt(Q.FIRST_BYTE)}, halfSize.x * 2.);`;

const fragment = (): string => /* glsl */ `
  if (vBytes.x > 0) {
    int index = vBytes.x + int(vPixel.y) * vBytes.y + int(vPixel.x);
    uvec4 texel = words(index >> 4);
    uvec2 pair = (index & 8) > 0 ? texel.zw : texel.xy;
    coverage = float(int(((index & 4) > 0 ? pair.y : pair.x) >> (index & 3) * 8) & 255) * ${1 / 255};
  }`;

export const COVERAGE_CODE: KindCode = {
  // Its first byte, and the length of a row.
  varyings: () => [/* glsl */ 'ivec2 vBytes'],
  vertex,
  fragment,
};
