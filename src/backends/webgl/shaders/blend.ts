// The blend modes as GLSL, on a premultiplied `src` and `dst`.
import { BLEND_MODES, type BlendMode } from '../../../paint/blend-mode.js';
import { when } from './variant.js';

/** For modes that mix the unpremultiplied colours `top` and `under` where both are present, as in CSS. */
const mixing = (code: string): string => /* glsl */ `
  src * (1. - dst.a) + dst * (1. - src.a) + src.a * dst.a * vec4(${code}, 1)`;
const hardLight = (decider: string): string =>
  mixing(/* glsl */ `mix(2. * top * under, 1. - 2. * (1. - top) * (1. - under), step(.5, ${decider}))`);

const FORMULAS: Record<BlendMode, string> = {
  clear: 'vec4(0)',
  src: 'src',
  dst: 'dst',
  srcOver: /* glsl */ `src + dst * (1. - src.a)`,
  dstOver: /* glsl */ `dst + src * (1. - dst.a)`,
  srcIn: /* glsl */ `src * dst.a`,
  dstIn: /* glsl */ `dst * src.a`,
  srcOut: /* glsl */ `src * (1. - dst.a)`,
  dstOut: /* glsl */ `dst * (1. - src.a)`,
  srcAtop: /* glsl */ `src * dst.a + dst * (1. - src.a)`,
  dstAtop: /* glsl */ `dst * src.a + src * (1. - dst.a)`,
  xor: /* glsl */ `src * (1. - dst.a) + dst * (1. - src.a)`,
  plus: /* glsl */ `min(src + dst, 1.)`,
  modulate: /* glsl */ `src * dst`,
  screen: /* glsl */ `src + dst - src * dst`,
  overlay: hardLight('under'),
  darken: mixing(/* glsl */ `min(top, under)`),
  lighten: mixing(/* glsl */ `max(top, under)`),
  colorDodge: mixing(/* glsl */ `min(under / max(1. - top, 1e-5), 1.)`),
  colorBurn: mixing(/* glsl */ `1. - min(max(1. - under - 1e-6, 0.) / max(top, 1e-5), 1.)`),
  hardLight: hardLight('top'),
  softLight: mixing(/* glsl */ `under + (2. * top - 1.) * mix(
    under * (1. - under),
    mix(((16. * under - 12.) * under + 4.) * under, sqrt(under), step(.25, under)) - under,
    step(.5, top))`),
  difference: mixing(/* glsl */ `abs(top - under)`),
  exclusion: mixing(/* glsl */ `top + under - 2. * top * under`),
  multiply: mixing(/* glsl */ `top * under`),
  hue: mixing(/* glsl */ `withLuma(withChroma(top, under), under)`),
  saturation: mixing(/* glsl */ `withLuma(withChroma(under, top), under)`),
  color: mixing(/* glsl */ `withLuma(top, under)`),
  luminosity: mixing(/* glsl */ `withLuma(under, top)`),
};

const NON_SEPARABLE = /* glsl */ `
  // The least and the greatest channel.
  vec2 ends(vec3 color) {
    return vec2(min(min(color.r, color.g), color.b), max(max(color.r, color.g), color.b));
  }

  vec3 withChroma(vec3 color, vec3 like) {
    vec2 from = ends(color), to = ends(like);
    return from.y - from.x > 1e-5 ? (color - from.x) * (to.y - to.x) / (from.y - from.x) : vec3(0);
  }

  vec3 withLuma(vec3 color, vec3 like) {
    vec3 weights = vec3(.3, .59, .11);
    float luma = dot(like, weights);
    color -= dot(color, weights);
    vec2 room = vec2(luma, 1. - luma) / max(abs(ends(color)), 1e-5);
    return luma + color * min(min(room.x, room.y), 1.);
  }`;

export function blendFunctionName(mode: BlendMode): string {
  return `blend${BLEND_MODES.indexOf(mode)}`;
}

/** Defines `unpremultiply`, and the blend functions that `code` calls. */
export function blendFunctions(code: string): string {
  const definitions = BLEND_MODES.filter((mode) => code.includes(`${blendFunctionName(mode)}(`))
    .map(
      (mode) => /* glsl */ `
        vec4 ${blendFunctionName(mode)}(vec4 src, vec4 dst) {
          vec3 top = unpremultiply(src), under = unpremultiply(dst);
          return ${FORMULAS[mode]};
        }`,
    )
    .join('');
  return /* glsl */ `
    vec3 unpremultiply(vec4 color) {
      return min(color.rgb / max(color.a, 1e-6), 1.);
    }
    ${when(definitions.includes('withLuma'), NON_SEPARABLE)}
    ${definitions}`;
}
