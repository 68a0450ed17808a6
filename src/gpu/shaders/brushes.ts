// The GLSL functions that paint expressions call. Each reads its part of a paint at `address`; the code that writes it
// says what is there.
import { HAS_JUMP, HAS_RADIAL, HAS_SWEEP } from './features.js';
import { when } from './variant.js';

const RADIAL = /* glsl */ `
  if (shape == 1) {
    offset = length(point);
    slope = point / max(offset, 1e-9);
  }`;

const SWEEP = /* glsl */ `
  if (shape == 2) {
    float turnsPerRadian = .15915494;
    offset = atan(point.y, point.x + 1e-12) * turnsPerRadian;
    slope = vec2(-point.y, point.x) * turnsPerRadian / max(dot(point, point), 1e-12);
  }`;

// Where the colour may jump, a pixel across the end of an interval takes its share of the colour beyond.
const SOFTEN_JUMPS = /* glsl */ `
  float share = .5 - abs(gap) / max(length(slope * (toGradient * pointSteps)), 1e-12);
  if (share > 0.) color = mix(color, ramp(first, count, tiled(offset + gap + sign(gap) * 1e-6, mode), gap), share);`;

export const gradient = (features: number): string => /* glsl */ `
  // Finds an offset's interval by halving. Also gives the signed distance to the nearer end of that.
  vec4 ramp(int first, int count, float offset, out float gap) {
    uvec4 interval;
    vec2 span;
    for (int last = first + count - 1;;) {
      int middle = (first + last) / 2;
      interval = words(middle);
      span = uintBitsToFloat(interval.xy);
      if (offset < span.x && middle > first) last = middle - 1;
      else if (offset >= span.y && middle < last) first = middle + 1;
      else break;
    }
    gap = offset - span.x < span.y - offset ? min(span.x - offset, -1e-9) : max(span.y - offset, 1e-9);
    return mix(unpack(interval.z), unpack(interval.w), clamp((offset - span.x) / (span.y - span.x), 0., 1.));
  }

  vec4 gradient(int address) {
    mat2 toGradient = mat2(floats(address));
    uvec4 header = words(address + 1);
    int first = address + int(header.z), shape = int(header.w & 3u), mode = int(header.w >> 2 & 3u), count = int(header.w >> 4);
    vec2 point = toGradient * vPoint + uintBitsToFloat(header.xy), slope = vec2(1, 0);
    float offset = point.x, gap;
    ${when(features & HAS_RADIAL, RADIAL)}
    ${when(features & HAS_SWEEP, SWEEP)}
    offset = tiled(offset, mode);
    vec4 color = ramp(first, count, offset, gap);
    ${when(features & HAS_JUMP, SOFTEN_JUMPS)}
    return color;
  }`;

export const RECOLOR = /* glsl */ `
  vec4 recolor(int address, vec4 color) {
    mat4 weights = mat4(floats(address), floats(address + 1), floats(address + 2), floats(address + 3));
    color = clamp(vec4(unpremultiply(color), color.a) * weights + floats(address + 4), 0., 1.);
    return vec4(color.rgb * color.a, color.a);
  }`;
