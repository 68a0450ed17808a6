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

// Circles run from the focus, at offset 0, to the unit circle. A point takes the last one that passes through it
// with a radius of at least 0, which is a root of a * offset^2 - 2 * b * offset + c.
const FOCAL = /* glsl */ `
  vec3 focus = floats(address + 2).xyz;
  point -= focus.xy;
  float growth = 1. - focus.z;
  float a = dot(focus.xy, focus.xy) - growth * growth;
  float b = focus.z * growth - dot(point, focus.xy);
  float c = dot(point, point) - focus.z * focus.z;
  // A focus that is all but on the circle is taken to be on it, which leaves one root.
  if (abs(a) < 2e-4 * growth * growth) a = 0.;
  float discriminant = b * b - a * c;
  if (discriminant < 0.) return vec4(0);
  float pivot = b + (b < 0. ? -1. : 1.) * sqrt(discriminant);
  float one = pivot == 0. ? 0. : c / pivot, other = a == 0. ? one : pivot / a;
  offset = max(one, other);
  if (focus.z + offset * growth < 0.) offset = min(one, other);
  if (focus.z + offset * growth < 0. || (a == 0. && b == 0.)) return vec4(0);
  slope = (point + offset * focus.xy) / max(sqrt(discriminant), 1e-9);`;

// Where the colour may jump, a pixel across the end of an interval takes its share of the colour beyond.
const softenJumps = (ramp: string): string => /* glsl */ `
  float share = .5 - abs(gap) / max(length(slope * (toGradient * pointSteps)), 1e-12);
  if (share > 0.) color = mix(color, ${ramp}(first, count, tiled(offset + gap + sign(gap) * 1e-6, mode), gap), share);`;

/** `findOffset` may work out `offset` and its `slope` from `point`; as they start, they suit a linear gradient. */
const gradientFunction = (name: string, findOffset: string, features: number): string => /* glsl */ `
  // Finds an offset's interval by halving. Also gives the signed distance to the nearer end of that.
  vec4 ${name}Ramp(int first, int count, float offset, out float gap) {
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

  vec4 ${name}(int address) {
    mat2 toGradient = mat2(floats(address));
    uvec4 header = words(address + 1);
    int first = address + int(header.z), shape = int(header.w & 3u), mode = int(header.w >> 2 & 3u), count = int(header.w >> 4);
    vec2 point = toGradient * vPoint + uintBitsToFloat(header.xy), slope = vec2(1, 0);
    float offset = point.x, gap;
    ${findOffset}
    offset = tiled(offset, mode);
    vec4 color = ${name}Ramp(first, count, offset, gap);
    ${when(features & HAS_JUMP, softenJumps(`${name}Ramp`))}
    return color;
  }`;

export const gradient = (features: number): string =>
  gradientFunction(
    'gradient',
    when(features & HAS_RADIAL, RADIAL) + when(features & HAS_SWEEP, SWEEP),
    features,
  );

/** A function of its own, so that other gradients do not pay for it. */
export const focal = (features: number): string => gradientFunction('focal', FOCAL, features);

export const TO_LINEAR = /* glsl */ `
  vec4 toLinear(vec4 color) {
    vec3 value = unpremultiply(color);
    return vec4(mix(value / 12.92, pow((value + .055) / 1.055, vec3(2.4)), step(.04045, value)), 1) * color.a;
  }`;

export const FROM_LINEAR = /* glsl */ `
  vec4 fromLinear(vec4 color) {
    vec3 light = unpremultiply(color);
    return vec4(mix(light * 12.92, 1.055 * pow(light + 1e-9, vec3(1. / 2.4)) - .055, step(.0031308, light)), 1) * color.a;
  }`;

export const RECOLOR = /* glsl */ `
  vec4 recolor(int address, vec4 color) {
    mat4 weights = mat4(floats(address), floats(address + 1), floats(address + 2), floats(address + 3));
    color = clamp(vec4(unpremultiply(color), color.a) * weights + floats(address + 4), 0., 1.);
    return vec4(color.rgb * color.a, color.a);
  }`;
