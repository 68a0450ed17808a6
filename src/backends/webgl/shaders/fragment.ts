// Each gives the share of a pixel that a box covers, from the pixel's offset from its centre. All is in pixels.
import { blendFunctionName, blendFunctions } from './blend.js';
import { clipsOf } from './clip.js';
import { HAS_ELLIPSE } from './features.js';
import { byKind } from './kinds.js';
import { paintFunctions } from './library.js';
import { needsInfo, preamble } from './preamble.js';
import { KIND_MASK, PAINT_SHIFT } from './quad-record.js';
import { when, type Variant } from './variant.js';

const BOX_COVERAGE = /* glsl */ `
  // Filtered exactly, so that boxes thinner than a pixel fade as they should.
  float sharpBox(vec2 offset, vec2 halfSize) {
    vec2 share = clamp(min(halfSize - abs(offset) + .5, halfSize * 2.), 0., 1.);
    return share.x * share.y;
  }

  float roundBox(vec2 offset, vec2 halfSize, vec2 radii) {
    vec2 corner = abs(offset) - halfSize + radii.x;
    float inside = radii.x - length(max(corner, 0.)) - min(max(corner.x, corner.y), 0.);
    return min(sharpBox(offset, halfSize), max(.5 + inside, 0.));
  }`;

const ELLIPSE_COVERAGE = /* glsl */ `
  // The distance to an ellipse is, to first order, its implicit function over that function's slope on the screen.
  float ellipticalBox(vec2 offset, vec2 halfSize, vec2 radii) {
    if (vIsCircular > 0) return roundBox(offset, halfSize, radii);
    vec2 corner = abs(offset) - halfSize + radii, safeRadii = max(radii, 1e-3), onCircle = max(corner, 1e-4) / safeRadii;
    vec2 slope = onCircle / safeRadii * (offset.x * offset.y < 0. ? vec2(1, -1) : vec2(1));
    float radius = length(onCircle), outside = (radius - 1.) * radius / length(slope * pixelSteps);
    return min(sharpBox(offset, halfSize), min(corner.x, corner.y) > 0. ? max(.5 - outside, 0.) : 1.);
  }`;

/** Declares the texture slots, and `sampleSlot`, which samples one at a position in texels. */
function textureSlots(count: number): string {
  let samplers = '';
  let choices = '';
  for (let slot = count - 1; slot >= 0; slot--) {
    samplers += `uniform highp sampler2D uTexture${slot};`;
    choices += /* glsl */ `${when(slot, `if(slot==${slot})`)}
      return textureLod(uTexture${slot}, texel / vec2(textureSize(uTexture${slot}, 0)), level);`;
  }
  return when(
    count,
    /* glsl */ `${samplers} vec4 sampleSlot(int slot, vec2 texel, float level) { ${choices} }`,
  );
}

export function fragmentSource(variant: Variant): string {
  const { features, paint, backdropMode, textureCount } = variant;
  const blend = backdropMode ? `${blendFunctionName(backdropMode)}(color,backdrop)` : '';
  const clips = clipsOf(features);
  const hasEllipse = features & HAS_ELLIPSE;
  const unpackInfo = /* glsl */ `int flags = vInfo, kind = flags & ${KIND_MASK}, paint = int(uint(flags) >> ${PAINT_SHIFT});`;
  const blendWithBackdrop = /* glsl */ `
    vec4 backdrop = texelFetch(uBackdrop, ivec2(gl_FragCoord.xy - uFirst.zw), 0);
    if (coverage <= 0.) discard;
    result = mix(backdrop, ${blend}, coverage);`;
  return /* glsl */ `${preamble(variant, 'in')}
    uniform highp sampler2D uMask, uBackdrop;
    out vec4 result;
    // How vPixel and vPoint change from one pixel to the next.
    mat2 pixelSteps, pointSteps;
    ${BOX_COVERAGE}
    ${when(hasEllipse, ELLIPSE_COVERAGE)}
    ${textureSlots(textureCount)}
    ${blendFunctions(paint + blend)}
    ${paintFunctions(variant)}

    void main() {
      ${when(hasEllipse, /* glsl */ `pixelSteps = mat2(dFdx(vPixel), dFdy(vPixel));`)}
      ${when(paint, /* glsl */ `pointSteps = mat2(dFdx(vPoint), dFdy(vPoint));`)}
      ${when(needsInfo(variant), unpackInfo)}
      vec4 color = vColor;
      float coverage = 1.;
      ${byKind(features, 'fragment')}
      ${when(paint, /* glsl */ `float alpha = uShift.w; color = paint > 0 ? ${paint} : color * alpha;`)}
      ${when(clips, /* glsl */ `vec2 device = gl_FragCoord.xy * vec2(1, uDevice.z) + uDevice.xy; ${clips}`)}
      ${blend ? blendWithBackdrop : /* glsl */ 'result=color*coverage;'}
    }`;
}
