// The Gaussian blur of a round rectangle. Each row of the box is a span, whose blur has a closed form, so only the
// sum over rows is numerical, and only near the corners.
import * as Q from './quad-record.js';
import type { KindCode } from './variant.js';

const vertex = (): string => /* glsl */ `
  vec2 start = ${Q.floatsAt(Q.PART_START, 2)}, end = ${Q.floatsAt(Q.PART_END, 2)};
  middle = (start + end) * .5;
  reach = (end - start) * .5;
  // From here on, lengths are in standard deviations.
  unit = vec2(${Q.floatsAt(Q.SIGMA)});
  vShadow = vec3(halfSize, ${Q.floatsAt(Q.RADIUS_X)}) / unit.x;`;

/** The normal distribution's share below each of a vector's values, to within 0.0002. */
const shareBelow = (value: string): string => /* glsl */ `
  (1. / (1. + exp(-${value} * (1.5976 + .070566 * ${value} * ${value}))))`;

const fragment = (): string => /* glsl */ `
  vec2 offset = abs(vPixel), straight = vShadow.xy - vShadow.z;
  float top = max(offset.y - 3.3, -vShadow.y), bottom = max(min(offset.y + 3.3, vShadow.y), top);
  float slices = all(greaterThan(offset + 3., straight)) && vShadow.z > 0. ? min(ceil(3. + vShadow.z * 2.), 10.) : 1.;
  float height = (bottom - top) / slices;
  coverage = 0.;
  for (float slice = 0.; slice < slices; slice++) {
    float y = top + slice * height, rise = max(abs(y + height * .5) - straight.y, 0.);
    float halfSpan = straight.x + sqrt(max(vShadow.z * vShadow.z - rise * rise, 0.));
    vec4 ends = clamp(vec4(-halfSpan, halfSpan, y, y + height) - offset.xxyy, -5., 5.), shares = ${shareBelow('ends')};
    coverage += (shares.y - shares.x) * (shares.w - shares.z);
  }`;

export const SHADOW_CODE: KindCode = {
  // The box's half size and radius.
  varyings: () => [/* glsl */ 'vec3 vShadow'],
  vertex,
  fragment,
};
